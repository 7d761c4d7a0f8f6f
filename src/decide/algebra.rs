//! New tables from old ones. Each function here trusts its arguments to fit together.

use crate::model::domain::{Domain, DomainError};
use crate::model::layout::Layout;
use crate::model::limits::{LimitError, Limits, Tally};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::Table;

/// A part of a table: the bundles that add some units of some goods to a fixed bundle.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Part {
    /// The fixed bundle.
    pub(crate) corner: Vec<usize>,
    /// The goods that may be added, counted from 1, each with the most units that may be.
    pub(crate) goods: Vec<(usize, usize)>,
    /// The most units that may be added in all.
    pub(crate) phi: usize,
}

impl Part {
    /// All that is left of a domain beyond one of its bundles.
    pub(crate) fn beyond(domain: &Domain, corner: &[usize]) -> Part {
        let left = domain.caps().iter().zip(corner).map(|(cap, units)| cap - units);
        let goods = (1..).zip(left).filter(|(_, cap)| *cap > 0).collect();
        Part { corner: corner.into(), goods, phi: domain.phi() - corner.iter().sum::<usize>() }
    }

    pub(crate) fn domain(&self) -> Result<Domain, DomainError> {
        Domain::capped(&Vec::from_iter(self.goods.iter().map(|(_, cap)| *cap)), self.phi)
    }

    /// Its values in `table`, each less `shift`.
    pub(crate) fn of(
        &self,
        table: &Table,
        shift: &Number,
        limits: &Limits,
    ) -> Result<Table, DomainError> {
        let mut whole = self.corner.clone();
        let part = Table::tabulate(self.domain()?, limits.max_total_digits, |x| {
            for (units, (good, _)) in x.iter().zip(&self.goods) {
                whole[good - 1] = self.corner[good - 1] + units;
            }
            table.at(&whole) - shift
        })?;
        let (naming, goods) = (table.naming(), || self.goods.iter().map(|(good, _)| *good));
        let names =
            naming.names().map(|names| goods().map(|good| names[good - 1].clone()).collect());
        Ok(part.named(Naming::new(
            names,
            Some(goods().map(|good| naming.lot(good).clone()).collect()),
        )))
    }
}

/// For each bundle, the best value of a part of it that has at most `most` units.
pub(crate) fn truncation(table: &Table, most: usize, limits: &Limits) -> Result<Table, LimitError> {
    let (domain, mut tally) = (table.domain(), Tally::new(limits.max_total_digits));
    let mut best = Table::reserve(domain)?;
    for (mut x, value) in domain.points().zip(table.values()) {
        let mut value = (x.iter().sum::<usize>() <= most).then_some(value);
        for index in 0..x.len() {
            if x[index] > 0 {
                x[index] -= 1;
                value = value.max(table.layout().index(&x).map(|place| &best[place]));
                x[index] += 1;
            }
        }
        let value = value.expect("the empty bundle is a part").clone();
        tally.hold(&value)?;
        best.push(value);
        if best.len().is_multiple_of(1024) {
            progress::report("truncating", best.len(), table.values().len());
        }
    }
    Ok(Table::laid_out(Layout::new(domain.clone()), best))
}
