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

/// The bundles of a convolution. A good that either table caps keeps the lower of its caps, since
/// the values beyond that are not known.
pub(crate) fn convolution_domain(one: &Domain, other: &Domain) -> Result<Domain, DomainError> {
    let binding = |domain: &Domain, index: usize| match domain.caps()[index] {
        cap if cap < domain.phi() => cap,
        _ => usize::MAX,
    };
    let caps = (0..one.goods()).map(|index| binding(one, index).min(binding(other, index)));
    Domain::capped(&Vec::from_iter(caps), one.phi() + other.phi())
}

/// For each bundle x of their [`convolution_domain`], the greatest f(y) + g(x − y).
pub(crate) fn convolution(
    f: &Table,
    g: &Table,
    domain: Domain,
    limits: &Limits,
) -> Result<Table, LimitError> {
    // The shares of the smaller table are the fewer to try.
    let (f, g) = if f.values().len() <= g.values().len() { (f, g) } else { (g, f) };
    let (mut y, mut rest) = (vec![0; domain.goods()], vec![0; domain.goods()]);
    let (count, mut done) = (domain.count(), 0);
    Table::tabulate(domain, limits.max_total_digits, |x| {
        progress::report("convolving", done, count);
        done += 1;
        let mut best: Option<Number> = None;
        loop {
            (0..x.len()).for_each(|index| rest[index] = x[index] - y[index]);
            match (g.get(&rest), &mut best) {
                (Some(theirs), Some(best)) => best.raise_to_sum(f.at(&y), theirs),
                (Some(theirs), None) => best = Some(f.at(&y) + theirs),
                (None, _) => {}
            }
            if !next_share(&mut y, x, f.domain().phi()) {
                return best.expect("every bundle of the domain can be shared out");
            }
        }
    })
}

/// Counts `y` up through the parts of `x` that have at most `phi` units, and then back to 0. It
/// returns whether there was a next part.
fn next_share(y: &mut [usize], x: &[usize], phi: usize) -> bool {
    let mut units: usize = y.iter().sum();
    for (share, most) in y.iter_mut().zip(x) {
        if units < phi && *share < *most {
            *share += 1;
            return true;
        }
        units -= std::mem::take(share);
    }
    false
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
