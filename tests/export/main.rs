//! Exports, read back and recomputed. `cargo test --test export -- --ignored` needs pdflatex.

mod cells;
#[cfg(feature = "cli")]
mod cli;
mod desk;
mod latex;
mod layout;
mod limits;
mod pdflatex;
mod picture;
mod prices;
mod tables;
mod user_text;
