//! xlsx and ods workbooks, through calamine.

mod cell;
mod choice;
mod content;
mod ods;
mod package;
mod sheet;
mod styles;
mod survey;
mod xlsx;

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::Cursor;

use calamine::{Data, DataRef, Ods, Reader, SheetVisible, Xlsx};

use super::source::Source;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::rows::Rows;
use crate::format::words::header::HeaderKind;
use cell::Filled;
use content::Content;
use package::{MAX_UNPACKED, Package, damaged};
use sheet::Sheet;
use survey::Survey;
use xlsx::Parts;

/// An open workbook, with what is needed to survey its sheets.
enum Book<'a> {
    Xlsx(Box<Xlsx<Cursor<Cow<'a, [u8]>>>>, Package<'a>, Parts),
    Ods(Box<Ods<Cursor<Cow<'a, [u8]>>>>, HashMap<String, Survey>),
}

/// Hands the rows of one sheet to `read`, which wants a grid or a header with these names.
pub(crate) fn read<T>(
    source: &mut Source,
    wanted: &HeaderKind,
    context: &mut Context,
    read: impl FnOnce(&mut dyn Rows, &mut Context) -> Result<T>,
) -> Result<T> {
    if source.size as u64 > MAX_UNPACKED {
        return Err(package::too_large());
    }
    let mut bytes = Vec::new();
    source.bytes()?.read_to_end(&mut bytes)?;
    let (mut book, options) = (Book::open(&bytes)?, context.options);
    let tabs = match &book {
        Book::Xlsx(book, ..) => book.sheets_metadata().to_vec(),
        Book::Ods(book, _) => book.sheets_metadata().to_vec(),
    };
    let tab = match &options.sheet {
        Some(name) => choice::named(&tabs, name, wanted, context)?,
        None => choice::only(&tabs, context, |name| {
            book.with_sheet(name, |sheet| Content::of(sheet, wanted, options))
        })?,
    };
    let hidden = if tab.visible == SheetVisible::Visible { "" } else { "hidden " };
    context.notes.insert(0, format!("{hidden}sheet {}", quote(&tab.name)));
    book.with_sheet(&tab.name, |sheet| {
        sheet.range = options.range;
        let value = read(sheet, context)?;
        sheet.report(context);
        Ok(value)
    })
}

impl<'a> Book<'a> {
    fn open(bytes: &'a [u8]) -> Result<Book<'a>> {
        let mut package = Package::open(bytes)?;
        ods::reject_if_encrypted(&mut package)?;
        if package.has("content.xml") {
            let surveys = ods::survey(&mut package)?;
            let missing = ods::REQUIRED_PARTS.into_iter().filter(|(name, _)| !package.has(name));
            let file = package.repaired(&[], &missing.collect::<Vec<_>>())?;
            return Ok(Book::Ods(Box::new(Ods::new(Cursor::new(file)).map_err(damaged)?), surveys));
        }
        let Some(parts) = Parts::find(&mut package)? else {
            return Err(ReadError::new("found a zip archive, expected an xlsx or ods workbook"));
        };
        let file = package.repaired(&parts.misplaced, &[])?;
        Ok(Book::Xlsx(Box::new(Xlsx::new(Cursor::new(file)).map_err(damaged)?), package, parts))
    }

    fn with_sheet<T>(
        &mut self,
        name: &str,
        read: impl FnOnce(&mut Sheet) -> Result<T>,
    ) -> Result<T> {
        match self {
            Book::Xlsx(book, package, parts) => {
                let survey = &parts.survey(package, name)?;
                let mut reader = book.worksheet_cells_reader(name).map_err(damaged)?;
                let height = reader.dimensions().end.0 as usize;
                let cells =
                    std::iter::from_fn(|| reader.next_cell_with_formula_metadata().transpose());
                let cells = cells.filter_map(|cell| {
                    let filled = cell.map_err(damaged).map(|cell| {
                        Filled::new(cell.pos, &cell.value, cell.formula.is_some(), survey)
                    });
                    filled.transpose()
                });
                read(&mut Sheet::new(Box::new(cells.fuse()), height, survey))
            }
            Book::Ods(book, surveys) => {
                let survey = &*surveys.entry(name.into()).or_default();
                let values = book.worksheet_range(name).map_err(damaged)?;
                let formulas = book.worksheet_formula(name).map_err(damaged)?;
                let corrected =
                    survey.corrections.keys().map(|&(row, column)| (row as u32, column as u32));
                let ends = corrected.chain(values.end()).chain(formulas.end());
                let (bottom, right) =
                    ends.fold((0, 0), |(a, b), (row, column)| (row.max(a), column.max(b)));
                let places =
                    (0..=bottom).flat_map(|row| (0..=right).map(move |column| (row, column)));
                let cells = places.filter_map(|place| {
                    let value = values.get_value(place).map_or(DataRef::Empty, borrow);
                    let formula = formulas.get_value(place).is_some_and(|text| !text.is_empty());
                    Filled::new(place, &value, formula, survey).map(Ok)
                });
                read(&mut Sheet::new(Box::new(cells), bottom as usize, survey))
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
