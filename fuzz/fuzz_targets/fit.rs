//! The nearest bids to a small table, and the proof that none are nearer.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| assignval::laws::fit::fit(bytes).unwrap());
