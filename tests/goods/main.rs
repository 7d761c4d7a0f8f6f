//! More goods, and rectangles.
