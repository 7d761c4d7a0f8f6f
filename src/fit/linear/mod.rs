//! Linear programs over tables.
//!
//! The solver is our own because the search needs three things from it that no pure-Rust library
//! offers together: the multipliers, which become proofs; the basis, from which the optimum is made
//! exact; and a stop that is counted in work.

pub(super) mod fold;
pub(super) mod form;
pub(super) mod program;
pub(super) mod refine;
pub(super) mod simplex;
