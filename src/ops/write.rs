//! Writing tables and bids.

use super::bids::{SignedBids, Stored};
use super::document::Document;
use super::error::{Error, require_one_each};
use super::report::Report;
use super::sheet::bids_sheet;
use crate::format::write::solver::product_mix_warnings;
use crate::format::write::table;
use crate::format::{TableFormat, any_product_mix};
use crate::model::domain::DomainKind;
use crate::model::message::{Setting, message};
use crate::model::table::Table;
use crate::model::words::counted;
use crate::recognize::triangle::concave::Concave;

/// A table as a file. Unless a format is given, a triangle is a grid and any other table is long.
pub fn write_table(
    table: &Table,
    format: Option<TableFormat>,
) -> Result<Report<Document<'_>>, Error> {
    let format = table_format(table, format)?;
    Ok(Document::new(move |out| table::write(out, table, format)).into())
}

/// The format that was asked for, if the table can take it, or else the usual one.
pub(super) fn table_format(
    table: &Table,
    asked: Option<TableFormat>,
) -> Result<TableFormat, Error> {
    match (asked, table.domain().kind()) {
        (None, DomainKind::Triangle) => Ok(TableFormat::Grid),
        (None, _) => Ok(TableFormat::Long),
        (Some(TableFormat::Grid), DomainKind::Simplex | DomainKind::Box) => {
            let found = counted(table.domain().goods(), "good");
            let cause = format!("found {found}, expected two for a grid; use long or json");
            Err(Error::unusable(cause).at(Setting::To))
        }
        (Some(format), _) => Ok(format),
    }
}

/// The forms in which bids are written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum BidsFormat {
    /// The header `w1,…,wn,supply`, then one bid a line.
    #[default]
    Csv,
    /// The JSON of E. Lock's product-mix package, for one bidder. It holds the auctioneer's supply
    /// of each good, which is 0 unless it is given here.
    ProductMix(Option<Vec<u64>>),
    /// A sheet to hand over: the goods' names and `quantity`, with the prices of one unit and
    /// quantities in units. The other forms count lots.
    Sheet,
}

/// Bids as a file.
pub fn write_bids(
    bids: impl Into<SignedBids>,
    format: &BidsFormat,
) -> Result<Report<Document<'static>>, Error> {
    match (bids.into(), format) {
        (SignedBids(Stored::Triangle(triangle, _)), BidsFormat::Csv) => {
            Ok(Report::from(Document::new(move |out| {
                writeln!(out, "w1,w2,supply")?;
                let mut bids = Concave::known(&triangle).slopes_and_excesses();
                bids.try_for_each(|([w1, w2], supply)| writeln!(out, "{w1},{w2},{supply}"))
            })))
        }
        (bids, BidsFormat::Csv) => Ok(Document::of(bids.into_list()?).into()),
        (bids, BidsFormat::Sheet) => {
            Ok(bids_sheet(bids, format)?
                .map(|sheet| Document::new(move |out| sheet.write_csv(out))))
        }
        (bids, BidsFormat::ProductMix(supply)) => {
            let list = bids.into_list()?;
            let supply = supply.clone().unwrap_or_else(|| vec![0; list.goods()]);
            require_one_each(&supply, list.goods(), Setting::Supply)?;
            let json = any_product_mix(&list, |good| supply[good - 1]).map_err(|error| {
                let tick = Setting::Tick.number("0.01");
                Error::no_answer(message!("{error}. Or fit bids on a decimal tick, with ", tick))
            })?;
            Ok(Report::with_warnings(Document::of(json.to_string()), product_mix_warnings(&list)))
        }
    }
}
