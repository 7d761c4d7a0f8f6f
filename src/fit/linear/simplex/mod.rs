//! The dual simplex method, for programs with few variables and many rows.
//!
//! The solver has one *slot* for each variable. Each slot holds a row at level 0, and those rows are
//! the *basis*. They add up to z with *multipliers* that are never negative, so every basis proves a
//! lower bound on z. A row is *broken* if its level is below 0. Each *pivot* puts a broken row in a
//! slot, which raises the bound or keeps it.

use num_bigint::BigInt;

use super::Program;
use super::rows::{Rows, Terms};
use crate::fit::scale::{Scale, common_denominator};
use crate::fit::work::Work;

/// A level this far below 0 counts as broken.
const BROKEN: f64 = 1e-9;
/// The least entry to divide by, and the most rounding error that the inverse may have.
const PIVOT: f64 = 1e-7;
/// An entry this small is a 0 with rounding error.
const NEGLIGIBLE: f64 = 1e-11;

/// A program, and how far the method has come with it.
#[derive(Clone)]
pub(in crate::fit) struct Simplex<P> {
    pub program: P,
    /// The unit of `point` and `levels`.
    pub scale: Scale,
    pub point: Vec<f64>,
    pub levels: Vec<f64>,
    /// The rows that must be exactly 0. Their multipliers may have either sign.
    pub flat: Vec<bool>,
    /// The row in each slot. Until it has one, a slot holds its own variable still.
    pub basis: Vec<Option<usize>>,
    /// Entry (variable, slot): how the variable moves when that slot's row alone rises by 1.
    inverse: Vec<f64>,
    /// The multiplier of each slot, kept off 0 by tiny amounts so that ties cannot cycle.
    nudged: Vec<f64>,
    /// An estimate of each row's squared length (the Devex rule), to compare levels fairly.
    lengths: Vec<f64>,
    pivots: u64,
}

impl Simplex<Rows> {
    /// Adds a row, at any time before the point is refined. The basis stays as it is.
    pub fn add_row(&mut self, terms: Terms, constant: BigInt) {
        let moved = terms.iter().map(|&(variable, a)| f64::from(a) * self.point[variable]);
        self.levels.push(self.scale.float(&constant) + moved.sum::<f64>());
        self.flat.push(false);
        self.lengths.push(1.0);
        self.program.push(terms, constant);
    }
}

impl<P: Program> Simplex<P> {
    pub fn new(program: P, scale: Scale) -> Simplex<P> {
        let (size, rows) = (program.variables(), program.constants().len());
        let (mut basis, mut nudged) = (vec![None; size], vec![0.0; size]);
        (basis[size - 1], nudged[size - 1]) = (Some(rows - 1), 1.0);
        let mut flat = vec![false; rows];
        program.flat().iter().for_each(|&row| flat[row] = true);
        Simplex {
            scale,
            point: vec![0.0; size],
            levels: program.constants().iter().map(|level| scale.float(level)).collect(),
            flat,
            basis,
            inverse: identity(size),
            nudged,
            lengths: vec![1.0; rows],
            pivots: 0,
            program,
        }
    }

    /// A copy to go back to.
    pub fn saved(&self, work: &Work) -> Simplex<P>
    where
        P: Clone,
    {
        work.spend(200 + self.bytes() / 8);
        self.clone()
    }

    pub fn bytes(&self) -> usize {
        8 * self.inverse.len() + 17 * self.levels.len()
    }

    /// z, which is the bound that the basis proves.
    pub fn bound(&self) -> f64 {
        self.point[self.point.len() - 1]
    }

    /// The rows in the basis, with their multipliers.
    pub fn multipliers(&self) -> impl Iterator<Item = (usize, f64)> {
        let of_z = &self.inverse[self.inverse.len() - self.basis.len()..];
        let rows = self.basis.iter().zip(of_z).filter_map(|(row, &y)| Some(((*row)?, y)));
        rows.filter(|&(_, y)| y.abs() > NEGLIGIBLE)
    }

