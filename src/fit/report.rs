//! A fit in words, for people.

use std::fmt;

use super::nearest::{Fit, Miss};
use super::scale::{Scale, magnitude};
use crate::model::number::Number;
use crate::model::words::{amount, counted};

impl fmt::Display for Fit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (bids, naming) = (self.bids(), self.bids().naming());
        let (count, units) = (counted(bids.entries().len(), "bid"), naming.quantity(bids.total()));
        writeln!(out, "Found {count}, for {units} in all:")?;
        for (weights, supply) in bids.entries() {
            writeln!(out, "  {}", naming.bid(weights, supply))?;
        }
        let distance = readable(&self.distance().into());
        if self.worst().is_empty() {
            writeln!(out, "Distance: 0. These bids give every value in the table exactly.")?;
        } else {
            writeln!(out, "Distance: {distance}. The bids miss no value in the table by more.")?;
            writeln!(out, "The bundles that fit worst:")?;
        }
        for Miss { bundle, value, from_bids } in self.worst() {
            let (value, from_bids) = (Number::from(value), Number::from(from_bids));
            let (bundle, gap) = (naming.bundle(bundle), readable(&(&value - &from_bids).abs()));
            let (side, value) = (if from_bids > value { "more" } else { "less" }, amount(&value));
            writeln!(out, "  {bundle} is worth {value}, and the bids give {gap} {side}")?;
        }
        if let Some(unlimited) = self.distance_without_limits() {
            let unlimited = readable(&unlimited.into());
            writeln!(out, "Without the limits, bids were found at distance {unlimited}.")?;
        }
        let bound = readable(&self.lower_bound().into());
        match self.is_optimal() {
            true => writeln!(out, "Lower bound: {bound}, so these bids are optimal.")?,
            false => writeln!(out, "Lower bound: {bound}. No bids at all are nearer than that.")?,
        }
        if self.is_partial {
            writeln!(
                out,
                "The values of the bundles that were not given are not determined. Other bids may \
                 fit as well, and value them differently."
            )?;
        }
        Ok(())
    }
}

/// An exact number. Unless it is whole or a short decimal, its size in four digits follows.
fn readable(number: &Number) -> String {
    let (text, exact) = (amount(number), number.to_rational());
    if exact.is_integer() || (text.len() <= 12 && !text.contains('/')) {
        return text;
    }
    if magnitude(&exact).abs() > 190 {
        return exact.to_string();
    }
    let short = format!("{:.3e}", Scale(0).ratio(&exact));
    match short.parse::<f64>() {
        Ok(plain @ 1e-4..1e4) => format!("{exact} (≈ {plain})"),
        _ => format!("{exact} (≈ {short})"),
    }
}
