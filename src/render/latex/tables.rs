//! Arrays of numbers, cut into blocks that each fit a page of the `article` class.

use super::numbers::{Numbers, Typeset};
use crate::model::number::Number;
use crate::model::words::joined;

/// The width of a line beside the row headings, and the gap between columns, in digits.
const LINE: usize = 58;
const GAP: usize = 2;
const ROWS_IN_BLOCK: usize = 21;

/// Each set with its value, down as many columns as fit side by side.
pub(super) fn by_sets(sets: Vec<(Typeset, &Number)>, numbers: &mut Numbers) -> String {
    let label = sets.iter().map(|(set, _)| set.width).max().unwrap_or(0);
    let entries: Vec<[Typeset; 2]> =
        sets.into_iter().map(|(set, value)| [set, numbers.typeset(value, LINE - label)]).collect();
    let value = entries.iter().map(|[_, value]| value.width).fold(4, usize::max);
    let across = ((LINE + 8) / (label + value + 2 * GAP)).clamp(1, 4);
    let block = |entries: &[[Typeset; 2]]| {
        let down = entries.len().div_ceil(across);
        let row = |row| entries.iter().skip(row).step_by(down).flatten().map(|it| it.tex.clone());
        let rows: Vec<Vec<String>> = (0..down).map(|index| row(index).collect()).collect();
        let across = rows[0].len() / 2;
        array(&vec!["lr"; across].join("|"), &vec!["S & f(S)".into(); across], rows)
    };
    entries.chunks(across * ROWS_IN_BLOCK).map(block).collect()
}

/// Labelled rows of numbers, none longer than the headings, in as many blocks as the width needs.
pub(super) fn grid(
    corner: &str,
    headings: &[String],
    rows: Vec<(String, &[Number])>,
    numbers: &mut Numbers,
) -> String {
    // A tuple as a label is wider than the room that `LINE` leaves, and so is its corner.
    let label = rows.iter().map(|(label, _)| label.len()).max().unwrap_or(0);
    let line =
        LINE - if corner.starts_with('(') { label.clamp(12, 34) } else { label.clamp(5, 34) - 5 };
    let mut set =
        |row: &[Number]| row.iter().map(|value| numbers.typeset(value, line - GAP)).collect();
    let rows: Vec<(String, Vec<Typeset>)> =
        rows.into_iter().map(|(label, row)| (label, set(row))).collect();
    let width = |index: usize| {
        let column = rows.iter().filter_map(|(_, row)| row.get(index));
        column.map(|entry| entry.width).fold(headings[index].len(), usize::max) + GAP
    };
    let mut out = String::new();
    let mut first = 0;
    while first < headings.len() {
        let (mut end, mut used) = (first + 1, width(first));
        while end < headings.len() && used + width(end) <= line {
            used += width(end);
            end += 1;
        }
        let heading = [&[corner.into()], &headings[first..end]].concat();
        let lines = rows.iter().filter(|(_, row)| row.len() > first).map(|(label, row)| {
            let entries = row.iter().take(end).skip(first).map(|entry| entry.tex.clone());
            [label.clone()].into_iter().chain(entries).collect()
        });
        out += &array(&format!("c|{}", "r".repeat(end - first)), &heading, lines.collect());
        first = end;
    }
    out
}

/// The same as [`grid`] for up to three columns, which are never split into blocks.
pub(super) fn narrow(
    corner: &str,
    headings: &[String],
    rows: Vec<(String, &[Number])>,
    numbers: &mut Numbers,
) -> String {
    let lines = rows.into_iter().map(|(label, row)| {
        [label].into_iter().chain(row.iter().map(|value| numbers.typeset(value, 25).tex)).collect()
    });
    let heading = [&[corner.into()], headings].concat();
    array(&format!("c|{}", "r".repeat(headings.len())), &heading, lines.collect())
}

/// Displays of the rows, each under the heading.
pub(super) fn array(columns: &str, heading: &[String], rows: Vec<Vec<String>>) -> String {
    let heading = heading.join(" & ");
    let fractions = rows.iter().flatten().any(|entry| entry.contains(r"\frac"));
    let stretch = if fractions { "1.5" } else { "1.1" };
    let block = |rows: &[Vec<String>]| {
        let rows = joined(rows.iter().map(|row| row.join(" & ")), " \\\\\n");
        format!(
            r"\begin{{center}}\renewcommand{{\arraystretch}}{{{stretch}}}
$\begin{{array}}{{{columns}}}
{heading} \\ \hline
{rows}
\end{{array}}$
\end{{center}}
"
        )
    };
    rows.chunks(ROWS_IN_BLOCK).map(block).collect()
}
