//! The table, the claim and its proof, in LaTeX that needs no package.

mod numbers;
mod proof;
mod tables;

use super::{ExportError, Options, at_most, change, escape, provenance};
use crate::decide::check::Checked;
use numbers::Numbers;

/// Nobody checks a larger table on paper.
const MOST_ROWS: usize = 101;

/// TeX holds a paragraph in memory whole, and one long number is one paragraph.
const MOST_BYTES: usize = 1_000_000;

pub(super) fn write(checked: &Checked, options: &Options) -> Result<String, ExportError> {
    let table = checked.table();
    at_most(MOST_ROWS, table.phi() + 1, "rows")?;

    let mut numbers = Numbers::default();
    let phi = table.phi();
    let values = tables::values(table, &mut numbers);
    let proof = proof::write(checked, &mut numbers);
    let long_numbers = numbers.definitions();
    let changed = escape::ascii_lines(&change(options).unwrap_or_default(), 40);
    let changed: String = changed.iter().map(|line| escape::tex(line) + "\n").collect();
    let not = if checked.verdict().is_assignment_valuation() { "" } else { "not " };
    let body = format!(
        r"\par\noindent
Let $f$ be the function on
$T_{{{phi}}} = \{{x \in \mathbf{{Z}}_+^2 : x_1 + x_2 \le {phi}\}}$
with the following values.
{changed}{values}
\medskip\noindent\textbf{{Claim.}}
\emph{{The function $f$ is {not}an assignment valuation.}}

\medskip\noindent\emph{{Proof.}}
{proof}{long_numbers}"
    );
    at_most(MOST_BYTES, body.len(), "characters of LaTeX")?;

    let provenance = provenance(options);
    Ok(match options.standalone {
        true => format!(
            "% {provenance}\n\\documentclass{{article}}\n\\begin{{document}}\n{body}\\end{{document}}\n"
        ),
        false => format!("% {provenance}\n{body}"),
    })
}
