//! The bundles for which a table has values.
//!
//! A bundle x lists the units of each good, so good j is at index j − 1. Formulas also speak of a
//! good 0, which stands for "nothing": x0 = Φ − x1 − … − xn, and its weight and price are 0.

use std::collections::BTreeMap;
use std::fmt;
use std::iter::successors;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::limits::{LimitError, Limits};
use super::message::Message;
use super::words::{counted, joined};

/// The bundles with at most Φ units in all, and at most its cap of each good.
///
/// It displays as `3 goods, Φ = 5` or `x1 ≤ 2, x2 ≤ 3, Φ = 5`, and a triangle as `Φ = 5`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domain {
    phi: usize,
    caps: Box<[usize]>,
}

/// The kinds of [`Domain`]. A good is *capped* if its cap is less than Φ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DomainKind {
    /// Two goods, and neither is capped. This is the case that the paper treats.
    Triangle,
    /// Any other number of goods, and none is capped.
    Simplex,
    /// Two goods, and at least one is capped.
    Rectangle,
    /// Three goods or more, and at least one is capped. With caps of 1, bundles are sets.
    Box,
}

/// Why there is no table on such a domain.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum DomainError {
    #[error("found {goods} goods, expected a table in 1 to {most} goods")]
    Goods { goods: usize, most: usize },
    #[error("found Φ = 0, expected Φ ≥ 1: a value for one unit of each good")]
    NoUnits,
    #[error("found a cap of 0, expected room for one unit of each good")]
    ZeroCap,
    #[error(transparent)]
    Limit(#[from] LimitError),
}

impl DomainError {
    pub(crate) fn message(&self) -> Message {
        if let DomainError::Limit(error) = self { error.message() } else { self.to_string().into() }
    }
}

impl Domain {
    /// The most goods in a simplex. A certificate of prices takes 2^(n+1) maxima to check.
    pub(crate) const MOST_GOODS: usize = 12;
    /// The most goods in a box.
    pub(crate) const MOST_CAPPED_GOODS: usize = 16;

    /// Every bundle of at most Φ units of these goods.
    pub(crate) fn simplex(goods: usize, phi: usize) -> Result<Domain, DomainError> {
        match (goods, phi) {
            (1..=Domain::MOST_GOODS, 0) => Err(DomainError::NoUnits),
            (1..=Domain::MOST_GOODS, _) => Ok(Domain::uncapped(goods, phi)),
            _ => Err(DomainError::Goods { goods, most: Domain::MOST_GOODS }),
        }
    }

    /// The bundles within these caps that have at most Φ units.
    ///
    /// A bound that cuts nothing off is lowered until it touches, so that each cap is at most Φ and
    /// Φ is at most their sum. Thus one set of bundles has one description.
    pub(crate) fn capped(caps: &[usize], phi: usize) -> Result<Domain, DomainError> {
        if caps.contains(&0) {
            return Err(DomainError::ZeroCap);
        }
        let phi = phi.min(caps.iter().fold(0, |sum, cap| cap.saturating_add(sum)));
        let domain = Domain { phi, caps: caps.iter().map(|cap| phi.min(*cap)).collect() };
        match caps.len() {
            goods if !domain.is_capped() => Domain::simplex(goods, phi),
            ..=Domain::MOST_CAPPED_GOODS => Ok(domain),
            goods => Err(DomainError::Goods { goods, most: Domain::MOST_CAPPED_GOODS }),
        }
    }

    /// A simplex with no test of its size. With Φ = 0 it has the empty bundle alone.
    pub(crate) fn uncapped(goods: usize, phi: usize) -> Domain {
        Domain { phi, caps: vec![phi; goods].into() }
    }

    /// The bundles of this domain that have at most `phi` units, for a `phi` up to its own.
    pub(crate) fn cut_at(&self, phi: usize) -> Domain {
        Domain { phi, caps: self.caps.iter().map(|cap| phi.min(*cap)).collect() }
    }

    /// The same domain, if the limits allow a table on it.
    pub(crate) fn within(self, limits: &Limits) -> Result<Domain, LimitError> {
        limits.allow_phi(self.phi as i128)?;
        let (found, limit) = (self.count(), limits.max_values);
        match found > limit && self.kind() != DomainKind::Triangle {
            true => Err(LimitError::Values { found, limit }),
            false => Ok(self),
        }
    }

    /// A simplex whose table is to be made, if the limits allow that.
    pub(crate) fn simplex_within(
        goods: usize,
        phi: i128,
        limits: &Limits,
    ) -> Result<Domain, DomainError> {
        Domain::simplex(goods, 1)?;
        limits.allow_phi(phi)?;
        Ok(Domain::simplex(goods, phi as usize)?.within(limits)?)
    }

    /// n, the number of goods.
    pub fn goods(&self) -> usize {
        self.caps.len()
    }

