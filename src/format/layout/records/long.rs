//! Long tables: one bundle a row, in any order.

use super::header::Header;
use crate::format::context::Context;
use crate::format::error::Result;
use crate::format::layout::gather::Gatherer;
use crate::format::layout::values::Values;
use crate::format::rows::Queue;
use crate::format::words::prose::Summary;

pub(crate) fn read(mut header: Header, rows: &mut Queue, context: &mut Context) -> Result<Values> {
    let (goods, mut is_first) = (header.goods(), true);
    let mut table = Gatherer::of_quantities(goods, context)?;
    header.for_each(rows, context, |header, row, last, context| {
        let located = table.locate_all(
            header.columns[..goods].iter().copied().enumerate(),
            row,
            std::mem::take(&mut is_first),
            context,
        );
        // A row of sums lies beyond all the others along every axis, which no bundle of a table does.
        if last
            && header.summary(row) == Summary::Labelled
            && (located.is_err()
                || goods > 1 && table.point.iter().zip(&table.extent.caps).all(|(x, cap)| x > cap))
        {
            context.notes.push(format!("{} left out as a total", row.place));
            return Ok(());
        }
        located?;
        table.add(row, header.columns[0], header.columns[goods], context)
    })?;
    table.finish(context)
}
