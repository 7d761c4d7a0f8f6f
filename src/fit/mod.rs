//! The nearest bids to a table.

pub use crate::model::fit::{FitCertificate, Node, Proof};
pub use crate::verify::fit::{FitRejection, NodeFlaw, verify_fit};
