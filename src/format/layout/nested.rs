//! Lists nested three or more levels deep, in which the value of a bundle is `f[x1][x2][x3]`.

use super::gather::Gatherer;
use super::values::Values;
use crate::format::context::Context;
use crate::format::error::Result;
use crate::format::row::Row;
use crate::format::rows::Queue;
use crate::format::words::prose::is_comment;
use crate::model::message::Setting;
use crate::model::words::joined;

pub(super) fn read(rows: &mut Queue, context: &mut Context) -> Result<Values> {
    let is_list = |row: &Row| !row.indices.is_empty() || !is_comment(row);
    let depth = rows.peek(0, is_list)?.map_or(0, |row| row.indices.len());
    let (mut table, mut row) = (Gatherer::of_counts(depth + 1, context)?, Row::default());
    while rows.read(&mut row)? {
        if !is_list(&row) {
            continue;
        } else if row.indices.len() != depth || depth < 2 {
            return Err(row.place.error(
                "found lists that are nested to different depths, expected one level for each good",
            ));
        }
        table.point[..depth].copy_from_slice(&row.indices);
        for column in 0..row.cells.len() {
            table.point[depth] = column;
            table.add(&row, column, column, context)?;
        }
    }
    context.notes.push(format!("nested lists, indexed [x{}]", joined(1..=depth + 1, "][x")));
    context.warn_if_unused(context.options.down.is_some(), Setting::Down, "this is not a grid");
    table.finish(context)
}
