//! Lists of bids, with the columns w1, …, wn and supply, and perhaps one for the bidder.

use std::collections::HashMap;

use super::header::Header;
use super::totals::{self, Sums};
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::listed::{BidFileKind, Bidder, Listed, chosen_bidder};
use crate::format::lots::{self, in_lots};
use crate::format::number::lookalike::is_missing;
use crate::format::row::{Kind, Origin, Row};
use crate::format::rows::Queue;
use crate::format::words::names::unguarded;
use crate::format::words::prose::Summary;
use crate::model::message::{Setting, message};
use crate::model::number::Number;
use crate::model::words::amount;

const BLANK_NEEDS_WEIGHT: &str = "found an empty cell, expected a weight. A blank means that the \
    bid never takes that good, and such bids have no table of values; write a low weight instead";

struct Reader {
    kind: BidFileKind,
    bids: Listed,
    /// The lot, if the file gives quantities in units.
    lot: Option<Number>,
    /// The place of each named bidder in `bids.bidders`, and that of the last bid's bidder.
    places: HashMap<String, usize>,
    current: Option<usize>,
    /// Whether a row has had no name in the column of bidders.
    met_blank_bidder: bool,
    sums: Sums,
}

pub(crate) fn read(
    kind: BidFileKind,
    mut header: Header,
    rows: &mut Queue,
    context: &mut Context,
) -> Result<Listed> {
    let (goods, lot) = (header.goods(), lot_of_sheet(&header, context)?);
    let bids = Listed { goods, has_unit_prices: lot.is_some(), ..Listed::default() };
    let (places, current, sums) = (HashMap::new(), None, Sums::new(goods));
    let mut reader = Reader { kind, bids, lot, places, current, met_blank_bidder: false, sums };
    // A row that is labelled as a total waits here, until we know whether any bid follows it.
    let mut waiting = Vec::new();
    header.for_each(rows, context, |header, row, last, context| {
        let summary = header.summary(row);
        if summary == Summary::Labelled && waiting.len() < 10 {
            waiting.push(row.clone());
            return Ok(());
        }
        for row in waiting.drain(..) {
            reader.take(header, &row, Summary::Labelled, false, context)?;
        }
        reader.take(header, row, summary, last, context)
    })?;
    waiting.retain(|row| !reader.leave_out_total(&header, row, Summary::Labelled, context));
    for row in waiting {
        reader.take(&header, &row, Summary::Mentioned, true, context)?;
    }
    if let Some(index) = &header.index {
        index.confirm(context)?;
    }
    let (mut bids, options) = (reader.bids, context.options);
    let names: Vec<_> = bids.bidders.iter().map(|bidder| bidder.name.as_deref()).collect();
    if header.bidder.is_none() {
        let is_given = options.bidder.is_some() || options.bidder_name.is_some();
        context.warn_if_unused(
            is_given && kind != BidFileKind::Offers,
            Setting::Bidder,
            "no column is named bidder",
        );
    } else if let Some(bidder) = chosen_bidder(&names, context)? {
        bids.keep_only(bidder);
    }
    Ok(bids)
}

/// The lot from the options, if the list is a bid sheet: one with prices for a unit, and quantities
/// in units. A list whose header says `supply` already counts lots.
fn lot_of_sheet(header: &Header, context: &mut Context) -> Result<Option<Number>> {
    let Some(lots) = lots::given(context.options, header.goods())? else { return Ok(None) };
    if header.last_name == "supply" {
        context
            .notes
            .push("each weight the price of a lot, and each supply a number of lots".into());
        return Ok(None);
    }
    match lots.iter().all(|lot| *lot == lots[0]) {
        true => Ok(lots.into_iter().next()),
        false => Err(ReadError::new(message!(
            "found lots that differ in ",
            Setting::Lot,
            ", expected one for all goods, since a bid has one quantity for all of them"
        ))),
    }
}

impl Reader {
    /// Adds the row's bid, with a warning if it may be a total, unless it surely is one.
    fn take(
        &mut self,
        header: &Header,
        row: &Row,
        summary: Summary,
        last: bool,
        context: &mut Context,
    ) -> Result<()> {
        if last && self.leave_out_total(header, row, summary, context) {
            return Ok(());
        }
        self.push(header, row, context).map_err(|error| match summary {
            Summary::No => error,
            _ => error.advise(totals::way_out(row, last)),
        })?;
        let (bid, bidder) = (self.bids.supplies.len() - 1, self.bidder(header, row, context));
        self.bids.bidders[bidder].bids.push(bid);
        let is_new_bidder = self.current.replace(bidder) != Some(bidder);
        let weights = &self.bids.weights[bid * self.bids.goods..];
        let sums_up =
            self.sums.add(weights, self.bids.supplies[bid], row.place.row, is_new_bidder, last);
        let why = match summary {
            Summary::No if sums_up => "it has the sums or means of rows above it",
            Summary::No => return Ok(()),
            _ => "it is labelled like a total",
        };
        context.warn(totals::warning(row, why, last));
        Ok(())
    }