    /// Φ, the most units in a bundle.
    pub fn phi(&self) -> usize {
        self.phi
    }

    /// The most units of each good in a bundle. For a good that is not capped, that is Φ.
    pub fn caps(&self) -> &[usize] {
        &self.caps
    }

    /// Whether some good is capped.
    pub fn is_capped(&self) -> bool {
        self.caps.iter().any(|cap| *cap < self.phi)
    }

    /// Which kind of domain this is.
    pub fn kind(&self) -> DomainKind {
        match (self.goods() == 2, self.is_capped()) {
            (true, false) => DomainKind::Triangle,
            (false, false) => DomainKind::Simplex,
            (true, true) => DomainKind::Rectangle,
            (false, true) => DomainKind::Box,
        }
    }

    /// The number of bundles, or `usize::MAX` if there are more.
    pub fn count(&self) -> usize {
        // By inclusion and exclusion over the sets of goods that pass their caps. For each number
        // of units that such a set leaves free, `signs` has the sum of the sets' signs.
        let mut signs = BTreeMap::from([(self.phi, 1)]);
        for cap in self.caps.iter().filter(|cap| **cap < self.phi) {
            for (room, sign) in signs.clone().into_iter().filter(|(room, _)| room > cap) {
                *signs.entry(room - cap - 1).or_default() -= sign;
            }
        }
        let term = |(room, sign): (usize, i64)| {
            (1..=self.goods())
                .fold(BigInt::from(sign), |count, k| count * (room as u128 + k as u128) / k)
        };
        signs.into_iter().map(term).sum::<BigInt>().to_usize().unwrap_or(usize::MAX)
    }

    /// Whether `x` is one of the bundles.
    pub fn contains(&self, x: &[usize]) -> bool {
        x.len() == self.goods()
            && x.iter().try_fold(self.phi, |room, units| room.checked_sub(*units)).is_some()
            && x.iter().zip(&self.caps).all(|(units, cap)| units <= cap)
    }

    /// The bundles, with x1 changing fastest and xn slowest. A table lists its values in this order.
    pub fn points(&self) -> impl Iterator<Item = Vec<usize>> + Send + Sync + use<> {
        self.walk(0)
    }

    /// The first bundle of each row, in the same order. Along a row only x1 changes.
    pub(crate) fn rows(&self) -> impl Iterator<Item = Vec<usize>> + use<> {
        self.walk(1)
    }

    /// The first bundle of the last row.
    pub(crate) fn last_row(&self) -> Vec<usize> {
        let mut x = vec![0; self.goods()];
        self.fill_below(&mut x, self.goods());
        x
    }

    /// Moves `x` from the first bundle of a row to that of the row before, if there is one.
    pub(crate) fn step_back_a_row(&self, x: &mut [usize]) -> bool {
        let Some(index) = x.iter().position(|units| *units > 0) else { return false };
        x[index] -= 1;
        self.fill_below(x, index);
        true
    }

    /// The coordinates before `end` are 0. This makes each but x1 as large as it can be, last first.
    fn fill_below(&self, x: &mut [usize], end: usize) {
        let mut room = self.phi - x.iter().sum::<usize>();
        for index in (1..end).rev() {
            x[index] = room.min(self.caps[index]);
            room -= x[index];
        }
    }

    fn walk(&self, first: usize) -> impl Iterator<Item = Vec<usize>> + use<> {
        let domain = self.clone();
        successors(Some(vec![0; self.goods()]), move |x| {
            let mut next = x.clone();
            domain.advance(&mut next, first..domain.goods()).then_some(next)
        })
    }

    /// Counts `x` up like an odometer whose wheels are these coordinates, the fastest first. It
    /// returns whether there was a next bundle.
    pub(crate) fn advance(&self, x: &mut [usize], wheels: impl Iterator<Item = usize>) -> bool {
        let mut units: usize = x.iter().sum();
        for index in wheels {
            if units < self.phi && x[index] < self.caps[index] {
                x[index] += 1;
                return true;
            }
            units -= std::mem::take(&mut x[index]);
        }
        false
    }
}

impl fmt::Display for Domain {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let caps = if self.is_capped() { self.caps() } else { &[] };
        out.write_str(&describe(self.goods(), self.phi, caps))
    }
}

/// The words for a domain, with its caps if it has any. A certificate may state an impossible one.
pub(crate) fn describe(goods: usize, phi: impl fmt::Display, caps: &[usize]) -> String {
    let goods = if goods == 2 { String::new() } else { counted(goods, "good") + ", " };
    let caps = match caps {
        [] => String::new(),
        [a, b] => format!("x1 ≤ {a}, x2 ≤ {b}, "),
        [cap, rest @ ..] if rest.iter().all(|it| it == cap) => format!("at most {cap} of each, "),
        _ => format!("caps ({}), ", joined(caps, ", ")),
    };
    format!("{goods}{caps}Φ = {phi}")
}
