//! Which unit bid takes which good, at every stop of a route.
//!
//! A *unit bid* is a bid for one unit. The weights of all of them stand in one list, bid after bid,
//! and a weight is named by its place in that list. While the assignments stay the same, the value
//! of each bundle is a plain sum of weights. So they are also the derivative of the values.

use std::cmp::Reverse;
use std::ops::Range;

use super::route::Route;
use super::scalar::Scalar;

/// How the assignment at a stop differs from that at an earlier one.
#[derive(Clone)]
struct Step {
    from: usize,
    /// An idle bid takes a good, and earns this weight.
    gain: usize,
    /// Its part of [`Assignments::switches`].
    switches: Range<usize>,
}

/// An assignment for each stop.
#[derive(Clone)]
pub(super) struct Assignments {
    /// The number of weights.
    pub weights: usize,
    /// Step k leads to stop k + 1.
    steps: Vec<Step>,
    /// A bid changes goods. It earns the first weight instead of the second.
    switches: Vec<[usize; 2]>,
}

impl Assignments {
    /// The assignment of the empty bundle alone, with room for so many more stops.
    pub fn new(weights: usize, room: usize) -> Assignments {
        Assignments { weights, steps: Vec::with_capacity(room), switches: Vec::with_capacity(room) }
    }

    /// Records a switch on the way to the next stop.
    #[inline]
    pub fn switch(&mut self, earned: usize, given_up: usize) {
        self.switches.push([earned, given_up]);
    }

    /// Adds the next stop. It differs from the stop `from` by the switches recorded since the last
    /// one, and by an idle bid that earns the weight `gain`.
    #[inline]
    pub fn push(&mut self, from: usize, gain: usize) {
        let first = self.steps.last().map_or(0, |step| step.switches.end);
        self.steps.push(Step { from, gain, switches: first..self.switches.len() });
    }

    /// The best assignments for these weights.
    pub fn best<T: Scalar + Ord>(route: &Route, goods: usize, weights: &[T]) -> Assignments {
        match goods {
            2 => best_in_two_goods(route, weights),
            _ => best_in_any_goods(route, goods, weights),
        }
    }

    /// The stop that this one builds on, which must not be stop 0.
    #[inline]
    pub fn before(&self, stop: usize) -> usize {
        self.steps[stop - 1].from
    }

    /// Visits the weights that a stop earns (+1) or gives up (−1), compared with the one before.
    #[inline]
    pub fn for_each_change(&self, stop: usize, mut visit: impl FnMut(usize, f64)) {
        let step = &self.steps[stop - 1];
        visit(step.gain, 1.0);
        for &[earned, given_up] in &self.switches[step.switches.clone()] {
            visit(earned, 1.0);
            visit(given_up, -1.0);
        }
    }

    /// What the assignments earn at each stop, with these weights.
    pub fn values<T: Scalar>(&self, weights: &[T]) -> Vec<T> {
        let mut values = Vec::with_capacity(self.steps.len() + 1);
        values.push(T::default());
        for step in &self.steps {
            let mut value = weights[step.gain].clone();
            for &[earned, given_up] in &self.switches[step.switches.clone()] {
                value += &weights[earned];
                value -= &weights[given_up];
            }
            value += &values[step.from];
            values.push(value);
        }
        values
    }

    /// The coefficient of each weight in a sum of values, which is given as stops and factors.
    pub fn coefficients(&self, sum: impl IntoIterator<Item = (usize, f64)>) -> Vec<f64> {
        let mut coefficients = vec![0.0; self.weights];
        for (mut stop, factor) in sum {
            while stop > 0 {
                self.for_each_change(stop, |weight, sign| coefficients[weight] += sign * factor);
                stop = self.before(stop);
            }
        }
        coefficients
    }
}

/// The good that an idle bid holds.
const IDLE: u8 = u8::MAX;

