//! The nearest bids to a table.
