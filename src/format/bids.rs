//! Bid lists with the columns w1, w2 and supply.

use super::Context;
use super::error::{ReadError, Result};
use super::header::{BIDS, Header, LONG};
use super::prose::{Opening, is_comment};
use super::row::Rows;
use crate::model::number::Number;

/// Bids as they are read, before rounding.
#[derive(Default)]
pub(super) struct BidList {
    pub weights: Vec<[Number; 2]>,
    pub supplies: Vec<i128>,
}

pub(super) fn read(rows: &mut dyn Rows, context: &mut Context) -> Result<BidList> {
    if context.options.bidder.is_some() {
        return Err(ReadError::new(
            "found one list of bids, expected product-mix JSON for --bidder to choose from",
        ));
    }
    let opening = Opening::read(rows, |row| BIDS.is_header(row))?;
    let Some(header) = Header::find(&BIDS, &opening, context)? else {
        let title = opening.above.iter().rfind(|row| !is_comment(row));
        return Err(match title.or(opening.first.as_ref()) {
            Some(row) if LONG.is_header(row) => BIDS.expected(row).advise("this is a table"),
            Some(row) => BIDS.expected(row),
            None => {
                ReadError::new("found an empty file, expected the header w1,w2,supply and bids")
            }
        });
    };
    let ([w1, w2, supply], mut bids) = (header.columns, BidList::default());
    let numbers = &mut context.numbers;
    header.for_each(opening.first, rows, |row| {
        bids.weights.push([numbers.read(row, w1)?, numbers.read(row, w2)?]);
        bids.supplies.push(numbers.whole(row, supply, "the supply")?);
        Ok(())
    })?;
    Ok(bids)
}
