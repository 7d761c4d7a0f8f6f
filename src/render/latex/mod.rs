//! The table, the claim and its proof, in LaTeX that needs no package.

pub(super) mod goods;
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
    let rows = table.rows().enumerate().map(|(x2, row)| (x2.to_string(), row));
    let values = tables::values("x_2", rows.collect(), &mut numbers);
    let proof = proof::write(checked, &mut numbers);
    let domain = format!(r"$T_{{{phi}}} = \{{x \in \mathbf{{Z}}_+^2 : x_1 + x_2 \le {phi}\}}$");
    let claim = claim(checked.verdict().is_assignment_valuation());
    assemble(Parts { domain, values, claim, proof }, numbers, options)
}

fn claim(assignment_valuation: bool) -> &'static str {
    match assignment_valuation {
        true => "The function $f$ is an assignment valuation.",
        false => "The function $f$ is not an assignment valuation.",
    }
}

/// The parts of an export, in LaTeX.
struct Parts {
    domain: String,
    values: String,
    claim: &'static str,
    proof: String,
}

fn assemble(parts: Parts, numbers: Numbers, options: &Options) -> Result<String, ExportError> {
    let Parts { domain, values, claim, proof } = parts;
    let long_numbers = numbers.definitions();
    let changed = escape::ascii_lines(&change(options).unwrap_or_default(), 40);
    let changed: String = changed.iter().map(|line| escape::tex(line) + "\n").collect();
    let body = format!(
        r"\par\noindent
Let $f$ be the function on
{domain}
with the following values.
{changed}{values}
\medskip\noindent\textbf{{Claim.}}
\emph{{{claim}}}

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
