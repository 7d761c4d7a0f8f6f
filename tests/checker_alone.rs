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
use model::domain::Domain;
use model::limits::Limits;
use model::number::Number;
use model::table::Table;

fn main() {
    let (domain, one) = (Domain::uncapped(2, 2), Number::ONE);
    let evidence = Evidence::Prices { price: vec![one.clone(); 2], step: one };
    let certificate = Certificate::new(&domain, evidence);
    let is_accepted = |values: [usize; 6]| {
        let table = Table::new(domain.clone(), values.map(Number::from).into());
        verify::verdict::examine(&table, &certificate, &Limits::NONE).is_ok()
    };
    assert!(is_accepted([0, 2, 2, 2, 3, 2]));
    assert!(!is_accepted([0, 1, 2, 1, 2, 2]));
}
