//! The table that is to be fitted, in whole numbers.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::route::Route;
use crate::model::number::{Number, gcd};
use crate::model::partial::PartialTable;

/// The most bits that the values may take together.
const MOST_BITS: u64 = 1 << 28;

/// The table with the empty bundle set to 0, multiplied by a common denominator. The search counts
/// in these *target units*. For a table in cents, one of them is a cent.
pub(super) struct Target<'a> {
    pub table: &'a PartialTable,
    /// The number of unit bids to find.
    pub units: usize,
    pub route: Route,
    pub denominator: BigInt,
    /// The value at each stop of the route, or 0 if it has none.
    pub values: Vec<BigInt>,
    /// The length of the longest value.
    pub bits: i64,
    /// The values were rounded down, because their common denominator is far longer than any one.
    rounded: bool,
}

impl<'a> Target<'a> {
    /// The `floors` on the weights become whole numbers too. It is `None` if the values would pass
    /// [`MOST_BITS`].
    pub fn new(
        table: &'a PartialTable,
        route: Route,
        units: usize,
        floors: &[BigRational],
    ) -> Option<Target<'a>> {
        let given = route.stop_of.iter().zip(table.values()).filter(|(stop, _)| **stop > 0);
        let (stops, exact): (Vec<usize>, Vec<BigRational>) =
            given.map(|(stop, value)| (stop, Number::to_rational(value))).unzip();
        // At this precision, a sum of four values that is not 0 is more than 2^64.
        let ample = 4 * exact.iter().map(|value| value.denom().bits()).max()? + 64;
        let most = ample.max((1 << 18) / exact.len() as u64);
        let multiple = |common: BigInt, value: &BigRational| {
            value.denom() / gcd(&common, value.denom()) * common
        };
        let common = exact.iter().try_fold(BigInt::one(), |common, value| {
            Some(multiple(common, value)).filter(|common| common.bits() <= most)
        });
        let rounded = common.is_none();
        let denominator = common.unwrap_or_else(|| BigInt::one() << ample);
        let denominator = floors.iter().fold(denominator, multiple);
        let size = |value: &BigRational| value.numer().bits().saturating_sub(value.denom().bits());
        let sizes = exact.iter().chain(floors.iter().filter(|floor| floor.is_positive())).map(size);
        let bits = sizes.max()? + denominator.bits() + 1;
        if bits.saturating_mul(route.legs.len() as u64) > MOST_BITS {
            return None;
        }
        let mut values = vec![BigInt::zero(); route.stops()];
        for (stop, value) in stops.into_iter().zip(exact) {
            values[stop] = (value.numer() * &denominator).div_floor(value.denom());
        }
        Some(Target { table, units, route, denominator, values, bits: bits as i64, rounded })
    }

    /// The target for some of this one's bundles, in the same units.
    pub fn restricted_to<'b>(&self, table: &'b PartialTable) -> Option<Target<'b>> {
        let route = Route::new(table, self.route.stops())?;
        let mut values = vec![BigInt::zero(); route.stops()];
        for (bundle, &stop) in table.bundles().iter().zip(&route.stop_of) {
            values[stop] = self.values[self.stop(bundle)?].clone();
        }
        let (&Target { units, bits, rounded, .. }, denominator) = (self, self.denominator.clone());
        Some(Target { table, units, route, denominator, values, bits, rounded })
    }

    pub fn goods(&self) -> usize {
        self.table.goods()
    }

    /// The stop of a bundle that has a value. The empty bundle always has one.
    pub fn stop(&self, bundle: &[usize]) -> Option<usize> {
        let origin = || bundle.iter().all(|&units| units == 0).then_some(0);
        self.table.place(bundle).map(|place| self.route.stop_of[place]).or_else(origin)
    }

    /// The place in the table of a stop that has a value.
    fn place(&self, stop: usize) -> usize {
        self.route.stop_of.partition_point(|&other| other < stop)
    }

    /// The bundle at a stop that has a value, other than stop 0.
    pub fn bundle(&self, stop: usize) -> &'a [usize] {
        &self.table.bundles()[self.place(stop)]
    }

    /// The value at a stop that has one, in the table's own units.
    pub fn exact_value(&self, stop: usize) -> Number {
        if stop == 0 { Number::ZERO } else { self.table.values()[self.place(stop)].clone() }
    }

    /// The work of one exact operation on a value.
    pub fn cost(&self) -> usize {
        40 + self.bits as usize / 32
    }

    /// The work of bringing a fraction to lowest terms, where the denominator is long.
    pub fn reduction(&self) -> usize {
        8 * (self.denominator.bits() as usize / 64).pow(2)
    }

    /// About how many additions it takes to find the best assignment at every stop.
    pub fn additions(&self) -> usize {
        let (stops, goods) = (self.route.stops(), self.goods());
        let searches = (0..stops).filter(|&stop| self.route.continues_from(stop)).count();
        if goods == 2 { 6 * stops } else { 6 * stops + searches * self.units * (goods + 3) }
    }

    /// Converts a number from target units to the table's own.
    pub fn outward(&self, value: &BigRational) -> BigRational {
        fraction(value.numer().clone(), value.denom() * &self.denominator)
    }

    /// Converts a number from the table's own units to target units.
    pub fn inward(&self, value: &BigRational) -> BigRational {
        fraction(value.numer() * &self.denominator, value.denom().clone())
    }

    /// The lower bound that holds for the table itself, if `bound` holds for these values.
    pub fn proven(&self, bound: &BigRational) -> BigRational {
        let rounding = if self.rounded { bound.denom().clone() } else { BigInt::zero() };
        fraction(bound.numer() - rounding, bound.denom() * &self.denominator)
    }
}

/// The fraction in lowest terms, for a positive denominator, by a gcd that suits long numbers.
pub(super) fn fraction(numerator: BigInt, denominator: BigInt) -> BigRational {
    let common = gcd(&numerator, &denominator);
    BigRational::new_raw(numerator / &common, denominator / common)
}
