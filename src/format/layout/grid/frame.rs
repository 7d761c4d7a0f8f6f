//! Where a grid's values start, and which of its edges are labels.

use super::labels::{CountLabels, is_word, natural, quantity, split_count};
use super::lengths::run_end;
use crate::format::error::{ReadError, Result};
use crate::format::lots::{in_lots, in_units};
use crate::format::number::lookalike::{cause, is_number};
use crate::format::options::{Decimal, Labels, ReadOptions};
use crate::format::row::{Kind, Lead, Place, Row};
use crate::format::words::phrase::Phrase;
use crate::format::words::prose::is_value;
use crate::model::message::message;
use crate::model::number::Number;

/// What surrounds the values of a grid: the labels of its rows and columns, if it has any.
#[derive(Default)]
pub(super) struct Frame {
    /// The column of the row labels, or else of the first values. Only words may be left of it.
    pub edge: usize,
    /// The column of the first values.
    pub start: usize,
    /// If the rows have labels, the words that the labels share, such as `x2=`. Empty for bare
    /// numbers.
    pub row_stem: Option<String>,
    /// If the columns have labels, where the columns labelled 0, 1, … are, counted from `start`.
    pub columns: Option<Vec<usize>>,
    /// The lot that the labels of the columns count in, if there are any.
    pub column_lot: Option<Number>,
    /// The lot that the labels of the rows count in, unless it is one unit, and their decimal mark.
    pub row_lot: Option<Number>,
    pub decimal: Option<Decimal>,
    /// The labels only number the rows or columns, as R's `V1` and `[1,]` do.
    pub numbered: bool,
    /// The first column with a name of its own after the labelled ones, such as `Total`.
    pub extra: Option<usize>,
    pub extra_name: String,
    /// Nothing has said whether there are labels, so consecutive values might be some.
    pub unmarked: bool,
}

impl Frame {
    fn without_row_labels(start: usize) -> Frame {
        Frame { edge: start, start, ..Frame::default() }
    }

    /// Labels in the column `edge`, like the one that `row` has.
    fn with_row_labels(edge: usize, row: &Row) -> Frame {
        let stem = split_count(row.cell(edge)).map(|(stem, _)| stem).unwrap_or_default();
        let numbered = !stem.is_empty() && Phrase::of(&stem).names.is_empty();
        Frame { edge, start: edge + 1, row_stem: Some(stem), numbered, ..Frame::default() }
    }

    /// A row's label as a count of lots, if it has one of the right form.
    pub fn label(&self, row: &Row) -> Option<usize> {
        match (self.row_stem.as_deref()?, &self.row_lot) {
            ("", None) => natural(row.cell(self.edge)),
            (_, lot) => {
                in_lots(&self.quantity(row)?, lot.as_ref().unwrap_or(&Number::ONE))?.try_into().ok()
            }
        }
    }

    /// The quantity in a row's label.
    pub fn quantity(&self, row: &Row) -> Option<Number> {
        match self.row_stem.as_deref()? {
            "" => quantity(row.cell(self.edge), self.decimal),
            stem => {
                split_count(row.cell(self.edge)).filter(|it| it.0 == stem).map(|it| it.1.into())
            }
        }
    }

    /// The frame of a grid with no labels over its columns, from its first two rows.
    pub fn bare(first: &Row, second: &Row, labels: Option<Labels>) -> Frame {
        let past_axis_title = |row: &Row| {
            let title = |at| !row.spaced() && Phrase::of(row.cell(at)).is_label;
            row.filled().find(|&at| !title(at)).unwrap_or(usize::MAX)
        };
        let edge = past_axis_title(first).min(past_axis_title(second)).min(first.end());
        let stem = |row: &Row| split_count(row.cell(edge)).map(|(stem, _)| stem);
        let worded = stem(first).is_some() && stem(first) == stem(second);
        match labels {
            Some(Labels::Rows) => Frame::with_row_labels(edge, first),
            None if worded => Frame::with_row_labels(edge, first),
            _ => Frame { unmarked: labels.is_none(), ..Frame::without_row_labels(edge) },
        }
    }

