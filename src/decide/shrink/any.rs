//! Shrinking a table in any domain, by trial.
//!
//! A step drops a good, fixes some units in the bundle, or lowers a cap or Φ. It is kept only if
//! the checker refutes the result in the same way. A simplex stays a simplex, and a whole box stays
//! whole, so the result reads back as the input did.

use std::iter::successors;

use super::values::{demanded, simpler};
use crate::decide::algebra::Part;
use crate::decide::verdict::{CheckError, Verdict, check};
use crate::model::certificate::{Evidence, Exchange};
use crate::model::domain::DomainError;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;

/// The ways to fail, whatever the shape of the table.
#[derive(PartialEq)]
enum Failure {
    Origin,
    NotConcave,
    Ties,
}

fn failure(verdict: &Verdict) -> Option<Failure> {
    match verdict.evidence() {
        Evidence::Bids(_) => None,
        Evidence::Origin => Some(Failure::Origin),
        Evidence::Rhombus(_) | Evidence::Exchange(_) => Some(Failure::NotConcave),
        Evidence::Prices { .. } | Evidence::Sets { .. } => Some(Failure::Ties),
    }
}

/// For a no: a part of its table that fails, and the verdict on that part. Unless `crop`, the part
/// gets small whole values where they fail too.
pub(crate) fn shrink(
    no: &Verdict,
    crop: bool,
    limits: &Limits,
) -> Result<(Part, Verdict), CheckError> {
    let table = no.table();
    let part = Part::beyond(table.domain(), &vec![0; table.domain().goods()]);
    let mut best = Best { table, part, verdict: no.clone(), limits };
    best.take_first([best.around_the_evidence()])?;
    while best.take_first(best.steps())? {}
    if !crop {
        for table in simpler(&best.verdict)? {
            if best.keep_if_alike(&table)? {
                break;
            }
        }
    }
    Ok((best.part, best.verdict))
}

/// The smallest part so far.
struct Best<'a> {
    table: &'a Table,
    part: Part,
    verdict: Verdict,
    limits: &'a Limits,
}

impl Best<'_> {
    /// Moves to the first of these parts that is smaller and fails, and returns whether there is one.
    fn take_first(&mut self, parts: impl IntoIterator<Item = Part>) -> Result<bool, CheckError> {
        for mut part in parts {
            part.goods.retain(|(_, cap)| *cap > 0);
            let Ok(domain) = part.domain() else { continue };
            part.phi = domain.phi();
            part.goods.iter_mut().zip(domain.caps()).for_each(|((_, cap), most)| *cap = *most);
            if domain.count() == self.verdict.table().values().len() {
                continue;
            }
            let shift = match self.verdict.evidence() {
                Evidence::Origin => &Number::ZERO,
                _ => self.table.at(&part.corner),
            };
            let is_alike = match part.of(self.table, shift, self.limits) {
                Err(DomainError::Limit(error)) => return Err(error.into()),
                Err(_) => false,
                Ok(table) => self.keep_if_alike(&table)?,
            };
            if is_alike {
                self.part = part;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Keeps the verdict on this table if it fails in the same way, and returns whether it does.
    fn keep_if_alike(&mut self, table: &Table) -> Result<bool, CheckError> {
        let verdict = check(table, self.limits)?;
        let is_alike = failure(&verdict) == failure(&self.verdict);
        if is_alike {
            self.verdict = verdict;
        }
        Ok(is_alike)
    }

    /// The part just around the bundles that the first evidence speaks of. On a large table this
    /// one step spares many slow trials.
    fn around_the_evidence(&self) -> Part {
        let (domain, mut part) = (self.table.domain(), self.part.clone());
        let of_exchange = |exchange: &Exchange| exchange.points().as_flattened().to_vec();
        let (bundles, margin) = match self.verdict.evidence() {
            Evidence::Rhombus(rhombus) => (of_exchange(&(*rhombus).into()), 0),
            Evidence::Exchange(exchange) => (of_exchange(exchange), 0),
            Evidence::Prices { price, .. } | Evidence::Sets { price, .. } => {
                (demanded(self.table, price), 1)
            }
            Evidence::Origin | Evidence::Bids(_) => (vec![part.corner.clone()], 1),
        };
        for (index, (_, cap)) in part.goods.iter_mut().enumerate() {
            let units = || bundles.iter().map(|x| x[index]);
            let (least, most) = (units().min().unwrap_or(0), units().max().unwrap_or(0));
            part.corner[index] = least.saturating_sub(margin);
            if domain.is_capped() {
                *cap = (most + margin).min(*cap) - part.corner[index];
            }
        }
        let most = match self.is_whole_box() {
            true => domain.phi(),
            false => bundles.iter().map(|x| x.iter().sum::<usize>() + margin).max().unwrap_or(0),
        };
        part.phi = most.min(domain.phi()) - part.corner.iter().sum::<usize>();
        part
    }

    /// Whether the table is a rectangle or a box with its far corner.
    fn is_whole_box(&self) -> bool {
        let domain = self.table.domain();
        domain.is_capped() && domain.phi() == domain.caps().iter().sum::<usize>()
    }

    /// The parts that are one step smaller, the longest steps first.
    fn steps(&self) -> Vec<Part> {
        let (part, mut steps) = (&self.part, Vec::new());
        let changed = |change: &dyn Fn(&mut Part)| {
            let mut part = part.clone();
            change(&mut part);
            part
        };
        for index in 0..part.goods.len() {
            steps.push(changed(&|part| part.goods[index].1 = 0));
        }
        let halves = successors(Some(part.phi), |units| Some(units / 2));
        for units in halves.take_while(|units| *units > 0) {
            if !self.is_whole_box() {
                steps.push(changed(&|part| part.phi -= units));
            }
            for (index, &(good, cap)) in part.goods.iter().enumerate() {
                if units <= cap && *self.table.origin() == Number::ZERO {
                    steps.push(changed(&|part| {
                        part.corner[good - 1] += units;
                        part.goods[index].1 -= units;
                        part.phi -= units;
                    }));
                }
                if units < cap && self.table.domain().is_capped() {
                    steps.push(changed(&|part| part.goods[index].1 -= units));
                }
            }
        }
        steps
    }
}