    /// Leaves out a last row that is surely not a bid, and returns whether it did. Its supply must
    /// be the sum of two or more above it, and it must be labelled as a total or have no weights.
    fn leave_out_total(
        &self,
        header: &Header,
        row: &Row,
        summary: Summary,
        context: &mut Context,
    ) -> bool {
        let (weights, above) = (&header.columns[..header.goods()], &self.bids.supplies);
        let sum = || above.iter().try_fold(0i128, |sum, supply| sum.checked_add(*supply));
        let is_total = (summary == Summary::Labelled
            || weights.iter().all(|&at| is_missing(row.cell(at))))
            && above.len() > 1
            && self.supply(header, row, context).is_ok_and(|total| Some(total) == sum());
        if is_total {
            let text = quote(&row.words());
            context.warn(row.place.error(format!(
                "{text} is left out as a total, since its supply is the sum of those above it"
            )));
        }
        is_total
    }

    fn push(&mut self, header: &Header, row: &Row, context: &mut Context) -> Result<()> {
        let (bids, goods) = (&mut self.bids, header.goods());
        bids.reserve().map_err(|error| row.place.error(error.message()))?;
        for &column in &header.columns[..goods] {
            // pandas merges the equal cells of an index.
            let above = bids
                .weights
                .len()
                .checked_sub(goods)
                .filter(|_| row.kind(column) == Kind::MergedUp);
            let (weight, blank) = match above {
                Some(above) => (bids.weights[above].clone(), bids.blanks[above]),
                None if self.kind != BidFileKind::Bids && is_blank(row, column) => {
                    (Number::ZERO, true)
                }
                None if is_blank(row, column) => return Err(row.error(column, BLANK_NEEDS_WEIGHT)),
                None => (context.numbers.read(row, column)?, false),
            };
            bids.weights.push(weight);
            bids.blanks.push(blank);
        }
        if bids.blanks.iter().rev().take(goods).all(|blank| *blank) {
            return Err(row.error(
                header.columns[0],
                "found only empty cells for the goods, expected a price for at least one",
            ));
        }
        let supply = self.supply(header, row, context)?;
        if supply < 0 && self.kind == BidFileKind::Offers {
            return Err(row.error(
                header.columns[goods],
                "found a negative quantity, expected at least 0 in an offer",
            ));
        }
        self.bids.supplies.push(supply);
        Ok(())
    }

    /// The row's supply, in lots.
    fn supply(&self, header: &Header, row: &Row, context: &mut Context) -> Result<i128> {
        let column = header.columns[header.goods()];
        let Some(lot) = &self.lot else { return context.numbers.whole(row, column, "the supply") };
        in_lots(&context.numbers.read(row, column)?, lot).ok_or_else(|| {
            let (found, lot) = (quote(row.cell(column)), amount(lot));
            row.error(
                column,
                format!("found {found}, expected a multiple of the lot {lot} for the quantity"),
            )
        })
    }

    /// The place of the row's bidder, who is added if new. An empty cell repeats the name above.
    fn bidder(&mut self, header: &Header, row: &Row, context: &mut Context) -> usize {
        let name = header.bidder.map(|at| unguarded(row.cell(at))).filter(|name| !name.is_empty());
        if let (Some(column), None) = (header.bidder, name)
            && row.kind(column) != Kind::MergedUp
            && !std::mem::replace(&mut self.met_blank_bidder, true)
        {
            let owner = if self.current.is_some() {
                "the bidder above it"
            } else {
                "a bidder with no name"
            };
            context.warn(row.error(
                column,
                format!("no bidder is named, so the bid is taken to belong to {owner}"),
            ));
        }
        let known = name.map_or(self.current, |name| self.places.get(name).copied());
        known.unwrap_or_else(|| {
            let place = self.bids.bidders.len();
            self.places.extend(name.map(|name| (name.into(), place)));
            self.bids.bidders.push(Bidder {
                name: name.map(Into::into),
                number: place + 1,
                bids: Vec::new(),
            });
            place
        })
    }
}

/// Whether the cell is empty, or is the `null` of JSON or the `None` of Python.
fn is_blank(row: &Row, column: usize) -> bool {
    let is_bare = row.place.origin == Origin::List && row.kind(column) == Kind::Number;
    row.cell(column).is_empty() || is_bare && matches!(row.cell(column), "null" | "None")
}
