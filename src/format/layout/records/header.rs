//! The header of a long table or a bid list: which column has which role.

use std::collections::BTreeSet;

use super::index::Index;
use super::printed::Printed;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::layout::opening::{Opening, note_titles};
use crate::format::number::lookalike::is_number;
use crate::format::options::ReadOptions;
use crate::format::row::{Lead, Origin, Row};
use crate::format::rows::Queue;
use crate::format::selection::GoodNames;
use crate::format::words::header::{BIDS, HeaderKind, LONG, Roles, may_name_good};
use crate::format::words::names::{
    bidder_column, is_index_name, names_in, plain_name, require_header_width,
};
use crate::format::words::prose::{
    is_comment, is_data, is_plain_comment, is_value, may_be_value, tally,
};
use crate::model::message::{Setting, message};
use crate::model::words::{counted, joined};

/// At most this many ignored columns are watched for numbers.
const MOST_WARNED: usize = 1000;

pub(crate) struct Header {
    lists_bids: bool,
    /// The column of each good, then that of the value or the supply.
    pub(super) columns: Vec<usize>,
    /// The name of the last of those.
    pub(super) last_name: String,
    /// The column of the bidders' names, in a list of bids.
    pub(super) bidder: Option<usize>,
    /// The ignored columns that are no index, each with the warning to give if it holds a number.
    pub(super) ignored: Vec<(usize, ReadError)>,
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
    ///
    /// With `any_names`, every column of numbers that has no other role is a good.
    pub fn take(
        wanted: &HeaderKind,
        any_names: bool,
        mut opening: Opening,
        at: usize,
        rows: &mut Queue,
        context: &mut Context,
    ) -> Result<Header> {
        let options = context.options;
        let below = opening.above.split_off(at + 1);
        below.into_iter().rev().for_each(|row| rows.put_back(row));
        note_titles(&opening.above[..at], context);
        let row = &opening.above[at];
        require_header_width(row)?;
        let mut names = names_in(row);
        let index_name = skip_subheads(rows, context)?;
        let first = rows.peek(0, is_data)?.filter(|_| any_names).unwrap_or_default();
        let roles = wanted.roles_with_any_names(&names, &first, options);
        let mut columns = columns(wanted, row, &roles, options)?;
        let is_record = |row: &Row| {
            let id = !is_plain_comment(row) && tally(row, is_value).1 >= columns.len();
            !row.is_blank() && (id || !is_comment(row))
        };
        let first = rows.peek(0, is_record)?.unwrap_or_default();
        let printed = Printed::of(row, &names, &columns);
        let index = Index::of(row, names.len(), &columns, &first, printed.as_ref(), options);
        if index.is_some() {
            names.insert(
                0,
                index_name
                    .filter(|name| bidder_column(std::slice::from_ref(name), options).is_some())
                    .unwrap_or_default(),
            );
            columns.iter_mut().for_each(|column| *column += 1);
        }
        let named = names.iter().position(|name| !plain_name(name).is_empty()).unwrap_or(0);
        let known: Vec<bool> =
            (0..names.len()).map(|at| at < named || !names[at].is_empty()).collect();
        if first.start() < named && !first.is_blank() {
            context.notes.push("the index column ignored".into());
        }
        let taken: BTreeSet<&usize> = columns.iter().collect();
        let others: Vec<usize> =
            (named..names.len()).filter(|at| known[*at] && !taken.contains(at)).collect();
        // An unquoted 1,234 pushes a cell into the next column. If that column has no role, only
        // the width of the row shows the mistake.
        let cells = if row.spaced() { 0 } else { row.cells.len() + usize::from(index.is_some()) };
        let is_bounded = !others.is_empty() && row.place.origin == Origin::Text;
        let mut header = Header {
            last_name: plain_name(&names[columns[columns.len() - 1]]),
            bidder: bidder_column(&names, options)
                .filter(|at| wanted.letter == BIDS.letter && others.contains(at)),
            lists_bids: wanted.letter != LONG.letter,
            ignored: Vec::new(),
            width: if is_bounded { names.len().max(cells) } else { usize::MAX },
            sparse: row.lead == Lead::Stacked,
            columns,
            known,
            index,
            printed,
        };
        header.report_names(wanted, &names, context);
        header.ignore(others, &names, row, &first, context);
        Ok(header)
    }

