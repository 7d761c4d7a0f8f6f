//! Verdicts on tables of any shape, in words. The wording is for people, and may change.

use std::fmt;

use super::check::{Accepted, Checked, Proof};
use crate::decide::explain::side;
use crate::model::goods::bid::numbers;
use crate::model::goods::certificate::{Evidence, Exchange, claim};
use crate::model::goods::table::Table;
use crate::model::goods::{counted, joined, tuple};
use crate::model::number::Number;
use crate::verify::goods::prices::Maxima;
use crate::verify::six_prices;

/// Up to this many maxima are shown singly. More are summed by the size of their sets.
const MOST_MAXIMA: usize = 32;

/// A named number in a sum.
pub(crate) type Term = (String, Number);

impl Checked<'_> {
    /// The reason, in a few words on one line.
    pub fn reason(&self) -> String {
        match &self.proof {
            Proof::Triangle(checked) => checked.verdict().to_string(),
            Proof::Other(accepted) => accepted.reason(),
        }
    }
}

impl fmt::Display for Checked<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.proof {
            Proof::Triangle(checked) => checked.fmt(out),
            Proof::Other(accepted) => accepted.fmt(out),
        }
    }
}

impl Accepted<'_> {
    fn reason(&self) -> String {
        match &self.certificate.evidence {
            Evidence::Bids(bids) if self.certificate.caps.is_some() => {
                format!("part of the table of {}", counted(bids.len(), "bid"))
            }
            Evidence::Bids(bids) => format!("the table of {}", counted(bids.len(), "bid")),
            Evidence::Origin => format!("f{} is not 0", self.origin()),
            Evidence::Exchange(exchange) => format!("{exchange} fails"),
            Evidence::Prices { price, .. } => {
                format!("its signed bid at {} is negative", tuple(price))
            }
        }
    }

    fn origin(&self) -> String {
        tuple(vec![0; self.certificate.goods])
    }

    fn prices(&self, out: &mut fmt::Formatter<'_>, p: &[Number], step: &Number) -> fmt::Result {
        let [left, right] = match &self.maxima {
            None => return Ok(()),
            Some(Maxima::Six(maxima)) => {
                writeln!(
                    out,
                    "So u(p) = max f(x) − p·x breaks the six-price inequality with step {step}.\n\
                     The maxima on the left are attained at {}, below both caps,\n\
                     so no values beyond the caps can raise them:",
                    joined(maxima[..3].iter().map(|(_, x)| format!("{x:?}")), ", ")
                )?;
                let prices = six_prices(&[p[0].clone(), p[1].clone()], step);
                let term = |i: usize| (format!("u{}", tuple(&prices[i])), maxima[i].0.clone());
                [0..3, 3..6].map(|side| side.map(term).collect())
            }
            Some(Maxima::Sets(maxima)) => {
                writeln!(
                    out,
                    "For a set S of goods, let U{{S}} be the maximum of f(x) − p·x + ε·(the units of S in x),\n\
                     where p = {}, ε = {step}, and good 0 has the units that are left over.",
                    tuple(p)
                )?;
                if are_summed_by_size(maxima) {
                    writeln!(out, "Let U[m] be the sum of U{{S}} over the sets of m goods.")?;
                }
                writeln!(out, "The odd sets must sum to at least as much as the even ones, but:")?;
                set_terms(maxima)
            }
        };
        writeln!(out, "    {}\n  < {}.", side(&left), side(&right))
    }
}

impl fmt::Display for Accepted<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (shape, yes) = (self.table.shape(), self.certificate.assignment_valuation);
        let (answer, reason) = (if yes { "Yes" } else { "No" }, self.reason());
        writeln!(out, "{answer}: {} ({shape}).", claim(shape.caps(), yes))?;
        if shape.caps().is_some() {
            writeln!(
                out,
                "The table is a rectangle, so the question is whether some assignment valuation \
                 agrees with it."
            )?;
        }
        match &self.certificate.evidence {
            Evidence::Bids(bids) => {
                let weights = tuple((1..=shape.goods()).map(|good| format!("w{good}")));
                writeln!(out, "By (2.1) it is {reason} {weights}:")?;
                bids.iter().try_for_each(|bid| writeln!(out, "  {bid}"))?;
                if shape.caps().is_some() {
                    writeln!(out, "Other bids may agree with it too.")?;
                }
                Ok(())
            }
            Evidence::Origin => {
                let (origin, value) = (self.origin(), &self.table.values()[0]);
                writeln!(out, "It has f{origin} = {value}, where (2.1) gives f{origin} = 0.")
            }
            Evidence::Exchange(exchange) => {
                writeln!(out, "It is not M♮-concave, since {reason}:")?;
                let sums = exchange_sums(self.table, exchange);
                let sums: Vec<String> = sums.iter().map(|sum| side(sum)).collect();
                writeln!(out, "    {}\n  > {}.", sums[0], sums[1..].join(",\n  and > "))
            }
            Evidence::Prices { price, step } => {
                writeln!(out, "It is M♮-concave, but {reason}.")?;
                self.prices(out, &numbers(price), &step.into())
            }
        }
    }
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
