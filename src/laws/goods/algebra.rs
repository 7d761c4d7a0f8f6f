//! Tables that are made from other tables, against their definitions.

use std::collections::BTreeMap;
use std::mem::discriminant;

use super::verdicts::{nested_sum, right_evidence};
use crate::decide::algebra::{Part, truncation};
use crate::decide::convolution::{convolution, convolution_domain};
use crate::decide::shrink::any::shrink;
use crate::decide::verdict::Verdict;
use crate::generate::{Dice, DomainSample};
use crate::laws::{Outcome, ensure, succeed};
use crate::model::certificate::Evidence;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;

/// The most values of a table here, since brute force tries every pair of bundles.
const MOST_VALUES: usize = 200;

type Values = BTreeMap<Vec<usize>, Number>;

fn values(f: &Table) -> Values {
    f.domain().points().zip(f.values().iter().cloned()).collect()
}

/// The bundles of f that are the part's corner and some units of the part's goods, less `shift`.
fn values_in(f: &Table, Part { corner, goods, phi }: &Part, shift: &Number) -> Values {
    let within = |(x, value): (Vec<usize>, Number)| {
        let beyond: Vec<usize> =
            x.iter().zip(corner).map(|(x, z)| x.checked_sub(*z)).collect::<Option<_>>()?;
        let y: Vec<usize> = goods.iter().map(|(good, cap)| beyond[good - 1].min(*cap)).collect();
        let units = y.iter().sum::<usize>();
        (units == beyond.iter().sum::<usize>() && units <= *phi).then(|| (y, &value - shift))
    };
    values(f).into_iter().filter_map(within).collect()
}

/// A part of f that has lower caps, and perhaps a lower Φ.
fn lowered(dice: &mut Dice, mut part: Part) -> Part {
    part.goods.iter_mut().for_each(|(_, cap)| *cap = (*cap).min(dice.between(1, 2 * *cap)));
    Part { phi: part.phi.min(dice.between(1, 2 * part.phi.max(1))), ..part }
}

/// A part of a table, its convolution with a smaller table, and its truncation are as defined.
pub(in crate::laws) fn operations(sample: &DomainSample) -> Outcome {
    let (f, dice, limits) = (&sample.table, &mut sample.dice(), &Limits::NONE);
    let (domain, points) = (f.domain(), Vec::from_iter(f.domain().points()));
    let whole = Part::beyond(domain, dice.pick::<Vec<usize>>(&points));
    let (shift, mut part) = (f.at(&whole.corner), lowered(dice, whole.clone()));
    part.goods.retain(|_| !dice.one_in(4));
    for part in [whole, part].into_iter().filter(|part| part.phi > 0 && !part.goods.is_empty()) {
        let found = succeed!(part.of(f, shift, limits), f);
        ensure!(values(&found) == values_in(f, &part, shift), f, "{part:?} is not {found:?}");
    }
    if points.len() > MOST_VALUES {
        return Ok(());
    }

    let part = lowered(dice, Part::beyond(domain, &points[0]));
    let other = if dice.one_in(2) { nested_sum(sample, dice) } else { sample.concave.clone() };
    let g = succeed!(part.of(&other, &Number::ONE, limits), f);
    let (most, mut sums, mut parts) = (dice.between(0, domain.phi()), Values::new(), Values::new());
    let raise = |best: &mut Values, x, value: Number| {
        best.entry(x).and_modify(|best| *best = value.clone().max(best.clone())).or_insert(value);
    };
    // A bundle beyond a cap of either table is left out.
    let is_known = |x: &[usize]| {
        [domain, g.domain()]
            .iter()
            .all(|it| it.caps().iter().zip(x).all(|(cap, x)| x <= cap || *cap == it.phi()))
    };
    for (y, value) in points.iter().zip(f.values()) {
        for (z, other) in g.domain().points().zip(g.values()) {
            let x = Vec::from_iter(y.iter().zip(z).map(|(y, z)| y + z));
            is_known(&x).then(|| raise(&mut sums, x, value + other));
        }
        let has_y = |x: &&Vec<usize>| {
            y.iter().sum::<usize>() <= most && x.iter().zip(y).all(|(x, y)| x >= y)
        };
        points.iter().filter(has_y).for_each(|x| raise(&mut parts, x.clone(), value.clone()));
    }
    let [one, other] = *dice.pick(&[[f, &g], [&g, f]]);
    let bundles = succeed!(convolution_domain(one.domain(), other.domain()), f);
    let found = succeed!(convolution(one, other, bundles, limits), f);
    ensure!(values(&found) == sums, f, "its convolution with {g:?} is not {found:?}");
    let found = succeed!(truncation(f, most, limits), f);
    ensure!(values(&found) == parts, f, "its truncation to {most} units is not {found:?}");
    Ok(())
}

/// A table that fails is cropped to a part that fails in the same way, and in which every good is
/// needed. With small values in place of its own, that part still fails in that way.
pub(in crate::laws) fn shrinking(sample: &DomainSample) -> Outcome {
    let (f, limits) = (&sample.table, &Limits::NONE);
    let evidence = right_evidence(f)?;
    if matches!(evidence, Evidence::Bids(_)) || f.values().len() > 4 * MOST_VALUES {
        return Ok(());
    }
    // A box is refuted by sets where a simplex would be by prices.
    let way = |evidence: &Evidence| {
        (!matches!(evidence, Evidence::Prices { .. } | Evidence::Sets { .. }))
            .then(|| discriminant(evidence))
    };
    let (no, crop) =
        (succeed!(Verdict::accept(f, evidence.clone(), limits), f), sample.dice().one_in(2));
    let (part, shrunk) = succeed!(shrink(&no, crop, limits), f);
    let g = shrunk.table();
    ensure!(way(&right_evidence(g)?) == way(&evidence), f, "{evidence:?} is lost in {g:?}");
    let shift = if evidence == Evidence::Origin { &Number::ZERO } else { f.at(&part.corner) };
    let (found, cropped) = (values(g), values_in(f, &part, shift));
    ensure!(
        if crop { found == cropped } else { found.keys().eq(cropped.keys()) },
        f,
        "{part:?} is not {g:?}"
    );
    ensure!(f.domain().is_capped() || !g.domain().is_capped(), f, "{part:?} is not a simplex");
    for dropped in (0..part.goods.len()).filter(|_| part.goods.len() > 1) {
        let mut smaller = part.clone();
        smaller.goods.remove(dropped);
        let found = right_evidence(&succeed!(smaller.of(f, shift, limits), f))?;
        ensure!(
            way(&found) != way(&evidence),
            f,
            "{smaller:?} is smaller than {part:?}, and fails"
        );
    }
    Ok(())
}
