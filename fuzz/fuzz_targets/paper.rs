//! The other statements of the paper, and the facts beyond it.
#![no_main]

assignval_fuzz::target!(PAPER);
