//! The clearing of a small auction against brute force, and its checker against forgeries.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| assignval::laws::clearing(bytes).unwrap());
