//! The table, the claim and its proof, in LaTeX that needs no package.

mod bundles;
mod goods;
mod numbers;
mod phrases;
mod prices;
mod proof;
mod sets;
mod tables;

use super::{Options, RenderError, at_most, change, provenance};
use crate::decide::bundles::{are_sets, held};
use crate::decide::verdict::Verdict;
use crate::model::domain::DomainKind;
use crate::model::table::Table;
use crate::model::words::joined;
use numbers::Numbers;

/// Nobody checks a larger table on paper.
const MOST_ROWS: usize = 101;

/// TeX holds a paragraph in memory whole, and one long number is one paragraph.
const MOST_BYTES: usize = 1_000_000;

pub(super) fn write(verdict: &Verdict, options: &Options) -> Result<String, RenderError> {
    let (table, domain) = (verdict.table(), verdict.table().domain());
    match domain.kind() {
        DomainKind::Triangle => at_most(MOST_ROWS, domain.phi() + 1, "rows"),
        _ => at_most(MOST_ROWS * MOST_ROWS, domain.count(), "values"),
    }?;
    let mut numbers = Numbers::default();
    let values = values(table, &mut numbers);
    let proof = proof::write(verdict, &mut numbers);
    let (name, bundles) = (phrases::name(domain), bundles::all(table));
    let claim = match (domain.is_capped(), verdict.is_assignment_valuation()) {
        (false, true) => "The function $f$ is an assignment valuation.".into(),
        (false, false) => "The function $f$ is not an assignment valuation.".into(),
        (true, true) => format!("Some assignment valuation agrees with $f$ on ${name}$."),
        (true, false) => format!("No assignment valuation agrees with $f$ on ${name}$."),
    };
    let oxs = match verdict.is_oxs() {
        Some(true) => " So this monotone set function is OXS.",
        Some(false) => " So this monotone set function is not OXS.",
        None => "",
    };
    let (legend, in_words) = (goods::legend(table), goods::in_words(verdict));
    let long_numbers = numbers.definitions();
    let changed = change(options).map(|it| goods::paragraph(&it)).unwrap_or_default();
    let body = format!(
        r"\par\noindent
Let $f$ be the function on
{bundles}
with the following values.
{changed}{legend}{values}
\medskip\noindent\textbf{{Claim.}}
\emph{{{claim}{oxs}}}

\medskip\noindent\emph{{Proof.}}
{proof}{in_words}{long_numbers}"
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

fn values(table: &Table, numbers: &mut Numbers) -> String {
    if are_sets(table.domain()) {
        let mut sets: Vec<Vec<usize>> = table.domain().points().collect();
        sets.sort_by_cached_key(|x| (held(x).count(), Vec::from_iter(held(x))));
        let entry = |x: &Vec<usize>| (bundles::set(table, held(x)), table.at(x));
        return tables::by_sets(sets.iter().map(entry).collect(), numbers);
    }
    let (naming, goods) = (table.naming(), table.domain().goods());
    let letter = if naming.lots().is_some() { 'q' } else { 'x' };
    let corner = match goods {
        1 => format!("{letter}_1"),
        2 => format!(r"{letter}_2 \backslash {letter}_1"),
        3 => format!(r"({letter}_2, {letter}_3) \backslash {letter}_1"),
        n => format!(r"({letter}_2, \ldots, {letter}_{{{n}}}) \backslash {letter}_1"),
    };
    let label = |x: &[usize]| match &naming.units(x.iter().copied())[1..] {
        [] => "f".into(),
        [units] => units.clone(),
        units => format!("({})", joined(units, ",")),
    };
    let across = (0..=table.domain().caps()[0]).flat_map(|lots| naming.units([lots]));
    let rows = table.rows("writing").map(|(x, row)| (label(&x), row));
    tables::grid(&corner, &Vec::from_iter(across), rows.collect(), numbers)
}