    /// The same multipliers, scaled to whole numbers. They are rounded unless they have a small
    /// common denominator. Only those of flat rows are negative.
    pub fn whole_multipliers(&self) -> Vec<(usize, f64)> {
        let allowed = self.multipliers().filter(|&(row, y)| y > 0.0 || self.flat[row]);
        let (rows, ys): (Vec<usize>, Vec<f64>) = allowed.unzip();
        let common = common_denominator(&ys, 1e7, 1e-7).unwrap_or(4294967296.0);
        rows.into_iter().zip(ys.iter().map(|y| (y * common).round())).collect()
    }

    /// Pivots until no row is broken or the bound passes `enough`. It is `None` if the work runs
    /// out first, or rounding error leaves no pivot.
    pub fn solve(&mut self, enough: f64, work: &Work) -> Option<()> {
        while self.bound() <= enough {
            let Some(row) = self.most_broken() else { break };
            if work.is_over() {
                return None;
            }
            self.pivot(row, work)?;
        }
        Some(())
    }

    fn most_broken(&self) -> Option<usize> {
        let (mut found, mut worst) = (None, 0.0);
        let rows = self.levels.iter().zip(&self.flat).zip(&self.lengths).enumerate();
        for (row, ((&level, &flat), length)) in rows {
            if level * level > worst * length && (level < -BROKEN || (flat && level > BROKEN)) {
                (found, worst) = (Some(row), level * level / length);
            }
        }
        found
    }

    /// Puts a broken row in the basis, and moves the point until that row is at level 0.
    fn pivot(&mut self, row: usize, work: &Work) -> Option<()> {
        let shares = self.shares(row, work);
        let sign = -self.levels[row].signum();
        let slot = self.leaving(&shares, sign)?;
        let multiplier = self.nudged[slot] / shares[slot];
        self.nudged.iter_mut().zip(&shares).for_each(|(y, share)| *y -= multiplier * share);
        self.pivots += 1;
        let jitter = (self.pivots.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 44) as f64 / 1048576.0;
        self.nudged[slot] = sign * f64::max(sign * multiplier, 1e-10 * (1.0 + jitter));

        let direction = self.exchange(slot, row, &shares, work);
        let effect = self.program.effect(&direction);
        let (stride, length) = (-self.levels[row], shares.iter().map(|x| x * x).sum::<f64>());
        self.point.iter_mut().zip(&direction).for_each(|(x, change)| *x += stride * change);
        for ((level, other), change) in self.levels.iter_mut().zip(&mut self.lengths).zip(&effect) {
            *level += stride * change;
            *other = other.max(change * change * length);
        }
        self.lengths[row] = 1.0;
        // The estimates only grow, so they start afresh now and then.
        if self.pivots.is_multiple_of(40) {
            self.lengths.fill(1.0);
        }
        work.spend(250 + self.program.cost() + 6 * self.basis.len());

        let mut drifted = false;
        for &held in self.basis.iter().flatten() {
            self.levels[held] = 0.0;
            drifted |= held != row && effect[held].abs() > PIVOT;
        }
        if drifted { self.invert(work) } else { Some(()) }
    }

    /// The row as a sum of the rows in the slots: how much of each it takes.
    fn shares(&self, row: usize, work: &Work) -> Vec<f64> {
        let size = self.basis.len();
        let mut shares = vec![0.0; size];
        for (&coefficient, line) in self.program.row(row).iter().zip(self.inverse.chunks(size)) {
            if coefficient != 0.0 {
                shares.iter_mut().zip(line).for_each(|(share, x)| *share += coefficient * x);
                work.spend(size / 3);
            }
        }
        shares.iter_mut().filter(|share| share.abs() < NEGLIGIBLE).for_each(|share| *share = 0.0);
        shares
    }

