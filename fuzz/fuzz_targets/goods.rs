//! Verdicts, signed bids and demand in any number of goods, and on rectangles.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| assignval::laws::goods(bytes).unwrap());
