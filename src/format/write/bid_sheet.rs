//! Bids as a sheet that can be handed to an auctioneer.

use super::sheet::{Entry, Sheet, SheetError, header};
use crate::model::bid::BidList;
use crate::model::message::{Message, Part, Setting, message};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::words::{amount, decimal, listed};

impl Sheet {
    /// One row for each bid: the price of one unit of each good, and the quantity in units.
    ///
    /// The goods must have equal lots, since a bid has one quantity for all of them. A warning
    /// comes with the sheet if some price is a fraction.
    pub(crate) fn of_bids(bids: &BidList) -> Result<(Sheet, Option<Message>), SheetError> {
        let (naming, goods) = (bids.naming(), bids.goods());
        let lot = naming.common_lot().ok_or_else(|| unequal_lots(naming, goods))?;
        SheetError::unless_room(bids.entries().len() + 1, goods + 1)?;
        let mut sheet = Sheet::new("Bids", header(naming, goods, 'w', "quantity"));
        for (weights, supply) in bids.entries() {
            let prices = (1..).zip(weights).map(|(good, weight)| naming.per_unit(good, weight));
            sheet.push(prices.chain([lot * &supply.into()]).map(Entry::Number).collect());
        }
        Ok((sheet, endless_prices(bids)))
    }

    /// The columns `w1,…,wn,supply` of a bid file, which count lots.
    pub(crate) fn of_bids_in_lots(bids: &BidList) -> Result<Sheet, SheetError> {
        SheetError::unless_room(bids.entries().len() + 1, bids.goods() + 1)?;
        let mut sheet = Sheet::new("Bids", header(&Naming::default(), bids.goods(), 'w', "supply"));
        for (weights, supply) in bids.entries() {
            sheet.push(weights.iter().cloned().chain([supply.into()]).map(Entry::Number).collect());
        }
        Ok(sheet)
    }
}

fn unequal_lots(naming: &Naming, goods: usize) -> SheetError {
    let lot = |good| format!("{} of {}", amount(naming.lot(good)), naming.name(good));
    let lots = listed((1..=goods).map(lot), "and");
    SheetError(message!(
        "found lots of {lots}, expected equal lots for a bid sheet. A bid trades one lot for \
         another, so it has no one quantity in units; ",
        Setting::To.text("csv"),
        " writes the bids in lots"
    ))
}

/// A warning if some price has no finite decimal, as 1/3 has none.
fn endless_prices(bids: &BidList) -> Option<Message> {
    let goods = (1..=bids.goods()).cycle();
    let prices = goods.zip(bids.weights()).map(|(good, w)| bids.naming().per_unit(good, w));
    let mut endless = prices.filter(|price: &Number| decimal(&price.to_rational()).is_none());
    let first = endless.next()?;
    let which = match endless.count() {
        0 => format!("the price {first} has no finite decimal, and is written as a fraction"),
        more => format!(
            "the price {first} and {more} more have no finite decimal, and are written as fractions"
        ),
    };
    Some(message!(
        "{which}; ",
        Part::Operation("fit"),
        " with ",
        Setting::Tick.number("0.01"),
        " finds the nearest bids in whole cents"
    ))
}
