//! The search for good bids. Their distance is an upper bound on the least distance.
//!
//! Throughout, f is the table and g gives the values of the bids that are being tried.

pub(super) mod cluster;
pub(super) mod curvature;
pub(super) mod freedom;
pub(super) mod kick;
pub(super) mod minimax;
pub(super) mod newton;
pub(super) mod sample;
pub(super) mod ticks;
pub(super) mod trial;
