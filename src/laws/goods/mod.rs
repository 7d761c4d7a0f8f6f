//! The laws for tables in 1 to 8 goods, with or without caps.

pub(super) mod algebra;
pub(super) mod bids;
pub(super) mod checker;
pub(super) mod definition;
pub(super) mod verdicts;

use super::Outcome;
use super::fuzzing::Target;

/// Tests one of these on the table that the bytes spell out, which has 1 to 8 goods and any caps:
///
/// - bids give a table from which they come back;
/// - a table that was made to fail in a known way is refused in that way;
/// - the checker accepts an altered certificate, or one for an altered table, exactly when brute
///   force finds it right;
/// - a concave table's signed bids give it back, and its demand and cells are right;
/// - an altered list of signed bids is found valid exactly when brute force finds it so;
/// - parts, convolutions and truncations of a table are those of their definitions;
/// - a table that fails is shrunk to a part that fails in the same way.
pub fn goods(bytes: &[u8]) -> Outcome {
    Target::GOODS.run(bytes, &mut |_| {})
}

#[cfg(test)]
mod tests;
