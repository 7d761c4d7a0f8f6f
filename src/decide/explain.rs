//! Verdicts in words. The wording is for people, and may change.

use std::fmt;

use crate::decide::check::Checked;
use crate::model::number::Number;
use crate::model::verdict::Verdict;
use crate::verify::six_prices;

/// The verdict, then the bids or the failed inequality with its numbers put in.
impl fmt::Display for Checked<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (table, verdict) = (self.table(), self.verdict());
        let claim = if verdict.is_assignment_valuation() { "Yes: f is" } else { "No: f is not" };
        writeln!(out, "{claim} an assignment valuation (Φ = {}).", table.phi())?;
        match verdict {
            Verdict::Assignment(bids) => {
                writeln!(out, "By (2.1) it is {verdict} (w1, w2):")?;
                bids.as_slice().iter().try_for_each(|bid| writeln!(out, "  {bid}"))
            }
            Verdict::WrongOrigin => {
                let value = table.at((0, 0));
                writeln!(out, "It has f(0, 0) = {value}, where (2.1) gives f(0, 0) = 0.")
            }
            Verdict::NotConcave(rhombus) => {
                writeln!(out, "It is not M♮-concave, since {verdict}:")?;
                let terms = rhombus.points().map(|x| (format!("f{x:?}"), table.at(x).clone()));
                inequality(out, &terms, '>')
            }
            Verdict::NegativeCell { cell, step } => {
                writeln!(out, "It is M♮-concave, but {verdict}, with excess {}:", cell.excess())?;
                writeln!(out, "    {}.", cell.bounds())?;
                writeln!(
                    out,
                    "So u(p) = max f(x) − p·x breaks the six-price inequality with step {step}:"
                )?;
                let prices = six_prices(&cell.slope().numbers(), &step.into());
                let names = prices.iter().map(|[p1, p2]| format!("u({p1}, {p2})"));
                let values = self.maxima().iter().map(|(value, _)| value.clone());
                inequality(out, &names.zip(values).collect::<Vec<_>>(), '<')
            }
        }
    }
}

/// The sum of the first half of the named terms, the sign, and the sum of the second half.
fn inequality(out: &mut fmt::Formatter<'_>, terms: &[(String, Number)], sign: char) -> fmt::Result {
    let (left, right) = terms.split_at(terms.len() / 2);
    writeln!(out, "    {}\n  {sign} {}.", side(left), side(right))
}

/// `a + b = 1 + 2 = 3`.
pub(super) fn side(terms: &[(String, Number)]) -> String {
    let names: Vec<&str> = terms.iter().map(|(name, _)| name.as_str()).collect();
    let values = terms.iter().map(|(_, value)| value);
    let shown = values.clone().map(|value| match *value < Number::ZERO {
        true => format!("({value})"),
        false => value.to_string(),
    });
    let sum: Number = values.cloned().sum();
    format!("{} = {} = {sum}", names.join(" + "), shown.collect::<Vec<_>>().join(" + "))
}
