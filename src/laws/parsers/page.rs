//! Rows of cells, and the same saved as each kind of file.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::generate::Dice;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Container {
    Commas,
    Semicolons,
    Tabs,
    Spaces,
    Markdown,
    Latex,
    Brackets,
    Xlsx,
    Ods,
}

use Container::*;

/// What a reader may do with a file, besides reading what was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Allowed {
    Nothing,
    Refuse,
    /// Refuse, or read something else with a warning.
    Warn,
}

/// Lines of words above and below a block of cells. Numbers have a decimal point.
pub(super) struct Page {
    pub container: Container,
    pub above: Vec<String>,
    pub rows: Vec<Vec<String>>,
    pub below: Vec<String>,
    pub allowed: Allowed,
}

impl Page {
    pub fn new(dice: &mut Dice) -> Page {
        const TITLES: [&str; 7] = [
            "Values",
            "Q1 2026",
            "Table 1: bidder 7",
            "Good 1 is gilts",
            "# made by \"us",
            "",
            "In EUR",
        ];
        const FOOTERS: [&str; 4] = ["Source: own work", "Note: as of 2026", "", "# the end"];
        let all = [Commas, Semicolons, Tabs, Spaces, Markdown, Latex, Brackets, Xlsx, Ods];
        let container = *dice.pick(&all);
        let mut some = |lines: &[&str]| {
            (0..dice.between(0, 2)).map(|_| dice.pick(lines).to_string()).collect()
        };
        let (above, below) = (some(&TITLES), some(&FOOTERS));
        Page { container, above, rows: Vec::new(), below, allowed: Allowed::Nothing }
    }

    pub fn allow(&mut self, allowed: Allowed) {
        self.allowed = self.allowed.max(allowed);
    }

    /// Whether an empty cell keeps its place.
    pub fn has_blanks(&self) -> bool {
        self.container != Spaces
    }

    pub fn is_text(&self) -> bool {
        matches!(self.container, Commas | Semicolons | Tabs | Spaces)
    }

    pub fn save(&self) -> Vec<u8> {
        let quoted =
            |cell: &str, mark: &str| match cell.contains(mark) && !cell.starts_with(['#', '%']) {
                true => format!("\"{cell}\""),
                false => cell.into(),
            };
        let lines = |row: &dyn Fn(&[String]) -> String| {
            self.rows.iter().map(|cells| row(cells) + "\n").collect::<String>()
        };
        let joined = |between: &str, cell: &dyn Fn(&str) -> String| {
            lines(&|row| row.iter().map(|text| cell(text)).collect::<Vec<_>>().join(between))
        };
        let block = match self.container {
            Commas => joined(",", &|cell| quoted(cell, ",")),
            Semicolons => joined(";", &|cell| cell.replace('.', ",")),
            Tabs => joined("\t", &|cell| cell.into()),
            Spaces => joined(" ", &|cell| cell.into()),
            Markdown => lines(&|row| format!("| {} |", row.join(" | "))),
            Latex => {
                let rows = lines(&|row| {
                    row.join(" & ").replace('\\', "\\backslash ").replace('#', "\\#") + " \\\\"
                });
                format!("\\begin{{tabular}}{{rr}}\n\\hline\n{rows}\\end{{tabular}}\n")
            }
            Brackets => {
                let item = |cell: &String| {
                    if is_number(cell) { cell.clone() } else { format!("{cell:?}") }
                };
                format!(
                    "[\n{}]\n",
                    lines(&|row| format!(
                        "[{}],",
                        row.iter().map(item).collect::<Vec<_>>().join(", ")
                    ))
                )
            }
            Xlsx | Ods => return self.workbook(),
        };
        let words =
            |lines: &[String]| lines.iter().map(|line| format!("{line}\n")).collect::<String>();
        (words(&self.above) + &block + &words(&self.below)).into()
    }

    fn workbook(&self) -> Vec<u8> {
        let lines =
            |lines: &[String]| lines.iter().map(|line| vec![line.clone()]).collect::<Vec<_>>();
        let rows = [lines(&self.above), self.rows.clone(), lines(&self.below)].concat();
        let xml = |tag: &str, cell: fn(&str, bool) -> String| {
            let cells = |row: &Vec<String>| {
                row.iter()
                    .map(|text| cell(&text.replace('<', "&lt;"), is_number(text)))
                    .collect::<String>()
            };
            rows.iter().map(|row| format!("<{tag}>{}</{tag}>", cells(row))).collect::<String>()
        };
        if self.container == Ods {
            let rows = xml("table:table-row", |text, number| match number {
                true => format!("<table:table-cell office:value='{text}'/>"),
                false => format!(
                    "<table:table-cell office:value-type='string'><text:p>{text}</text:p></table:table-cell>"
                ),
            });
            return archive(&[
                ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
                ("META-INF/manifest.xml", ""),
                ("content.xml", &format!("<table:table table:name='S'>{rows}</table:table>")),
            ]);
        }
        let rows = xml("row", |text, number| match number {
            true => format!("<c><v>{text}</v></c>"),
            false => format!("<c t='inlineStr'><is><t>{text}</t></is></c>"),
        });
        let link = |kind: &str, target: &str| {
            format!(
                "<Relationships><Relationship Id='a' Type='/relationships/{kind}' Target='{target}'/></Relationships>"
            )
        };
        archive(&[
            ("_rels/.rels", &link("officeDocument", "xl/workbook.xml")),
            ("xl/_rels/workbook.xml.rels", &link("worksheet", "sheet.xml")),
            ("xl/workbook.xml", "<workbook><sheets><sheet name='S' r:id='a'/></sheets></workbook>"),
            ("xl/sheet.xml", &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
        ])
    }
}

fn is_number(cell: &str) -> bool {
    cell.ends_with(|c: char| c.is_ascii_digit())
        && cell.trim_start_matches('-').chars().all(|c| ".0123456789".contains(c))
}

/// Writing to memory does not fail, and if it did, no reader would take the empty file.
fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, text) in parts {
        _ = zip.start_file(*name, options);
        _ = zip.write_all(text.as_bytes());
    }
    zip.finish().map(Cursor::into_inner).unwrap_or_default()
}

/// A number of quarters as a decimal, whose two places prove the decimal mark.
pub(super) fn decimal(quarters: i64) -> String {
    let (sign, size) = (if quarters < 0 { "-" } else { "" }, quarters.abs());
    match size % 4 {
        0 => format!("{sign}{}", size / 4),
        part => format!("{sign}{}.{}", size / 4, 25 * part),
    }
}

/// Quarters of one kind for a whole file. Small whole numbers look the most like labels.
pub(super) fn quarters(dice: &mut Dice, count: usize) -> Vec<i64> {
    let (step, most, shift) = *dice.pick(&[(4, 2, 0), (4, 6, 0), (1, 400, 0), (1, 40, 20)]);
    (0..count).map(|_| step * dice.between(0, most) as i64 - shift).collect()
}

pub(super) fn shuffle<T>(items: &mut [T], dice: &mut Dice) {
    (1..items.len()).for_each(|at| items.swap(at, dice.between(0, at)));
}
