//! Arrays of numbers, cut into blocks that each fit a page of the `article` class.

use super::numbers::{Numbers, Set};
use crate::model::bid::Bid;
use crate::model::table::Table;

/// The width of a line beside the row headings, and the gap between columns, in digits.
const LINE: usize = 58;
const GAP: usize = 2;
const ROWS_IN_BLOCK: usize = 21;

/// The values, with x1 running across and x2 running down.
pub(super) fn values(table: &Table, numbers: &mut Numbers) -> String {
    let rows: Vec<Vec<Set>> = table
        .rows()
        .map(|row| row.iter().map(|value| numbers.set(value, LINE - GAP)).collect())
        .collect();
    let width = |x1: usize| {
        let column = rows.iter().filter_map(|row| row.get(x1));
        column.map(|entry| entry.width).fold(x1.to_string().len(), usize::max) + GAP
    };
    let mut out = String::new();
    let mut first = 0;
    while first < rows.len() {
        let (mut end, mut used) = (first + 1, width(first));
        while end < rows.len() && used + width(end) <= LINE {
            used += width(end);
            end += 1;
        }
        let headings = (first..end).map(|x1| x1.to_string());
        let heading: Vec<String> =
            [r"x_2 \backslash x_1".into()].into_iter().chain(headings).collect();
        let lines = rows.iter().take(rows.len() - first).enumerate().map(|(x2, row)| {
            let entries = row.iter().take(end).skip(first).map(|entry| entry.tex.clone());
            [x2.to_string()].into_iter().chain(entries).collect()
        });
        out += &array(&format!("c|{}", "r".repeat(end - first)), &heading, lines.collect());
        first = end;
    }
    out
}

/// The bids, one to a row.
pub(super) fn bids(bids: &[Bid], numbers: &mut Numbers) -> String {
    let rows = bids.iter().zip(1..).map(|(bid, i): (_, usize)| {
        let [w1, w2] = bid.weights().map(|weight| numbers.set(&weight, 25).tex);
        vec![i.to_string(), w1, w2, bid.supply.to_string()]
    });
    array("c|rrr", &["i", "w(i,1)", "w(i,2)", r"\varphi(i)"].map(String::from), rows.collect())
}

/// Displays of the rows, each under the heading.
pub(super) fn array(columns: &str, heading: &[String], rows: Vec<Vec<String>>) -> String {
    let heading = heading.join(" & ");
    let fractions = rows.iter().flatten().any(|entry| entry.contains(r"\frac"));
    let stretch = if fractions { "1.5" } else { "1.1" };
    let block = |rows: &[Vec<String>]| {
        let rows: Vec<String> = rows.iter().map(|row| row.join(" & ")).collect();
        let rows = rows.join(" \\\\\n");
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
