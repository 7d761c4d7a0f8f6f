//! Tables in other shapes than the triangle, and scattered bundles. Weights are from 0 to 100.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Add;

use assignval::BigRational;
use num_traits::{Signed, Zero};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

type Bundle = Vec<usize>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// Every bundle of at most `phi` units.
    Simplex { goods: usize, phi: usize },
    /// Every bundle of at most `cap` units of each good.
    Box { goods: usize, cap: usize },
    /// 30 random bundles of at most `phi` units. There must be that many to choose from.
    Scattered { goods: usize, phi: usize },
}

/// How the values come from random bids.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Values {
    Cents,
    Doubles,
    /// With uniform noise up to ±1, in cents.
    Noise,
    /// Exactly, from whole weights below 20.
    Whole,
    /// From no bids: a power of a sum of powers, in cents.
    Smooth,
}

pub struct Sample {
    pub goods: usize,
    pub entries: Vec<(Bundle, BigRational)>,
    /// The distance of the bids that made it, if any did.
    pub made_at: Option<BigRational>,
}

/// The definition (2.1), one unit bid after another, on every part of the bundles.
pub fn values_of<T: Clone + Zero + PartialOrd + for<'a> Add<&'a T, Output = T>>(
    units: &[Vec<T>],
    bundles: &[Bundle],
) -> Vec<T> {
    let less = |x: &Bundle, good: usize| {
        let mut part = x.clone();
        part[good] = x[good].checked_sub(1)?;
        Some(part)
    };
    let (mut parts, mut queue) = (BTreeSet::new(), bundles.to_vec());
    while let Some(x) = queue.pop() {
        if parts.insert(x.clone()) {
            queue.extend((0..x.len()).filter_map(|good| less(&x, good)));
        }
    }
    let place: BTreeMap<&Bundle, usize> = parts.iter().zip(0..).collect();
    let mut best = vec![None; parts.len()];
    best[0] = Some(T::zero());
    for weights in units {
        for (at, x) in parts.iter().enumerate().rev() {
            for (good, weight) in weights.iter().enumerate() {
                let with =
                    less(x, good).and_then(|part| Some(best[place[&part]].clone()? + weight));
                if with > best[at] {
                    best[at] = with;
                }
            }
        }
    }
    bundles.iter().map(|x| best[place[x]].clone().expect("enough units")).collect()
}

impl Shape {
    fn bundles(self, mut below: impl FnMut(usize) -> usize) -> Vec<Bundle> {
        let all = |goods, cap: usize, phi: usize| {
            let longer = |x: Bundle| {
                let room = cap.min(phi - x.iter().sum::<usize>());
                (0..=room).map(move |units| [&x[..], &[units]].concat())
            };
            (0..goods).fold(vec![vec![]], |all, _| all.into_iter().flat_map(longer).collect())
        };
        match self {
            Shape::Simplex { goods, phi } => all(goods, phi, phi),
            Shape::Box { goods, cap } => all(goods, cap, goods * cap),
            Shape::Scattered { goods, phi } => {
                let mut bundles = BTreeSet::new();
                while bundles.len() < 30 {
                    // The first is as large as any. Each unit copies a random earlier one or a good.
                    let size = if bundles.is_empty() { phi } else { 1 + below(phi) };
                    let (mut urn, mut x) = (Vec::from_iter(0..goods), vec![0; goods]);
                    for _ in 0..size {
                        let good = urn[below(urn.len())];
                        urn.push(good);
                        x[good] += 1;
                    }
                    bundles.insert(x);
                }
                bundles.into_iter().collect()
            }
        }
    }
}

/// With `few`, the unit bids are copies of 3 to 6 bids. Otherwise all are distinct.
pub fn sample(shape: Shape, kind: Values, few: bool, seed: u64) -> Sample {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut share = || random.next_u64() as f64 / 2f64.powi(64);
    let bundles = shape.bundles(|count| (share() * count as f64) as usize);
    let (goods, phi) = (bundles[0].len(), bundles.iter().map(|x| x.iter().sum()).max().unwrap());
    let weight =
        |share: f64| if kind == Values::Whole { (20.0 * share).floor() } else { 100.0 * share };
    let count = if few { 3 + (4.0 * share()) as usize } else { phi };
    let bids: Vec<Vec<f64>> =
        (0..count).map(|_| (0..goods).map(|_| weight(share())).collect()).collect();
    let mut bid_of = |unit| if few { (share() * count as f64) as usize } else { unit };
    let units: Vec<Vec<f64>> = (0..phi).map(|unit| bids[bid_of(unit)].clone()).collect();

    let exact = |value: f64| BigRational::from_float(value).unwrap();
    let cents = |value: f64| BigRational::new(((100.0 * value).round() as i64).into(), 100.into());
    let power = 0.5 + share() / 2.0;
    let value = |(x, value): (&Bundle, f64)| match kind {
        Values::Doubles | Values::Whole => exact(value),
        Values::Noise if x.iter().any(|&units| units > 0) => cents(value + 2.0 * share() - 1.0),
        Values::Cents | Values::Noise => cents(value),
        Values::Smooth => {
            let terms =
                x.iter().zip(&units[0]).map(|(&x, w)| (0.5 + 0.015 * w) * (x as f64).powf(0.7));
            cents(100.0 * terms.sum::<f64>().powf(power))
        }
    };
    let values: Vec<_> = bundles.iter().zip(values_of(&units, &bundles)).map(value).collect();
    // Every weight is a whole number of these, so the makers' values are exact in 128 bits.
    let unit = 2f64.powi(-100);
    let whole: Vec<Vec<i128>> = units
        .iter()
        .map(|bid| bid.iter().map(|weight| (weight / unit) as i128).collect())
        .collect();
    let made = values_of(&whole, &bundles)
        .into_iter()
        .map(|it| BigRational::from_integer(it.into()) * exact(unit));
    let made_at = made.zip(&values).map(|(g, f)| (f - g).abs()).max();
    let entries = bundles.into_iter().zip(values).collect();
    Sample { goods, entries, made_at: made_at.filter(|_| kind != Values::Smooth) }
}
