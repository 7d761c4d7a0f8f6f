//! Bids as a sheet that can be handed to an auctioneer.

use super::sheet::{Entry, Sheet, header, require_room};
use crate::model::message::{Message, Part, Setting, message};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::words::{amount, decimal, listed};

impl Sheet {
    /// One row for each bid: the price of one unit of each good, and then the quantity in units,
    /// under the heading `last`. A weight of `None` is a blank.
    ///
    /// The goods must have equal lots, since a bid has one quantity for all of them.
    pub(crate) fn of_bids(
        goods: usize,
        naming: &Naming,
        last: &str,
        bids: impl ExactSizeIterator<Item = (Vec<Option<Number>>, i128)>,
    ) -> Result<Sheet, Message> {
        let lot = naming.common_lot().ok_or_else(|| unequal_lots(naming, goods))?;
        require_room(bids.len() + 1, goods + 1)?;
        let mut sheet = Sheet::new("Bids", header(naming, goods, 'w', last));
        for (weights, supply) in bids {
            let prices = (1..).zip(weights).map(|(good, weight)| {
                weight.map_or(Entry::Blank, |weight| Entry::Number(naming.per_unit(good, &weight)))
            });
            sheet.push(prices.chain([Entry::Number(lot * &supply.into())]).collect());
        }
        Ok(sheet)
    }

    /// For a sheet of bids, a warning if some price has no finite decimal, as 1/3 has none.
    pub(crate) fn endless_prices(&self) -> Option<Message> {
        let prices = self.rows.iter().flat_map(|row| &row[..row.len() - 1]);
        let mut endless = prices.filter_map(|entry| match entry {
            Entry::Number(price) if decimal(&price.to_rational()).is_none() => Some(price),
            _ => None,
        });
        let first = endless.next()?;
        let which = match endless.count() {
            0 => format!("{first} has no finite decimal, and is written as a fraction"),
            more => format!(
                "{first} and {more} more have no finite decimal, and are written as fractions"
            ),
        };
        let fit = message!(Part::Operation("fit"), " with ", Setting::Tick.number("0.01"));
        Some(message!("the price {which}; ", fit, " finds the nearest bids in whole cents"))
    }
}

fn unequal_lots(naming: &Naming, goods: usize) -> Message {
    let lot = |good| format!("{} of {}", amount(naming.lot(good)), naming.name(good));
    let lots = listed((1..=goods).map(lot), "and");
    message!(
        "found lots of {lots}, expected equal lots for a bid sheet. A bid trades one lot for \
         another, so it has no one quantity in units; ",
        Setting::To.text("csv"),
        " writes the bids in lots"
    )
}
