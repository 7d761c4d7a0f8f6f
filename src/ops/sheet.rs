//! Tables and bids for a spreadsheet.

use super::bids::SignedBids;
#[cfg(feature = "xlsx")]
use super::document::Document;
use super::error::Error;
use super::input::gather;
use super::report::{RemarkKind, Report};
use super::write::{BidsFormat, table_format};
use crate::format::TableFormat;
use crate::format::write::sheet::Sheet;
use crate::model::message::{Setting, message};
use crate::model::naming::Naming;
use crate::model::table::Table;

/// Bids as rows of cells, with the columns of this format. JSON has none, and is refused.
pub fn bids_sheet(
    bids: impl Into<SignedBids>,
    format: &BidsFormat,
) -> Result<Report<Sheet>, Error> {
    gather(None, |remarks| match format {
        BidsFormat::Csv => Ok(Sheet::of_bids_in_lots(&bids.into().into_list()?)?),
        BidsFormat::Sheet => {
            let (sheet, warning) = Sheet::of_bids(&bids.into().into_list()?)?;
            warning.into_iter().for_each(|warning| remarks.add(RemarkKind::Warning, warning));
            Ok(sheet)
        }
        BidsFormat::ProductMix(_) => Err(no_cells("sheet")),
    })
}

/// A table as rows of cells, with the goods' names and real quantities.
///
/// Unless a format is given, a triangle with no names or lots is a grid and any other table is long.
pub fn table_sheet(table: &Table, format: Option<TableFormat>) -> Result<Report<Sheet>, Error> {
    let is_named = *table.naming() != Naming::default();
    let sheet = match table_format(table, format.or(is_named.then_some(TableFormat::Long)))? {
        TableFormat::Grid => Sheet::of_grid(table)?,
        TableFormat::Long => Sheet::of_table(table)?,
        TableFormat::Json => return Err(no_cells("long")),
    };
    Ok(sheet.into())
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
    gather(None, |remarks| {
        let (bytes, warning) = sheet.to_workbook()?;
        warning.into_iter().for_each(|warning| remarks.add(RemarkKind::Warning, warning));
        Ok(Document::new(move |out| out.write_all(&bytes)))
    })
}
