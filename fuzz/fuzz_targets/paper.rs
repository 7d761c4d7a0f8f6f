//! The other statements of the paper, and the facts beyond it.
#![no_main]

use assignval::generate::Sample;

libfuzzer_sys::fuzz_target!(|sample: Sample| assignval::laws::paper(&sample).unwrap());