    /// The frame and its labels, if `head` is a row of numbers that label the columns.
    pub fn under_numbers(
        head: &Row,
        first: &Row,
        options: &ReadOptions,
    ) -> Result<Option<(Frame, CountLabels)>> {
        let margin = head.start().min(first.start());
        let stem = |row: &Row| split_count(row.cell(head.start())).map(|(stem, _)| stem);
        if stem(head).is_some() && stem(head) == stem(first) && options.labels.is_none() {
            // `x1=0` labels its row, so it is not the corner of a row of labels.
            return Ok(None);
        }
        // 0, 5, 10 could well be values, so lots need a corner or an indent, and labelled rows.
        let is_marked = |labels: &CountLabels| {
            (labels.start > 0 || head.lead != Lead::Plain)
                && (!head.spaced()
                    || labels.end() == head.end() && is_value(first, labels.counts.len()))
                && row_labels(labels, head, first).is_some()
        };
        let series = CountLabels::labels(head, options.phi)
            .or_else(|| CountLabels::labels_in_lots(head, options).filter(is_marked));
        let shown = series.as_ref().and_then(|series| {
            let (start, cornered) = (series.start, series.start > head.start());
            match row_labels(series, head, first) {
                Some(edge) => Some(Frame::with_row_labels(edge, first)),
                None if cornered && head.spaced() => Some(Frame::with_row_labels(0, first)),
                None => head.heading.then(|| Frame::without_row_labels(start)),
            }
        });
        let is_shown = |frame: &Frame| match options.labels {
            Some(Labels::Yes) => frame.row_stem.is_some(),
            Some(Labels::Columns) => frame.row_stem.is_none(),
            _ => true,
        };
        let (frame, start) = match (options.labels, shown.filter(is_shown).zip(series)) {
            (Some(Labels::No | Labels::Rows), _) => return Ok(None),
            (_, Some((frame, series))) => return frame.labelled(series, head, options).map(Some),
            (Some(Labels::Columns), _) => (Frame::without_row_labels(head.start()), head.start()),
            (None, _) if !is_meant_as_labels(head, first, margin) => return Ok(None),
            _ => (Frame::with_row_labels(margin, first), margin + 1),
        };
        frame.labelled(CountLabels::numbers(head, start).cut(options.phi), head, options).map(Some)
    }

    /// The frame under a row of numbered names, such as `V1, V2`. `None` if that row is only a
    /// title.
    pub fn under_names(
        names: CountLabels,
        head: &Row,
        first: &Row,
        options: &ReadOptions,
    ) -> Result<Option<(Frame, CountLabels)>> {
        let edge = match options.labels {
            Some(Labels::No) => return Ok(None),
            Some(Labels::Columns) => None,
            Some(Labels::Yes | Labels::Rows) => {
                row_labels(&names, head, first).or(Some(first.start()))
            }
            None => row_labels(&names, head, first),
        };
        let frame = match edge {
            Some(edge) => Frame::with_row_labels(edge, first),
            None if head.spaced() => Frame::without_row_labels(0),
            None => Frame::without_row_labels(names.start),
        };
        let is_in_lots = names.stem.contains('=')
            && names.in_lots(head, options).is_some_and(|it| it.order(0).is_some());
        if names.order(0).is_some() || is_in_lots || Phrase::of(&names.stem).good().is_some() {
            let is_over = first.filled().any(|at| at == frame.start) || edge.is_some();
            return is_over.then(|| frame.labelled(names, head, options)).transpose();
        }
        // R numbers its rows from 1, and nothing else tells them from a title over values.
        let is_numbered = head.lead != Lead::Plain
            || first.start() < names.start
            || frame.label(first) == Some(1)
            || options.labels.is_some();
        let counts_from_1 =
            names.end() == head.end() && names.counts.iter().copied().eq(1..=names.counts.len());
        Ok((counts_from_1 && edge.is_some() && is_numbered)
            .then_some((Frame { numbered: true, ..frame }, names)))
    }

