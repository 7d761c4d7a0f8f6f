//! Tiny triangles, and their best list of at most two bids in whole numbers, by brute force.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

/// The rows of a table. Row x2 has the values for x1 = 0, 1, ….
pub type Rows = Vec<Vec<i64>>;

/// The values of `count` units of the bid `a` and the rest of `b`, by trying every share of `a`.
fn value(a: [i64; 2], b: [i64; 2], count: i64, phi: i64, [x1, x2]: [i64; 2]) -> i64 {
    let shares = (0..=x1).flat_map(|y1| (0..=x2).map(move |y2| (y1, y2)));
    let fits = shares.filter(|(y1, y2)| y1 + y2 <= count && x1 + x2 - y1 - y2 <= phi - count);
    fits.map(|(y1, y2)| y1 * a[0] + y2 * a[1] + (x1 - y1) * b[0] + (x2 - y2) * b[1]).max().unwrap()
}

/// The least distance of at most `most_bids` ≤ 2 bids with whole weights, if it is below `found`.
/// Otherwise `found`.
pub fn least_distance(rows: &Rows, most_bids: usize, found: i64) -> i64 {
    let phi = rows.len() as i64 - 1;
    // Each weight is a step along its axis, in a table that is less than `found` from this one.
    let range = |axis: Vec<i64>| {
        let steps = || axis.windows(2).map(|pair| pair[1] - pair[0]);
        steps().min().unwrap() - 2 * found..=steps().max().unwrap() + 2 * found
    };
    let (across, down) = (range(rows[0].clone()), range(rows.iter().map(|row| row[0]).collect()));
    let bids: Vec<[i64; 2]> = across.flat_map(|w1| down.clone().map(move |w2| [w1, w2])).collect();
    let entries =
        (0..).zip(rows).flat_map(|(x2, row)| (0..).zip(row).map(move |(x1, f)| ([x1, x2], f)));
    let mut least = found;
    for a in &bids {
        // Every way to share 2 or 3 units between two bids gives one of them a single unit.
        for b in if most_bids == 1 { std::slice::from_ref(a) } else { &bids } {
            let mut errors = entries.clone().map(|(x, f)| (f - value(*a, *b, 1, phi, x)).abs());
            let distance =
                errors.try_fold(0, |most, error| (error < least).then_some(error.max(most)));
            least = distance.unwrap_or(least);
        }
    }
    least
}

/// A table with Φ = 2 or 3: that of some bids, with up to 2 added to or taken from each value.
pub fn rows(seed: u64) -> Rows {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let mut below = |count: u32| i64::from(random.next_u32() % count);
    let (phi, [a, b]) = (2 + below(3).min(1), [(); 2].map(|()| [below(12), below(12)]));
    let mut noisy = |x| if x == [0, 0] { 0 } else { value(a, b, 1, phi, x) + below(5) - 2 };
    (0..=phi).map(|x2| (0..=phi - x2).map(|x1| noisy([x1, x2])).collect()).collect()
}
