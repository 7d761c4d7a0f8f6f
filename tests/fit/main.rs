//! Fitting: the checkers of both formats, the search and the command.

mod any_shape;
mod checker;
mod command;
mod limits;
mod picture;
mod points_checker;
mod search;
#[path = "../../benches/fit/shapes.rs"]
mod shapes;
#[path = "../../benches/fit/tables.rs"]
mod tables;
#[path = "../../benches/fit/tiny.rs"]
mod tiny;
mod trees;

use std::io::Cursor;

use assignval::format::{ReadOptions, read_table};
use assignval::ops::{self, Fit, FitOptions, Input, Limits, PartialTable, Source};
use assignval::{BigRational, Table};
use num_traits::Signed;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// A concave table with a negative cell, at distance 1/4 from the nearest bids.
const NEGATIVE: &str = "0 2 2 / 2 3 / 2";

/// The table with these rows, which ` / ` separates.
fn table(rows: &str) -> Table {
    read_table(Cursor::new(rows.replace(" / ", "\n")), &ReadOptions::default()).unwrap().value
}

/// The partial table with these lines, which ` / ` separates.
fn partial(lines: &str) -> Input<PartialTable> {
    let source = Source::new(Cursor::new(lines.replace(" / ", "\n")));
    ops::read_partial(source, &ReadOptions::default()).unwrap().answer
}

/// A fit to any bundles, whose distance is held against the definition (2.1).
#[track_caller]
fn fit_any(table: &Input<PartialTable>, set: impl FnOnce(&mut FitOptions)) -> Fit {
    let mut options = FitOptions::default();
    options.effort = 5;
    set(&mut options);
    let fit = ops::fit_partial(table, &options, &Limits::default()).unwrap().answer;
    let copies = |bid: ops::Bid| vec![bid.weights; bid.supply as usize];
    let units: Vec<_> = fit.bids().iter().flat_map(copies).collect();
    let (bundles, values): (Vec<_>, Vec<_>) =
        table.value().entries().map(|(x, f)| (x.to_vec(), f)).unzip();
    let errors =
        shapes::values_of(&units, &bundles).into_iter().zip(values).map(|(g, f)| (f - g).abs());
    assert_eq!(errors.max().as_ref(), Some(fit.distance()));
    fit
}

fn number(text: &str) -> BigRational {
    text.parse().unwrap()
}
