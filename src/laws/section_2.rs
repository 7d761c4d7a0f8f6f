//! Section 2: M♮-concave functions and M♮-convex sets.

use super::definition::{Pair, cells, concave_tables, demand, is_m_concave, probes, valuation};
use super::sets::{Set, determinant};
use super::{Outcome, ensure};
use crate::generate::Sample;
use crate::model::number::Number;
use crate::model::triangle::{Point, Triangle, points};
use crate::recognize::triangle::concave::Concave;

/// Proposition 2.1: an assignment valuation has the exchange property (M♮-EXC).
pub fn proposition_2_1(sample: &Sample) -> Outcome {
    let f = valuation(&sample.bids());
    ensure!(is_m_concave(&f), f, "Proposition 2.1");
    Ok(())
}

/// Proposition 2.2: (M♮-EXC) holds exactly when (2.3)-(2.5) do.
pub fn proposition_2_2(sample: &Sample) -> Outcome {
    let f = sample.table();
    ensure!(is_m_concave(f) == Concave::new(f).is_ok(), f, "Proposition 2.2");
    Ok(())
}

/// Proposition 2.3: a set is M♮-convex exactly when it is all that its bounds (2.6) allow.
///
/// The sets are maximizer sets, and those with one point added or taken away.
pub fn proposition_2_3(sample: &Sample) -> Outcome {
    let (f, mut dice) = (sample.table(), sample.dice());
    let all: Vec<Point> = points(f.phi()).collect();
    for p in probes(f) {
        let set = demand(f, &p).1;
        let (extra, missing) = (*dice.pick(&all), *dice.pick(&set.0));
        let larger = Set::new(set.0.iter().copied().chain([extra]));
        let smaller = Set::new(set.0.iter().copied().filter(|&x| x != missing));
        for set in [set, larger, smaller].iter().filter(|set| !set.0.is_empty()) {
            let bounds = set.bounds();
            let allowed = all.iter().copied().filter(|x| bounds.contains(x.0 as i128, x.1 as i128));
            ensure!(
                set.is_m_convex() == (Set::new(allowed) == *set),
                f,
                "Proposition 2.3 for {set:?}"
            );
        }
    }
    Ok(())
}

/// Proposition 2.4: opposite edges of a cell differ by the same amount, and (2.8) gives them.
pub fn proposition_2_4(sample: &Sample) -> Outcome {
    for f in concave_tables(sample) {
        for (p, set) in cells(&f) {
            let [lh, uh, lv, rv, urd, lld] = set.lengths();
            ensure!(lh - uh == lv - rv && lh - uh == urd - lld, f, "Proposition 2.4 at {p:?}");
            ensure!(set.bounds().lengths() == set.lengths(), f, "(2.8) at {p:?}");
        }
    }
    Ok(())
}

/// Proposition 2.5: f is M♮-concave exactly when every maximizer set is M♮-convex.
///
/// A set that is not M♮-convex is sought at the slope of every three points, so that direction is
/// tested on the windows of side at most 3.
pub fn proposition_2_5(sample: &Sample) -> Outcome {
    let f = sample.concave();
    for p in probes(f) {
        ensure!(demand(f, &p).1.is_m_convex(), f, "Proposition 2.5 at {p:?}");
    }
    let side = f.phi().min(3);
    for corner in points(f.phi() - side) {
        let g = sample.table().window(corner, side);
        let all_convex = || planes(&g).iter().all(|p| demand(&g, p).1.is_m_convex());
        ensure!(is_m_concave(&g) || !all_convex(), g, "Proposition 2.5: every set is M♮-convex");
    }
    Ok(())
}

/// The slope of the plane through the values at each three points that are not on a line.
fn planes(f: &Triangle) -> Vec<Pair> {
    let mut slopes = Vec::new();
    for a in points(f.phi()) {
        for b in points(f.phi()).filter(|&b| b > a) {
            for c in points(f.phi()).filter(|&c| c > a && determinant(a, b, c) > 0) {
                // Cramer's rule.
                let minor = |axis: fn(Point) -> usize| {
                    let term =
                        |x, y| &(f.at(x) - f.at(a)) * &(&Number::from(axis(y)) - &axis(a).into());
                    &(&term(b, c) - &term(c, b)) * &Number::small(1, determinant(a, b, c) as u32)
                };
                slopes.push([minor(|x| x.1), -&minor(|x| x.0)]);
            }
        }
    }
    slopes
}
