//! The exchange inequalities whose six bundles are all in the table.

use std::collections::BTreeSet;

use super::bound::{Bound, Inequality, Reason};
use crate::fit::upper::trial::Gauge;
use crate::model::certificate::Exchange;
use crate::model::fit::{PointsProof, Rule};
use crate::model::number::Number;

/// Goes through the exchange inequalities of a table, and remembers the one that fails by most.
pub(in crate::fit) struct Exchanges<'a> {
    gauge: &'a Gauge<'a>,
    /// The bundles that the table lacks, though it has one with one or two units more.
    gaps: BTreeSet<Vec<usize>>,
    /// The one that fails by most, with the stops of its bundles.
    worst: Option<(Exchange, [usize; 6])>,
}

impl<'a> Exchanges<'a> {
    /// Looks for the worst one, for as long as there is work left.
    pub fn new(gauge: &'a Gauge<'a>) -> Exchanges<'a> {
        let target = gauge.target;
        let missing_below = |bundle: &Vec<usize>| {
            let mut parts = Vec::new();
            for good in (0..bundle.len()).filter(|&good| bundle[good] > 0) {
                let mut part = bundle.clone();
                part[good] -= 1;
                parts.extend(target.stop(&part).is_none().then_some(part));
            }
            gauge.work.spend(100 * bundle.len());
            parts
        };
        let one_less: BTreeSet<_> = target.table.bundles().iter().flat_map(missing_below).collect();
        let two_less =
            one_less.iter().take_while(|_| !gauge.work.is_over()).flat_map(missing_below);
        let mut gaps: BTreeSet<_> = two_less.collect();
        gaps.extend(one_less);
        let mut exchanges = Exchanges { gauge, gaps, worst: None };
        let (mut worst, mut most) = (None, 0);
        let keep_worst = |at: &[usize], goods, stops, failure| {
            if failure > most {
                (worst, most) = (Some((Exchange { at: at.to_vec(), goods }, stops)), failure);
            }
        };
        exchanges.for_each(|_| true, keep_worst);
        exchanges.worst = worst;
        exchanges
    }

    /// Whether the table lacks a part of one of its bundles.
    pub(super) fn has_gaps(&self) -> bool {
        !self.gaps.is_empty()
    }

    /// The bundle at which the worst one lies.
    pub(super) fn worst_place(&self) -> Option<&[usize]> {
        self.worst.as_ref().map(|(exchange, _)| &exchange.at[..])
    }

    /// The bound that the worst one proves.
    pub fn bound(&self) -> Option<Bound> {
        let (exchange, stops) = self.worst.clone()?;
        let [a, b, c, d, e, f] = stops.map(|stop| self.gauge.target.exact_value(stop));
        let failure = &(&a + &b) - &(&c + &d).max(&e + &f);
        let value = (&failure * &Number::small(1, 4)).to_rational();
        Some(Bound { value, reason: Reason::Points(PointsProof::Exchange(exchange)) })
    }

    /// The rhombi at the `wanted` bundles whose slack is below `most`, in the gauge's units.
    pub(super) fn rhombi(&self, wanted: impl Fn(&[usize]) -> bool, most: i128) -> Vec<Inequality> {
        let mut rhombi = Vec::new();
        self.for_each(wanted, |at, [i, j, k, l], stops, failure| {
            if (i == j || k == l) && -failure < most {
                let goods = if i == j { [i, k, l] } else { [k, i, j] };
                let terms = stops.into_iter().zip([-1, -1, 1, 1]).collect();
                let rule = Rule::Rhombus { at: at.to_vec(), goods };
                rhombi.push(Inequality { rule, terms, multiple: 1 });
                self.gauge.work.spend(200);
            }
        });
        rhombi
    }

    /// Visits each inequality at a `wanted` bundle with that bundle, the goods i, j, k and l, the
    /// stops of ij, kl, ik, jl, il and jk, and the amount by which it fails.
    fn for_each(
        &self,
        wanted: impl Fn(&[usize]) -> bool,
        mut visit: impl FnMut(&[usize], [usize; 4], [usize; 6], i128),
    ) {
        let (target, work, choices) = (self.gauge.target, self.gauge.work, self.gauge.goods + 1);
        let origin = vec![0; self.gauge.goods];
        let bundles = target.table.bundles().iter().filter(|bundle| **bundle != origin);
        for at in [&origin].into_iter().chain(bundles).chain(&self.gaps).filter(|at| wanted(at)) {
            let (mut stops, mut pairs) = (vec![vec![None; choices]; choices], Vec::new());
            let mut bundle = at.clone();
            for (i, j) in (0..choices).flat_map(|j| (0..=j).map(move |i| (i, j))) {
                bundle.copy_from_slice(at);
                [i, j].into_iter().filter(|&good| good > 0).for_each(|good| bundle[good - 1] += 1);
                let stop = target.stop(&bundle);
                (stops[i][j], stops[j][i]) = (stop, stop);
                pairs.extend(stop.map(|stop| (i, j, stop)));
            }
            for (index, &(i, j, ij)) in pairs.iter().enumerate() {
                for &(k, l, kl) in &pairs[..index] {
                    if ![k, l].contains(&i)
                        && ![k, l].contains(&j)
                        && let [Some(ik), Some(jl), Some(il), Some(jk)] =
                            [stops[i][k], stops[j][l], stops[i][l], stops[j][k]]
                    {
                        let sum = |a: usize, b: usize| self.gauge.values[a] + self.gauge.values[b];
                        let failure = sum(ij, kl) - sum(ik, jl).max(sum(il, jk));
                        visit(at, [i, j, k, l], [ij, kl, ik, jl, il, jk], failure);
                    }
                }
            }
            work.spend(50 * choices * choices + 3 * pairs.len() * pairs.len());
            if work.is_over() {
                return;
            }
        }
    }
}
