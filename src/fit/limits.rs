//! The limits that bids must keep to: how many there are, their tick, and their floor.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::Zero;

use super::options::FitOptions;
use super::target::fraction;
use crate::model::bid::BidList;
use crate::model::naming::Naming;
use crate::model::number::Number;

/// The limits of [`FitOptions`], as they apply to weights. A weight is the price of one lot.
pub(super) struct BidLimits {
    pub most_bids: usize,
    /// The tick of each good. It is empty if there is none.
    pub ticks: Vec<BigRational>,
    /// The least weight of each good, which is on a tick. It is empty if there is none.
    pub floors: Vec<BigRational>,
}

impl BidLimits {
    pub fn new(options: &FitOptions, goods: usize, naming: &Naming) -> BidLimits {
        let of_lots = |price: &BigRational| {
            let price = Number::from(price);
            (1..=goods).map(move |good| (&price * naming.lot(good)).to_rational())
        };
        let ticks: Vec<_> = options.tick.iter().flat_map(of_lots).collect();
        let mut floors: Vec<_> = options.floor.iter().flat_map(of_lots).collect();
        for (floor, tick) in floors.iter_mut().zip(&ticks) {
            let count = (floor.numer() * tick.denom()).div_ceil(&(floor.denom() * tick.numer()));
            *floor = fraction(count * tick.numer(), tick.denom().clone());
        }
        BidLimits { most_bids: options.max_bids.unwrap_or(usize::MAX), ticks, floors }
    }

    /// Whether the bids, which must be distinct, keep to the limits.
    pub fn allow(&self, bids: &BidList) -> bool {
        let is_on_tick = |(weight, tick): (&Number, &BigRational)| {
            let weight = weight.to_rational();
            (weight.numer() * tick.denom() % (weight.denom() * tick.numer())).is_zero()
        };
        let weights = || bids.weights().iter();
        let mut with_floors = weights().zip(self.floors.iter().cycle());
        bids.entries().len() <= self.most_bids
            && weights().zip(self.ticks.iter().cycle()).all(is_on_tick)
            && with_floors.all(|(weight, floor)| *weight >= floor.into())
    }
}
