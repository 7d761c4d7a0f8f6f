//! Labels that count units or columns: `0, 1, 2`, or with words, `x2=0, x2=1` and `V1, V2`.

use crate::format::lots::in_lots;
use crate::format::number::Evaluator;
use crate::format::number::lookalike::{is_date, is_number};
use crate::format::number::syntax::parse;
use crate::format::options::{Decimal, ReadOptions};
use crate::format::row::Row;
use crate::format::words::phrase::Phrase;
use crate::format::words::prose::{is_value, may_be_value};
use crate::model::number::Number;

/// A whole number from 0, also as `2.0`, `2,0` or `2.0e+00`.
pub(super) fn natural(cell: &str) -> Option<usize> {
    let slow = || match Evaluator::new(40).plain(&cell.replace(',', ".")).ok()?.to_small()? {
        (whole, 1) => whole.try_into().ok(),
        _ => None,
    };
    cell.parse().ok().or_else(|| (cell.len() < 40).then(slow)?)
}

/// A quantity in a label, which need not be whole. Without a given decimal mark, either will do.
pub(super) fn quantity(cell: &str, decimal: Option<Decimal>) -> Option<Number> {
    let thousands = decimal
        .filter(|mark| parse(cell, Some(*mark)).is_some())
        .map(|mark| char::from(mark.other().byte()));
    let plain = cell.replace(|c| Some(c) == thousands, "").replace(',', ".");
    Evaluator::new(40).plain(&plain).ok().filter(|quantity| *quantity >= Number::ZERO)
}

/// Splits a label such as `x2=3`, `x2_3.0`, `V3`, `[3,]` or `3 units` into its words, called its
/// stem, and its count.
pub(super) fn split_count(cell: &str) -> Option<(String, usize)> {
    let digit = |c: char| c.is_ascii_digit();
    let (start, end) = match cell.strip_suffix(".0") {
        _ if cell.len() > 100 || is_number(cell) || is_date(cell) => return None,
        _ if cell.starts_with(digit) => (0, cell.find(|c| !digit(c))?),
        Some(whole) if whole.trim_end_matches(digit).ends_with(['=', '_', ' ']) => {
            return split_count(whole);
        }
        _ => {
            let end = cell.rfind(digit)? + 1;
            (cell[..end].trim_end_matches(digit).len(), end)
        }
    };
    // `1 unit` and `2 units` have one stem.
    let stem = format!("{} {}", &cell[..start], cell[end..].replace("units", "unit"));
    let wordy = stem.contains(char::is_alphabetic)
        && !cell[end..].starts_with(['e', 'E', '/', '.', ','])
        || matches!(&*stem, "[ ,]" | "[, ]");
    wordy.then_some((stem, cell[start..end].parse().ok()?))
}

/// Whether the cell may be a corner or an axis title, and is not a damaged value.
pub(super) fn is_word(row: &Row, column: usize) -> bool {
    !may_be_value(row, column) || !is_value(row, column) && Phrase::of(row.cell(column)).is_label
}

/// The labels over a grid's columns.
pub(super) struct CountLabels {
    /// The column of the first.
    pub start: usize,
    pub counts: Vec<usize>,
    /// The words that each has. Empty for bare numbers.
    pub stem: String,
    /// The units that a count of 1 stands for.
    pub lot: Number,
}

impl CountLabels {
    /// The run of bare whole numbers from this column.
    pub fn numbers(row: &Row, start: usize) -> CountLabels {
        let counts = (start..row.end()).map_while(|column| natural(row.cell(column))).collect();
        CountLabels { start, counts, stem: String::new(), lot: Number::ONE }
    }

    /// The numbers 0, 1, … in any order, with nothing but words before them.
    pub fn labels(row: &Row, phi: Option<usize>) -> Option<CountLabels> {
        let first = row.filled().find(|&column| !is_word(row, column))?;
        // Between spaces, a corner such as `Good 1` has a number of its own.
        let in_corner = row.spaced() && first > row.start();
        let zero = (first..row.end()).take(20).find(|&at| in_corner && row.cell(at) == "0");
        let runs = zero.into_iter().chain([first]).map(|start| CountLabels::numbers(row, start));
        runs.map(|series| series.cut(phi)).find(|series| series.order(0).is_some())
    }

