//! Demand, validity and partial tables, each as one line of JSON.

use std::io::{self, Write};

use num_rational::BigRational;

use crate::format::json::write::{array, line, quoted};
use crate::model::partial::PartialTable;
use crate::model::triangle::cell::Bounds;
use crate::verify::validity::{Uncovered, Validity};

/// Writes a utility and a demand set: its bounds if it has any, or else its points.
pub(crate) fn write_demand(
    out: &mut dyn Write,
    utility: &BigRational,
    bounds: Option<Bounds>,
    points: impl Iterator<Item = Vec<i128>>,
) -> io::Result<()> {
    let mut out = io::BufWriter::new(out);
    write!(out, r#"{{"utility": "{utility}", "#)?;
    if let Some(Bounds { x1: [l1, m1], x2: [l2, m2], sum: [l0, m0] }) = bounds {
        write!(out, r#""bounds": {{"x1": [{l1},{m1}], "x2": [{l2},{m2}], "sum": [{l0},{m0}]}}"#)?;
        return line(&mut out, "}");
    }
    write!(out, r#""points": ["#)?;
    for (index, x) in points.enumerate() {
        write!(out, "{}{x:?}", if index > 0 { ", " } else { "" })?;
    }
    line(&mut out, "]}")
}

/// Writes whether a list of bids is valid. If it is not, the line says where it fails, and has the
/// name of the bidder if one is given.
pub(crate) fn write_bidder_validity(
    out: &mut dyn Write,
    validity: &Validity,
    bidder: Option<&str>,
) -> io::Result<()> {
    let Validity::Invalid(Uncovered { price, goods, supply, .. }) = validity else {
        return line(out, r#"{"valid": true}"#);
    };
    let failure = format!(r#""price": {}, "goods": {goods:?}, "supply": {supply}"#, quoted(price));
    let bidder = bidder.map(|name| format!(r#", "bidder": {}"#, serde_json::Value::from(name)));
    line(out, format!(r#"{{"valid": false, {failure}{}}}"#, bidder.unwrap_or_default()))
}

/// Writes a table that has values for some bundles only, as `[{"x1": 0, "x2": 3, "value": "7"}, …]`.
pub(crate) fn write_partial_table(out: &mut dyn Write, table: &PartialTable) -> io::Result<()> {
    let entries = table.bundles().iter().zip(table.values()).map(|(bundle, value)| {
        let units = (1..).zip(bundle).map(|(good, units)| format!(r#""x{good}": {units}, "#));
        format!(r#"{{{}"value": "{value}"}}"#, units.collect::<String>())
    });
    line(out, array(entries))
}
