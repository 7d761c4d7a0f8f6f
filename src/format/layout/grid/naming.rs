//! The lots that a grid's labels count in, and the names that its axis titles give the goods.

use std::ops::Range;

use super::frame::Frame;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::lots::{self, common_step};
use crate::format::number::syntax::{Mark, parse};
use crate::format::options::Good;
use crate::format::row::Row;
use crate::format::rows::{MOST_HELD, Queue};
use crate::format::words::header::may_name_good;
use crate::format::words::phrase::Phrase;
use crate::format::words::prose::is_content;
use crate::model::message::{Setting, message};
use crate::model::number::Number;
use crate::model::words::amount;

/// The lot that the labels of the coming rows count in, unless it is one unit. No row is taken.
pub(super) fn row_lot(frame: &Frame, rows: &mut Queue) -> Result<Option<Number>> {
    let (mut ahead, mut quantities, mut step) = (Vec::new(), Vec::new(), Number::ZERO);
    // After the labels 0 and 1, a later 0.5 is looked for only if the columns have such lots.
    let may_be_finer = frame.column_lot.as_ref().is_some_and(|lot| *lot < Number::ONE);
    let mut row = Row::default();
    while frame.row_stem.is_some()
        && (step != Number::ONE || may_be_finer)
        && ahead.len() < MOST_HELD
        && rows.read(&mut row)?
    {
        ahead.push(row.clone());
        match frame.quantity(&row) {
            Some(quantity) => {
                step = common_step(&step, &quantity);
                quantities.push(quantity);
            }
            None if is_content(&row) => break,
            None => {}
        }
    }
    let has_start = quantities.contains(&Number::ZERO) && quantities.contains(&step);
    let is_lot =
        (has_start || ahead.len() == MOST_HELD) && step != Number::ZERO && step != Number::ONE;
    ahead.into_iter().rev().for_each(|row| rows.put_back(row));
    Ok(is_lot.then_some(step))
}

/// Warns of labels such as 0, 1.000, 2.000, which are read as 0, 1, 2 but may be thousands.
pub(super) fn warn_if_thousands(labels: &Row, columns: Range<usize>, context: &mut Context) {
    let is_bare_zero = columns.clone().any(|at| labels.cell(at) == "0");
    for at in columns.filter(|_| is_bare_zero && context.options.decimal.is_none()) {
        if let Some(Mark::Doubtful(mark)) = parse(labels.cell(at), None).map(|it| it.mark) {
            let (label, other) = (quote(labels.cell(at)), Setting::Decimal.text(mark.other()));
            let doubt = message!(
                "the label {label} is read as a decimal; if the {mark} groups thousands, pass ",
                other
            );
            return context.warn(labels.error(at, doubt));
        }
    }
}

/// Records the lot of each good, and requires the labels to agree with any lots in the options.
pub(super) fn report_lots(frame: &Frame, down: Good, context: &mut Context) -> Result<()> {
    let has_counts = frame.row_stem.is_some() && (!frame.numbered || frame.row_lot.is_some());
    let mut labelled = [
        frame.column_lot.clone(),
        has_counts.then(|| frame.row_lot.clone().unwrap_or(Number::ONE)),
    ];
    if down == Good::X1 {
        labelled.reverse();
    }
    let Some(given) = lots::given(context.options, 2)? else {
        let Some(lot) = labelled.iter().flatten().next().cloned() else { return Ok(()) };
        if labelled.contains(&None) && lot != Number::ONE {
            let lot = amount(&lot);
            context.warn(message!(
                "only one good has labels, so the other is taken to have lots of {lot} too; ",
                Setting::Lot,
                " gives both lots"
            ));
        }
        context.lots = Some(labelled.map(|it| it.unwrap_or(lot.clone())).into());
        return Ok(());
    };
    for (good, (given, found)) in (1..).zip(given.iter().zip(&labelled)) {
        if let Some(found) = found.as_ref().filter(|found| *found != given) {
            let (found, given) = (amount(found), amount(given));
            return Err(ReadError::new(message!(
                "found labels for x{good} that go in steps of {found}, expected steps of {given} as in ",
                Setting::Lot
            )));
        }
    }
    Ok(())
}

/// Takes the titles of the rows and of the columns for the names of the goods, if both are names.
pub(super) fn report_names(titles: [&str; 2], down: Good, context: &mut Context) {
    let is_name = |title: &&str| may_name_good(title) && !Phrase::of(title).is_label;
    if titles.iter().all(is_name) && titles[0] != titles[1] {
        let [rows, columns] = titles;
        let names = if down == Good::X1 { [rows, columns] } else { [columns, rows] };
        context.found_names(names.map(String::from).into());
    }
}
