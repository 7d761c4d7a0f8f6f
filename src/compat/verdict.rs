//! The recognizer's answer for a triangle in two goods.

use std::fmt;

use num_rational::BigRational;

use super::bids::Bids;
use super::evidence::Evidence;
use crate::model::certificate as inside;
use crate::model::triangle::Triangle as Table;
use crate::model::triangle::cell::Cell;
use crate::model::triangle::rhombus::Rhombus;
use crate::recognize::triangle;

/// Whether a table is an assignment valuation, with the evidence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Verdict {
    /// Yes: these bids (3.1)-(3.2), all with positive supply, give the table.
    Assignment(Bids),
    /// No: f(0,0) ≠ 0.
    WrongOrigin,
    /// No: this rhombus fails.
    NotConcave(Rhombus),
    /// No: the table is concave, but a cell is of negative type.
    NegativeCell {
        /// That cell.
        cell: Box<Cell>,
        /// A step at which the six-price inequality fails around the cell's slope.
        step: BigRational,
    },
}

/// Decides whether the table is an assignment valuation, by Steps 1-3 of the paper.
///
/// [`check`](crate::check()) does this and then has the answer verified.
pub fn recognize(table: &Table) -> Verdict {
    let (evidence, cell) = triangle::recognize(table);
    Verdict::of(&evidence, cell.as_ref())
}

impl Verdict {
    /// For what the paper's algorithm found.
    pub(super) fn of(evidence: &inside::Evidence, cell: Option<&Cell>) -> Verdict {
        match (evidence, cell) {
            (inside::Evidence::Bids(bids), _) => Verdict::Assignment(Bids::of_list(bids)),
            (inside::Evidence::Rhombus(rhombus), _) => Verdict::NotConcave(*rhombus),
            (inside::Evidence::Prices { step, .. }, Some(cell)) => {
                Verdict::NegativeCell { cell: Box::new(cell.clone()), step: step.to_rational() }
            }
            _ => Verdict::WrongOrigin,
        }
    }

    /// Whether the answer is yes.
    pub fn is_assignment_valuation(&self) -> bool {
        matches!(self, Verdict::Assignment(_))
    }

    /// The part of the verdict that the checker needs.
    pub fn evidence(&self) -> Evidence {
        match self {
            Verdict::Assignment(bids) => Evidence::Bids(bids.as_slice().to_vec()),
            Verdict::WrongOrigin => Evidence::Origin,
            Verdict::NotConcave(rhombus) => Evidence::Rhombus(*rhombus),
            Verdict::NegativeCell { cell, step } => {
                Evidence::Prices { price: cell.slope().clone(), step: step.clone() }
            }
        }
    }
}

/// The reason, in a few words on one line.
impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Verdict::Assignment(bids) => match bids.as_slice().len() {
                1 => write!(out, "the table of 1 bid"),
                count => write!(out, "the table of {count} bids"),
            },
            Verdict::WrongOrigin => write!(out, "f(0, 0) is not 0"),
            Verdict::NotConcave(rhombus) => write!(out, "{rhombus} fails"),
            Verdict::NegativeCell { cell, .. } => {
                write!(out, "the cell of slope {} is of negative type", cell.slope())
            }
        }
    }
}
