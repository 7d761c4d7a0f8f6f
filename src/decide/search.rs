//! Every small concave table, for testing a conjecture.

use crate::model::number::Number;
use crate::model::triangle::{Point, Triangle, points, row_start};

/// Every concave triangle of whole numbers with f(0,0) = 0, whose increments along both axes lie in
/// 0..=`w`. They come in order of their largest increment, and then of the sum of their values.
pub(crate) fn concave_triangles(phi: usize, w: u32) -> impl Iterator<Item = Triangle> {
    (0..=i64::from(w)).flat_map(move |largest| {
        let mut level = with_largest_increment(phi, largest);
        level.sort_by_cached_key(|values| values.iter().sum::<i64>());
        level.into_iter().map(move |values| {
            Triangle::of(phi, |(x1, x2)| Number::small(values[row_start(phi, x2) + x1], 1))
        })
    })
}

/// Backtracks over the points row by row, without recursion.
fn with_largest_increment(phi: usize, largest: i64) -> Vec<Vec<i64>> {
    let order: Vec<Point> = points(phi).collect();
    let (mut tables, mut values) = (Vec::new(), Vec::new());
    // The values still to try at each point up to the current one.
    let mut choices = vec![0..=0];
    while let Some(untried) = choices.last_mut() {
        let Some(value) = untried.next() else {
            choices.pop();
            continue;
        };
        values.truncate(choices.len() - 1);
        values.push(value);
        match order.get(values.len()) {
            None => tables.push(values.clone()),
            Some(&next) => {
                let (least, most) =
                    allowed(|x1, x2| values[row_start(phi, x2) + x1], next, largest);
                choices.push(least..=most);
            }
        }
    }
    tables
}

/// The least and greatest value at a point that keeps the rhombi which that point completes.
fn allowed(f: impl Fn(usize, usize) -> i64, point: Point, largest: i64) -> (i64, i64) {
    match point {
        (1, 0) => (0, largest),
        (0, 1) => (if f(1, 0) == largest { 0 } else { largest }, largest),
        (k, 0) => (f(k - 1, 0), 2 * f(k - 1, 0) - f(k - 2, 0)),
        (0, h) => (f(0, h - 1), f(0, h - 1) + f(1, h - 1) - f(1, h - 2)),
        (k, h) => {
            let by_2_3 = f(k - 1, h) + f(k, h - 1) - f(k - 1, h - 1);
            let by_2_4 = f(k - 1, h) + f(k + 1, h - 1) - f(k, h - 1);
            let by_2_5 = (h > 1).then(|| f(k, h - 1) + f(k + 1, h - 1) - f(k + 1, h - 2));
            (by_2_4, by_2_3.min(by_2_5.unwrap_or(i64::MAX)))
        }
    }
}
