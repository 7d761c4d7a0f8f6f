//! The inline rational agrees with BigRational at the edges of overflow.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| assignval::laws::arithmetic(bytes).unwrap());
