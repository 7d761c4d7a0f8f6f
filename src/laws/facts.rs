//! Facts beyond the paper that the tool relies on. `docs/paper.md` states them.

use super::definition::{
    Pair, cells, concave_tables, cost, demand, is_assignment_valuation, probes, triangles,
    valuation,
};
use super::goods::definition::Utilities;
use super::section_3::is_recognized;
use super::{Outcome, ensure};
use crate::generate::{Kind, Sample};
use crate::model::number::Number;
use crate::model::triangle::{Triangle, points};

/// Fact A: a cell's excess is its number of lower-left triangles less its number of upper-right
/// ones, and so the excesses sum to Φ.
pub fn fact_a(sample: &Sample) -> Outcome {
    for f in concave_tables(sample) {
        let (cells, triangles) = (cells(&f), triangles(&f));
        for (p, set) in &cells {
            let count: i128 =
                triangles.iter().filter(|(slope, _)| slope == p).map(|(_, sign)| sign).sum();
            ensure!(set.excess() == count, f, "the excess at {p:?} is not the count of triangles");
        }
        let total: i128 = cells.values().map(|set| set.excess()).sum();
        ensure!(total == f.phi() as i128, f, "the excesses sum to {total}, not to Φ");
    }
    Ok(())
}

/// Fact B: u(p) = Σ supply · max(0, w1 − p1, w2 − p2) over the signed bids of a concave table.
pub fn fact_b(sample: &Sample) -> Outcome {
    for f in concave_tables(sample) {
        let bids: Vec<(Pair, i128)> =
            cells(&f).into_iter().map(|(w, set)| (w, set.excess())).collect();
        for p in probes(&f) {
            let gain = |[w1, w2]: &Pair| Number::ZERO.max(w1 - &p[0]).max(w2 - &p[1]);
            let sum: Number = bids.iter().map(|(w, supply)| &gain(w) * &(*supply).into()).sum();
            ensure!(demand(&f, &p).0 == sum, f, "the signed bids give another utility at {p:?}");
        }
    }
    Ok(())
}

/// Fact C: the six-price inequality holds for an assignment valuation at every price and step. For
/// a concave table, at the slope of a cell, its left side less its right side is the step times
/// the cell's excess, provided that the step is at most the least gap between slopes.
pub fn fact_c(sample: &Sample) -> Outcome {
    let (f, mut dice) = (valuation(&sample.bids()), sample.dice());
    for p in probes(&f) {
        let step = Number::small(dice.between(1, 12) as i64, dice.between(1, 4) as u32);
        let holds = Utilities::new(f.table(), &p, &step).odd_less_even() >= Number::ZERO;
        ensure!(holds, f, "the six-price inequality fails at {p:?} with step {step}");
    }
    let f = sample.concave();
    let cells = cells(f);
    for (p, set) in &cells {
        let gaps = cells.keys().flat_map(|[q1, q2]| {
            let (d1, d2) = (q1 - &p[0], q2 - &p[1]);
            [d1.abs(), d2.abs(), (&d1 - &d2).abs()]
        });
        let step = gaps.filter(|gap| *gap > Number::ZERO).min().unwrap_or(Number::ONE);
        let slack = Utilities::new(f.table(), p, &step).odd_less_even();
        ensure!(
            slack == &step * &set.excess().into(),
            f,
            "the slack at {p:?} is {slack}, not step × excess"
        );
    }
    Ok(())
}

/// Fact E: adding a linear function, scaling by a positive number and the six symmetries of the
/// triangle all keep the verdict.
pub fn fact_e(sample: &Sample) -> Outcome {
    let (f, mut dice) = (sample.table(), sample.dice());
    let (phi, expected) = (f.phi(), sample.kind() == Kind::Assignment);
    let mut fraction = || Number::small(dice.between(1, 9) as i64, dice.between(1, 9) as u32);
    let (tilt, scale) = ([fraction(), -&fraction()], fraction());
    let mut images = vec![
        Triangle::of(phi, |x| f.at(x) + &cost(&tilt, x)),
        Triangle::of(phi, |x| f.at(x) * &scale),
    ];
    for (i, j) in [(0, 1), (1, 0), (0, 2), (2, 0), (1, 2), (2, 1)] {
        let moved = |(x1, x2)| {
            let shares = [x1, x2, phi - x1 - x2];
            f.at((shares[i], shares[j]))
        };
        images.push(Triangle::of(phi, |x| &(moved(x) - moved((0, 0))) + f.at((0, 0))));
    }
    for g in images {
        ensure!(is_recognized(&g) == expected, f, "the verdict is another for {g:?}");
    }
    Ok(())
}

/// Fact F: cut a smaller upright triangle from an assignment valuation, and subtract the value at
/// its corner. That window is an assignment valuation too.
pub fn fact_f(sample: &Sample) -> Outcome {
    let (f, mut dice) = (valuation(&sample.bids()), sample.dice());
    let side = dice.between(1, f.phi());
    for corner in points(f.phi() - side) {
        ensure!(
            is_assignment_valuation(&f.window(corner, side)),
            f,
            "the window at {corner:?} with side {side} is no assignment valuation"
        );
    }
    Ok(())
}
