//! Draw bids, build f, recognize it and rebuild g: f = g, and the bids come back.
#![no_main]

use assignval::generate::Sample;

libfuzzer_sys::fuzz_target!(|sample: Sample| assignval::laws::roundtrip(&sample).unwrap());
