//! No bytes make a reader panic, and what is read survives being written and read again.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| assignval::laws::parsers(bytes).unwrap());
