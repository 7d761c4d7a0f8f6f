//! Tables, cells and demand from signed bids are those of the definition.
#![no_main]

use assignval::generate::Sample;

libfuzzer_sys::fuzz_target!(|sample: Sample| assignval::laws::auction(&sample).unwrap());
