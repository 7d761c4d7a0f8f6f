//! Markdown and LaTeX tables. A line drawn under a row marks that row as the header.

use std::collections::VecDeque;

use super::latex::Latex;
use super::lines::Lines;
use super::split::is_rule;
use crate::format::error::Result;
use crate::format::row::{Kind, Origin, Row};
use crate::format::rows::Rows;

pub(super) struct Markup<'a, 'b> {
    lines: &'a mut Lines<'b>,
    /// `None` for Markdown.
    latex: Option<Latex>,
    /// Rows that have been read. The last one is held back until we know whether a line is drawn
    /// under it.
    ready: VecDeque<Row>,
}

impl<'a, 'b> Markup<'a, 'b> {
    pub fn new(lines: &'a mut Lines<'b>, latex: Option<Latex>) -> Markup<'a, 'b> {
        Markup { lines, latex, ready: VecDeque::new() }
    }
}

impl Rows for Markup<'_, '_> {
    fn read(&mut self, row: &mut Row) -> Result<bool> {
        let mut line = String::new();
        while self.ready.len() < 2 {
            line.clear();
            let more = self.lines.append_to(&mut line)?;
            match &mut self.latex {
                Some(latex) if more => latex.take(&line, self.lines.number, &mut self.ready)?,
                Some(latex) => latex.end_row(&mut self.ready),
                None if more => markdown(line.trim(), self.lines.number, &mut self.ready),
                None => {}
            }
            if !more {
                break;
            }
        }
        Ok(self.ready.pop_front().map(|next| *row = next).is_some())
    }

    fn room(&self) -> usize {
        self.lines.size / 2 + 1
    }
}

fn markdown(line: &str, number: usize, ready: &mut VecDeque<Row>) {
    if is_rule(line) {
        // Some tables have a rule of `+---+` under every row.
        ready.back_mut().into_iter().for_each(|row| row.heading = line.contains('|'));
    } else if !line.is_empty() && !line.starts_with("```") {
        let mut row = Row::default();
        row.reset(Origin::Markup, number);
        let line = line.replace("\\|", "/").replace(['│', '┆'], "|");
        for cell in line.strip_prefix('|').unwrap_or(&line).split('|') {
            row.push(without_emphasis(cell.trim()), Kind::Text);
        }
        if row.is_blank()
            || !row.filled().all(|at| is_column_type(row.cell(at)))
            || ready.is_empty()
        {
            ready.push_back(row);
        }
    }
}

/// Whether it is a type that polars or DuckDB print under the name of a column, such as `f64`.
fn is_column_type(cell: &str) -> bool {
    const SIZED: [&str; 6] = ["i", "u", "f", "int", "uint", "float"];
    const OTHERS: [&str; 13] = [
        "double",
        "float",
        "decimal",
        "str",
        "varchar",
        "cat",
        "enum",
        "bool",
        "boolean",
        "date",
        "datetime",
        "timestamp",
        "object",
    ];
    let name = cell.split(['(', '[']).next().unwrap_or("");
    let is_sized = |bits| name.strip_suffix(bits).is_some_and(|stem| SIZED.contains(&stem));
    ["8", "16", "32", "64", "128"].into_iter().any(is_sized) || OTHERS.contains(&name)
}

/// `**3**`, `` `x1` `` and `$x_1$` without the marks on both of their sides.
fn without_emphasis(mut cell: &str) -> &str {
    const MARKS: [char; 4] = ['*', '_', '`', '$'];
    while let Some(inner) = MARKS.iter().find_map(|&it| cell.strip_prefix(it)?.strip_suffix(it)) {
        cell = inner;
    }
    cell
}
