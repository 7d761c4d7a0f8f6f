//! Section 5: how the cells of an assignment valuation line up, with the misprints corrected.

use std::collections::{BTreeMap, BTreeSet};

use super::definition::{Pair, cells, valuation};
use super::sets::{LH, LV, Set, URD};
use super::{Outcome, ensure};
use crate::generate::Sample;
use crate::model::number::Number;
use crate::model::triangle::Point;

/// Proposition 5.1: along the horizontal side of T_Φ, the cells' p1 falls strictly.
pub fn proposition_5_1(sample: &Sample) -> Outcome {
    let f = valuation(&sample.bids());
    let mut on_side: Vec<(Point, Number)> = Vec::new();
    for ([alpha, _], set) in cells(&f) {
        if let [start @ (_, 0), _, ..] = set.edge(LH).0[..] {
            on_side.push((start, alpha));
        }
    }
    on_side.sort();
    ensure!(!on_side.is_empty() && on_side.is_sorted_by(|a, b| a.1 > b.1), f, "Proposition 5.1");
    Ok(())
}

/// Proposition 5.2 and (5.1): the H-sequences.
pub fn proposition_5_2(sample: &Sample) -> Outcome {
    sequences(sample, "5.2", LH, |[p1, p2]| [p1.clone(), p2.clone()], |(_, x2), _| x2 == 0)
}

/// Proposition 5.3 and (5.2), whose sum starts at s' = 0: the V-sequences.
pub fn proposition_5_3(sample: &Sample) -> Outcome {
    sequences(sample, "5.3", LV, |[p1, p2]| [p2.clone(), p1.clone()], |(x1, _), _| x1 == 0)
}

/// Proposition 5.4 and (5.3), whose sum starts at s' = 0: the D-sequences.
pub fn proposition_5_4(sample: &Sample) -> Outcome {
    sequences(sample, "5.4", URD, |[p1, p2]| [p1 - p2, -p1], |(x1, x2), phi| x1 + x2 == phi)
}

/// Tests one of the three propositions on sequences of cells that are joined along `edge`.
///
/// From a cell's slope, `place` gives two numbers: the one that all cells of its sequence share,
/// and the one that grows along the sequence, by the proposition's clause (d).
fn sequences(
    sample: &Sample,
    name: &str,
    edge: usize,
    place: fn(&Pair) -> Pair,
    on_side: fn(Point, usize) -> bool,
) -> Outcome {
    let f = valuation(&sample.bids());
    let mut sequences: BTreeMap<Number, BTreeMap<Number, Set>> = BTreeMap::new();
    for (p, set) in cells(&f).into_iter().filter(|(_, set)| set.lengths()[edge] > 0) {
        let [shared, growing] = place(&p);
        sequences.entry(shared).or_default().insert(growing, set);
    }
    ensure!(!sequences.is_empty(), f, "Proposition {name}: there is no sequence");
    for (shared, sequence) in sequences {
        let sets: Vec<&Set> = sequence.values().collect();
        let mut sum = 0;
        for (s, set) in sets.iter().enumerate() {
            sum += set.excess().max(0);
            let starts = set.excess() > 0 && set.lengths()[edge ^ 1] == 0;
            let ends = set.edge(edge).0.iter().all(|&x| on_side(x, f.phi()));
            let clauses = [
                ("(a)", s > 0 || starts),
                ("(b)", s == 0 || sets[s - 1].edge(edge) == set.edge(edge ^ 1)),
                ("(c)", ends == (s + 1 == sets.len())),
                ("length", set.lengths()[edge] == sum),
            ];
            for (clause, holds) in clauses {
                ensure!(holds, f, "Proposition {name} {clause} at {shared}, s = {s}");
            }
        }
    }
    Ok(())
}

/// Proposition 5.5: the zero-type slopes are (P⁰_HV ∪ P⁰_HD ∪ P⁰_VD) \ P⁺(f).
pub fn proposition_5_5(sample: &Sample) -> Outcome {
    let f = valuation(&sample.bids());
    let (positive, zero): (BTreeMap<_, _>, BTreeMap<_, _>) =
        cells(&f).into_iter().partition(|(_, set)| set.excess() > 0);
    let mut predicted = BTreeSet::new();
    for [q1, q2] in positive.keys() {
        for [r1, r2] in positive.keys() {
            let (d1, d2) = (r1 - q1, r2 - q2);
            if q1 > r1 && q2 < r2 {
                predicted.insert([q1.clone(), r2.clone()]);
            }
            if Number::ZERO < d1 && d1 < d2 {
                predicted.insert([q1.clone(), r2 - &d1]);
            }
            if Number::ZERO < d2 && d2 < d1 {
                predicted.insert([r1 - &d2, q2.clone()]);
            }
        }
    }
    predicted.retain(|p| !positive.contains_key(p));
    ensure!(predicted.iter().eq(zero.keys()), f, "Proposition 5.5");
    Ok(())
}
