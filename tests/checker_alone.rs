//! The checkers and the model, built as a program of their own.
//!
//! Other folders add methods to the model's types, which a checker could call with no import. Here
//! those methods do not exist.

#![allow(unused)]

#[path = "../src/model/mod.rs"]
mod model;
#[path = "../src/verify/mod.rs"]
mod verify;

use model::certificate::{Certificate, Evidence};
use model::price::Price;
use model::table::{Exact, Table};

fn main() {
    let evidence = Evidence::Prices { price: Price::new(1, 1), step: 1.to_rational() };
    let certificate = Certificate { phi: 2, assignment_valuation: false, evidence };
    let [negative, linear] =
        [[vec![0, 2, 2], vec![2, 3], vec![2]], [vec![0, 1, 2], vec![1, 2], vec![2]]]
            .map(|rows| Table::from_rows(&rows).unwrap());
    assert!(verify::verify(&negative, &certificate).is_ok());
    assert!(verify::verify(&linear, &certificate).is_err());
}
