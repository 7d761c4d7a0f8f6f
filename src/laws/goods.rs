//! The laws for any number of goods, and for rectangles.
