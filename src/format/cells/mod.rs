//! Getting the cells out of a file. Every kind of file becomes the same thing: rows of cells.

mod brackets;
mod encoding;
pub(crate) mod source;
mod text;
mod workbook;

use super::context::Context;
use super::error::ReadError;
use super::rows::Rows;
use super::words::header::HeaderKind;
use crate::model::message::Setting;
use source::{Container, Source};

/// Turns the file into rows, and calls `layout` on them. In a workbook, `wanted` helps to choose
/// the sheet.
pub(super) fn read<T>(
    source: &mut Source,
    wanted: &HeaderKind,
    context: &mut Context,
    layout: impl FnOnce(&mut dyn Rows, &mut Context) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    let options = context.options;
    let is_unused = options.sheet.is_some() && source.container != Container::Workbook;
    context.warn_if_unused(is_unused, Setting::Sheet, "this is not a workbook");

    context.notes.extend(options.range.map(|range| format!("the range {range}")));
    match source.container {
        Container::Workbook => workbook::read(source, wanted, context, layout),
        Container::List { start, .. } if start == 0 || options.delimiter.is_none() => {
            brackets::read(source, start, context, layout)
        }
        _ => text::read(source, context, layout),
    }
}
