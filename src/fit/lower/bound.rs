//! A lower bound with its proof, and the inequalities that such a proof is made of.

use num_rational::BigRational;

use crate::model::fit::{PointsProof, Proof, Rule};
use crate::model::number::Number;

/// No bids are nearer than `value`, which is in the table's own units.
pub(in crate::fit) struct Bound {
    pub value: BigRational,
    pub reason: Reason,
}

impl Bound {
    /// All bids value the empty bundle at 0, so they miss the table's value for it.
    pub fn of_origin(value: &Number) -> Bound {
        Bound { value: value.abs().to_rational(), reason: Reason::Origin }
    }
}

/// The proof of a [`Bound`].
pub(in crate::fit) enum Reason {
    /// The table's value for the empty bundle is that far from 0. Both formats have this proof.
    Origin,
    Triangle(Proof),
    Points(PointsProof),
}

/// A rule that all bids obey, ready to be a row of a linear program.
pub(super) struct Inequality {
    pub rule: Rule,
    /// Stops of the route with coefficients. Their values add up to `multiple` times the slack.
    pub terms: Vec<(usize, i32)>,
    pub multiple: i32,
}
