//! The header of a long table or a bid list: which column has which role.

use super::index::Index;
use super::printed::Printed;
use crate::format::context::Context;
use crate::format::error::{Result, count, quote};
use crate::format::layout::opening::{Opening, note_titles};
use crate::format::row::{Lead, Origin, Row};
use crate::format::rows::Queue;
use crate::format::words::names::{Names, plain_name};
use crate::format::words::prose::{is_comment, is_plain_comment, is_value, may_be_value, tally};
use crate::model::message::{Setting, message};

pub(crate) struct Header {
    /// The column of each good, then that of the value or the supply.
    pub(super) columns: Vec<usize>,
    /// For each column, whether it has a name or is an index, and so may be filled.
    pub(super) known: Vec<bool>,
    /// The most cells in a row, empty ones included.
    pub(super) width: usize,
    /// The row names, if the header has no cell for them.
    pub(super) index: Option<Index>,
    pub(super) printed: Option<Printed>,
    /// Whether the rows have a printed index that is left blank where a label repeats.
    pub(super) sparse: bool,
}

impl Header {
    /// The header `opening.above[at]`. The rows under it go back into `rows`.
    pub fn take(
        wanted: &Names,
        mut opening: Opening,
        at: usize,
        rows: &mut Queue,
        context: &mut Context,
    ) -> Result<Header> {
        let options = context.options;
        let below = opening.above.split_off(at + 1);
        below.into_iter().rev().for_each(|row| rows.put_back(row));
        note_titles(&opening.above[..at], &mut context.notes);
        context.warn_if_unused(options.down.is_some(), Setting::Down, "this is no grid");
        let idle = options.columns.is_some() && !wanted.are_chosen(options);
        context.warn_if_unused(
            idle,
            Setting::Columns,
            "it names the columns of another kind of file",
        );
        let row = &opening.above[at];
        let mut names = Names::of(row);
        let mut columns = columns(wanted, row, &names, context)?;
        skip_subheads(rows, context)?;
        let is_record = |row: &Row| {
            let id = !is_plain_comment(row) && tally(row, is_value).1 >= columns.len();
            !row.is_blank() && (id || !is_comment(row))
        };
        let first = rows.peek(0, is_record)?.unwrap_or_default();
        let printed = Printed::of(row, &names, &columns);
        let index = Index::of(row, names.len(), &columns, &first, printed.as_ref(), options);
        if index.is_some() {
            names.insert(0, String::new());
            columns.iter_mut().for_each(|column| *column += 1);
        }
        let named = names.iter().position(|name| !plain_name(name).is_empty()).unwrap_or(0);
        let known: Vec<bool> =
            (0..names.len()).map(|at| at < named || !names[at].is_empty()).collect();
        if first.start() < named && !first.is_blank() {
            context.notes.push("the index column ignored".into());
        }
        let ignored = (named..names.len()).filter(|at| known[*at] && !columns.contains(at));
        let ignored: Vec<String> = ignored.map(|at| quote(&names[at])).collect();
        // An unquoted 1,234 pushes a cell into the next column. If that column is ignored, only the
        // width of the row shows the mistake.
        let mut width = usize::MAX;
        if !ignored.is_empty() {
            let list = ignored.join(", ");
            context.notes.push(format!("{} ignored: {list}", count(ignored.len(), "column")));
            if row.place.origin == Origin::Text {
                width = names.len().max(if row.spaced() {
                    0
                } else {
                    row.cells.len() + usize::from(index.is_some())
                });
            }
            if columns.len() == 2 {
                let second = wanted.name(2);
                context.warn(row.place.error(message!(
                    "found one good, and more columns: {list}; if one is a second good, pass ",
                    Setting::Columns.text(second + "=NAME")
                )));
            }
        }
        Ok(Header { columns, known, width, index, printed, sparse: row.lead == Lead::Stacked })
    }

    pub(super) fn goods(&self) -> usize {
        self.columns.len() - 1
    }
}

/// The one column of each good from 1 on, then that of the value or the supply.
fn columns(
    wanted: &Names,
    row: &Row,
    names: &[String],
    context: &mut Context,
) -> Result<Vec<usize>> {
    let roles = wanted.roles(names, context.options);
    let goods = (1..).take_while(|good| roles.contains_key(good)).count();
    if let Some((good, columns)) = roles.range(goods + 1..).next().filter(|_| goods != 2) {
        let (found, missing) = (wanted.name(*good), wanted.name(goods + 1));
        let message = format!("found a column for {found}, expected one for {missing} as well");
        return Err(row
            .error(columns[0], message)
            .advise(message!(Setting::Columns.text(missing + "=NAME"), " names it")));
    }
    let mut columns = Vec::new();
    for role in (1..=goods).chain([0]) {
        let name = wanted.name(role);
        match roles[&role][..] {
            [column] if !columns.contains(&column) => columns.push(column),
            [_, again, ..] | [again] => {
                let error =
                    row.error(again, format!("found a second column for {name}, expected one"));
                return Err(error.advise(message!(
                    "pass ",
                    Setting::Columns,
                    " or ",
                    Setting::Range,
                    " to choose"
                )));
            }
            [] => return Err(wanted.expected(row, context.options)),
        }
    }
    let is_further = |at: &usize| {
        !columns.contains(at) && wanted.loose_role(&names[*at]).is_some_and(|good| good > goods)
    };
    if let Some(at) = (0..names.len()).find(is_further) {
        let (found, next) = (quote(&names[at]), wanted.name(goods + 1));
        let message = message!(
            "the column {found} is ignored; if it is a good, pass ",
            Setting::Columns.text(next + "=NAME")
        );
        context.warn(row.error(at, message));
    }
    Ok(columns)
}

/// Passes over what belongs to the header in the row under it: units in brackets, or the name of a
/// printed index.
fn skip_subheads(rows: &mut Queue, context: &mut Context) -> Result<()> {
    let Some(next) = rows.peek(0, |row| !row.is_blank())? else { return Ok(()) };
    let is_unit = |at| {
        next.cell(at).starts_with(['(', '[', '<'])
            && !next.cell(at).contains(char::is_numeric)
            && !is_value(&next, at)
    };
    let is_index = (next.spaced() || next.place.origin == Origin::Markup)
        && next.end() == 1
        && !may_be_value(&next, 0)
        && !is_comment(&next);
    if is_index || next.filled().all(is_unit) {
        let mut row = Row::default();
        while rows.read(&mut row)? && row.is_blank() {}
        context.remark(next.place, || next.words());
    }
    Ok(())
}
