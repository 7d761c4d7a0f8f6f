//! The forms in which tables and bids are written, as text or in a workbook.

use super::error::Error;
use crate::format::TableFormat;
use crate::model::domain::DomainKind;
use crate::model::message::Setting;
use crate::model::table::Table;
use crate::model::words::counted;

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
