//! Tables, bids and certificates in any number of goods, and on rectangles.
//!
//! Good 0 is "nothing": x0 = Φ − x1 − … − xn, and its weight and price are 0. Points, weights and
//! prices leave it out, so good j is at index j − 1.

pub(crate) mod bid;
pub(crate) mod certificate;
pub(crate) mod layout;
pub(crate) mod shape;
pub(crate) mod table;

use std::fmt::Display;

/// The items with a separator between them.
pub(crate) fn joined(items: impl IntoIterator<Item: Display>, between: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(between)
}

/// `(a, b, c)`.
pub(crate) fn tuple(items: impl IntoIterator<Item: Display>) -> String {
    format!("({})", joined(items, ", "))
}

/// `1 good`, `3 goods`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
