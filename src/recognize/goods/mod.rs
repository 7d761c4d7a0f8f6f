//! The recognizer for any number of goods, and for rectangles.