    /// The frame with these labels over its columns. They must be 0, 1, … or those multiples of a
    /// lot, in any order, and only words may follow them.
    fn labelled(
        self,
        series: CountLabels,
        head: &Row,
        options: &ReadOptions,
    ) -> Result<(Frame, CountLabels)> {
        let is_better =
            |it: &CountLabels| it.order(0).is_some() || it.counting() > series.counting().max(2);
        let series = series.in_lots(head, options).filter(is_better).unwrap_or(series);
        let next = head.filled().find(|&at| at >= series.end());
        let is_damaged_label = |at: usize| !is_word(head, at) && !is_cut_off(&series, options.phi);
        let Some(order) = series.order(0).filter(|_| !next.is_some_and(is_damaged_label)) else {
            return Err(wrong_label(&series, head, &self));
        };
        let extra = next.map(|at| at - series.start + self.start);
        let column_lot = Some(series.lot.clone());
        Ok((Frame { columns: Some(order), column_lot, extra, ..self }, series))
    }

    /// How the grid was read, unless it is a plain one.
    pub fn note(&self, x1_down: bool) -> Option<String> {
        let labels = match (&self.row_stem, &self.columns) {
            (None, None) if !x1_down => return None,
            (None, None) => "",
            (Some(_), None) => " with row labels",
            (None, Some(_)) => " with column labels",
            (Some(_), Some(_)) => " with row and column labels",
        };
        let (down, across) = if x1_down { ("x1", "x2") } else { ("x2", "x1") };
        Some(format!("a grid{labels}, {down} down and {across} across"))
    }
}

/// Whether `phi` leaves out every column after these labels.
fn is_cut_off(series: &CountLabels, phi: Option<usize>) -> bool {
    phi.is_some_and(|phi| series.counts.len() > phi)
}

/// The column of the row labels, if the first row under `head` has one.
fn row_labels(series: &CountLabels, head: &Row, first: &Row) -> Option<usize> {
    let (start, width) = (series.start, series.counts.len());
    let count = |at| natural(first.cell(at)).or_else(|| Some(split_count(first.cell(at))?.1));
    // Between spaces, and in R's write.table, an empty corner takes up no cell.
    let edge = if head.spaced() { 0 } else { start };
    let last = edge + width;
    let one_more = !first.cell(last).is_empty()
        && (is_value(first, last) || head.lead == Lead::Space && first.end() == last + 1)
        && (head.end() == series.end() || head.spaced())
        && (first.end() == last + 1 || head.spaced() && !is_value(first, last + 1));
    match start.checked_sub(1).filter(|&at| !head.spaced() && count(at).is_some()) {
        None => count(edge).filter(|_| one_more).map(|_| edge),
        beside => beside,
    }
}

/// Whether a row has a corner and stands over labelled rows, though it does not count from 0.
fn is_meant_as_labels(head: &Row, first: &Row, margin: usize) -> bool {
    let corner = head.cell(margin);
    let labelled = natural(first.cell(margin)).is_some();
    let starts = natural(first.cell(margin)).is_some_and(|label| label <= 1);
    (corner.is_empty() || is_word(head, margin))
        && (labelled && Phrase::of(corner).is_label || starts && run_end(first) >= run_end(head))
}

/// The error for the first label that does not continue the count 0, 1, 2, ….
fn wrong_label(series: &CountLabels, head: &Row, frame: &Frame) -> ReadError {
    let expected = series.counting();
    let at = series.start + expected;
    let cell = head.cell(at);
    let error = match head.kind(at) {
        Kind::Unusable => head.error(at, format!("found {cell}")),
        _ if cell.is_empty() || cell.starts_with('#') => head.error(at, cause(cell)),
        _ => head.expected(at, format!("the label {}", in_units(expected, &series.lot))),
    };
    let below = Place { row: head.place.row + 1, ..head.place };
    match expected == 0 && (is_number(cell) || !series.stem.is_empty()) {
        true => error.advise(message!(
            "labels count units from 0, and ",
            below.cell(frame.start).range_from(),
            " reads the values without them"
        )),
        false => error,
    }
}
