//! The rows of a LaTeX `tabular`, `array` or matrix.
//!
//! Commands for lines and typefaces are dropped. Any unknown command stays in its cell, so that the
//! cell is not read as a number.

use std::collections::VecDeque;

use crate::format::error::{Result, quote};
use crate::format::row::{Kind, Origin, Place, Row};

/// The environments with rows, and how many arguments each takes.
fn arguments(environment: &str) -> Option<usize> {
    match environment {
        "tabularx" | "tabular*" | "tabulary" => Some(2),
        "tabular" | "array" | "longtable" | "tblr" => Some(1),
        _ => environment.ends_with("matrix").then_some(0),
    }
}

/// The text before the first such `\begin` or `\end`, and the text after it and its arguments.
fn around<'a>(line: &'a str, command: &str) -> Option<(&'a str, &'a str)> {
    line.match_indices(command).find_map(|(at, _)| {
        let (name, after) = group(&line[at + command.len()..], '{', '}')?;
        let arguments = arguments(name)? * usize::from(command == "\\begin");
        Some((&line[..at], skip_arguments(after, arguments)))
    })
}

pub(super) fn opens_table(line: &str) -> bool {
    around(line, "\\begin").is_some()
}

pub(super) fn is_row(line: &str) -> bool {
    line.rsplit_once("\\\\").is_some_and(|(row, after)| {
        let is_end = after.trim().is_empty() || after.trim_start().starts_with(['\\', '%']);
        row.contains('&') && is_end
    })
}

/// What is between the brackets that `text` starts with, and what follows them.
fn group(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    let (text, mut depth) = (text.trim_start().strip_prefix(open)?, 1);
    let end = text.char_indices().take(1000).find(|(_, c)| {
        depth += i32::from(*c == open) - i32::from(*c == close);
        depth == 0
    });
    end.map(|(end, _)| (&text[..end], &text[end + 1..]))
}

/// The text after a command's options, if it has arguments, and after that many of those.
fn skip_arguments(mut text: &str, arguments: usize) -> &str {
    for _ in 0..arguments {
        for (open, close) in [('[', ']'), ('(', ')'), ('{', '}')] {
            text = group(text, open, close).map_or(text, |(_, after)| after);
        }
    }
    text
}

/// Turns lines of LaTeX into rows. A row may take several lines, and a line may hold several rows.
#[derive(Default)]
pub(super) struct Latex {
    /// Whether the text so far is inside the table.
    inside: bool,
    /// The row that no `\\` has ended yet.
    row: Row,
    cell: String,
    /// The further columns that the cell spans.
    span: usize,
}

impl Latex {
    pub fn new(enclosed: bool) -> Latex {
        Latex { inside: !enclosed, ..Latex::default() }
    }

    pub fn take(&mut self, line: &str, number: usize, ready: &mut VecDeque<Row>) -> Result<()> {
        let comment = line.match_indices('%').find(|(at, _)| !line[..*at].ends_with('\\'));
        let (mut rest, mut words) = line.split_at(comment.map_or(line.len(), |(at, _)| at));
        let place = Place { origin: Origin::Markup, row: number, ..Place::default() };
        if !self.inside {
            match around(rest, "\\begin") {
                Some((before, after)) => {
                    reject_if_factor(before, place)?;
                    (self.inside, rest) = (true, after);
                }
                None => (words, rest) = (line, ""),
            }
        }
        let end = around(rest, "\\end");
        self.scan(end.map_or(rest, |(before, _)| before), place, ready);
        if let Some((_, after)) = end {
            reject_if_factor(after, place)?;
            self.inside = false;
            self.end_row(ready);
        }
        if !words.trim().is_empty() {
            let remark = words.replace("\\caption", "");
            ready.push_back(Row { place, remark, ..Row::default() });
        }
        Ok(())
    }