    /// The slot for a new row: an empty one if possible, or else the one whose multiplier would be
    /// the first to fall to 0.
    fn leaving(&self, shares: &[f64], sign: f64) -> Option<usize> {
        let slots = || (0..shares.len()).filter(|&slot| shares[slot].abs() > PIVOT);
        let steadiest = |a: &usize, b: &usize| shares[*a].abs().total_cmp(&shares[*b].abs());
        if let Some(empty) = slots().filter(|&slot| self.basis[slot].is_none()).max_by(steadiest) {
            return Some(empty);
        }
        let bounded = |slot: usize| self.basis[slot].is_some_and(|row| !self.flat[row]);
        let falling = || slots().filter(|&slot| sign * shares[slot] > 0.0 && bounded(slot));
        // Harris's rule: of the slots that nearly tie, the one with the largest pivot.
        let reach = |slot: usize, give| (self.nudged[slot].max(0.0) + give) / shares[slot].abs();
        let limit = falling().map(|slot| reach(slot, NEGLIGIBLE)).min_by(f64::total_cmp)?;
        falling().filter(|&slot| reach(slot, 0.0) <= limit).max_by(steadiest)
    }

    /// Puts the row in the slot, and returns the move that raises it alone by 1.
    fn exchange(&mut self, slot: usize, row: usize, shares: &[f64], work: &Work) -> Vec<f64> {
        let size = shares.len();
        let used: Vec<usize> = (0..size).filter(|&other| shares[other] != 0.0).collect();
        let mut direction = vec![0.0; size];
        let mut moved = 0;
        for (change, line) in direction.iter_mut().zip(self.inverse.chunks_mut(size)) {
            if line[slot].abs() > NEGLIGIBLE {
                *change = line[slot] / shares[slot];
                if 4 * used.len() < size {
                    used.iter().for_each(|&other| line[other] -= *change * shares[other]);
                } else {
                    line.iter_mut().zip(shares).for_each(|(x, share)| *x -= *change * share);
                }
                moved += 1;
            }
            line[slot] = *change;
        }
        // Each step down a column costs more as the inverse outgrows the processor's cache.
        work.spend(size * size / 64 + moved * (5 + size.min(4 * used.len()) / 3));
        self.basis[slot] = Some(row);
        direction
    }

    /// Computes the inverse afresh.
    fn invert(&mut self, work: &Work) -> Option<()> {
        let size = self.basis.len();
        let rows = std::mem::replace(&mut self.basis, vec![None; size]);
        let nudged = std::mem::replace(&mut self.nudged, vec![0.0; size]);
        self.inverse = identity(size);
        for (row, y) in rows.iter().zip(nudged).filter_map(|(row, y)| Some(((*row)?, y))) {
            let shares = self.shares(row, work);
            let open = (0..size).filter(|&slot| self.basis[slot].is_none() && rows[slot].is_some());
            let slot = open.max_by(|&a, &b| shares[a].abs().total_cmp(&shares[b].abs()))?;
            if shares[slot].abs() < PIVOT {
                return None;
            }
            self.exchange(slot, row, &shares, work);
            self.nudged[slot] = y;
        }
        Some(())
    }

    /// Takes these levels for those at a new origin, and moves to where the basis is at 0 again.
    pub fn restart(&mut self, scale: Scale, levels: Vec<f64>, work: &Work) {
        let held: Vec<f64> =
            self.basis.iter().map(|row| row.map_or(0.0, |row| levels[row])).collect();
        let back = |line: &[f64]| -line.iter().zip(&held).map(|(a, b)| a * b).sum::<f64>();
        self.point = self.inverse.chunks(held.len()).map(back).collect();
        let effect = self.program.effect(&self.point);
        self.levels = levels.iter().zip(effect).map(|(level, change)| level + change).collect();
        self.basis.iter().flatten().for_each(|&row| self.levels[row] = 0.0);
        self.scale = scale;
        work.spend(self.inverse.len());
    }
}

fn identity(size: usize) -> Vec<f64> {
    let mut matrix = vec![0.0; size * size];
    matrix.iter_mut().step_by(size + 1).for_each(|entry| *entry = 1.0);
    matrix
}

#[cfg(test)]
mod tests;
