//! Lower bounds on the distance of all bids from a triangle, with their proofs.

mod leaf;
mod local;
mod path;
mod prices;
mod subtree;
mod survey;
mod tree;
mod window;

pub(super) use local::{concavity, local_faults};
pub(super) use prices::six_prices;
pub(super) use survey::Survey;
