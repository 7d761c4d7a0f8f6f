//! A proof by cases that the values g of no bids are nearer to f° than L.
//!
//! The *inverted* triangle at (k, h) has the corners (k+1, h), (k, h+1) and (k+1, h+1), and the
//! *upright* one has (k, h), (k+1, h) and (k, h+1). Each rhombus joins an inverted triangle to an
//! upright one. A *tiling* gives each inverted triangle one of its three rhombi, and uses no upright
//! triangle twice. The *slack* of a rhombus is the right side of its inequality less the left. For g
//! no slack is negative, and all the rhombi of some tiling have slack 0.
//!
//! Each split of the tree supposes first that a rhombus is IN that tiling, and then that it is OUT.
//! So every tiling agrees with the path to one leaf, and the leaf shows that it cannot be g's:
//!
//! - **Sum**: for g, each term y·slack is at least 0, since y ≥ 0 or the rhombus is IN. The sum is
//!   a linear form in the values whose coefficients, the origin's aside, have sizes that add up to
//!   N > 0. So for f° it is more than −L·N.
//! - **Hall**: a rhombus of the tiling has slack below 4L in f°, is not OUT, and shares no triangle
//!   with another that is IN. So the tiling takes the listed triangles, by possible rhombi, to as
//!   many upright ones.

use std::collections::{BTreeMap, BTreeSet};

use num_rational::BigRational;

use super::{FitRejection, NodeFlaw, anchored};
use crate::model::fit::Node;
use crate::model::number::Number;
use crate::model::progress;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::model::triangle::{Point, Triangle};

/// A rhombus, given by the places of its inverted triangle and of its upright one.
type Pair = (Point, Point);

fn pair(&Rhombus { inequality, k, h }: &Rhombus) -> Pair {
    let upright = match inequality {
        Inequality::Eq2_3 => (k, h),
        Inequality::Eq2_4 => (k + 1, h),
        Inequality::Eq2_5 => (k, h + 1),
    };
    ((k, h), upright)
}

/// The splits on the way to a node.
#[derive(Default)]
struct Path {
    splits: Vec<Pair>,
    inside: BTreeSet<Pair>,
    outside: BTreeSet<Pair>,
}

impl Path {
    fn split(&mut self, rhombus: &Rhombus) -> Result<(), NodeFlaw> {
        let pair = pair(rhombus);
        if self.outside.contains(&pair) || !self.inside.insert(pair) {
            return Err(NodeFlaw::SplitTwice(*rhombus));
        }
        self.splits.push(pair);
        Ok(())
    }

    /// Moves from a leaf to the next case that is still open, or returns false if the tree is complete.
    fn advance(&mut self) -> bool {
        while let Some(&last) = self.splits.last() {
            if self.inside.remove(&last) {
                self.outside.insert(last);
                return true;
            }
            self.outside.remove(&last);
            self.splits.pop();
        }
        false
    }

    /// Whether a rhombus that is IN has one of these two triangles.
    fn covers(&self, ((k, h), upright @ (i, j)): Pair) -> bool {
        let on_inverted = [(k, h), (k + 1, h), (k, h + 1)].map(|upright| ((k, h), upright));
        // Past an axis the place wraps round, and no such rhombus is IN.
        let on_upright =
            [(i, j), (i.wrapping_sub(1), j), (i, j.wrapping_sub(1))].map(|at| (at, upright));
        on_inverted.iter().chain(&on_upright).any(|pair| self.inside.contains(pair))
    }
}

pub(super) fn proves(table: &Triangle, bound: &Number, nodes: &[Node]) -> Result<(), FitRejection> {
    let (mut path, mut open) = (Path::default(), true);
    for (index, node) in nodes.iter().enumerate() {
        progress::report("verifying", index, nodes.len());
        match node {
            _ if !open => Err(NodeFlaw::AfterTheEnd),
            Node::Split(rhombus) => {
                in_table(table, (rhombus.k, rhombus.h)).and_then(|()| path.split(rhombus))
            }
            Node::Sum(terms) => sum(table, bound, &path, terms),
            Node::Hall(triangles) => hall(table, bound, &path, triangles),
        }
        .map_err(|flaw| FitRejection::Node { index, flaw })?;
        open = matches!(node, Node::Split(_)) || path.advance();
    }
    if open { Err(FitRejection::Unfinished) } else { Ok(()) }
}

/// The inverted triangle at (k, h) lies in the table exactly when its rhombi do.
fn in_table(table: &Triangle, (k, h): Point) -> Result<(), NodeFlaw> {
    if k.saturating_add(h).saturating_add(2) > table.phi() {
        return Err(NodeFlaw::Outside { k, h, phi: table.phi() });
    }
    Ok(())
}

fn slack(table: &Triangle, rhombus: &Rhombus) -> Number {
    let [a, b, c, d] = rhombus.points().map(|x| anchored(table, x));
    &(&c + &d) - &(&a + &b)
}

fn sum(
    table: &Triangle,
    bound: &Number,
    path: &Path,
    terms: &[(Rhombus, BigRational)],
) -> Result<(), NodeFlaw> {
    let (mut seen, mut total) = (BTreeSet::new(), Number::ZERO);
    let mut coefficients: BTreeMap<Point, Number> = BTreeMap::new();
    for (rhombus, y) in terms {
        in_table(table, (rhombus.k, rhombus.h))?;
        if !seen.insert(pair(rhombus)) {
            return Err(NodeFlaw::RepeatedRhombus(*rhombus));
        }
        let y = Number::from(y);
        if y < Number::ZERO && !path.inside.contains(&pair(rhombus)) {
            return Err(NodeFlaw::NegativeMultiplier(*rhombus));
        }
        total = &total + &(&y * &slack(table, rhombus));
        for (x, term) in rhombus.points().into_iter().zip([-&y, -&y, y.clone(), y]) {
            let coefficient = coefficients.entry(x).or_insert(Number::ZERO);
            *coefficient = &*coefficient + &term;
        }
    }
    coefficients.remove(&(0, 0));
    let norm: Number = coefficients.values().map(Number::abs).sum();
    if norm == Number::ZERO {
        return Err(NodeFlaw::ZeroForm);
    }
    let most = -&(bound * &norm);
    if total > most {
        return Err(NodeFlaw::WeakSum {
            sides: Box::new([total.to_rational(), most.to_rational()]),
        });
    }
    Ok(())
}

fn hall(
    table: &Triangle,
    bound: &Number,
    path: &Path,
    triangles: &[Point],
) -> Result<(), NodeFlaw> {
    let too_slack = &Number::small(4, 1) * bound;
    let (mut seen, mut reached) = (BTreeSet::new(), BTreeSet::new());
    for &(k, h) in triangles {
        in_table(table, (k, h))?;
        if !seen.insert((k, h)) {
            return Err(NodeFlaw::RepeatedTriangle { k, h });
        }
        for rhombus in Inequality::ALL.map(|inequality| Rhombus { inequality, k, h }) {
            let pair = pair(&rhombus);
            let free = !path.outside.contains(&pair) && !path.covers(pair);
            if path.inside.contains(&pair) || (free && slack(table, &rhombus) < too_slack) {
                reached.insert(pair.1);
            }
        }
    }
    if reached.len() >= triangles.len() {
        return Err(NodeFlaw::Tileable { inverted: triangles.len(), upright: reached.len() });
    }
    Ok(())
}
