//! The manual's picture is what the example draws.

#[path = "../../examples/error_map.rs"]
#[allow(dead_code)]
mod example;

use std::fs::read_to_string;

use crate::{ROOT, table};

#[test]
fn the_picture_is_current() {
    let f = table(&read_to_string(format!("{ROOT}/corpus/fit/two-bidders.csv")).unwrap());
    let shown = read_to_string(format!("{ROOT}/docs/fit-errors.svg")).unwrap();
    assert!(shown == example::error_map(&f).unwrap(), "draw it again, as docs/fit.md says");
}
