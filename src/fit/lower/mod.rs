//! Lower bounds on the distance of all bids, for any set of bundles. A triangle has stronger ones.

mod averages;
mod exchange;
mod sum;

use num_rational::BigRational;

use crate::model::fit::{PointsProof, Proof, Rule};
use crate::model::number::Number;

pub(super) use exchange::Exchanges;
pub(super) use sum::best_sum;

/// No bids are nearer than `value`, which is in the table's own units.
pub(super) struct Bound {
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
pub(super) enum Reason {
    /// The table's value for the empty bundle is that far from 0. Both formats have this proof.
    Origin,
    Triangle(Proof),
    Points(PointsProof),
}

/// A rule that all bids obey, ready to be a row of a linear program.
struct Inequality {
    rule: Rule,
    /// Stops of the route with coefficients. Their values add up to `multiple` times the slack.
    terms: Vec<(usize, i32)>,
    multiple: i32,
}
