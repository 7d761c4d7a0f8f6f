//! Tables, cells and demand from signed bids are those of the definition.
#![no_main]

assignval_fuzz::target!(AUCTION);
