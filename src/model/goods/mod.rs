//! Tables, bids and certificates for any number of goods, and for rectangles.
