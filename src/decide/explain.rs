//! Verdicts in words: first for a bidder, then the mathematics. The wording may change.

use std::fmt::{self, Formatter};

use super::bundles::{are_sets, argument, set};
use super::verdict::Verdict;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::words::{amount, joined, listed, tuple};
use crate::verify::sets::SetTerm;
use crate::verify::six_prices::six_prices;
use crate::verify::verdict::Maxima;

/// Up to this many maxima are shown singly. More are summed by the size of their sets.
const MOST_MAXIMA: usize = 32;

/// A named number in a sum.
type Term = (String, Number);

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
        if let Some(is_oxs) = self.is_oxs() {
            let not = if is_oxs { "" } else { "not " };
            writeln!(out, "This monotone set function is {not}OXS.")?;
        }
        if naming.lots().is_some() {
            let lot = |good| format!("{} of {}", amount(naming.lot(good)), naming.name(good));
            let lots = listed((1..=domain.goods()).map(lot), "and");
            writeln!(out, "Here x and Φ count lots, which are {lots}.")?;
        }
        match self.evidence() {
            Evidence::Bids(_) => Ok(()),
            Evidence::Origin => {
                let (origin, value) =
                    (argument(table, &vec![0; domain.goods()]), amount(table.origin()));
                writeln!(out, "It has f{origin} = {value}, where the definition gives 0.")
            }
            Evidence::Rhombus(rhombus) => not_concave(out, table, rhombus, &(*rhombus).into()),
            Evidence::Exchange(exchange) => not_concave(out, table, exchange, exchange),
            Evidence::Prices { price, step } => self.prices(out, price, step),
            Evidence::Sets { price, step, sets } => self.sets(out, price, step, sets),
        }
    }
}

/// The property that the exchange inequalities test, with the name that economists give it.
fn concave(table: &Table) -> String {
    let kind = if are_sets(table.domain()) { "gross" } else { "strong" };
    format!("M♮-concave ({kind} substitutes)")
}

fn not_concave(
    out: &mut Formatter<'_>,
    table: &Table,
    name: &dyn fmt::Display,
    exchange: &Exchange,
) -> fmt::Result {
    writeln!(out, "It is not {}, since {name} fails:", concave(table))?;
    let sums: Vec<String> = exchange_sums(table, exchange).iter().map(|sum| side(sum)).collect();
    writeln!(out, "    {}\n  > {}.", sums[0], sums[1..].join(",\n  and > "))
}

impl Verdict {
    fn prices(&self, out: &mut Formatter<'_>, price: &[Number], step: &Number) -> fmt::Result {
        let (p, epsilon) = (tuple(price.iter().map(amount)), amount(step));
        write!(out, "It is {}, but ", concave(self.table()))?;
        if let Some(cell) = self.negative_cell() {
            let (excess, bounds) = (cell.excess(), cell.bounds());
            writeln!(out, "the cell of slope p = {p} is of negative type, with excess {excess}:")?;
            writeln!(out, "    {bounds}.")?;
        } else {
            writeln!(out, "its signed bid at p = {p} is negative.")?;
        }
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
            Maxima::BySet(terms) => {
                define_maxima(out, terms)?;
                writeln!(out, "Here ε = {epsilon}, and {GOOD_0}.")?;
                writeln!(
                    out,
                    "With bids, the sets of odd size sum to at least as much as the others, but here"
                )?;
                sides(terms)
            }
        };
        writeln!(out, "    {}\n  < {}.", side(&left), side(&right))
    }

    fn sets(
        &self,
        out: &mut Formatter<'_>,
        price: &[Number],
        step: &Number,
        sets: &[Vec<usize>],
    ) -> fmt::Result {
        let (table, Maxima::BySet(terms)) = (self.table(), self.maxima()) else { return Ok(()) };
        let shown = match sets.len() {
            ..=MOST_MAXIMA => {
                listed(sets.iter().map(|it| format!("{{{}}}", joined(it, ","))), "and")
            }
            count => format!("the {count} sets of the certificate"),
        };
        writeln!(out, "It is {}, but it breaks the inequality of sets for", concave(table))?;
        writeln!(out, "    {shown}.")?;
        if table.naming().names().is_some() {
            let order = set(table, 1..=price.len());
            writeln!(out, "The goods are numbered from 1 in the order {order}.")?;
        }
        define_maxima(out, terms)?;
        write!(out, "Here p = {} and ε = {}", tuple(price.iter().map(amount)), amount(step))?;
        if sets.iter().flatten().any(|good| *good == 0) {
            write!(out, ", and {GOOD_0}")?;
        }
        let [left, right] = sides(terms).map(|terms| side(&terms));
        writeln!(
            out,
            ".\nWith bids, inclusion and exclusion over the unions of those sets gives at least U{{}}, but here\n\
             \x20   {left}\n  < {right}.\n\
             No cap binds in any maximum on the left, so no values beyond the caps can raise it."
        )
    }
}

const GOOD_0: &str = "good 0 has the units that x leaves of Φ";

fn define_maxima(out: &mut Formatter<'_>, terms: &[SetTerm]) -> fmt::Result {
    writeln!(
        out,
        "For a set S of goods, let U{{S}} be the maximum of f(x) − p·x + ε·(the units of S in x)."
    )?;
    if terms.len() > MOST_MAXIMA {
        writeln!(out, "On each side below, U[m] is the sum of the terms for sets of m goods.")?;
    }
    Ok(())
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
fn exchange_sums(table: &Table, exchange: &Exchange) -> Vec<[Term; 2]> {
    let term = |x: Vec<usize>| (format!("f{}", argument(table, &x)), table.at(&x).clone());
    exchange.different_sums().into_iter().map(|sum| sum.map(term)).collect()
}

/// The terms of the left side, then those of the right.
fn sides(terms: &[SetTerm]) -> [Vec<Term>; 2] {
    SetTerm::sides(terms).map(|side| {
        if terms.len() > MOST_MAXIMA {
            let sizes = side.chunk_by(|a, b| a.size() == b.size());
            let sum = |terms: &[&SetTerm]| terms.iter().map(|term| term.value()).sum();
            return sizes.map(|terms| (format!("U[{}]", terms[0].size()), sum(terms))).collect();
        }
        let name = |term: &SetTerm| match (term.coefficient.abs(), joined(term.goods(), ",")) {
            (1, goods) => format!("U{{{goods}}}"),
            (times, goods) => format!("{times}·U{{{goods}}}"),
        };
        side.into_iter().map(|term| (name(term), term.value())).collect()
    })
}

impl SetTerm {
    /// The terms of the left side, then those of the right, each from the smallest set up.
    pub(crate) fn sides(terms: &[SetTerm]) -> [Vec<&SetTerm>; 2] {
        let mut terms: Vec<&SetTerm> = terms.iter().collect();
        terms.sort_by_key(|term| term.size());
        let (left, right) = terms.into_iter().partition(|term| term.coefficient > 0);
        [left, right]
    }

    pub(crate) fn goods(&self) -> impl Iterator<Item = usize> {
        (0..usize::BITS as usize).filter(|good| self.set >> good & 1 == 1)
    }

    fn size(&self) -> u32 {
        self.set.count_ones()
    }

    /// What it adds to its side.
    pub(crate) fn value(&self) -> Number {
        &self.maximum * &self.coefficient.abs().into()
    }
}
