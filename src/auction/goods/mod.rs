//! Bid lists for any number of goods, and for rectangles.