    fn scan(&mut self, mut text: &str, place: Place, ready: &mut VecDeque<Row>) {
        while let Some(c) = text.chars().next() {
            if self.row.cells.is_empty() && self.cell.trim().is_empty() {
                self.row.place = place;
            }
            text = &text[c.len_utf8()..];
            match c {
                '&' => self.end_cell(),
                '\\' => text = self.command(text, ready),
                '{' | '}' | '$' => {}
                '~' => self.cell.push(' '),
                _ => self.cell.push(c),
            }
        }
        self.cell.push(' ');
    }

    /// Acts on the command that `text` starts with, after its backslash, and returns what follows.
    fn command<'a>(&mut self, text: &'a str, ready: &mut VecDeque<Row>) -> &'a str {
        let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
        let first = text.chars().next().map_or(0, char::len_utf8);
        let (name, rest) = text.split_at(letters.max(first));
        let two = group(rest, '{', '}').and_then(|(a, rest)| Some((a, group(rest, '{', '}')?)));
        match (name, two) {
            ("\\" | "tabularnewline" | "cr", _) => {
                self.end_row(ready);
                let spacing = group(rest, '[', ']').filter(|_| rest.starts_with('['));
                return spacing.map_or(rest, |(_, after)| after);
            }
            ("midrule", _) => ready.back_mut().into_iter().for_each(|row| row.heading = true),
            ("frac" | "dfrac" | "tfrac" | "nicefrac" | "sfrac", Some((a, (b, rest)))) => {
                // The space keeps `1\frac{1}{2}` from being 11/2.
                let before = self.cell.trim();
                let gap = if matches!(before, "" | "-") { "" } else { " " };
                self.cell = format!("{before}{gap}{}/{}", a.trim(), b.trim());
                return rest;
            }
            ("diagbox" | "backslashbox", Some((a, (b, rest)))) => {
                self.cell += &format!("{a} \\ {b}");
                return rest;
            }
            ("multicolumn", Some((columns, (_, rest)))) => {
                self.span = columns.trim().parse().map_or(0, |n: u8| n.saturating_sub(1).into());
                return rest;
            }
            ("multirow", _) => return skip_arguments(rest, 2),
            (
                "cline" | "cmidrule" | "rowcolor" | "cellcolor" | "phantom" | "label" | "rotatebox",
                _,
            ) => {
                return skip_arguments(rest, 1);
            }
            (",", _) => self.cell.push('\u{2009}'),
            (" " | ";" | "!" | "quad" | "", _) => self.cell.push(' '),
            ("%" | "&" | "_" | "$" | "#", _) => self.cell += name,
            ("infty", _) => self.cell.push('∞'),
            (
                "hline" | "toprule" | "bottomrule" | "addlinespace" | "textbf" | "textit" | "emph"
                | "text" | "mathbf" | "mathrm" | "bfseries" | "bf" | "bm" | "num" | "displaystyle"
                | "(" | ")",
                _,
            ) => {}
            _ => self.cell.extend(["\\", name, " "]),
        }
        rest
    }

    fn end_cell(&mut self) {
        let cell = std::mem::take(&mut self.cell).replace("---", "—").replace("--", "–");
        self.row.push(cell.trim(), Kind::Text);
        (0..std::mem::take(&mut self.span)).for_each(|_| self.row.push("", Kind::MergedLeft));
    }

    pub fn end_row(&mut self, ready: &mut VecDeque<Row>) {
        self.end_cell();
        ready.extend(Some(std::mem::take(&mut self.row)).filter(|row| !row.is_blank()));
    }
}

/// Refuses a factor or a transposition next to a matrix, since it would change the values.
fn reject_if_factor(beside: &str, place: Place) -> Result<()> {
    let beside = beside.rsplit('=').next().unwrap_or("");
    let has_number = beside.contains(char::is_numeric) && !beside.contains("box");
    if has_number || beside.contains(['^', '\'', '-']) {
        let found = quote(beside.trim());
        return Err(place.error(format!("found {found} beside the table, expected it alone")));
    }
    Ok(())
}
