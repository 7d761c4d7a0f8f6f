//! Bid lists with the columns w1, …, wn and supply.

use super::header::Header;
use super::totals;
use crate::format::context::Context;
use crate::format::error::Result;
use crate::format::listed::Listed;
use crate::format::row::{Kind, Row};
use crate::format::rows::Queue;
use crate::format::words::prose::Summary;

impl Listed {
    /// Adds the row's bid, with a warning if it may be a total, unless it surely is one.
    fn take(
        &mut self,
        header: &Header,
        row: &Row,
        summary: Summary,
        last: bool,
        context: &mut Context,
    ) -> Result<()> {
        if last && totals::is_total(header, row, summary, self, context) {
            context.notes.push(format!("{} left out as a total", row.place));
            return Ok(());
        }
        self.push(header, row, context).map_err(|error| match summary {
            Summary::No => error,
            _ => error.advise(totals::way_out(row, last)),
        })?;
        let why = match summary {
            Summary::No if last && totals::sums_up(self) => {
                "it has the sums or means of those above"
            }
            Summary::No => return Ok(()),
            _ => "it is labelled like a total",
        };
        context.warn(totals::warning(row, why, last));
        Ok(())
    }

    fn push(&mut self, header: &Header, row: &Row, context: &mut Context) -> Result<()> {
        self.reserve().map_err(|error| row.place.error(error.message()))?;
        for &column in &header.columns[..self.goods] {
            // pandas merges the equal cells of an index.
            let above = self.weights.len().checked_sub(self.goods);
            self.weights.push(match above.filter(|_| row.kind(column) == Kind::MergedUp) {
                Some(above) => self.weights[above].clone(),
                None => context.numbers.read(row, column)?,
            });
        }
        self.supplies.push(context.numbers.whole(row, header.columns[self.goods], "the supply")?);
        Ok(())
    }
}

pub(crate) fn read(mut header: Header, rows: &mut Queue, context: &mut Context) -> Result<Listed> {
    // Rows that are labelled as totals wait to see whether any bid follows them.
    let (mut bids, mut waiting) = (Listed::new(header.goods()), Vec::new());
    header.for_each(rows, context, |header, row, last, context| {
        let summary = header.summary(row);
        if summary == Summary::Labelled && waiting.len() < 10 {
            waiting.push(row.clone());
            return Ok(());
        }
        for row in waiting.drain(..) {
            bids.take(header, &row, Summary::Labelled, false, context)?;
        }
        bids.take(header, row, summary, last, context)
    })?;
    let (totals, others): (Vec<Row>, Vec<Row>) = waiting
        .into_iter()
        .partition(|row| totals::is_total(&header, row, Summary::Labelled, &bids, context));
    totals.iter().for_each(|row| context.notes.push(format!("{} left out as a total", row.place)));
    for row in others {
        bids.take(&header, &row, Summary::Mentioned, true, context)?;
    }
    if let Some(index) = &header.index {
        index.confirm(context)?;
    }
    bids.bidders.push(bids.supplies.len());
    Ok(bids)
}
