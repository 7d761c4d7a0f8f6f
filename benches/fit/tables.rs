//! The tables of the benchmark. All have slopes of about 0 to 100.

use assignval::{Bid, Bids, BigRational, Table};
use num_traits::Signed;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// Of random bids, computed in doubles.
    Doubles,
    /// Of at most so many distinct bids with unequal supplies, computed in doubles.
    Few(usize),
    /// Of random bids, rounded to cents.
    Cents,
    /// Of random bids, with uniform noise up to ±2.
    Noise,
    /// Concave powers of x1, of x2 and of x1 + x2, added up.
    Separable,
    /// Constant elasticity of substitution, with falling returns to scale.
    Ces,
    Quadratic,
    /// The sum of two assignment valuations.
    Sum,
}

/// A table and, if bids made it, those bids.
pub struct Case {
    pub table: Table,
    pub makers: Option<Bids>,
}

fn exact(value: f64) -> BigRational {
    BigRational::from_float(value).expect("a finite value")
}

fn cents(value: f64) -> BigRational {
    BigRational::new(((100.0 * value).round() as i64).into(), 100.into())
}

/// (2.1) in doubles, one unit after another. The value at (x1, x2) is entry `[x1][x2]`.
fn valuation(weights: &[[f64; 2]]) -> Vec<Vec<f64>> {
    let mut best = vec![vec![f64::NEG_INFINITY; weights.len() + 1]; weights.len() + 1];
    best[0][0] = 0.0;
    for (unit, [w1, w2]) in weights.iter().enumerate() {
        for x1 in (0..=unit).rev() {
            for x2 in (0..=unit - x1).rev() {
                best[x1 + 1][x2] = best[x1 + 1][x2].max(best[x1][x2] + w1);
                best[x1][x2 + 1] = best[x1][x2 + 1].max(best[x1][x2] + w2);
            }
        }
    }
    best
}

pub fn case(kind: Kind, phi: usize, seed: u64) -> Case {
    let mut random = ChaCha8Rng::seed_from_u64(seed ^ ((phi as u64) << 32));
    let mut between =
        |low: f64, high: f64| low + (high - low) * (random.next_u64() as f64 / 2f64.powi(64));
    let mut bids = || (0..phi).map(|_| [(); 2].map(|()| between(0.0, 100.0))).collect::<Vec<_>>();
    let (mut weights, others) = (bids(), bids());
    if let Kind::Few(most) = kind {
        let bid = |unit: usize| (unit * unit * most / (phi * phi)).min(phi - 1);
        weights = (0..phi).map(|unit| weights[bid(unit)]).collect();
    }
    let (f, g, size) = (valuation(&weights), valuation(&others), phi as f64);
    let [a, b, c] = [(); 3].map(|()| between(0.2, 1.0));
    let [p, q, r] = [(); 3].map(|()| between(0.3, 0.9));
    let value = |x1: usize, x2: usize| {
        let (x, y) = (x1 as f64, x2 as f64);
        match kind {
            Kind::Doubles | Kind::Few(_) => exact(f[x1][x2]),
            Kind::Cents => cents(f[x1][x2]),
            Kind::Noise if (x1, x2) == (0, 0) => cents(0.0),
            Kind::Noise => cents(f[x1][x2] + between(-2.0, 2.0)),
            Kind::Separable => cents(50.0 * (a * x.powf(p) + b * y.powf(q) + c * (x + y).powf(r))),
            Kind::Ces => cents(100.0 * (a * x.powf(p) + b * y.powf(p)).powf(q / p)),
            Kind::Quadratic => {
                let bend = a * x * x + b * y * y + c * (x + y) * (x + y);
                cents(100.0 * (x + y) - 25.0 * bend / size)
            }
            Kind::Sum => cents(f[x1][x2] + g[x1][x2]),
        }
    };
    let table = Table::from_fn(phi, value).expect("a small table");
    let made_by_bids = matches!(kind, Kind::Doubles | Kind::Few(_) | Kind::Cents | Kind::Noise);
    let makers = weights.iter().map(|&[w1, w2]| Bid::new(exact(w1), exact(w2), 1));
    Case { table, makers: Bids::new(makers).ok().filter(|_| made_by_bids) }
}

/// The distance of bids from a table, by building theirs.
pub fn distance(f: &Table, bids: &Bids) -> BigRational {
    let (phi, g) = (f.phi(), bids.table().expect("a small table"));
    let points = (0..=phi).flat_map(|x1| (0..=phi - x1).map(move |x2| (x1, x2)));
    let errors = points.filter_map(|(x1, x2)| Some(f.value(x1, x2)? - g.value(x1, x2)?));
    errors.map(|error| error.abs()).max().unwrap_or_default()
}