    /// Takes the names of the goods from the header, unless they are the usual ones.
    fn report_names(&self, wanted: &HeaderKind, names: &[String], context: &mut Context) {
        let options = context.options;
        context.warn_if_unused(options.down.is_some(), Setting::Down, "this is not a grid");
        let is_unused =
            options.columns.is_some() && !wanted.are_chosen(options) && self.bidder.is_none();
        context.warn_if_unused(
            is_unused,
            Setting::Columns,
            "it names the columns of another kind of file",
        );
        let goods: Vec<String> =
            self.columns[..self.goods()].iter().map(|&at| names[at].clone()).collect();
        if goods.iter().any(|name| wanted.loose_role(name).is_none() && !is_number(name)) {
            context.found_names(goods);
        }
    }

    /// Notes the named columns that have no role, and prepares the warnings about them.
    fn ignore(
        &mut self,
        mut columns: Vec<usize>,
        names: &[String],
        row: &Row,
        first: &Row,
        context: &mut Context,
    ) {
        columns.retain(|at| Some(*at) != self.bidder);
        if !columns.is_empty() {
            let list = joined(columns.iter().map(|&at| quote(&names[at])), ", ");
            context.notes.push(format!("{} ignored: {list}", counted(columns.len(), "column")));
        }
        columns.retain(|&at| !is_index_name(&names[at]));
        // The goods, if the other columns of numbers were goods too.
        let mut goods = self.columns[..self.goods()].to_vec();
        let may_be_good = |at: usize| {
            is_number(first.cell(at)) && may_name_good(&names[at]) && !BIDS.is_last(&names[at])
        };
        for &at in columns.iter().filter(|&&at| may_be_good(at)).take(MOST_WARNED) {
            goods.insert(goods.iter().rposition(|good| *good < at).map_or(0, |left| left + 1), at);
        }
        for at in columns.into_iter().take(MOST_WARNED) {
            let place = row.place.cell(at.saturating_sub(self.index.is_some().into()));
            let mut warning = place.error(format!(
                "the column {} is ignored, though it holds numbers",
                quote(&names[at])
            ));
            // One more good would leave gaps in a table that is complete without it.
            if goods.contains(&at) && self.lists_bids {
                let goods = GoodNames(goods.iter().map(|&at| names[at].clone()).collect());
                warning =
                    warning.advise(message!("if it is a good, pass ", Setting::Names.text(goods)));
            }
            if !context.warn_if_columns_left_out(place, &names[at]) {
                self.ignored.push((at, warning));
            }
        }
    }

    pub(super) fn goods(&self) -> usize {
        self.columns.len() - 1
    }
}

/// The one column of each good from 1 on, then that of the value or the supply.
fn columns(
    wanted: &HeaderKind,
    row: &Row,
    roles: &Roles,
    options: &ReadOptions,
) -> Result<Vec<usize>> {
    let goods = (1..).take_while(|good| roles.contains_key(good)).count();
    if let Some((good, columns)) = roles.range(goods + 1..).next().filter(|_| goods != 2) {
        let (found, missing) = (wanted.name(*good), wanted.name(goods + 1));
        let error = row.error(
            columns[0],
            format!("found a column for {found}, expected one for {missing} as well"),
        );
        return Err(error.advise(message!(Setting::Columns.text(missing + "=NAME"), " names it")));
    }
    let (mut columns, mut taken) = (Vec::new(), BTreeSet::new());
    for role in (1..=goods).chain([0]) {
        match roles[&role][..] {
            [column] if taken.insert(column) => columns.push(column),
            [_, again, ..] | [again] => {
                let error = row.error(
                    again,
                    format!("found a second column for {}, expected one", wanted.name(role)),
                );
                return Err(error.advise(message!(
                    "pass ",
                    Setting::Columns,
                    " or ",
                    Setting::Range,
                    " to choose"
                )));
            }
            [] => return Err(wanted.expected(row, &Row::default(), options)),
        }
    }
    Ok(columns)
}

/// Passes over what belongs to the header in the row under it: units in brackets, or the name of a
/// printed index. Returns that name.
fn skip_subheads(rows: &mut Queue, context: &mut Context) -> Result<Option<String>> {
    let Some(next) = rows.peek(0, |row| !row.is_blank())? else { return Ok(None) };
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
        context.remark(next.place, &next.words());
    }
    Ok(is_index.then(|| next.words()))
}
