//! Whole boxes from random unit bids, which have about as many cells as values.

use assignval::ops::{self, Domain, Input, Limits, Table};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

const TOP: i64 = 1_000_000;

/// The table of Φ bids with weights up to `TOP`.
pub fn yes(goods: usize, cap: usize) -> Input<Table> {
    with_bids(&whole(goods, cap), 0, |_| 0, 0)
}

/// A bidder for three units who has one negative bid, joined by random bids for the other units.
/// The negative bid is at prices where about half of those buy, so its cell is far from the origin.
pub fn no(goods: usize, cap: usize) -> Input<Table> {
    let price = (TOP as f64 * 0.5f64.powf(1.0 / goods as f64)) as i64;
    let bidder = |x: &[usize]| {
        let (first, units) = (x[0] + x[1], x.iter().sum::<usize>());
        let bend =
            [units, first, units - first].map(|units| i64::from(units > 0)).iter().sum::<i64>();
        TOP / 10 * (bend - units as i64) + price * units as i64
    };
    // Some draws push that cell beyond a cap, and then bids do give the table.
    let mut tables = (0..10).map(|seed| with_bids(&whole(goods, cap), 3, bidder, seed));
    tables
        .find(|it| !ops::check(it, &Limits::default()).unwrap().answer.is_assignment_valuation())
        .expect("some draw keeps the cell")
}

fn whole(goods: usize, cap: usize) -> Domain {
    ops::domain(goods, goods * cap, Some(&vec![cap; goods])).unwrap()
}

/// `start` gives the values of the bundles of up to `units` units. Random bids make up the rest of Φ.
fn with_bids(
    domain: &Domain,
    units: usize,
    start: impl Fn(&[usize]) -> i64,
    seed: u64,
) -> Input<Table> {
    let (points, mut dice) = (Vec::from_iter(domain.points()), ChaCha8Rng::seed_from_u64(seed));
    let value =
        |x: &Vec<usize>| if x.iter().sum::<usize>() <= units { start(x) } else { i64::MIN / 2 };
    let mut f: Vec<i64> = points.iter().map(value).collect();
    for _ in units..domain.phi() {
        // The negative bid of a set function shows only while the others leave it four items.
        let top =
            |index| if units > 0 && domain.caps()[0] == 1 && index < 4 { TOP / 2 } else { TOP };
        let bid = Vec::from_iter(
            (0..domain.goods()).map(|index| i64::from(dice.next_u32()) % top(index)),
        );
        for (place, x) in points.iter().enumerate().rev() {
            let mut stride = 1;
            for ((held, weight), cap) in x.iter().zip(&bid).zip(domain.caps()) {
                if *held > 0 {
                    f[place] = f[place].max(f[place - stride] + weight);
                }
                stride *= cap + 1;
            }
        }
    }
    let mut values = f.into_iter();
    ops::tabulate(domain.clone(), &Limits::default(), |_| values.next().unwrap()).unwrap()
}
