//! The checker accepts an altered certificate only if brute force finds it right.
#![no_main]

use assignval::generate::Sample;

libfuzzer_sys::fuzz_target!(|sample: Sample| assignval::laws::certificates(&sample).unwrap());
