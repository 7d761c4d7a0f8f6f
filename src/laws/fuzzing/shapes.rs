//! The *shapes* of a sample: features that make it unlike another sample, even if the code takes
//! the same branches for both. A fuzzer keeps an input that has a new shape.

use std::cmp::Ordering;

use crate::generate::{DomainSample, Kind, Sample};
use crate::model::certificate::Evidence;
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::cell::Bounds;
use crate::model::triangle::rhombus::Rhombus;
use crate::recognize::triangle::concave::{Concave, for_each_cell};

/// Calls `visit` with a hash of each shape, some of them many times.
pub(super) fn each(sample: &Sample, visit: &mut dyn FnMut(u32)) {
    let (mut shapes, phi) = (Shapes(visit), sample.table().phi() as u64);
    shapes.note(Aspect::Size, [sample.kind() as u64, coarse(phi)]);
    let bids = sample.bids();
    shapes.numbers(&bids, phi);
    shapes.ties(&bids);
    if sample.kind() == Kind::NotConcave
        && let Evidence::Rhombus(Rhombus { inequality, k, h }) = sample.evidence()
    {
        let (k, h) = (k as u64, h as u64);
        for (side, distance) in (0..).zip([k, h, phi - 2 - k - h]) {
            shapes.note(Aspect::Rhombus, [inequality as u64, side, coarse(distance)]);
        }
    } else {
        for_each_cell(Concave::known(sample.concave()), |_, bounds| shapes.cell(bounds, phi));
    }
}

/// The same for a sample on any domain.
pub(super) fn each_on_domain(sample: &DomainSample, visit: &mut dyn FnMut(u32)) {
    let (mut shapes, domain) = (Shapes(visit), sample.table.domain());
    let (goods, capped) = (domain.goods() as u64, u64::from(domain.is_capped()));
    let size = u64::from(domain.phi().pow(2).ilog2());
    shapes.note(Aspect::Domain, [sample.kind as u64, goods, capped, size]);
    for (_, supply) in sample.bids.entries() {
        shapes.note(Aspect::Supply, [goods.min(4), capped, supply.clamp(-3, 9) as u64]);
    }
    if let Evidence::Exchange(exchange) = &sample.evidence {
        let [i, j, k, l] = exchange.goods.map(|good| good as u64);
        shapes.note(Aspect::Exchange, [u64::from(i == j), i.min(j), k.max(l)]);
    }
}

enum Aspect {
    Domain,
    Supply,
    Exchange,
    Size,
    Numbers,
    Denominators,
    Tie,
    Rhombus,
    Edges,
    Sides,
    Position,
}

struct Shapes<'a>(&'a mut dyn FnMut(u32));

impl Shapes<'_> {
    fn note<const N: usize>(&mut self, aspect: Aspect, parts: [u64; N]) {
        let mix = |hash: u64, part: u64| {
            (hash.rotate_left(23) ^ part).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        self.0((parts.into_iter().fold(mix(1, aspect as u64), mix) >> 32) as u32);
    }

    fn cell(&mut self, bounds: Bounds, phi: u64) {
        let [lh, uh, lv, rv, urd, lld] = bounds.lengths().map(|length| length as u64);
        let (excess, sign) = (bounds.excess().clamp(-3, 3) as u64, lh.cmp(&uh) as u64);
        // The shorter of each two opposite edges, which with the excess fix the hexagon.
        let [a, b, c] = [lh.min(uh), lv.min(rv), urd.min(lld)];
        let longest = if lh == uh { 5 } else { 3 };
        self.note(Aspect::Edges, [excess, a.min(longest), b.min(longest), c.min(longest)]);

        let gaps = [bounds.x1[0] as u64, bounds.x2[0] as u64, phi - bounds.sum[1] as u64];
        let zeros = |three: [u64; 3]| three.iter().fold(0, |set, &n| 2 * set + u64::from(n == 0));
        self.note(Aspect::Sides, [sign, zeros([a, b, c]), zeros(gaps)]);
        if lh != uh {
            for (side, gap) in (0..).zip(gaps) {
                self.note(Aspect::Position, [sign, side, coarse(gap)]);
            }
        }
    }

    /// The sizes of numerators and denominators, and how mixed the latter are, by the size of Φ.
    fn numbers(&mut self, bids: &[TwoGoodBid], phi: u64) {
        let weights = || bids.iter().flat_map(|bid| [&bid.w1, &bid.w2]);
        let num = width(weights().map(|weight| weight.numer().bits()).max().unwrap_or(0));
        let den = width(weights().map(|weight| weight.denom().bits() - 1).max().unwrap_or(0));
        let size = u64::from(phi.ilog2());
        self.note(Aspect::Numbers, [size, num, den]);

        let mut denominators: Vec<_> = weights().map(|weight| weight.denom()).collect();
        denominators.sort_unstable();
        let groups = || denominators.chunk_by(|a, b| a == b).map(|group| group.len() as u64);
        let (kinds, rarest) = (groups().count() as u64, groups().min().unwrap_or(0));
        let long = u64::from(num > 3 || den > 2);
        self.note(Aspect::Denominators, [size, long, kinds.min(4), rarest.min(3)]);
    }

    /// For each of the three lines, whether a bid is on that of the bid before, or how nearly.
    fn ties(&mut self, bids: &[TwoGoodBid]) {
        let weights: Vec<_> = bids.iter().map(TwoGoodBid::weights).collect();
        let near = Number::small(1, 1 << 30);
        for ([v1, v2], [w1, w2]) in weights.iter().zip(&weights[1..]) {
            let (d1, d2) = (w1 - v1, w2 - v2);
            let closeness = [&d1 - &d2, d1, d2].map(|gap| match gap.cmp(&Number::ZERO) {
                Ordering::Equal => 0,
                side => (2 + side as i64) as u64 + u64::from(gap.abs() < near),
            });
            self.note(Aspect::Tie, closeness);
        }
    }
}

/// Exact up to 16, then in steps of 8.
fn coarse(count: u64) -> u64 {
    if count <= 16 { count } else { 15 + count / 8 }
}

/// Which machine numbers are too short for so many bits.
fn width(bits: u64) -> u64 {
    [0, 8, 32, 53, 63, 127].iter().filter(|&&most| bits > most).count() as u64
}
