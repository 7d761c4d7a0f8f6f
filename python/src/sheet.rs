//! Bids and tables for a spreadsheet.

use assignval::ops::{self, BidsFormat, Error, Report, Sheet, TableFormat};
use pyo3::prelude::*;

use crate::auction::{Pairs, Valuation, list};
use crate::work::operate;

/// The bytes of the CSV or the workbook of a table or of bids. A table in CSV is long.
#[pyfunction]
pub fn sheet(py: Python, valuation: Valuation, workbook: bool) -> PyResult<Vec<u8>> {
    let of_bids = |bids: Pairs| ops::bids_sheet(list(bids)?, &BidsFormat::Sheet);
    let write = move || {
        let mut sheet = match valuation {
            Valuation::Bids(bids) => of_bids(bids)?,
            Valuation::Table(table) => {
                ops::table_sheet(table.value(), (!workbook).then_some(TableFormat::Long))?
            }
        };
        let mut file = if workbook { xlsx(&sheet.answer)? } else { csv(&sheet.answer)? };
        file.remarks.splice(..0, sheet.remarks.drain(..));
        Ok(file)
    };
    Ok(operate(py, write)?.0)
}

fn xlsx(sheet: &Sheet) -> Result<Report<Vec<u8>>, Error> {
    let mut bytes = Vec::new();
    ops::write_workbook(sheet)?.try_map(|file| Ok(file.write_to(&mut bytes).map(|()| bytes)?))
}

fn csv(sheet: &Sheet) -> Result<Report<Vec<u8>>, Error> {
    let mut bytes = Vec::new();
    sheet.write_csv(&mut bytes)?;
    Ok(bytes.into())
}
