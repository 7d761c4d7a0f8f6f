//! Pivot tables in three or more goods: several columns of labels, and one more good across the top.
//!
//! ```text
//! x1,x2,0,1,2
//! 0,0,0,5,7
//! 0,1,7.5,11,
//! ```

use super::gather::Gatherer;
use super::opening::Opening;
use super::values::Values;
use crate::format::context::Context;
use crate::format::error::{Result, quote};
use crate::format::number::lookalike::is_number;
use crate::format::options::ReadOptions;
use crate::format::row::Row;
use crate::format::rows::Queue;
use crate::format::words::header::LONG;
use crate::format::words::names::{has_name, numbers_in};
use crate::format::words::prose::{Summary, is_content, is_data, is_value, may_be_value, summary};
use crate::model::message::Setting;

pub(super) struct Pivot {
    /// The row with the quantities of the good that runs across, and their columns.
    head: Row,
    across: std::ops::Range<usize>,
    /// The name of that good, which may be empty.
    across_name: String,
    /// The columns of labels, each with its name.
    labels: Vec<(usize, String)>,
}

impl Pivot {
    /// Takes the header of a pivot off the end of `opening` or out of `rows`, if there is one.
    pub fn take(opening: &mut Opening, rows: &mut Queue) -> Result<Option<Pivot>> {
        let [first, second, third] = [0, 1, 2].map(|skip| rows.peek(skip, is_content));
        let [first, second, third] = [first?, second?, third?].map(Option::unwrap_or_default);
        if let Some(head) = opening.above.last().filter(|row| is_content(row))
            && let Some(pivot) = Pivot::of(head, head, &first)
        {
            opening.above.pop();
            return Ok(Some(pivot));
        }
        // pandas may write the names of the labels in a row of their own.
        for (names, record, lines) in [(&first, &second, 1), (&second, &third, 2)] {
            if let Some(pivot) = Pivot::of(&first, names, record) {
                let mut row = Row::default();
                for _ in 0..lines {
                    while rows.read(&mut row)? && !is_content(&row) {}
                }
                return Ok(Some(pivot));
            }
        }
        Ok(None)
    }

    /// The pivot table with these three rows, if they make one. `names` has the names of the columns
    /// of labels, and may be the same row as `head`. `record` is the first row of values.
    fn of(head: &Row, names: &Row, record: &Row) -> Option<Pivot> {
        let start = head.filled().find(|&at| is_number(head.cell(at)))?;
        let across = start..(start..).find(|&at| !is_number(head.cell(at)))?;
        let columns = names.start()..start;
        let is_one_row = head.place.row == names.place.row;
        let has_labels = |at| !is_value(names, at) && is_number(record.cell(at));
        let fits = columns.len() > 1 && across.len() > 1 && columns.clone().all(has_labels);
        (fits && !head.spaced() && (is_one_row || names.end() == start)).then(|| Pivot {
            head: head.clone(),
            across,
            across_name: if is_one_row { String::new() } else { head.words_in(0..start) },
            labels: columns.map(|at| (at, names.cell(at).into())).collect(),
        })
    }

    /// The good of each column of labels, counted from 0. The good that is left runs across.
    ///
    /// The names in the options decide, or else numbers in the names, or else the order in the file.
    fn goods(&self, context: &Context) -> Vec<usize> {
        let (count, names) = (self.labels.len(), || self.labels.iter().map(|(_, name)| &**name));
        let given = context.options.names.as_ref().map_or(&[][..], |names| &names.0);
        let picked = names().map(|name| given.iter().position(|it| has_name(name, it))).collect();
        let numbered = numbers_in(names()).map(|numbers| {
            let from_one = usize::from(!numbers.contains(&0) && !self.across_name.ends_with('0'));
            numbers.iter().map(|number| number - from_one).collect()
        });
        let are_distinct =
            |goods: &Vec<usize>| (0..=count).filter(|good| goods.contains(good)).count() == count;
        [picked, numbered].into_iter().flatten().find(are_distinct).unwrap_or((0..count).collect())
    }

    pub fn read(self, rows: &mut Queue, context: &mut Context) -> Result<Values> {
        let goods = self.goods(context);
        let across = (0..).find(|good| !goods.contains(good)).unwrap_or(0);
        self.report(&goods, across, context)?;
        let columns = goods.iter().copied().zip(self.labels.iter().map(|(at, _)| *at));
        let mut table = Gatherer::of_quantities(goods.len() + 1, context)?;
        let (mut row, mut is_first) = (Row::default(), true);
        while rows.read(&mut row)? {
            let left = row.words_in(0..self.across.start);
            if !is_content(&row) {
                continue;
            } else if summary(&left) == Summary::Labelled {
                context.leave_out("row", &left);
                continue;
            } else if !is_data(&row) && row.end() <= self.across.start {
                context.remark(row.place, &row.words());
                continue;
            }
            let is_known = |at: &usize| (self.labels[0].0..self.head.end()).contains(at);
            if let Some(at) = row.filled().find(|at| !is_known(at) && may_be_value(&row, *at)) {
                return Err(row.stray_number(at));
            }
            table.locate_all(columns.clone(), &row, std::mem::take(&mut is_first), context)?;
            for column in self.across.clone() {
                table.locate(across, &self.head, column, context)?;
                table.add(&row, self.labels[0].0, column, context)?;
            }
        }
        table.finish(context)
    }

    /// Says how the header is read, and refuses one that goes on with anything but a total.
    fn report(&self, goods: &[usize], across: usize, context: &mut Context) -> Result<()> {
        let rest = self.head.words_in(self.across.end..self.head.end());
        if summary(&rest) == Summary::Labelled {
            context.leave_out("column", &rest);
        } else if !rest.is_empty() {
            let cause =
                format!("found {}, expected a quantity or the end of the header", quote(&rest));
            return Err(self.head.error(self.across.end, cause));
        }
        context.notes.push(format!("a pivot table with x{} across", across + 1));
        let ReadOptions { down, columns, .. } = context.options;
        context.warn_if_unused(down.is_some(), Setting::Down, "this is not a grid");
        context.warn_if_unused(columns.is_some(), Setting::Columns, "this is a pivot table");
        if self.labels.iter().any(|(_, name)| LONG.loose_role(name).is_none()) {
            let unnamed = self.across_name.is_empty().then(|| format!("good {}", across + 1));
            let mut names = vec![unnamed.unwrap_or(self.across_name.clone()); goods.len() + 1];
            for (good, (_, name)) in goods.iter().zip(&self.labels) {
                names[*good].clone_from(name);
            }
            context.found_names(names);
        }
        Ok(())
    }
}
