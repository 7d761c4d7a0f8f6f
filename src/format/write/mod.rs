//! Writing tables, certificates, cells and demand. Rationals are reduced fractions or integers.

mod cells;
mod product_mix;
mod table;

use std::io::{self, Write};

use super::certificate::triangle::VERSION;
use super::json::write::{array, line, quoted};
use crate::auction::goods::{self, Validity};
use crate::auction::{Demand, DemandSet};
use crate::model::cell::Bounds;
use crate::model::certificate::{Certificate, Evidence, Rhombus};
use crate::model::price::Price;

pub use cells::*;
pub use product_mix::{InexactWeight, any_product_mix, product_mix};
pub use table::{TableFormat, write_any_table, write_table};

/// Writes a certificate as one line of JSON.
pub fn write_certificate(out: &mut dyn Write, certificate: &Certificate) -> io::Result<()> {
    let Certificate { phi, assignment_valuation: verdict, evidence } = certificate;
    line(out, |out| {
        write!(
            out,
            r#"{{"format": "{VERSION}", "phi": {phi}, "assignment_valuation": {verdict}, "#
        )?;
        write!(out, r#""evidence": {{"kind": "#)?;
        match evidence {
            Evidence::Bids(bids) => {
                write!(out, r#""bids", "bids": "#)?;
                array(out, bids, |out, bid| {
                    write!(
                        out,
                        r#"{{"w1": "{}", "w2": "{}", "supply": {}}}"#,
                        bid.w1, bid.w2, bid.supply
                    )
                })
            }
            Evidence::Origin => write!(out, r#""origin""#),
            Evidence::Rhombus(Rhombus { inequality, k, h }) => {
                write!(out, r#""rhombus", "inequality": "{inequality}", "at": [{k}, {h}]"#)
            }
            Evidence::Prices { price: Price { p1, p2 }, step } => {
                write!(out, r#""prices", "price": ["{p1}", "{p2}"], "step": "{step}""#)
            }
        }?;
        write!(out, "}}}}")
    })
}

/// Writes a demand set and its utility as one line of JSON.
pub fn write_demand(out: &mut dyn Write, demand: &Demand) -> io::Result<()> {
    line(out, |out| {
        write!(out, r#"{{"utility": "{}", "#, demand.utility)?;
        match &demand.set {
            DemandSet::Bounds(set) => bounds(out, *set)?,
            DemandSet::Points(points) => {
                write!(out, r#""points": "#)?;
                array(out, points, |out, (x1, x2)| write!(out, "[{x1}, {x2}]"))?;
            }
        }
        write!(out, "}}")
    })
}

/// The same in any number of goods. In other than two, the set is always given by its points.
pub fn write_any_demand(out: &mut dyn Write, demand: &goods::Demand) -> io::Result<()> {
    if let Some(demand) = demand.in_two_goods() {
        return write_demand(out, demand);
    }
    line(out, |out| {
        write!(out, r#"{{"utility": "{}", "points": "#, demand.utility())?;
        array(out, demand.points(), |out, x| write!(out, "{x:?}"))?;
        write!(out, "}}")
    })
}

/// Writes whether a list of bids is valid, and if not where it fails, as one line of JSON.
pub fn write_validity(out: &mut dyn Write, validity: &Validity) -> io::Result<()> {
    line(out, |out| match validity {
        Validity::Valid => write!(out, r#"{{"valid": true}}"#),
        Validity::Invalid(uncovered) => {
            write!(out, r#"{{"valid": false, "price": "#)?;
            quoted(out, &uncovered.price)?;
            write!(out, r#", "goods": {:?}, "supply": {}}}"#, uncovered.goods, uncovered.supply)
        }
    })
}

fn bounds(out: &mut dyn Write, bounds: Bounds) -> io::Result<()> {
    let Bounds { x1: [l1, m1], x2: [l2, m2], sum: [l0, m0] } = bounds;
    write!(out, r#""bounds": {{"x1": [{l1},{m1}], "x2": [{l2},{m2}], "sum": [{l0},{m0}]}}"#)
}
