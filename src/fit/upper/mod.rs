//! Good bids, whose distance is an upper bound on the least.

pub(super) mod climb;
pub(super) mod cone;
pub(super) mod curvature;
pub(super) mod limits;
pub(super) mod newton;
pub(super) mod start;
pub(super) mod trial;
