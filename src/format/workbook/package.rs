//! The zip archive around a workbook, measured before anything is built from it.

use std::io::{self, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::damaged;
use crate::format::error::{ReadError, Result};

/// The most bytes in a workbook once it is unpacked.
pub(super) const MAX_UNPACKED: u64 = 256 << 20;
/// The most cells in the rectangles that an ods file's sheets span. calamine holds them all.
const MAX_ODS_CELLS: u64 = 4_200_000;

pub(super) enum Package {
    Xlsx {
        /// The program that wrote it left its formulas for a spreadsheet to calculate.
        uncalculated: bool,
    },
    Ods,
}

pub(super) fn inspect(bytes: &[u8]) -> Result<Package> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut stated = 0u64;
    for index in 0..zip.len() {
        stated = stated.saturating_add(zip.by_index_raw(index).map_err(damaged)?.size());
    }
    if stated > MAX_UNPACKED {
        return Err(too_large());
    }
    for index in 0..zip.len() {
        let part = zip.by_index(index).map_err(damaged)?;
        let size = part.size();
        if io::copy(&mut part.take(size + 1), &mut io::sink()).map_err(damaged)? > size {
            return Err(damaged("a part is longer than it says"));
        }
    }
    if let Ok(content) = zip.by_name("content.xml") {
        return measure_ods(content).map(|()| Package::Ods);
    }
    let mut workbook = Vec::new();
    match zip.by_name("xl/workbook.xml") {
        Ok(mut part) => part.read_to_end(&mut workbook).map_err(damaged)?,
        Err(_) => {
            return Err(ReadError::new("found a zip archive, expected an xlsx or ods workbook"));
        }
    };
    let uncalculated = memchr::memmem::find(&workbook, b"fullCalcOnLoad=\"1\"").is_some();
    Ok(Package::Xlsx { uncalculated })
}

pub(super) fn too_large() -> ReadError {
    ReadError::new(format!(
        "found a workbook past the limit of {} MiB unpacked, or {MAX_ODS_CELLS} cells in ods; \
         save the sheet as CSV",
        MAX_UNPACKED >> 20
    ))
}

/// What an ods file comes to once its repeated rows and cells are written out.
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
    /// How far the filled cells of this sheet reach.
    height: u64,
    width: u64,
    /// Cells of this sheet, empty or not, that have another after them, and those that may yet.
    written: u64,
    pending: u64,
    bytes: u64,
}

fn measure_ods(content: impl Read) -> Result<()> {
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    let (mut extent, mut buffer) = (Extent::default(), Vec::new());
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(()),
            Event::Start(tag) => extent.open(&tag),
            Event::End(tag) if tag.name().0.ends_with("table-cell") => extent.cell_repeats = 0,
            Event::End(_) => {}
            text => extent.add_bytes(text.len() as u64),
        }
        if extent.cells() > MAX_ODS_CELLS || extent.bytes > MAX_UNPACKED {
            return Err(too_large());
        }
    }
}

impl Extent {
    fn open(&mut self, tag: &BytesStart) {
        let attribute = |name: &str| tag.try_get_attribute(name).ok().flatten();
        let repeats = |name| {
            let count = attribute(name).map(|count| count.value.parse().unwrap_or(u32::MAX));
            u64::from(count.unwrap_or(1).max(1))
        };
        match tag.name().0 {
            "table:table" => {
                *self = Extent { earlier: self.cells(), bytes: self.bytes, ..Extent::default() };
            }
            "table:table-row" => {
                (self.row_repeats, self.columns) = (repeats("table:number-rows-repeated"), 0);
                (self.rows, self.pending) = (self.rows + self.row_repeats, 0);
            }
            "table:table-cell" | "table:covered-table-cell" => {
                // Empty cells are written out too, once any cell follows them in the row.
                self.written += std::mem::take(&mut self.pending);
                self.cell_repeats = repeats("table:number-columns-repeated");
                self.pending = self.cell_repeats;
                self.columns += self.cell_repeats;
                if tag.contains("value") || tag.contains("formula") {
                    (self.height, self.width) = (self.rows, self.width.max(self.columns));
                    self.add_bytes(tag.len() as u64);
                }
            }
            "text:s" => self.add_bytes(repeats("text:c")),
            _ => self.add_bytes(1),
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
