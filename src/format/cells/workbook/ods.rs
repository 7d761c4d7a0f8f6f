//! The survey of each sheet of an ods file, and the size that the file comes to once its repeated
//! rows and cells are written out.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::package::{MAX_ODS_CELLS, MAX_UNPACKED, Package, attribute, too_large};
use super::survey::{Correction, Survey, hide, is_in_runs};
use crate::format::cells::source::protected;
use crate::format::error::Result;
use crate::format::number::lookalike::is_spreadsheet_error;

const MANIFEST: &str = "META-INF/manifest.xml";

/// The parts that calamine requires and some programs leave out, each with a text that will do.
pub(super) const REQUIRED_PARTS: [(&str, &str); 2] =
    [("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), (MANIFEST, "")];

pub(super) fn reject_if_encrypted(package: &mut Package) -> Result<()> {
    package.scan(MANIFEST, |event| match event {
        Event::Start(tag) if tag.local_name().as_ref() == "encryption-data" => Err(protected()),
        _ => Ok(()),
    })
}

/// Where the pass over one sheet stands.
#[derive(Default)]
struct Scan {
    name: String,
    survey: Survey,
    /// Cells in earlier sheets.
    earlier: u64,
    /// The rows that the current row element stands for.
    rows: Range<u64>,
    /// The columns that the current cell element stands for.
    columns: Range<u64>,
    /// The cell element that is open.
    cell: Option<Cell>,
    /// Columns that have been declared, above the rows.
    declared: u64,
    /// Where cells with no style of their own are struck out.
    struck_columns: Vec<Range<usize>>,
    row_is_struck: Option<bool>,
    /// How far the filled cells of this sheet reach.
    height: u64,
    width: u64,
    /// Cells of this sheet, empty or not, that have another after them in their row.
    written: u64,
    bytes: u64,
}

/// What the file says about one cell.
#[derive(Default)]
struct Cell {
    /// The stated type of the value, such as `float`.
    kind: Option<String>,
    has_value: bool,
    is_zero: bool,
    is_error: bool,
    is_formula: bool,
    is_struck: bool,
    /// The text that it shows, if it has a paragraph, and whether a comment is being passed.
    text: Option<String>,
    in_comment: bool,
}

/// The surveys by the names of their sheets.
pub(super) fn survey(package: &mut Package) -> Result<HashMap<String, Survey>> {
    let (mut scan, mut surveys) = (Scan::default(), HashMap::new());
    let (mut style, mut struck_styles) = (None, HashSet::new());
    package.scan("content.xml", |event| {
        match event {
            Event::Start(tag) => match tag.name().0 {
                "style:style" => style = attribute(&tag, "name"),
                "style:text-properties" => {
                    let line = attribute(&tag, "text-line-through-style");
                    struck_styles
                        .extend(style.take().filter(|_| line.is_some_and(|it| it != "none")));
                }
                "table:table" => {
                    let (name, earlier) =
                        (attribute(&tag, "name").unwrap_or_default(), scan.cells() + 64);
                    let next = Scan { name, earlier, bytes: scan.bytes, ..Scan::default() };
                    let done = std::mem::replace(&mut scan, next);
                    surveys.insert(done.name, done.survey);
                }
                _ => scan.open(&tag, &struck_styles),
            },
            Event::End(tag) => scan.close(tag.name().0)?,
            Event::GeneralRef(name) => {
                scan.add_text(&unescape(&format!("&{};", &*name)).unwrap_or_default())
            }
            text => scan.add_text(&text),
        }
        scan.require_within_limits()
    })?;
    surveys.insert(scan.name, scan.survey);
    Ok(surveys)
}

fn run(from: u64, length: u64) -> Range<usize> {
    from as usize..(from + length) as usize
}

impl Scan {
    fn open(&mut self, tag: &BytesStart, struck_styles: &HashSet<String>) {
        let exactly = |name: &str| tag.try_get_attribute(name).ok().flatten().map(|it| it.value);
        let repeats = |name| {
            let count = exactly(name).map(|count| count.parse().unwrap_or(u32::MAX));
            u64::from(count.unwrap_or(1).max(1))
        };
        let is_invisible = || exactly("table:visibility").is_some_and(|it| it != "visible");
        let strikes = |name| exactly(name).map(|style| struck_styles.contains(&*style));
        match (tag.name().0, &mut self.cell) {
            ("table:table-column", _) => {
                let length = repeats("table:number-columns-repeated");
                if is_invisible() {
                    hide(&mut self.survey.hidden_columns, run(self.declared, length));
                }
                if strikes("table:default-cell-style-name") == Some(true) {
                    self.struck_columns.push(run(self.declared, length));
                }
                self.declared += length;
            }
            ("table:table-row", _) => {
                let (top, length) = (self.rows.end, repeats("table:number-rows-repeated"));
                if is_invisible() {
                    hide(&mut self.survey.hidden_rows, run(top, length));
                }
                (self.rows, self.columns) = (top..top + length, 0..0);
                self.row_is_struck = strikes("table:default-cell-style-name");
            }
            ("table:table-cell" | "table:covered-table-cell", _) => {
                let left = self.columns.end;
                if tag.contains("-spanned") {
                    let rows = run(self.rows.start, repeats("table:number-rows-spanned"));
                    let columns = run(left, repeats("table:number-columns-spanned"));
                    self.survey.merged.push((rows, columns));
                }
                // Empty cells are written out too, once any cell follows them in the row.
                self.written += left - self.columns.start;
                self.columns = left..left + repeats("table:number-columns-repeated");
                let is_struck = strikes("table:style-name").or(self.row_is_struck);
                let is_struck =
                    is_struck.unwrap_or_else(|| is_in_runs(&self.struck_columns, left as usize));
                let cell = self.cell.insert(Cell::of(tag, is_struck));
                if cell.has_value || cell.is_formula || cell.kind.is_some() {
                    self.fill(tag.len() as u64);
                }
            }
            ("office:annotation", Some(cell)) => cell.in_comment = true,
            ("text:p", Some(cell)) if !cell.in_comment => {
                cell.text.get_or_insert_default().push(' ');
                self.fill(1);
            }
            ("text:span", Some(cell)) => cell.is_struck |= strikes("text:style-name") == Some(true),
            ("text:s", _) => {
                self.add_text(" ");
                self.add_bytes(repeats("text:c"));
            }
            _ => self.add_bytes(1),
        }
    }

    fn close(&mut self, name: &str) -> Result<()> {
        if let ("office:annotation", Some(cell)) = (name, &mut self.cell) {
            cell.in_comment = false;
        }
        let Some(cell) = self.cell.take_if(|_| name.ends_with("table-cell")) else { return Ok(()) };
        // LibreOffice saves an empty result as a paragraph with nothing in it.
        self.survey.calculated |= cell.is_formula && (cell.has_value || cell.text.is_some());
        let is_struck = cell.is_struck && (cell.has_value || cell.text.is_some());
        let correction = cell.correction();
        if is_struck || correction.is_some() {
            self.require_within_limits()?;
            for row in self.rows.clone() {
                for at in self.columns.clone().map(|column| (row as usize, column as usize)) {
                    self.survey.struck.extend(is_struck.then_some(at));
                    self.survey.corrections.extend(correction.clone().map(|it| (at, it)));
                }
            }
        }
        Ok(())
    }

    fn add_text(&mut self, text: &str) {
        if let Some(Cell { text: Some(shown), in_comment: false, .. }) = &mut self.cell {
            shown.push_str(text);
        }
        self.add_bytes(text.len() as u64);
    }

    /// Records that the current cell holds something, which takes this many bytes.
    fn fill(&mut self, bytes: u64) {
        (self.height, self.width) = (self.rows.end, self.width.max(self.columns.end));
        self.add_bytes(bytes);
    }

    fn add_bytes(&mut self, length: u64) {
        if self.cell.is_some() {
            let [down, across] = [&self.rows, &self.columns].map(|run| run.end - run.start);
            self.bytes =
                self.bytes.saturating_add(length.saturating_mul(down).saturating_mul(across));
        }
    }

    fn cells(&self) -> u64 {
        self.earlier.saturating_add(self.height.saturating_mul(self.width).max(self.written / 2))
    }

    fn require_within_limits(&self) -> Result<()> {
        let is_too_large = self.cells() > MAX_ODS_CELLS || self.bytes > MAX_UNPACKED;
        if is_too_large { Err(too_large()) } else { Ok(()) }
    }
}

impl Cell {
    fn of(tag: &BytesStart, is_struck: bool) -> Cell {
        let mut cell = Cell { is_struck, ..Cell::default() };
        for attribute in tag.attributes().with_checks(false) {
            // An attribute that cannot be parsed here may still be a value to calamine.
            let (name, value) = attribute.map_or(("value", "".into()), |it| (it.key.0, it.value));
            cell.has_value |= name.ends_with("value");
            cell.is_zero |=
                name == "office:value" && value.bytes().all(|byte| b"0.".contains(&byte));
            cell.is_error |= name.ends_with(":value-type") && value == "error";
            cell.is_formula |= name == "table:formula";
            if name == "office:value-type" {
                cell.kind = Some(value.into());
            }
        }
        cell
    }

    /// What the cell really holds, if calamine would report something else.
    fn correction(&self) -> Option<Correction> {
        let text = self.text.as_deref().unwrap_or("").trim();
        let shows_error = is_spreadsheet_error(text) && !text.ends_with('#');
        let is_untyped = !self.has_value && self.kind.as_deref() != Some("string");
        let is_empty_result = self.is_formula && self.kind.is_none() && self.text.is_some();
        if self.is_error && !shows_error {
            Some(Correction::Text("#ERROR!".into()))
        } else if (self.is_error || self.is_zero) && shows_error
            || is_untyped && (!text.is_empty() || is_empty_result)
        {
            Some(Correction::Text(text.into()))
        } else {
            let has_result = self.has_value || self.text.is_some() && !is_untyped;
            (self.is_formula && self.kind.is_some() && !has_result).then_some(Correction::NoResult)
        }
    }
}