    /// Like [`CountLabels::labels`], for numbers that may count in lots, such as 0, 50, 100.
    pub fn labels_in_lots(row: &Row, options: &ReadOptions) -> Option<CountLabels> {
        let start = row.filled().find(|&column| !is_word(row, column))?;
        CountLabels::numbers(row, start)
            .in_lots(row, options)
            .filter(|labels| labels.order(0).is_some())
    }

    /// These labels as counts of a lot, which is the smallest of their quantities above 0.
    pub fn in_lots(&self, row: &Row, options: &ReadOptions) -> Option<CountLabels> {
        let quantities: Vec<Number> = match &*self.stem {
            "" => (self.start..row.end())
                .map_while(|at| quantity(row.cell(at), options.decimal))
                .collect(),
            _ => self.counts.iter().map(|&count| count.into()).collect(),
        };
        let lot = quantities.iter().filter(|it| **it > Number::ZERO).min()?.clone();
        let counts: Vec<usize> =
            quantities.iter().map_while(|it| in_lots(it, &lot)?.try_into().ok()).collect();
        // The option `phi` must not hide the labels which show that 0, 2, 3, 4 are not lots of 2.
        if options.phi.is_some() && lot != Number::ONE && counts.len() < quantities.len() {
            return None;
        }
        let labels = CountLabels { start: self.start, counts, stem: self.stem.clone(), lot };
        Some(labels.cut(options.phi))
    }

    /// The first run of two or more names that differ only in their counts.
    pub fn names(row: &Row) -> Option<CountLabels> {
        let stem = |column| split_count(row.cell(column)).map(|(stem, _)| stem);
        let mut columns = (row.start()..row.end()).take(20);
        let start = columns.find(|&at| stem(at).is_some() && stem(at) == stem(at + 1))?;
        let stem = stem(start)?;
        let count = |column| split_count(row.cell(column)).filter(|(other, _)| *other == stem);
        let counts: Vec<usize> =
            (start..row.end()).map_while(count).map(|(_, count)| count).collect();
        // pandas' `add_prefix("x2")` gives x20, x21, ….
        if counts.iter().take(10).copied().eq(20..20 + counts.len().min(10))
            && Phrase::of(&format!("{stem}2")).good().is_some()
        {
            let counts = (0..counts.len()).collect();
            return Some(CountLabels { start, counts, stem: stem + "2", lot: Number::ONE });
        }
        Some(CountLabels { start, counts, stem, lot: Number::ONE })
    }

    /// Drops the labels that do not follow 0, 1, 2, …, if `phi` leaves out their columns anyway.
    pub fn cut(mut self, phi: Option<usize>) -> CountLabels {
        if phi.is_some_and(|phi| self.counting() > phi) {
            self.counts.truncate(self.counting());
        }
        self
    }

    pub fn end(&self) -> usize {
        self.start + self.counts.len()
    }

    /// If the labels are `from`, `from + 1`, … in any order, and at least two, where each of those
    /// stands.
    pub fn order(&self, from: usize) -> Option<Vec<usize>> {
        let mut order = vec![usize::MAX; self.counts.len()];
        for (place, count) in self.counts.iter().enumerate() {
            *order.get_mut(count.checked_sub(from)?)? = place;
        }
        (order.len() > 1 && !order.contains(&usize::MAX)).then_some(order)
    }

    /// How many of them are 0, 1, … in that order.
    pub fn counting(&self) -> usize {
        self.counts.iter().zip(0..).take_while(|(count, expected)| *count == expected).count()
    }
}

/// Whether the row could label a grid's columns: 0, 1, … after a corner.
pub(crate) fn has_labels(row: &Row) -> bool {
    CountLabels::labels(row, None).is_some_and(|series| series.start > 0)
}

/// Whether the row is names that count, such as `V1, V2`.
pub(crate) fn has_names(row: &Row) -> bool {
    CountLabels::names(row).is_some_and(|names| names.end() == row.end() && names.counts[0] <= 1)
}
