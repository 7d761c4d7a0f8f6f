//! The checker accepts an altered certificate only if brute force finds it right.
#![no_main]

assignval_fuzz::target!(CERTIFICATES);
