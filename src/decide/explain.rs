//! Verdicts in words: first for a bidder, then the mathematics. The wording may change.

use std::fmt::{self, Formatter};

use super::verdict::Verdict;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::words::{amount, joined, listed, tuple};
use crate::verify::six_prices::six_prices;
use crate::verify::verdict::Maxima;

/// Up to this many maxima are shown singly. More are summed by the size of their sets.
const MOST_MAXIMA: usize = 32;

/// A named number in a sum.
pub(crate) type Term = (String, Number);

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (table, naming) = (self.table(), self.table().naming());
        let answer = if self.is_assignment_valuation() { "Yes" } else { "No" };
        writeln!(out, "{answer}: {}.", self.reason())?;
        for (weights, supply) in self.bids().iter().flat_map(|bids| bids.entries()) {
            writeln!(out, "  {}", naming.bid(weights, supply))?;
        }
        if table.domain().is_capped() && self.is_assignment_valuation() {
            writeln!(out, "The table stops at its caps, so other bids may agree with it too.")?;
        }
        let (statement, domain) = (self.accepted().statement(), table.domain());
        writeln!(out, "\nWith f(x) for the value of the bundle x, {statement} ({domain}).")?;
        if naming.lots().is_some() {
            let lot = |good| format!("{} of {}", amount(naming.lot(good)), naming.name(good));
            let lots = listed((1..=domain.goods()).map(lot), "and");
            writeln!(out, "Here x and Φ count lots, which are {lots}.")?;
        }
        match self.evidence() {
            Evidence::Bids(_) => Ok(()),
            Evidence::Origin => {
                let (origin, value) = (tuple(vec![0; domain.goods()]), amount(table.origin()));
                writeln!(out, "It has f{origin} = {value}, where the definition gives 0.")
            }
            Evidence::Rhombus(rhombus) => not_concave(out, table, rhombus, &(*rhombus).into()),
            Evidence::Exchange(exchange) => not_concave(out, table, exchange, exchange),
            Evidence::Prices { price, step } => self.prices(out, price, step),
        }
    }
}

fn not_concave(
    out: &mut Formatter<'_>,
    table: &Table,
    name: &dyn fmt::Display,
    exchange: &Exchange,
) -> fmt::Result {
    writeln!(out, "It is not M♮-concave (strong substitutes), since {name} fails:")?;
    let sums: Vec<String> = exchange_sums(table, exchange).iter().map(|sum| side(sum)).collect();
    writeln!(out, "    {}\n  > {}.", sums[0], sums[1..].join(",\n  and > "))
}

impl Verdict {
    fn prices(&self, out: &mut Formatter<'_>, price: &[Number], step: &Number) -> fmt::Result {
        let (p, epsilon) = (tuple(price.iter().map(amount)), amount(step));
        write!(out, "It is M♮-concave (strong substitutes), but ")?;
        match self.negative_cell() {
            None => writeln!(out, "its signed bid at p = {p} is negative."),
            Some(cell) => writeln!(
                out,
                "the cell of slope p = {p} is of negative type, with excess {}:\n    {}.",
                cell.excess(),
                cell.bounds()
            ),
        }?;
        let [left, right] = match self.maxima() {
            Maxima::None => return Ok(()),
            Maxima::Six(maxima) => {
                if self.table().domain().is_capped() {
                    let bundles = listed(maxima[..3].iter().map(|(_, x)| format!("{x:?}")), "and");
                    writeln!(
                        out,
                        "The three maxima on the left below are attained at {bundles}.\n\
                         Those are below both caps, so no values beyond the caps can raise them."
                    )?;
                }
                writeln!(
                    out,
                    "So u(p) = max f(x) − p·x breaks the six-price inequality with step {epsilon}:"
                )?;
                let prices = six_prices(price, step);
                let name = |i: usize| format!("u{}", tuple(prices[i].iter().map(amount)));
                [0..3, 3..6].map(|side| side.map(|i| (name(i), maxima[i].0.clone())).collect())
            }
            Maxima::BySet(maxima) => {
                writeln!(
                    out,
                    "For a set S of goods, let U{{S}} be the maximum of f(x) − p·x + ε·(the units of S in x).\n\
                     Here ε = {epsilon}, and good 0 has the units that x leaves of Φ."
                )?;
                if are_summed_by_size(maxima) {
                    writeln!(out, "Let U[m] be the sum of U{{S}} over the sets of m goods.")?;
                }
                writeln!(
                    out,
                    "With bids, the sets of odd size sum to at least as much as the others, but here"
                )?;
                set_terms(maxima)
            }
        };
        writeln!(out, "    {}\n  < {}.", side(&left), side(&right))
    }
}

/// `a + b = 1 + 2 = 3`.
fn side(terms: &[Term]) -> String {
    let names = joined(terms.iter().map(|(name, _)| name), " + ");
    let values = terms.iter().map(|(_, value)| value);
    let shown = values.clone().map(|value| match *value < Number::ZERO {
        true => format!("({})", amount(value)),
        false => amount(value),
    });
    format!("{names} = {} = {}", joined(shown, " + "), amount(&values.cloned().sum()))
}

/// The left side of an inequality in the table, then each different sum on its right.
pub(crate) fn exchange_sums(table: &Table, exchange: &Exchange) -> Vec<[Term; 2]> {
    let term = |x: Vec<usize>| (format!("f{}", tuple(&x)), table.at(&x).clone());
    let mut sums = Vec::from(exchange.points());
    sums.dedup_by(|a, b| a.iter().all(|x| b.contains(x)));
    sums.into_iter().map(|sum| sum.map(term)).collect()
}

pub(crate) fn are_summed_by_size(maxima: &[Number]) -> bool {
    maxima.len() > MOST_MAXIMA
}

/// The terms of the odd sets, then those of the even sets, each from the smallest set up.
pub(crate) fn set_terms(maxima: &[Number]) -> [Vec<Term>; 2] {
    let goods = 0..maxima.len().ilog2();
    let mut sides = [Vec::new(), Vec::new()];
    for size in 0..=goods.end {
        let sets = maxima.iter().cloned().enumerate().filter(|(set, _)| set.count_ones() == size);
        let side = &mut sides[usize::from(size % 2 == 0)];
        if are_summed_by_size(maxima) {
            side.push((format!("U[{size}]"), sets.map(|(_, maximum)| maximum).sum()));
        } else {
            let members = |set: usize| joined(goods.clone().filter(|j| set >> j & 1 == 1), ",");
            side.extend(sets.map(|(set, maximum)| (format!("U{{{}}}", members(set)), maximum)));
        }
    }
    sides
}
