//! Lower bounds on the distance of all bids, with their proofs.

mod leaf;
mod local;
mod path;
mod prices;
mod subtree;
mod survey;
mod tree;
mod window;

use num_rational::BigRational;

use crate::model::fit::Proof;

pub(super) use local::{concavity, local_faults};
pub(super) use prices::six_prices;
pub(super) use survey::Survey;

/// No bids are nearer than `value`, in the table's units.
pub(super) struct Bound {
    pub value: BigRational,
    pub proof: Proof,
}
