//! xlsx and ods workbooks, through calamine.

mod package;
mod sheet;

use std::fmt;
use std::io::Cursor;

use calamine::{Data, DataRef, Ods, Reader, SheetType, Xlsx};

use super::Context;
use super::error::{ReadError, Result, quote};
use super::prose::Opening;
use super::row::Rows;
use super::source::Source;
use package::{MAX_UNPACKED, Package};
use sheet::{Filled, Sheet};

enum Book<'a> {
    Xlsx { book: Box<Xlsx<Cursor<&'a [u8]>>>, uncalculated: bool },
    Ods(Box<Ods<Cursor<&'a [u8]>>>),
}

/// Hands the rows of one sheet to `read`.
pub(super) fn read<T>(
    source: &mut Source,
    context: &mut Context,
    read: impl FnOnce(&mut dyn Rows, &mut Context) -> Result<T>,
) -> Result<T> {
    if source.size as u64 > MAX_UNPACKED {
        return Err(package::too_large());
    }
    let mut bytes = Vec::new();
    source.bytes()?.read_to_end(&mut bytes)?;
    let file = Cursor::new(bytes.as_slice());
    let mut book = match package::inspect(&bytes)? {
        Package::Xlsx { uncalculated } => {
            Book::Xlsx { book: Box::new(Xlsx::new(file).map_err(damaged)?), uncalculated }
        }
        Package::Ods => Book::Ods(Box::new(Ods::new(file).map_err(damaged)?)),
    };
    let name = book.choose(context.options.sheet.as_deref())?;
    context.notes.push(format!("sheet {}", quote(&name)));
    book.with_sheet(&name, |sheet| read(sheet, context))
}

fn damaged(reason: impl fmt::Display) -> ReadError {
    ReadError::new(format!("found a workbook that cannot be read: {reason}"))
}

impl Book<'_> {
    /// The sheet that was asked for, or else the only one with numbers in it.
    fn choose(&mut self, wanted: Option<&str>) -> Result<String> {
        let sheets = match self {
            Book::Xlsx { book, .. } => book.sheets_metadata(),
            Book::Ods(book) => book.sheets_metadata(),
        };
        let sheets = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        let names: Vec<String> = sheets.map(|sheet| sheet.name.clone()).collect();
        let list =
            |names: &[String]| names.iter().map(|name| quote(name)).collect::<Vec<_>>().join(", ");
        if let Some(wanted) = wanted {
            let named = names.iter().find(|name| name.to_lowercase() == wanted.to_lowercase());
            let placed = || names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
            return named.or_else(placed).cloned().ok_or_else(|| {
                let (wanted, names) = (quote(wanted), list(&names));
                ReadError::new(format!(
                    "found no sheet {wanted}, expected --sheet to be one of {names}"
                ))
            });
        }
        if let [only] = &names[..] {
            return Ok(only.clone());
        }
        let mut filled = Vec::new();
        for name in &names {
            if self.with_sheet(name, |sheet| Opening::read(sheet, |_| false))?.first.is_some() {
                filled.push(name.clone());
            }
        }
        match &filled[..] {
            [only] => Ok(only.clone()),
            [] => Err(ReadError::new("found no sheet with a row of numbers, expected one")),
            _ => Err(ReadError::new(format!(
                "found numbers in the sheets {}; pass --sheet to choose one",
                list(&filled)
            ))),
        }
    }

    fn with_sheet<T>(
        &mut self,
        name: &str,
        read: impl FnOnce(&mut Sheet) -> Result<T>,
    ) -> Result<T> {
        match self {
            Book::Xlsx { book, uncalculated } => {
                let mut reader = book.worksheet_cells_reader(name).map_err(damaged)?;
                let height = reader.dimensions().end.0 as usize;
                let cells =
                    std::iter::from_fn(|| reader.next_cell_with_formula_metadata().transpose());
                let cells = cells.filter_map(|cell| {
                    let filled = cell.map_err(damaged).map(|cell| {
                        // openpyxl saves no result for a formula, and XlsxWriter saves 0.
                        let blank = cell.value == DataRef::Empty
                            || *uncalculated && cell.value == DataRef::Float(0.0);
                        Filled::new(cell.pos, &cell.value, blank && cell.formula.is_some())
                    });
                    filled.transpose()
                });
                read(&mut Sheet::new(Box::new(cells.fuse()), height))
            }
            Book::Ods(book) => {
                let values = book.worksheet_range(name).map_err(damaged)?;
                let formulas = book.worksheet_formula(name).map_err(damaged)?;
                let ends = [values.end(), formulas.end()].map(Option::unwrap_or_default);
                let (bottom, right) = (ends[0].0.max(ends[1].0), ends[0].1.max(ends[1].1));
                let places =
                    (0..=bottom).flat_map(|row| (0..=right).map(move |column| (row, column)));
                let cells = places.filter_map(|place| {
                    let value = values.get_value(place).map_or(DataRef::Empty, borrow);
                    let formula = formulas.get_value(place).is_some_and(|text| !text.is_empty());
                    Filled::new(place, &value, formula && value == DataRef::Empty).map(Ok)
                });
                read(&mut Sheet::new(Box::new(cells), bottom as usize))
            }
        }
    }
}

/// calamine has one type for the cells that it streams and another for those that it holds.
fn borrow(value: &Data) -> DataRef<'_> {
    match value {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) => DataRef::SharedString(text),
        Data::Bool(truth) => DataRef::Bool(*truth),
        Data::DateTime(date) => DataRef::DateTime(*date),
        Data::DateTimeIso(text) => DataRef::DateTimeIso(text.clone()),
        Data::DurationIso(text) => DataRef::DurationIso(text.clone()),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}
