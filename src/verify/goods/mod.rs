//! The checker for any number of goods, and for rectangles.
