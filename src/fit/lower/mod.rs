//! Lower bounds on the distance of all bids, for any set of bundles. A triangle has stronger ones.

mod averages;
mod bound;
mod exchange;
mod sum;

pub(super) use bound::{Bound, Reason};
pub(super) use exchange::Exchanges;
pub(super) use sum::best_sum;
