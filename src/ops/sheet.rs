//! Tables and bids for a spreadsheet.

use super::bids::SignedBids;
#[cfg(feature = "xlsx")]
use super::document::Document;
use super::error::Error;
use super::forms::{BidsFormat, table_format};
use super::report::Report;
use crate::format::TableFormat;
use crate::format::write::sheet::Sheet;
use crate::model::message::{Setting, message};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::table::Table;

/// Bids as rows of cells, with the columns of this format. JSON has none, and is refused.
pub fn bids_sheet(
    bids: impl Into<SignedBids>,
    format: &BidsFormat,
) -> Result<Report<Sheet>, Error> {
    if let BidsFormat::ProductMix(_) = format {
        return Err(no_cells("sheet"));
    }
    let list = bids.into().into_list()?;
    let bids = list
        .entries()
        .map(|(weights, supply)| (weights.iter().cloned().map(Some).collect(), supply));
    if *format == BidsFormat::Sheet {
        return sheet_to_hand_over(list.goods(), list.naming(), bids);
    }
    let in_lots = Sheet::of_bids(list.goods(), &Naming::default(), "supply", bids);
    Ok(in_lots.map_err(Error::unusable)?.into())
}

/// Bids in the form [`BidsFormat::Sheet`]. A weight of `None` is a blank.
pub(super) fn sheet_to_hand_over(
    goods: usize,
    naming: &Naming,
    bids: impl ExactSizeIterator<Item = (Vec<Option<Number>>, i128)>,
) -> Result<Report<Sheet>, Error> {
    let sheet = Sheet::of_bids(goods, naming, "quantity", bids).map_err(Error::unusable)?;
    let warning = sheet.endless_prices();
    Ok(Report::with_warnings(sheet, warning))
}

/// A table as rows of cells, with the goods' names and real quantities.
///
/// Unless a format is given, a triangle with no names or lots is a grid and any other table is long.
pub fn table_sheet(table: &Table, format: Option<TableFormat>) -> Result<Report<Sheet>, Error> {
    let is_named = *table.naming() != Naming::default();
    let sheet = match table_format(table, format.or(is_named.then_some(TableFormat::Long)))? {
        TableFormat::Grid => Sheet::of_grid(table),
        TableFormat::Long => Sheet::of_table(table),
        TableFormat::Json => return Err(no_cells("long")),
    };
    Ok(sheet.map_err(Error::unusable)?.into())
}

fn no_cells(better: &str) -> Error {
    Error::unusable(message!("a workbook cannot hold JSON; try ", Setting::To.text(better)))
}

/// A sheet as an xlsx file. This needs the feature `xlsx`, which is on by default.
///
/// Text is stored as text, and so never becomes a formula. A number that a double would change,
/// such as 1/3 or 2^53 + 1, is stored as text too, with a warning.
#[cfg(feature = "xlsx")]
pub fn write_workbook(sheet: &Sheet) -> Result<Report<Document<'static>>, Error> {
    let (bytes, warning) = sheet.to_workbook().map_err(Error::unusable)?;
    Ok(Report::with_warnings(Document::new(move |out| out.write_all(&bytes)), warning))
}
