//! Writing tables, certificates, cells and demand. Rationals are reduced fractions or integers.

mod cells;

use std::io::{self, BufWriter, Write};

use super::certificate::triangle::VERSION;
use crate::auction::{Demand, DemandSet};
use crate::model::cell::Bounds;
use crate::model::certificate::{Certificate, Evidence, Rhombus};
use crate::model::number::Number;
use crate::model::price::Price;
use crate::model::progress;
use crate::model::table::Table;

pub use cells::*;

/// The forms in which a table is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableFormat {
    /// Comma-separated, one row for each x2 from 0, with x1 running across.
    Grid,
    /// The header `x1,x2,value`, then one point a line.
    Long,
    /// `{"rows": [["0","2","2"],["2","3"],["2"]]}`.
    Json,
}

/// Writes a table, ending in a newline. `out` needs no buffer of its own.
pub fn write_table(out: &mut dyn Write, table: &Table, format: TableFormat) -> io::Result<()> {
    let mut text = Vec::from(match format {
        TableFormat::Grid => "",
        TableFormat::Long => "x1,x2,value\n",
        TableFormat::Json => "{\"rows\": [",
    });
    for (x2, row) in table.rows().enumerate() {
        progress::report("writing", x2, table.phi());
        match format {
            TableFormat::Grid => {
                push_joined(&mut text, row, b",")?;
                text.push(b'\n');
            }
            TableFormat::Long => {
                let middle = format!(",{x2},");
                for (x1, value) in row.iter().enumerate() {
                    push_integer(&mut text, x1);
                    text.extend_from_slice(middle.as_bytes());
                    push_number(&mut text, value)?;
                    text.push(b'\n');
                }
            }
            TableFormat::Json => {
                text.extend_from_slice(b"[\"");
                push_joined(&mut text, row, b"\",\"")?;
                text.extend_from_slice(if x2 < table.phi() { b"\"]," } else { b"\"]]}\n" });
            }
        }
        if text.len() >= 1 << 16 || x2 == table.phi() {
            out.write_all(&text)?;
            text.clear();
        }
    }
    Ok(())
}

#[inline]
fn push_joined<const N: usize>(
    text: &mut Vec<u8>,
    row: &[Number],
    between: &[u8; N],
) -> io::Result<()> {
    for (x1, value) in row.iter().enumerate() {
        if x1 > 0 {
            text.extend_from_slice(between);
        }
        push_number(text, value)?;
    }
    Ok(())
}

#[inline]
fn push_number(text: &mut Vec<u8>, value: &Number) -> io::Result<()> {
    let Some((num, den)) = value.to_small() else { return write!(text, "{value}") };
    push_integer(text, num);
    if den > 1 {
        text.push(b'/');
        push_integer(text, den);
    }
    Ok(())
}

#[inline]
fn push_integer(text: &mut Vec<u8>, value: impl itoa::Integer) {
    text.extend_from_slice(itoa::Buffer::new().format(value).as_bytes());
}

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

fn bounds(out: &mut dyn Write, bounds: Bounds) -> io::Result<()> {
    let Bounds { x1: [l1, m1], x2: [l2, m2], sum: [l0, m0] } = bounds;
    write!(out, r#""bounds": {{"x1": [{l1},{m1}], "x2": [{l2},{m2}], "sum": [{l0},{m0}]}}"#)
}

pub(super) fn array<T>(
    out: &mut dyn Write,
    items: impl IntoIterator<Item = T>,
    write: impl Fn(&mut dyn Write, T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(b"[")?;
    for (index, item) in items.into_iter().enumerate() {
        out.write_all(if index > 0 { b", " } else { b"" })?;
        write(out, item)?;
    }
    out.write_all(b"]")
}

/// Buffers many small writes, and ends the line.
pub(super) fn line(
    out: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    write(&mut out)?;
    writeln!(out)?;
    out.flush()
}
