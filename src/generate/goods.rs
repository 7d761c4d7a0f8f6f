//! Samples in any number of goods.