/// One more unit of a good is best placed by a chain: an idle bid takes some good, the bid that
/// held that good takes another instead, and so on up to the new unit.
fn best_in_any_goods<T: Scalar + Ord>(route: &Route, goods: usize, weights: &[T]) -> Assignments {
    let units = weights.len() / goods;
    let mut assignments = Assignments::new(weights.len(), route.legs.len());
    // For each stop on the way to the present one: its number, the good of each bid, and the last
    // bid on the best chain to each good.
    let mut way = vec![0];
    let (mut holds, mut last) = (vec![IDLE; (units + 1) * units], vec![0; (units + 1) * goods]);
    let mut profits = vec![T::default(); goods];
    best_chains(weights, &holds[..units], &mut profits, &mut last[..goods]);
    for (stop, leg) in (1..).zip(&route.legs) {
        while way.pop_if(|top| *top != leg.from).is_some() {}
        let depth = way.len();
        let (before, after) = holds[(depth - 1) * units..][..2 * units].split_at_mut(units);
        after.copy_from_slice(before);
        let mut good = leg.good;
        loop {
            let bid = last[(depth - 1) * goods + good];
            after[bid] = good as u8;
            if before[bid] == IDLE {
                break assignments.push(leg.from, bid * goods + good);
            }
            assignments.switch(bid * goods + good, bid * goods + usize::from(before[bid]));
            good = before[bid].into();
        }
        if route.continues_from(stop) {
            best_chains(weights, after, &mut profits, &mut last[depth * goods..][..goods]);
            way.push(stop);
        }
    }
    assignments
}

/// Finds the profit of the best chain to each good and its last bid, by the Bellman-Ford method.
/// Some bid must be idle.
fn best_chains<T: Scalar + Ord>(
    weights: &[T],
    holds: &[u8],
    profits: &mut [T],
    last: &mut [usize],
) {
    let goods = profits.len();
    let of_bid = |bid: usize| &weights[bid * goods..][..goods];
    let holders = |good: u8| (0..holds.len()).filter(move |&bid| holds[bid] == good);
    for (rank, bid) in holders(IDLE).enumerate() {
        for ((profit, last), weight) in profits.iter_mut().zip(&mut *last).zip(of_bid(bid)) {
            if rank == 0 || weight > profit {
                (*profit, *last) = (weight.clone(), bid);
            }
        }
    }
    // One bit for each good whose profit has risen since its holders were last tried.
    let mut risen = (1u128 << goods) - 1;
    while risen != 0 {
        let from = risen.trailing_zeros() as usize;
        risen &= risen - 1;
        for bid in holders(from as u8) {
            let base = profits[from].minus(&of_bid(bid)[from]);
            for (to, (profit, weight)) in profits.iter_mut().zip(of_bid(bid)).enumerate() {
                let new = base.plus(weight);
                if new > *profit {
                    (*profit, last[to]) = (new, bid);
                    risen |= 1 << to;
                }
            }
        }
    }
}

/// With two goods a chain has at most one switch, and three rankings of the bids find it at once.
fn best_in_two_goods<T: Scalar + Ord>(route: &Route, w: &[T]) -> Assignments {
    // A bid is named by the place of its first weight.
    let ranked = |key: &dyn Fn(usize) -> T| {
        let mut bids: Vec<usize> = (0..w.len()).step_by(2).collect();
        bids.sort_by_cached_key(|&bid| Reverse(key(bid)));
        bids
    };
    let (by_w1, by_w2) = (ranked(&|bid| w[bid].clone()), ranked(&|bid| w[bid + 1].clone()));
    let by_gap = ranked(&|bid| w[bid].minus(&w[bid + 1]));
    let mut assignments = Assignments::new(w.len(), route.legs.len());
    let (mut holds, mut x2) = (vec![IDLE; w.len()], 0);
    let mut queues = [&by_w1[..], &by_w2[..], &by_gap[..]];
    for leg in &route.legs {
        if leg.good == 1 {
            // A new row starts with the second good alone, held by the bids that value it most.
            assignments.push(leg.from, by_w2[x2] + 1);
            x2 += 1;
            holds.fill(IDLE);
            by_w2[..x2].iter().for_each(|&bid| holds[bid] = 1);
            queues = [&by_w1[..], &by_w2[x2..], &by_gap[..]];
            continue;
        }
        for (queue, wanted) in queues.iter_mut().zip([IDLE, IDLE, 1]) {
            while let [bid, rest @ ..] = queue
                && holds[*bid] != wanted
            {
                *queue = rest;
            }
        }
        let (for_first, for_second) = (queues[0][0], queues[1][0]);
        match queues[2].first() {
            Some(&mover)
                if w[mover].minus(&w[mover + 1]).plus(&w[for_second + 1]) > w[for_first] =>
            {
                (holds[mover], holds[for_second]) = (0, 1);
                assignments.switch(mover, mover + 1);
                assignments.push(leg.from, for_second + 1);
            }
            _ => {
                holds[for_first] = 0;
                assignments.push(leg.from, for_first);
            }
        }
    }
    assignments
}
