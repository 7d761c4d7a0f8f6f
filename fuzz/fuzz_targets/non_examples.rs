//! A table that was spoiled in a known way is refused in that way.
#![no_main]

use assignval::generate::Sample;

libfuzzer_sys::fuzz_target!(|sample: Sample| assignval::laws::non_examples(&sample).unwrap());
