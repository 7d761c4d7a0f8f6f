//! The size that an ods file comes to once its repeated rows and cells are written out, and the
//! survey of each of its sheets.

use std::collections::HashMap;

use quick_xml::events::{BytesStart, Event};

use super::package::{MAX_ODS_CELLS, MAX_UNPACKED, Package, attribute, too_large};
use super::survey::{Survey, hide};
use crate::format::error::Result;

#[derive(Default)]
struct Extent {
    /// Cells in earlier sheets.
    earlier: u64,
    /// Rows so far in this sheet, and how many of them the current row element stands for.
    rows: u64,
    row_repeats: u64,
    /// Columns so far in this row, and how many of them the current cell element stands for.
    columns: u64,
    cell_repeats: u64,
    /// Columns that have been declared, above the rows.
    declared: u64,
    /// How far the filled cells of this sheet reach.
    height: u64,
    width: u64,
    /// Cells of this sheet, empty or not, that have another after them, and those that may yet.
    written: u64,
    pending: u64,
    bytes: u64,
    in_formula: bool,
}

/// The surveys by the names of their sheets.
pub(super) fn measure(package: &mut Package) -> Result<HashMap<String, Survey>> {
    let (mut extent, mut sheets) = (Extent::default(), vec![(String::new(), Survey::default())]);
    package.scan("content.xml", |event| {
        match event {
            Event::Start(tag) if tag.name().0 == "table:table" => {
                extent = Extent {
                    earlier: extent.cells() + 64,
                    bytes: extent.bytes,
                    ..Extent::default()
                };
                sheets.push((attribute(&tag, "name").unwrap_or_default(), Survey::default()));
            }
            Event::Start(tag) => {
                sheets.last_mut().into_iter().for_each(|(_, survey)| extent.open(&tag, survey))
            }
            Event::End(tag) if tag.name().0.ends_with("table-cell") => {
                (extent.cell_repeats, extent.in_formula) = (0, false)
            }
            Event::End(_) => {}
            text => extent.add_bytes(text.len() as u64),
        }
        match extent.cells() > MAX_ODS_CELLS || extent.bytes > MAX_UNPACKED {
            true => Err(too_large()),
            false => Ok(()),
        }
    })?;
    Ok(sheets.into_iter().collect())
}

impl Extent {
    fn open(&mut self, tag: &BytesStart, survey: &mut Survey) {
        let exactly = |name: &str| tag.try_get_attribute(name).ok().flatten();
        let repeats = |name| {
            let count = exactly(name).map(|count| count.value.parse().unwrap_or(u32::MAX));
            u64::from(count.unwrap_or(1).max(1))
        };
        let is_hidden = || exactly("table:visibility").is_some_and(|it| it.value != "visible");
        let run = |from: u64, length: u64| from as usize..(from + length) as usize;
        match tag.name().0 {
            "table:table-column" => {
                let length = repeats("table:number-columns-repeated");
                if is_hidden() {
                    hide(&mut survey.hidden_columns, run(self.declared, length));
                }
                self.declared += length;
            }
            "table:table-row" => {
                (self.row_repeats, self.columns) = (repeats("table:number-rows-repeated"), 0);
                if is_hidden() {
                    hide(&mut survey.hidden_rows, run(self.rows, self.row_repeats));
                }
                (self.rows, self.pending) = (self.rows + self.row_repeats, 0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                if tag.contains("-spanned") {
                    let rows =
                        run(self.rows - self.row_repeats, repeats("table:number-rows-spanned"));
                    survey
                        .merged
                        .push((rows, run(self.columns, repeats("table:number-columns-spanned"))));
                }
                // Empty cells are written out too, once any cell follows them in the row.
                self.written += std::mem::take(&mut self.pending);
                self.cell_repeats = repeats("table:number-columns-repeated");
                self.pending = self.cell_repeats;
                self.columns += self.cell_repeats;
                let mut attributes = tag.attributes();
                let names =
                    attributes.with_checks(false).map(|it| it.map_or("value", |it| it.key.0));
                let (has_value, is_formula) =
                    names.fold((false, false), |(value, formula), name| {
                        (value || name.contains("value"), formula || name == "table:formula")
                    });
                self.in_formula = is_formula;
                survey.calculated |= is_formula && has_value;
                if has_value || is_formula {
                    (self.height, self.width) = (self.rows, self.width.max(self.columns));
                    self.add_bytes(tag.len() as u64);
                }
            }
            "text:s" => self.add_bytes(repeats("text:c")),
            name => {
                // LibreOffice saves an empty string as a paragraph with nothing in it.
                survey.calculated |= self.in_formula && name == "text:p";
                self.add_bytes(1);
            }
        }
    }

    fn add_bytes(&mut self, length: u64) {
        let copies = self.row_repeats.saturating_mul(self.cell_repeats);
        self.bytes = self.bytes.saturating_add(length.saturating_mul(copies));
    }

    fn cells(&self) -> u64 {
        self.earlier.saturating_add(self.height.saturating_mul(self.width).max(self.written / 2))
    }
}
