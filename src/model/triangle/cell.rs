//! Maximizer sets as hexagons: bounds (2.6), vertices (2.7), edges (2.8) and type.

use std::fmt;

use num_rational::BigRational;

use crate::model::number::Exact;
use crate::model::number::Number;
use crate::model::triangle::price::Price;

/// The tight bounds (2.6) of an M♮-convex set, each as `[least, greatest]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// λ1 and μ1.
    pub x1: [i128; 2],
    /// λ2 and μ2.
    pub x2: [i128; 2],
    /// λ0 and μ0, the bounds on x1 + x2.
    pub sum: [i128; 2],
}

impl Bounds {
    /// The tight bounds of a single point.
    pub(crate) fn point(x1: i128, x2: i128) -> Bounds {
        Bounds { x1: [x1; 2], x2: [x2; 2], sum: [x1 + x2; 2] }
    }

    /// The tight bounds of the union of two sets.
    pub(crate) fn join(self, other: Bounds) -> Bounds {
        let span = |a: [i128; 2], b: [i128; 2]| [a[0].min(b[0]), a[1].max(b[1])];
        Bounds {
            x1: span(self.x1, other.x1),
            x2: span(self.x2, other.x2),
            sum: span(self.sum, other.sum),
        }
    }

    /// Whether the set holds the point (x1, x2).
    pub fn contains(&self, x1: i128, x2: i128) -> bool {
        let within = |x, [least, greatest]: [i128; 2]| least <= x && x <= greatest;
        within(x1, self.x1) && within(x2, self.x2) && within(x1.saturating_add(x2), self.sum)
    }

    /// The vertices (2.7), clockwise from the left end of the upper edge. Some may coincide.
    pub(crate) fn vertices(&self) -> [(i128, i128); 6] {
        let Bounds { x1: [l1, m1], x2: [l2, m2], sum: [l0, m0] } = *self;
        [(l1, m2), (m0 - m2, m2), (m1, m0 - m1), (m1, l2), (l0 - l2, l2), (l1, l0 - l1)]
    }

    /// The lengths (2.8) in the order LH, UH, LV, RV, URD, LLD; diagonals in units of √2.
    #[inline(always)]
    pub(crate) fn lengths(&self) -> [i128; 6] {
        let Bounds { x1: [l1, m1], x2: [l2, m2], sum: [l0, m0] } = *self;
        [m1 - (l0 - l2), m0 - m2 - l1, m2 - (l0 - l1), m0 - m1 - l2, m1 - (m0 - m2), l0 - l2 - l1]
    }

    /// For a negative cell, the side of the smallest upright window in which it is still negative.
    ///
    /// Each unit cut from the upright triangle around the cell adds 1 to its excess.
    pub(crate) fn window_side(&self) -> i128 {
        let around = self.sum[1] - self.x1[0] - self.x2[0];
        around + self.excess() + 1
    }

    /// ℓ_LH − ℓ_UH.
    #[inline(always)]
    pub(crate) fn excess(&self) -> i128 {
        let [lh, uh, ..] = self.lengths();
        lh - uh
    }
}

impl fmt::Display for Bounds {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Bounds { x1: [l1, m1], x2: [l2, m2], sum: [l0, m0] } = self;
        write!(out, "{l1} ≤ x1 ≤ {m1}, {l2} ≤ x2 ≤ {m2}, {l0} ≤ x1 + x2 ≤ {m0}")
    }
}

/// The six edge lengths (2.8). A diagonal's length is held as its coefficient of √2.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edges {
    /// Lower horizontal.
    pub lh: BigRational,
    /// Upper horizontal.
    pub uh: BigRational,
    /// Left vertical.
    pub lv: BigRational,
    /// Right vertical.
    pub rv: BigRational,
    /// Upper-right diagonal.
    pub urd: BigRational,
    /// Lower-left diagonal.
    pub lld: BigRational,
}

/// The sign of a cell's excess. It displays as `positive`, `zero` or `negative`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellType {
    /// ℓ_LH > ℓ_UH: the cell of a bid.
    Positive,
    /// ℓ_LH = ℓ_UH.
    Zero,
    /// ℓ_LH < ℓ_UH, which no assignment valuation has.
    Negative,
}

impl CellType {
    pub(crate) fn name(self) -> &'static str {
        match self {
            CellType::Positive => "positive",
            CellType::Zero => "zero",
            CellType::Negative => "negative",
        }
    }
}

impl fmt::Display for CellType {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}

/// A two-dimensional maximizer set D_f(p) of a concave table, with its slope p.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    slope: Price,
    bounds: Bounds,
}

impl Cell {
    pub(crate) fn new(slope: &[Number; 2], bounds: Bounds) -> Cell {
        Cell { slope: Price::from_numbers(slope), bounds }
    }

    /// The price at which exactly this set is demanded.
    pub fn slope(&self) -> &Price {
        &self.slope
    }

    /// The bounds (2.6).
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The edge lengths (2.8).
    pub fn edges(&self) -> Edges {
        let [lh, uh, lv, rv, urd, lld] = self.bounds.lengths().map(|length| length.to_rational());
        Edges { lh, uh, lv, rv, urd, lld }
    }

    /// ℓ_LH − ℓ_UH: the supply of the signed bid at this cell's slope.
    pub fn excess(&self) -> i128 {
        self.bounds.excess()
    }

    /// The type of Section 2.2.
    pub fn cell_type(&self) -> CellType {
        match self.excess() {
            1.. => CellType::Positive,
            0 => CellType::Zero,
            ..0 => CellType::Negative,
        }
    }
}
