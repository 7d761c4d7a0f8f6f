//! What bids and offers are content with at given prices. The prices start with that of good 0.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::rejection::Flaw;
use crate::model::clearing::certificate::{Fill, Share};
use crate::model::clearing::lines::Line;
use crate::model::number::{Number, cancel};

#[derive(Clone, Copy)]
pub(super) enum Side {
    Bid,
    Offer,
}

impl Side {
    /// For each of the goods 0 to n, whether no other good leaves this line more.
    pub(super) fn best(self, line: Line, prices: &[Number]) -> Vec<bool> {
        let gain = |value: &Number, price: &Number| match self {
            Side::Bid => value - price,
            Side::Offer => price - value,
        };
        let gains = line.values.iter().zip(prices).map(|(v, p)| v.as_ref().map(|v| gain(v, p)));
        let gains: Vec<Option<Number>> = gains.collect();
        // A blank is less than any number, and good 0 is never blank.
        let most = gains.iter().max();
        gains.iter().map(|gain| Some(gain) == most).collect()
    }
}

/// Checks that each line has only goods that are best for it. Returns the sums for goods 1 to n.
pub(super) fn require_fills(
    side: Side,
    lines: &[Line],
    prices: &[Number],
    fills: &[Fill],
) -> Result<Vec<i128>, Flaw> {
    let what = if matches!(side, Side::Bid) { "bid" } else { "offer" };
    let best: Vec<Vec<bool>> = lines.iter().map(|line| side.best(*line, prices)).collect();
    let mut left: Vec<i128> = lines.iter().map(|line| line.units).collect();
    let (mut total, mut seen) = (vec![0; prices.len() - 1], BTreeSet::new());
    for &Fill { line: number, good, units } in fills {
        let (line, slot) = (place(what, number, lines.len())?, place("good", good, total.len())?);
        if units <= 0 {
            return Err(Flaw::NoUnits(what, number, units));
        } else if !seen.insert((line, good)) {
            return Err(Flaw::Repeated(what, number, good));
        } else if units > left[line] {
            return Err(Flaw::Overfilled(what, number));
        } else if !best[line][good] {
            return Err(Flaw::NotBest(what, number, good));
        }
        left[line] -= units;
        total[slot] += units;
    }
    match (0..lines.len()).find(|line| left[*line] > 0 && !best[*line][0]) {
        Some(line) => Err(Flaw::Underfilled(what, line + 1)),
        None => Ok(total),
    }
}

/// Whether the line with this number holds a unit of the good, under fills that have been checked.
/// A line with units left over holds good 0.
pub(super) fn holds(line: Line, number: usize, fills: &[Fill], good: usize) -> bool {
    let mut own = fills.iter().filter(|fill| fill.line == number);
    match good {
        0 => own.map(|fill| fill.units).sum::<i128>() < line.units,
        _ => own.any(|fill| fill.good == good),
    }
}

/// Checks that the bundle, of goods 1 to n, is the weighted mean of what the orders give.
pub(super) fn require_mix(
    bids: &[Line],
    prices: &[Number],
    mix: &[Share],
    bundle: &[i128],
) -> Result<(), Flaw> {
    // Over one denominator, the shares are whole numbers.
    let shares: Vec<_> = mix.iter().map(|part| part.share.to_rational()).collect();
    let whole = shares.iter().fold(BigInt::one(), |d, s| &cancel(s.denom(), &d)[0] * d);
    let shares: Vec<BigInt> = shares.iter().map(|s| &whole / s.denom() * s.numer()).collect();
    if !shares.iter().all(Signed::is_positive) || shares.iter().sum::<BigInt>() != whole {
        return Err(Flaw::Shares);
    }
    let best: Vec<Vec<bool>> = bids.iter().map(|bid| Side::Bid.best(*bid, prices)).collect();
    let mut total = vec![BigInt::zero(); prices.len()];
    for (Share { order, .. }, share) in mix.iter().zip(&shares) {
        let mut sorted = order.clone();
        sorted.sort_unstable();
        if !sorted.into_iter().eq(0..prices.len()) {
            return Err(Flaw::Order);
        }
        let mut given = vec![0; prices.len()];
        for (bid, best) in bids.iter().zip(&best) {
            given[*order.iter().find(|good| best[**good]).ok_or(Flaw::Order)?] += bid.units;
        }
        total.iter_mut().zip(given).for_each(|(sum, units)| *sum += share * units);
    }
    let is_bundle = total.into_iter().skip(1).eq(bundle.iter().map(|units| &whole * units));
    if is_bundle { Ok(()) } else { Err(Flaw::OtherBundle) }
}

/// The place, counted from 0, of the thing with this number, counted from 1.
pub(super) fn place(what: &'static str, number: usize, count: usize) -> Result<usize, Flaw> {
    if (1..=count).contains(&number) { Ok(number - 1) } else { Err(Flaw::NoSuch(what, number)) }
}
