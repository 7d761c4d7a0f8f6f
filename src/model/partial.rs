//! Values for some bundles only, such as the few dozen that a desk has priced.

use std::cmp::Ordering;
use std::fmt;

use num_rational::BigRational;

use super::domain::Domain;
use super::limits::{LimitError, room_for};
use super::naming::Naming;
use super::number::{Exact, Number, share_denominator};
use super::table::Table;
use super::words::{joined, tuple};

/// Any set of bundles, each with its value. A bundle lists its units of each good.
///
/// It displays as CSV with the header `x1,…,xn,value`, which `assignval` reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PartialTable {
    goods: usize,
    /// In the order of [`bundle_order`].
    bundles: Vec<Vec<usize>>,
    values: Vec<Number>,
    naming: Naming,
}

/// Why some bundles and values make no [`PartialTable`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PartialError {
    /// There are no goods, or more than [`PartialTable::MOST_GOODS`].
    #[error("found {0} goods, expected 1 to {most}", most = PartialTable::MOST_GOODS)]
    Goods(usize),
    /// This bundle does not have one number for each good.
    #[error("found the bundle {}, expected one number for each good", tuple(.0))]
    Length(Vec<usize>),
    /// This bundle has more than [`PartialTable::MOST_UNITS`] units.
    #[error("found the bundle {}, expected at most {} units", tuple(.0), PartialTable::MOST_UNITS)]
    Units(Vec<usize>),
    /// This bundle is listed twice.
    #[error("found the bundle {} twice, expected one value for it", tuple(.0))]
    Repeated(Vec<usize>),
    /// No bundle has any units.
    #[error("found no bundle with any units, expected a value for at least one")]
    Empty,
}

/// The order in which tables list their bundles: x1 changes fastest, and xn slowest.
pub(crate) fn bundle_order(x: &[usize], y: &[usize]) -> Ordering {
    x.iter().rev().cmp(y.iter().rev())
}

impl PartialTable {
    /// The most goods.
    pub const MOST_GOODS: usize = 100;
    /// The most units in one bundle.
    pub const MOST_UNITS: usize = 1_000_000_000;

    /// The table of these bundles and values, in any order. The empty bundle may be left out.
    pub fn new<V: Exact>(
        goods: usize,
        entries: impl IntoIterator<Item = (Vec<usize>, V)>,
    ) -> Result<PartialTable, PartialError> {
        let entries = entries.into_iter().map(|(bundle, value)| (bundle, Number::of(&value)));
        PartialTable::from_entries(goods, entries.collect())
    }

    /// A whole table with its bundles listed, if there is memory for that.
    pub(crate) fn of_whole(table: &Table) -> Result<PartialTable, LimitError> {
        PartialTable::room_for(table.values().len(), table.domain().goods())?;
        Ok(table.into())
    }

    /// Whether there is memory to list so many bundles, and to sort and copy them once.
    pub(crate) fn room_for(bundles: usize, goods: usize) -> Result<(), LimitError> {
        room_for(bundles.saturating_mul(150 + 8 * goods))
    }

    pub(crate) fn from_entries(
        goods: usize,
        mut entries: Vec<(Vec<usize>, Number)>,
    ) -> Result<PartialTable, PartialError> {
        if !(1..=PartialTable::MOST_GOODS).contains(&goods) {
            return Err(PartialError::Goods(goods));
        }
        for (bundle, _) in &entries {
            if bundle.len() != goods {
                return Err(PartialError::Length(bundle.clone()));
            }
            if bundle.iter().fold(0, |sum, x| x.saturating_add(sum)) > PartialTable::MOST_UNITS {
                return Err(PartialError::Units(bundle.clone()));
            }
        }
        entries.sort_by(|(x, _), (y, _)| bundle_order(x, y));
        let (bundles, mut values): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
        if let Some(pair) = bundles.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(PartialError::Repeated(pair[0].clone()));
        }
        share_denominator(&mut values);
        let table = PartialTable { goods, bundles, values, naming: Naming::default() };
        if table.most_units() == 0 { Err(PartialError::Empty) } else { Ok(table) }
    }

    /// The same table, with these names and lots for its goods.
    pub(crate) fn named(self, naming: Naming) -> PartialTable {
        PartialTable { naming, ..self }
    }

    /// What the goods are called, and the lots in which they are counted.
    pub fn naming(&self) -> &Naming {
        &self.naming
    }

    /// The same values as a whole table, if the bundles are all those of some domain.
    pub(crate) fn whole(&self) -> Option<Table> {
        let cap = |good: usize| self.bundles.iter().map(|bundle| bundle[good]).max().unwrap_or(0);
        let domain = Domain::capped(&Vec::from_iter((0..self.goods).map(cap)), self.most_units());
        let domain = domain.ok().filter(|domain| domain.count() == self.bundles.len())?;
        Some(Table::new(domain, self.values.clone()).named(self.naming.clone()))
    }

    /// The number of goods.
    pub fn goods(&self) -> usize {
        self.goods
    }

    /// The number of units in the largest bundle.
    pub fn most_units(&self) -> usize {
        self.bundles.iter().map(|bundle| bundle.iter().sum()).max().unwrap_or(0)
    }

    /// Each bundle with its value. The units of the first good change fastest.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = (&[usize], BigRational)> {
        self.bundles.iter().map(Vec::as_slice).zip(self.values.iter().map(Number::to_rational))
    }

    pub(crate) fn bundles(&self) -> &[Vec<usize>] {
        &self.bundles
    }

    /// The value of each of the [`bundles`](Self::bundles).
    pub(crate) fn values(&self) -> &[Number] {
        &self.values
    }

    /// The place of a bundle in the table, if it is there.
    pub(crate) fn place(&self, bundle: &[usize]) -> Option<usize> {
        self.bundles.binary_search_by(|other| bundle_order(other, bundle)).ok()
    }

    /// The value of the empty bundle, which is taken as 0 if the table leaves it out.
    pub(crate) fn origin(&self) -> Number {
        self.place(&vec![0; self.goods]).map_or(Number::ZERO, |at| self.values[at].clone())
    }
}

impl From<&Table> for PartialTable {
    fn from(table: &Table) -> PartialTable {
        let (goods, bundles) = (table.domain().goods(), table.domain().points().collect());
        PartialTable {
            goods,
            bundles,
            values: table.values().to_vec(),
            naming: table.naming().clone(),
        }
    }
}

impl fmt::Display for PartialTable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        (1..=self.goods).try_for_each(|good| write!(out, "x{good},"))?;
        writeln!(out, "value")?;
        let mut entries = self.bundles.iter().zip(&self.values);
        entries.try_for_each(|(bundle, value)| writeln!(out, "{},{value}", joined(bundle, ",")))
    }
}
