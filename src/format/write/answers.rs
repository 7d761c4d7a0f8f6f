//! Demand and validity as JSON.

use std::io::{self, Write};

use num_rational::BigRational;

use crate::format::json::write::{array, line, quoted};
use crate::model::triangle::cell::Bounds;
use crate::verify::validity::Validity;

/// Writes a utility and a demand set as one line of JSON: its bounds if it has any, or its points.
pub(crate) fn write_demand(
    out: &mut dyn Write,
    utility: &BigRational,
    bounds: Option<Bounds>,
    points: impl Iterator<Item = Vec<i128>>,
) -> io::Result<()> {
    line(out, |out| {
        write!(out, r#"{{"utility": "{utility}", "#)?;
        if let Some(Bounds { x1: [l1, m1], x2: [l2, m2], sum: [l0, m0] }) = bounds {
            write!(
                out,
                r#""bounds": {{"x1": [{l1},{m1}], "x2": [{l2},{m2}], "sum": [{l0},{m0}]}}"#
            )?;
        } else {
            write!(out, r#""points": "#)?;
            array(out, points, |out, x| write!(out, "{x:?}"))?;
        }
        write!(out, "}}")
    })
}

/// Writes whether a list of bids is valid, and if not where it fails, as one line of JSON.
pub fn write_validity(out: &mut dyn Write, validity: &Validity) -> io::Result<()> {
    write_bidder_validity(out, validity, None)
}

/// The same, with the name of the bidder if its list is not valid.
pub(crate) fn write_bidder_validity(
    out: &mut dyn Write,
    validity: &Validity,
    bidder: Option<&str>,
) -> io::Result<()> {
    line(out, |out| match validity {
        Validity::Valid => write!(out, r#"{{"valid": true}}"#),
        Validity::Invalid(uncovered) => {
            write!(out, r#"{{"valid": false, "price": "#)?;
            quoted(out, &uncovered.price)?;
            write!(out, r#", "goods": {:?}, "supply": {}"#, uncovered.goods, uncovered.supply)?;
            if let Some(name) = bidder {
                write!(out, r#", "bidder": {}"#, serde_json::Value::from(name))?;
            }
            write!(out, "}}")
        }
    })
}
