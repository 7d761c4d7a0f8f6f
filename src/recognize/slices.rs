//! The signed bids of a concave table, one good at a time.
//!
//! Fix the goods after k, and cut what is left into slices by x_k. Each slice is a concave table
//! in the goods before k, with signed bids of its own. At the weights p of such a bid, the slice is
//! the best one for the prices p_k of an interval [low, high]. The bid then counts at (p, low), and
//! counts against (p, high). Nearly all of these cancel between one slice and the next.

use std::collections::BTreeMap;

use super::stop::Stop;
use crate::model::limits::room_for;
use crate::model::number::Number;
use crate::model::table::Table;

/// A signed bid of a slice, and a point that is demanded in the slice at its weights.
struct Found {
    weights: Vec<Number>,
    supply: i128,
    x: Vec<usize>,
}

type Visitor<'a> = &'a mut dyn FnMut(Found) -> Result<(), Stop>;

/// Visits the bids of the face in the first `goods` goods, whose weights start with a shorter `prefix`.
pub(super) fn for_each_bid(
    table: &Table,
    goods: usize,
    prefix: &[Number],
    visit: &mut dyn FnMut(Vec<Number>, i128) -> Result<(), Stop>,
) -> Result<(), Stop> {
    let (corner, phi) = (&mut vec![0; table.domain().goods()], table.domain().phi());
    sweep(table, prefix, goods, corner, phi, &mut |bid| visit(bid.weights, bid.supply))
}

/// Visits once each bid of the slice in which the goods 0, …, k share `room` units. The goods after
/// k are as in `corner`, which is 0 elsewhere.
fn sweep(
    table: &Table,
    prefix: &[Number],
    k: usize,
    corner: &mut [usize],
    room: usize,
    visit: Visitor,
) -> Result<(), Stop> {
    if k == 1 {
        return row(table, corner, visit);
    }
    // The supply and the point of each bid that a later slice may still count against.
    let mut open: BTreeMap<Vec<Number>, (i128, Vec<usize>)> = BTreeMap::new();
    for units in 0..room {
        corner[k - 1] = units;
        if k == corner.len().min(3) {
            table.report("finding bids", corner);
        }
        sweep(
            table,
            prefix,
            k - 1,
            corner,
            room - units,
            &mut |Found { mut weights, supply, mut x }| {
                if prefix.get(k - 2).is_some_and(|weight| *weight != weights[k - 2]) {
                    return Ok(());
                }
                let (low, high) = interval(table, &weights, &mut x);
                if let Some(high) = high {
                    if high == low {
                        return Ok(());
                    }
                    // No later slice is demanded at these weights, so their count is final.
                    weights.push(high);
                    let earlier = open.remove(&weights).map_or(0, |(supply, _)| supply);
                    if earlier != supply {
                        let (weights, x) = (weights.clone(), x.clone());
                        visit(Found { weights, supply: earlier - supply, x })?;
                    }
                    weights.pop();
                }
                weights.push(low);
                open.insert(weights, (supply, x));
                if open.len().is_multiple_of(1 << 16) {
                    room_for(96 << 20)?;
                }
                Ok(())
            },
        )?;
    }
    corner[k - 1] = 0;
    open.into_iter().try_for_each(|(weights, (supply, x))| visit(Found { weights, supply, x }))
}

/// In one good the bids are the increments, and equal ones are neighbours.
fn row(table: &Table, corner: &[usize], visit: Visitor) -> Result<(), Stop> {
    let values = table.rest_of_row(corner);
    let mut rises = values.windows(2).map(|pair| &pair[1] - &pair[0]).enumerate().peekable();
    while let Some((x1, rise)) = rises.next() {
        let mut supply = 1;
        while rises.next_if(|(_, next)| *next == rise).is_some() {
            supply += 1;
        }
        let (mut weights, mut x) = (Vec::with_capacity(corner.len()), corner.to_vec());
        weights.push(rise);
        x[0] = x1;
        visit(Found { weights, supply, x })?;
    }
    Ok(())
}

/// The prices of the next good k at which x stays demanded, given those of the goods before it.
///
/// In a concave table it is enough that no unit gains by moving to good k or from it. There is no
/// upper end if x_k = 0. Every x here has x0 ≥ 1, since it is the left end of a rise.
fn interval(table: &Table, price: &[Number], x: &mut [usize]) -> (Number, Option<Number>) {
    let k = price.len();
    let here = table.at(x);
    x[k] += 1;
    let mut more = table.at(x).clone();
    for (i, price) in price.iter().enumerate() {
        if x[i] > 0 {
            x[i] -= 1;
            more.raise_to_sum(table.at(x), price);
            x[i] += 1;
        }
    }
    x[k] -= 1;
    let high = (x[k] > 0).then(|| {
        x[k] -= 1;
        let mut fewer = table.at(x).clone();
        for (j, price) in price.iter().enumerate() {
            x[j] += 1;
            fewer = fewer.max(table.at(x) - price);
            x[j] -= 1;
        }
        x[k] += 1;
        here - &fewer
    });
    (&more - here, high)
}
