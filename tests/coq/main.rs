//! Coq accepts the exports, and its checkers and recognizer agree with ours.
//!
//! `proofs/check` runs the ignored tests, which need `coqc` and the output of `proofs/build`.

mod coqc;
mod fit;
mod goods;
mod terms;
mod triangle;

use assignval::generate::Kind;

const KINDS: [Kind; 4] =
    [Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];
