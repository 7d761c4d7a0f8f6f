//! The benchmark's tables, from a fixed seed.

use std::fmt::Write;

use assignval::{Bid, Bids, BigInt, BigRational, Table};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

pub fn below(limit: u64) -> impl FnMut() -> u64 {
    let mut stream = ChaCha8Rng::seed_from_u64(limit);
    move || stream.next_u64() % limit
}

fn unit_bids(count: usize, mut weight: impl FnMut() -> BigRational) -> Vec<Bid> {
    (0..count).map(|_| Bid::new(weight(), weight(), 1)).collect()
}

pub fn list(bids: Vec<Bid>) -> Bids {
    Bids::new(bids).unwrap()
}

pub fn table(bids: Vec<Bid>) -> Table {
    list(bids).table().unwrap()
}

/// Whole weights from 1 to 10^6.
pub fn integers(phi: usize) -> Vec<Bid> {
    let mut draw = below(1_000_000);
    unit_bids(phi, || BigInt::from(1 + draw()).into())
}

/// The same, with one negative bid in their midst and three bids that cover it.
pub fn negative_cell(phi: usize) -> Vec<Bid> {
    let near = |d1: i64, d2: i64, supply| Bid::new(500_000 + d1, 500_000 + d2, supply);
    [integers(phi - 2), vec![near(0, 0, -1), near(-1, 0, 1), near(0, -1, 1), near(1, 1, 1)]]
        .concat()
}

/// The sum of two tables of such weights, which is concave and has negative cells all over.
pub fn sum_of_two(phi: usize) -> Table {
    let bids = integers(2 * phi);
    let [f, g] = [&bids[..phi], &bids[phi..]].map(|half| table(half.to_vec()));
    Table::from_fn(phi, |x1, x2| f.value(x1, x2).unwrap() + g.value(x1, x2).unwrap()).unwrap()
}

/// Unit bids that share w1 − w2, and so have one cell each.
pub fn one_diagonal(count: i64) -> Vec<Bid> {
    (0..count).map(|w| Bid::new(w, w + 5, 1)).collect()
}

/// One bid takes good 1 only at (Φ, 0), so only that value has its long denominator.
pub fn one_long_denominator(phi: usize, digits: u32) -> Vec<Bid> {
    let w1 = BigRational::new(1.into(), BigInt::from(10).pow(digits - 1) + 7);
    [integers(phi - 1), vec![Bid::new(w1, 2_000_000, 1)]].concat()
}

/// Weights of up to 38 digits, which sum to values of 40.
pub fn forty_digits(phi: usize) -> Vec<Bid> {
    let mut draw = below(u64::MAX / 4);
    unit_bids(phi, || (BigInt::from(draw()) * draw() + draw()).into())
}

/// Each weight has a random denominator of its own, up to 10^6.
pub fn unrelated_weights(phi: usize) -> Vec<Bid> {
    let mut draw = below(1_000_000);
    unit_bids(phi, || BigRational::new((draw() * draw()).into(), (1 + draw()).into()))
}

/// A strictly concave table in which each value has a random denominator of its own, up to 10^6.
pub fn unrelated_values(phi: usize) -> Table {
    let mut draw = below(1_000_000);
    let value = |x1: usize, x2: usize| {
        let noise = BigRational::new((x1 + x2).min(1).into(), (1 + draw()).into());
        noise - BigInt::from(5 * (x1 * x1 + x1 * x2 + x2 * x2))
    };
    Table::from_fn(phi, value).unwrap()
}

/// A grid of whole numbers from 0 up, read as cents.
pub fn two_decimals(grid: &str) -> String {
    let mut text = String::new();
    for cell in grid.split_inclusive([',', '\n']) {
        let (digits, end) = cell.split_at(cell.len() - 1);
        let cents: u64 = digits.parse().unwrap();
        write!(text, "{}.{:02}{end}", cents / 100, cents % 100).unwrap();
    }
    text
}

/// The points (x1, x2, f) and a downward ray, for `lrs`. The upper facets of their hull are the cells.
pub fn polyhedron(f: &Table) -> String {
    let phi = f.phi();
    let count = (phi + 1) * (phi + 2) / 2 + 1;
    let mut text = format!("table\nV-representation\nbegin\n{count} 4 rational\n0 0 0 -1\n");
    for (x1, x2) in (0..=phi).flat_map(|x2| (0..=phi - x2).map(move |x1| (x1, x2))) {
        writeln!(text, "1 {x1} {x2} {}", f.value(x1, x2).unwrap()).unwrap();
    }
    text + "end\n"
}
