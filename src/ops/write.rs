//! Writing tables and bids.

use super::bids::{SignedBids, Stored};
use super::document::Document;
use super::error::{Error, require_one_each};
use super::forms::{BidsFormat, table_format};
use super::report::Report;
use super::sheet::bids_sheet;
use crate::format::write::solver::product_mix_warnings;
use crate::format::write::table;
use crate::format::{TableFormat, any_product_mix};
use crate::model::message::{Setting, message};
use crate::model::table::Table;
use crate::recognize::triangle::concave::Concave;

/// A table as a file. Unless a format is given, a triangle is a grid and any other table is long.
pub fn write_table(
    table: &Table,
    format: Option<TableFormat>,
) -> Result<Report<Document<'_>>, Error> {
    let format = table_format(table, format)?;
    Ok(Document::new(move |out| table::write(out, table, format)).into())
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
