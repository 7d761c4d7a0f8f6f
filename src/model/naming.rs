//! What the user calls the goods, and the lots in which they are traded.

use std::iter::repeat;
use std::sync::Arc;

use num_rational::BigRational;

use super::number::Number;
use super::words::{amount, listed};

/// The names of the goods and their lots. The default has no names, and lots of one unit.
///
/// A table whose quantities go 0, 50, 100 has a *lot* of 50. Its bundles, Φ and its certificates
/// count lots, while text for people speaks of units.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Naming {
    names: Option<Arc<[String]>>,
    lots: Option<Arc<[Number]>>,
}

impl Naming {
    /// Each list that is given has one entry for each good, and lots are positive.
    #[allow(dead_code)]
    pub(crate) fn new(names: Option<Vec<String>>, lots: Option<Vec<Number>>) -> Naming {
        let lots = lots.filter(|lots| lots.iter().any(|lot| *lot != Number::ONE));
        Naming { names: names.map(Into::into), lots: lots.map(Into::into) }
    }

    /// The name of each good, if they have names.
    pub fn names(&self) -> Option<&[String]> {
        self.names.as_deref()
    }

    /// The units in a lot of each good, unless every lot is one unit.
    pub fn lots(&self) -> Option<Vec<BigRational>> {
        self.lots.as_ref().map(|lots| lots.iter().map(Number::to_rational).collect())
    }

    /// The name of a good, counted from 1, for use in a sentence. Good 0 is `nothing`.
    pub(crate) fn name(&self, good: usize) -> String {
        match (good, &self.names) {
            (0, _) => "nothing".into(),
            (_, None) => format!("good {good}"),
            (_, Some(names)) => names[good - 1].replace(char::is_control, " "),
        }
    }

    /// The units in a lot of a good, counted from 1.
    pub(crate) fn lot(&self, good: usize) -> &Number {
        const ONE: &Number = &Number::ONE;
        self.lots.as_ref().map_or(ONE, |lots| &lots[good - 1])
    }

    /// The units in a lot, if that is the same for all goods.
    pub(crate) fn common_lot(&self) -> Option<&Number> {
        let mut lots = self.lots.iter().flat_map(|lots| lots.iter());
        lots.all(|lot| lot == self.lot(1)).then(|| self.lot(1))
    }

    /// The price of one unit, given that of a lot.
    pub(crate) fn per_unit(&self, good: usize, price: &Number) -> Number {
        let (num, den) = self.lot(good).to_rational().into_raw();
        price * &Number::fraction(den, num)
    }

    /// The prices of lots, given those of units. A list of the wrong length stays that long.
    pub(crate) fn per_lot(&self, prices: &[Number]) -> Vec<Number> {
        let lots =
            self.lots.iter().flat_map(|lots| lots.iter().cloned()).chain(repeat(Number::ONE));
        prices.iter().zip(lots).map(|(price, lot)| price * &lot).collect()
    }

    /// The units in each coordinate of a bundle.
    pub(crate) fn units(&self, x: impl IntoIterator<Item: Into<Number>>) -> Vec<String> {
        (1..).zip(x).map(|(good, lots)| amount(&(self.lot(good) * &lots.into()))).collect()
    }

    /// `a unit of good 1`, or `a lot of 50 units of Gilts`.
    pub(crate) fn one_lot(&self, good: usize) -> String {
        match self.lot(good) {
            lot if *lot == Number::ONE => format!("a unit of {}", self.name(good)),
            lot => format!("a lot of {} units of {}", amount(lot), self.name(good)),
        }
    }

    /// `2 of good 1 with 1 of good 3`, or `nothing`.
    pub(crate) fn bundle(&self, x: &[usize]) -> String {
        let units = self.units(x.iter().copied());
        let held = (1..=x.len()).filter(|good| x[good - 1] > 0);
        let parts: Vec<_> = held.map(|j| format!("{} of {}", units[j - 1], self.name(j))).collect();
        if parts.is_empty() { "nothing".into() } else { parts.join(" with ") }
    }

    /// `good 1 at 3 and good 2 at 5`, or with another word before the last. It is given the prices
    /// of lots, and shows those of units.
    pub(crate) fn prices(&self, price: &[Number], before_last: &str) -> String {
        let at = |(j, price)| format!("{} at {}", self.name(j), amount(&self.per_unit(j, price)));
        listed((1..).zip(price).map(at), before_last)
    }

    /// So many lots of any goods: `100 units`, or `2 lots` if the goods' lots differ.
    pub(crate) fn quantity(&self, lots: i128) -> String {
        let (quantity, noun) = match self.common_lot() {
            Some(lot) => (lot * &lots.into(), "unit"),
            None => (lots.into(), "lot"),
        };
        let plural = if quantity.abs() == Number::ONE { "" } else { "s" };
        format!("{} {noun}{plural}", amount(&quantity))
    }

    /// `up to 2 units of good 1 at 3 or good 2 at 5`, for a bid that counts lots.
    pub(crate) fn bid(&self, weights: &[Number], supply: i128) -> String {
        format!("up to {} of {}", self.quantity(supply), self.prices(weights, "or"))
    }
}
