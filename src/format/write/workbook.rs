//! A sheet as an xlsx workbook.

use rust_xlsxwriter::utility::row_col_to_cell;
use rust_xlsxwriter::{Format, FormatAlign, XlsxError};

use super::sheet::{Entry, Sheet, require_room};
use crate::model::limits::room_for;
use crate::model::message::{Message, message};
use crate::model::progress;
use crate::model::words::amount;

/// The memory that the library takes for a cell, in bytes, with some to spare.
const CELL_MEMORY: usize = 250;

/// The widest that a column is made, in pixels.
const WIDEST_COLUMN: u32 = 300;

impl Sheet {
    /// The bytes of an xlsx file, and a warning if some numbers had to be stored as text.
    pub(crate) fn to_workbook(&self) -> Result<(Vec<u8>, Option<Message>), Message> {
        let columns = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        require_room(self.rows.len(), columns)?;
        let cells: usize = self.rows.iter().map(Vec::len).sum();
        room_for(CELL_MEMORY * cells).map_err(|error| error.message())?;
        self.fill_workbook()
            .map_err(|it| message!("a workbook cannot hold this sheet, but CSV can: {it}"))
    }

    fn fill_workbook(&self) -> Result<(Vec<u8>, Option<Message>), XlsxError> {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        let page = workbook.add_worksheet().set_name(self.name)?;
        // The format `@` keeps a cell text when someone edits it.
        let text = Format::new().set_num_format("@");
        let heading = text.clone().set_bold().set_align(FormatAlign::Right);
        let number_as_text = text.clone().set_align(FormatAlign::Right);
        let (mut first_as_text, mut count_as_text) = (None, 0);
        for (row, entries) in (0..).zip(&self.rows) {
            progress::report("writing", row as usize, self.rows.len());
            for (column, entry) in (0..).zip(entries) {
                match entry {
                    Entry::Blank => continue,
                    Entry::Text(words) => {
                        let format = if row == 0 { &heading } else { &text };
                        page.write_string_with_format(row, column, words, format)?
                    }
                    Entry::Number(number) => {
                        let digits = amount(number);
                        if let Some(double) = unchanged_double(&digits) {
                            page.write_number(row, column, double)?
                        } else {
                            first_as_text.get_or_insert_with(|| row_col_to_cell(row, column));
                            count_as_text += 1;
                            page.write_string_with_format(row, column, digits, &number_as_text)?
                        }
                    }
                };
            }
        }
        page.set_autofit_max_width(WIDEST_COLUMN).autofit();
        let warning = first_as_text.map(|cell| match count_as_text - 1 {
            0 => message!("cell {cell} is text, since a spreadsheet would round its number"),
            more => message!(
                "cell {cell} and {more} more are text, since a spreadsheet would round their numbers"
            ),
        });
        Ok((workbook.save_to_buffer()?, warning))
    }
}

/// The double that is read back as exactly these digits, if there is one.
fn unchanged_double(digits: &str) -> Option<f64> {
    let double: f64 = digits.parse().ok()?;
    // Excel takes a subnormal number for 0.
    (!double.is_subnormal() && double.to_string() == digits).then_some(double)
}
