//! Finding room for labels, so that none overprints another.

use super::Xy;

#[derive(Clone, Copy)]
pub(super) struct Rect {
    pub(super) centre: Xy,
    /// Half the width and half the height.
    pub(super) half: Xy,
}

impl Rect {
    pub(super) fn meets(&self, other: &Rect) -> bool {
        (0..2).all(|i| (self.centre[i] - other.centre[i]).abs() < self.half[i] + other.half[i])
    }

    /// Whether the line between two points passes through it.
    pub(super) fn is_cut_by(&self, [a, b]: [Xy; 2]) -> bool {
        let centre = [0, 1].map(|i| (a[i] + b[i]) / 2.0);
        let half @ [dx, dy] = [0, 1].map(|i| (b[i] - a[i]) / 2.0);
        let aside = dx * (self.centre[1] - centre[1]) - dy * (self.centre[0] - centre[0]);
        self.meets(&Rect { centre, half: half.map(f64::abs) })
            && aside.abs() < dy.abs() * self.half[0] + dx.abs() * self.half[1]
    }
}

/// A hexagon, as ranges of x, of y and of x + `tilt` · y. Cells have a tilt of 1, and the regions
/// of price space a negative one.
pub(super) struct Region {
    pub(super) x: [f64; 2],
    pub(super) y: [f64; 2],
    pub(super) diagonal: [f64; 2],
    pub(super) tilt: f64,
}

impl Region {
    /// Its corners, in order. They are those of a rectangle, cut along two diagonals.
    pub(super) fn corners(&self) -> Vec<Xy> {
        let ([left, right], [bottom, top]) = (self.x, self.y);
        let mut corners = vec![[left, bottom], [right, bottom], [right, top], [left, top]];
        for (bound, sign) in [(self.diagonal[0], 1.0), (self.diagonal[1], -1.0)] {
            let depth = |[x, y]: Xy| sign * (x + self.tilt * y - bound);
            let mut kept = Vec::new();
            for (&a, &b) in corners.iter().zip(corners.iter().cycle().skip(1)) {
                if depth(a) >= 0.0 {
                    kept.push(a);
                }
                if depth(a) * depth(b) < 0.0 {
                    let share = depth(a) / (depth(a) - depth(b));
                    kept.push([0, 1].map(|i| a[i] + share * (b[i] - a[i])));
                }
            }
            corners = kept;
        }
        corners
    }

    /// The most central place in the region where a rectangle meets nothing that is taken.
    pub(super) fn room_for(&self, half: Xy, taken: &[Rect]) -> Option<Xy> {
        const STEPS: u8 = 32;
        let inset = |[low, high]: [f64; 2], by: f64| low + by..=high - by;
        let (xs, ys) = (inset(self.x, half[0]), inset(self.y, half[1]));
        let diagonal = inset(self.diagonal, half[0] + self.tilt.abs() * half[1]);
        if xs.is_empty() || ys.is_empty() {
            return None;
        }
        let [xs, ys] = [xs, ys].map(|range| {
            let (low, high) = range.into_inner();
            (0..=STEPS).map(move |step| low + (high - low) * f64::from(step) / f64::from(STEPS))
        });
        let mut places: Vec<Xy> = xs
            .flat_map(|x| ys.clone().map(move |y| [x, y]))
            .filter(|[x, y]| diagonal.contains(&(x + self.tilt * y)))
            .collect();
        if places.is_empty() {
            return None;
        }
        let middle =
            [0, 1].map(|i| places.iter().map(|at| at[i]).sum::<f64>() / places.len() as f64);
        let distance = |[x, y]: &Xy| {
            let (dx, dy) = (x - middle[0], y - middle[1]);
            dx * dx + dy * dy
        };
        places.push(middle);
        places.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        places
            .into_iter()
            .find(|&centre| !taken.iter().any(|rect| rect.meets(&Rect { centre, half })))
    }
}
