//! The proved checker agrees with `verify`, Coq accepts the exports, and its recognizer agrees
//! with ours.
//!
//! `proofs/check` runs the ignored tests, which need `coqc` and the output of `proofs/build`.

mod boxes;
mod coqc;
mod fit;
mod goods;
mod points;
mod program;
mod terms;
mod triangle;
