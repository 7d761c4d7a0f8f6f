//! A cell's excess is the supply of the bid at its slope, and zero where there is none.
#![no_main]

use assignval::generate::Sample;

libfuzzer_sys::fuzz_target!(|sample: Sample| assignval::laws::lemma_3_2(&sample).unwrap());
