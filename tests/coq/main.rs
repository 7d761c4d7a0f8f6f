//! Coq accepts the exports, and its checkers and recognizer agree with ours.
//!
//! `proofs/check` runs the ignored tests, which need `coqc` and the output of `proofs/build`.

mod coqc;
mod terms;
mod triangle;
