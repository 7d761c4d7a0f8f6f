//! Where to look for a proof, and how much to try to prove.
//!
//! A *window* is a sub-triangle of the table. In a small one we can go through every case, but it
//! proves little. A large one can prove more, but the number of cases grows fast with the bound that
//! is the *goal*. So the sizes share the work, and each sets a lower goal when its work runs out.

use num_rational::BigRational;

use super::leaf::bound;
use super::tree::Brancher;
use super::window::Window;
use crate::fit::lower::Bound;
use crate::fit::scale::{Scale, magnitude};
use crate::fit::triangle::lattice::Triangle;
use crate::fit::triangle::tiling::Tiling;
use crate::fit::work::Work;
use crate::model::number::compare;
use crate::model::triangle::{Point, points};

/// The sides of the windows.
const SIDES: [usize; 7] = [6, 8, 11, 16, 24, 36, 50];
/// The most variables in the program of a window. Each of the [`SIDES`] has fewer points.
const MOST_VARIABLES: usize = 1400;
/// Up to this Φ we can usually go through every case, so the whole table gets enough work for that.
const SMALL: usize = 10;

/// The place of one window.
struct Site {
    corner: Point,
    /// No tree in this window proves more.
    ceiling: Option<BigRational>,
    attempts: u32,
}

impl Site {
    fn can_pass(&self, bound: &BigRational) -> bool {
        self.ceiling.as_ref().is_none_or(|ceiling| compare(ceiling, bound).is_gt())
    }
}

/// The windows of one side.
struct OneSize {
    side: usize,
    sites: Vec<Site>,
    /// How far the next goal lies from the bound so far (0) towards the ceiling (1).
    ambition: f64,
    /// The work that the next attempt gets.
    allowance: u64,
    spent: u64,
}

impl OneSize {
    /// Windows all over the table, a third of a side apart.
    fn new(side: usize, phi: usize, work: &Work) -> OneSize {
        let steps = (phi - side).div_ceil(side.div_ceil(3));
        let spread = |step: usize| step * (phi - side) / steps.max(1);
        let site = |(i, j)| Site { corner: (spread(i), spread(j)), ceiling: None, attempts: 0 };
        let allowance = match side == phi && phi <= SMALL {
            true => work.total() / 4,
            false => 10_000_000 + (150 * (side as u64).pow(4)).min(work.total() / 6),
        };
        OneSize {
            side,
            sites: points(steps).map(site).collect(),
            ambition: 1.0,
            allowance,
            spent: 0,
        }
    }

    /// The next site to try, and its goal. It prefers sites whose ceiling is far above the bound so
    /// far, the `floor`, and that have had few attempts.
    fn next(&self, [floor, most]: &[BigRational; 2], scale: Scale) -> Option<(usize, BigRational)> {
        let top = |at: usize| self.sites[at].ceiling.as_ref().unwrap_or(most);
        let low = scale.ratio(floor);
        let promise = |at| (scale.ratio(top(at)) - low) / f64::from(1 + self.sites[at].attempts);
        let sites = (0..self.sites.len()).rev().map(|at| (promise(at), at));
        let (_, at) = sites.max_by(|a, b| a.0.total_cmp(&b.0))?;
        let top = if self.sites[at].can_pass(most) { most } else { top(at) };
        let modest = scale.rational(low + self.ambition * (scale.ratio(top) - low));
        let is_usable = self.ambition < 1.0 && compare(&modest, floor).is_gt();
        Some((at, if is_usable { modest } else { top.clone() }))
    }
}

/// The windows that may still prove a better bound, by their size.
pub(in crate::fit) struct Survey<'a> {
    triangle: &'a Triangle<'a>,
    work: &'a Work,
    sizes: Vec<OneSize>,
}

/// What one attempt found.
pub(in crate::fit) struct Findings {
    pub bound: Option<Bound>,
    /// A tiling of the whole table whose bids are nearer than the goal was.
    pub tiling: Option<Tiling>,
}

impl<'a> Survey<'a> {
    pub fn new(triangle: &'a Triangle<'a>, work: &'a Work) -> Survey<'a> {
        let phi = triangle.lattice.phi;
        let sides = SIDES.into_iter().filter(|side| 5 * side <= 4 * phi).chain([phi]);
        Survey { triangle, work, sizes: sides.map(|side| OneSize::new(side, phi, work)).collect() }
    }

    /// Whether the whole table has bids as near as `floor`, so that no bound is better.
    pub fn is_complete(&self, floor: &BigRational) -> bool {
        let whole = self.sizes.iter().filter(|size| size.side == self.triangle.lattice.phi);
        whole.flat_map(|size| &size.sites).any(|site| !site.can_pass(floor))
    }

    /// Tries to prove more than the first end of `gap` and at most the second, in the target's
    /// units. `guide` has the slacks of the best bids, in the unit `scale`. It is `None` if no
    /// window can prove more.
    pub fn attempt(
        &mut self,
        gap: &[BigRational; 2],
        guide: &[f64],
        scale: Scale,
    ) -> Option<Findings> {
        let (triangle, work, floor) = (self.triangle, self.work, &gap[0]);
        let (size, (at, goal)) = loop {
            let least_tried = (0..self.sizes.len()).min_by_key(|&at| self.sizes[at].spent)?;
            self.sizes[least_tried].sites.retain(|site| site.can_pass(floor));
            match self.sizes[least_tried].next(gap, scale) {
                Some(next) => break (&mut self.sizes[least_tried], next),
                None => _ = self.sizes.remove(least_tried),
            }
        };
        let before = work.spent();
        let window = Window::new(triangle, size.sites[at].corner, size.side, 1);
        let unit = Scale(magnitude(floor));
        let mut guide = window.select(&triangle.lattice, guide);
        let factor = Scale(unit.0 - scale.0).float(&1.into());
        guide.iter_mut().for_each(|slack| *slack *= factor);
        work.spend(triangle.target.cost() * (size.sites.len() + 5 * window.lattice.rhombi()));
        work.spend(4 * triangle.target.reduction());
        let mut brancher = Brancher::new(&window, [floor, &goal], guide, unit, work);
        let program = window.program(&brancher.path.forced);
        if program.unknowns() > MOST_VARIABLES {
            size.sites.remove(at);
            return Some(Findings { bound: None, tiling: None });
        }
        let nodes = work.allow(size.allowance, || brancher.prove(&program));

        size.spent += work.spent() - before;
        size.sites[at].attempts += 1;
        if brancher.witness.is_some() {
            size.sites[at].ceiling = Some(brancher.goal.clone());
        }
        if nodes.is_some() {
            size.ambition = f64::min(1.0, 1.5 * size.ambition);
        } else if compare(&brancher.goal, floor).is_gt() {
            size.ambition /= 2.5;
            size.allowance = (size.allowance / 4).saturating_mul(5);
        }
        Some(Findings {
            bound: nodes.map(|nodes| bound(triangle, &window, &brancher.goal, &nodes)),
            tiling: brancher.witness.filter(|_| size.side == triangle.lattice.phi),
        })
    }
}
