//! Sets of lattice points, measured by counting and not by formula.

use crate::model::triangle::Point;
use crate::model::triangle::cell::Bounds;

/// The direction that each edge of a hexagon faces. In the paper's names they are LH and UH (lower
/// and upper horizontal), LV and RV (left and right vertical), and URD and LLD (upper right and
/// lower left diagonal).
const NORMALS: [(i128, i128); 6] = [(0, -1), (0, 1), (-1, 0), (1, 0), (1, 1), (-1, -1)];
pub(super) const LH: usize = 0;
pub(super) const LV: usize = 2;
pub(super) const URD: usize = 4;

/// A set of points that is not empty, sorted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Set(pub(super) Vec<Point>);

impl Set {
    pub(super) fn new(points: impl IntoIterator<Item = Point>) -> Set {
        let mut points: Vec<Point> = points.into_iter().collect();
        points.sort_unstable();
        points.dedup();
        Set(points)
    }

    pub(super) fn contains(&self, x: Point) -> bool {
        self.0.binary_search(&x).is_ok()
    }

    fn reach(&self, edge: usize) -> i128 {
        self.0.iter().map(|&x| height(edge, x)).max().unwrap_or(0)
    }

    /// The points of an edge. Edge `e ^ 1` is opposite to edge `e`.
    pub(super) fn edge(&self, edge: usize) -> Set {
        let reach = self.reach(edge);
        Set::new(self.0.iter().copied().filter(|&x| height(edge, x) == reach))
    }

    pub(super) fn lengths(&self) -> [i128; 6] {
        std::array::from_fn(|edge| self.edge(edge).0.len() as i128 - 1)
    }

    pub(super) fn excess(&self) -> i128 {
        let [lh, uh, ..] = self.lengths();
        lh - uh
    }

    pub(super) fn bounds(&self) -> Bounds {
        let [lh, uh, lv, rv, urd, lld] = std::array::from_fn(|edge| self.reach(edge));
        Bounds { x1: [-lv, rv], x2: [-lh, uh], sum: [-lld, urd] }
    }

    pub(super) fn is_two_dimensional(&self) -> bool {
        let (first, last) = (self.0[0], self.0[self.0.len() - 1]);
        self.0.iter().any(|&x| determinant(first, last, x) != 0)
    }

    /// The exchange property of Section 2.2.
    pub(super) fn is_m_convex(&self) -> bool {
        exchange_holds(&self.0, |_, _, x, y| self.contains(x) && self.contains(y))
    }
}

fn height(edge: usize, (x1, x2): Point) -> i128 {
    NORMALS[edge].0 * x1 as i128 + NORMALS[edge].1 * x2 as i128
}

/// Twice the signed area of a triangle.
pub(super) fn determinant(a: Point, b: Point, c: Point) -> i128 {
    let from_a = |x: Point| (x.0 as i128 - a.0 as i128, x.1 as i128 - a.1 as i128);
    from_a(b).0 * from_a(c).1 - from_a(b).1 * from_a(c).0
}

/// The exchange property. Whenever x has more of some good than y, a unit of it can go from x to y,
/// alone or in exchange for a unit of the other good. That gives x' and y', and
/// `accepts(x, y, x', y')` must hold for one of the two ways.
pub(super) fn exchange_holds(
    points: &[Point],
    accepts: impl Fn(Point, Point, Point, Point) -> bool,
) -> bool {
    points.iter().all(|&x| {
        points.iter().all(|&y| {
            let ((x1, x2), (y1, y2)) = (x, y);
            let good_1 = x1 <= y1
                || accepts(x, y, (x1 - 1, x2), (y1 + 1, y2))
                || x2 < y2 && accepts(x, y, (x1 - 1, x2 + 1), (y1 + 1, y2 - 1));
            let good_2 = x2 <= y2
                || accepts(x, y, (x1, x2 - 1), (y1, y2 + 1))
                || x1 < y1 && accepts(x, y, (x1 + 1, x2 - 1), (y1 - 1, y2 + 1));
            good_1 && good_2
        })
    })
}
