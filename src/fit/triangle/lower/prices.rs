//! The prices at which the six-price inequality fails by most. Unlike a window, they can show a fault
//! that is spread over the whole table.

use num_bigint::BigInt;

use crate::fit::lower::{Bound, Reason};
use crate::fit::scale::Scale;
use crate::fit::target::fraction;
use crate::fit::triangle::lattice::Triangle;
use crate::fit::work::Work;
use crate::model::fit::Proof;
use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::model::triangle::price::Price;

/// Where the six prices lie, in steps from their centre, and the side that each is on.
const AROUND: [(isize, isize, f64); 6] =
    [(1, 0, 1.0), (0, 1, 1.0), (-1, -1, 1.0), (-1, 0, -1.0), (0, -1, -1.0), (1, 1, -1.0)];

/// The best bound that is found on a grid of prices, and then on finer grids around its best point.
pub(in crate::fit) fn six_prices(triangle: &Triangle, work: &Work) -> Option<Bound> {
    let scale = Scale(triangle.target.bits);
    let values: Vec<f64> = triangle.target.values.iter().map(|value| scale.float(value)).collect();
    let lattice = &triangle.lattice;
    let rows: Vec<&[f64]> = (0..=lattice.phi)
        .map(|x2| &values[lattice.point((0, x2))..][..=lattice.phi - x2])
        .collect();
    let column: Vec<f64> = rows.iter().map(|row| row[0]).collect();
    let [(low1, range1), (low2, range2)] = [rows[0], &column].map(|axis| {
        let slopes = || axis.windows(2).map(|pair| pair[1] - pair[0]);
        let low = slopes().fold(f64::INFINITY, f64::min);
        (low, slopes().fold(low, f64::max) - low)
    });

    let size = (12 * lattice.phi).min(240) as isize;
    let mut spacing = 1.5 * range1.max(range2) / size as f64;
    let axis = |low: f64| (0..size).map(move |i| low + spacing * (i - size / 6) as f64);
    let mut grid = Vec::new();
    for p1 in axis(low1) {
        let best: Vec<f64> = rows.iter().map(|row| utility(row, p1)).collect();
        grid.extend(axis(low2).map(|p2| utility(&best, p2)));
        work.spend(2 * (values.len() + rows.len() * size as usize));
    }
    let (mut gap, mut best) = (0.0, None);
    for step in 1..size / 3 {
        for (i, j) in (step..size - step).flat_map(|i| (step..size - step).map(move |j| (i, j))) {
            let at = |a: isize, b: isize| grid[((i + a * step) * size + j + b * step) as usize];
            let here: f64 = AROUND.iter().map(|&(a, b, side)| side * at(a, b)).sum();
            if here > gap {
                (gap, best) = (here, Some([i - size / 6, j - size / 6, step]));
            }
        }
        work.spend(2 * grid.len());
    }
    let [i, j, step] = best?.map(|count| spacing * count as f64);
    let mut best = [low1 + i, low2 + j, step];

    let gap_at = |[p1, p2, step]: [f64; 3]| {
        work.spend(12 * values.len());
        let side = |&(a, b, side): &(isize, isize, f64)| {
            let best: Vec<f64> =
                rows.iter().map(|row| utility(row, p1 + a as f64 * step)).collect();
            side * utility(&best, p2 + b as f64 * step)
        };
        AROUND.iter().map(side).sum::<f64>()
    };
    for _ in 0..12 {
        spacing /= 1.5;
        for way in 0..27 {
            let moves = [way % 3, way / 3 % 3, way / 9].map(|by| spacing * f64::from(by - 1));
            let next = [0, 1, 2].map(|at| best[at] + moves[at]);
            let here = if next[2] > 0.0 { gap_at(next) } else { 0.0 };
            if here > gap {
                (gap, best) = (here, next);
            }
        }
    }

    // Each is rounded to a hundredth of a target unit, and converted to the table's own units.
    let exact = |x: f64| fraction(scale.integer(100.0 * x), &triangle.target.denominator * 100);
    let [p1, p2, step] = best.map(exact);
    let price = Price { p1, p2 };
    let gap = exact_gap(triangle.target.table, &price.numbers(), &(&step).into()).to_rational();
    work.spend(30 * triangle.target.cost() * values.len());
    let value = fraction(gap.numer().clone(), gap.denom() * 6);
    (*step.numer() > BigInt::ZERO)
        .then_some(Bound { value, reason: Reason::Triangle(Proof::Prices { price, step }) })
}

/// The amount by which the six-price inequality fails, in exact numbers, if f(0,0) is set to 0.
fn exact_gap(table: &PartialTable, [p1, p2]: &[Number; 2], step: &Number) -> Number {
    let signed_utility = |&(a, b, side): &(isize, isize, f64)| {
        let [q1, q2] = [(p1, a), (p2, b)].map(|(p, by)| p + &(step * &(by as i128).into()));
        let net = |(x, value): (&Vec<usize>, &Number)| {
            &(value - &(&q1 * &x[0].into())) - &(&q2 * &x[1].into())
        };
        let entries = table.bundles().iter().zip(table.values());
        let best = entries.skip(1).map(net).fold(Number::ZERO, Number::max);
        if side > 0.0 { best } else { -&best }
    };
    AROUND.iter().map(signed_utility).sum()
}

/// The maximum of `values[x]` − price·x.
fn utility(values: &[f64], price: f64) -> f64 {
    let net = values.iter().enumerate().map(|(x, value)| value - price * x as f64);
    net.fold(f64::NEG_INFINITY, |most, net| if net > most { net } else { most })
}
