//! Draw bids, build f, recognize it and rebuild g: f = g, and the bids come back.
#![no_main]

assignval_fuzz::target!(ROUNDTRIP);
