//! Rows of totals, subtotals or means in a list of bids.

use num_traits::ToPrimitive;

use crate::format::error::{ReadError, quote};
use crate::format::row::Row;
use crate::model::message::{Message, Setting, message};
use crate::model::number::Number;

/// The number of rows so far, and the sum of each column over them.
#[derive(Clone)]
struct Running {
    rows: usize,
    sums: Vec<f64>,
}

/// Finds rows that sum up others. A spreadsheet adds in floating point, so near enough counts, and
/// doubles will do here: the outcome is only a warning.
pub(super) struct Sums {
    all: Running,
    /// The running sums where a group of rows may have started: after the last subtotal, after the
    /// last blank line, and at the first bid of the current bidder.
    starts: [Running; 3],
    last_line: usize,
}

impl Sums {
    pub fn new(goods: usize) -> Sums {
        let all = Running { rows: 0, sums: vec![0.0; goods + 1] };
        Sums { starts: [all.clone(), all.clone(), all.clone()], all, last_line: 0 }
    }

    /// Adds the bid on this line. Returns whether, in every column, it has the sum of a group of two
    /// or more rows above it. The last bid may also have the sum or the mean of all rows.
    pub fn add(
        &mut self,
        weights: &[Number],
        supply: i128,
        line: usize,
        is_new_bidder: bool,
        last: bool,
    ) -> bool {
        let cells = || weights.iter().map(approximate).chain([supply as f64]);
        let all = &self.all;
        let sums_group = |start: &Running| {
            let mut columns = cells().zip(&all.sums).zip(&start.sums);
            all.rows > start.rows + 1
                && supply != 0
                && columns.all(|((cell, end), start)| is_near(cell + start, *end, 0.0))
        };
        let sums_all = |(cell, &sum): (f64, &f64)| {
            let rows = all.rows as f64;
            // A mean may be rounded to cents. Under subtotals, the rows sum to twice the total.
            let rounding = if cell.fract() == 0.0 { 0.0 } else { 0.005 * rows };
            is_near(cell, sum, 0.0)
                || is_near(2.0 * cell, sum, 0.0)
                || is_near(rows * cell, sum, rounding)
        };
        let is_subtotal = self.starts.iter().any(sums_group);
        let is_total = last && all.rows > 1 && cells().zip(&all.sums).all(sums_all);
        let after_gap = line > std::mem::replace(&mut self.last_line, line) + 1;
        for (start, starts_here) in self.starts[1..].iter_mut().zip([after_gap, is_new_bidder]) {
            if starts_here {
                start.clone_from(&self.all);
            }
        }
        self.all.rows += 1;
        self.all.sums.iter_mut().zip(cells()).for_each(|(sum, cell)| *sum += cell);
        if is_subtotal {
            self.starts[0].clone_from(&self.all);
        }
        is_subtotal || is_total
    }
}

fn is_near(value: f64, sum: f64, rounding: f64) -> bool {
    (value - sum).abs() <= 1e-12 * sum.abs().max(1.0) + rounding
}

fn approximate(number: &Number) -> f64 {
    match number.to_small() {
        Some((num, den)) => num as f64 / f64::from(den),
        None => number
            .long_parts()
            .and_then(|(num, den)| Some(num.to_f64()? / den.to_f64()?))
            .unwrap_or(f64::NAN),
    }
}

pub(super) fn way_out(row: &Row, last: bool) -> Message {
    match last {
        true => message!(
            "if it is not a bid, ",
            Setting::Range.text(format!(":{}", row.place.row - 1)),
            " leaves it out"
        ),
        false => "if it is not a bid, take it out".into(),
    }
}

pub(super) fn warning(row: &Row, why: &str, last: bool) -> ReadError {
    let text = quote(&row.words());
    row.place.error(format!("{text} is read as a bid, though {why}")).advise(way_out(row, last))
}
