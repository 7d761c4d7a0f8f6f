//! Tables for any number of goods, and for rectangles.
