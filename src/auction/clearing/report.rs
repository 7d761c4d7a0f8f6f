//! A clearing in words and tables.

use std::fmt;

use super::cleared::Clearing;
use crate::model::clearing::certificate::{Pin, Rule, Witness};
use crate::model::words::{amount, counted};

impl fmt::Display for Clearing {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (auction, certificate) = (&self.auction, &self.certificate);
        let bids = counted(auction.bids().len(), "bid");
        let bidders = counted(auction.bidders().len(), "bidder");
        writeln!(out, "These are the {} prices that clear {bids} from {bidders}.\n", self.rule())?;

        let goods = (1..).zip(&certificate.prices).zip(self.sold());
        let goods =
            goods.map(|((j, p), sold)| vec![auction.name_of(j), amount(p), sold.to_string()]);
        table(out, ["good", "price", "sold"].map(String::from).into(), goods)?;
        writeln!(out)?;

        let mut pins = vec![None; auction.goods()];
        certificate.pins.iter().for_each(|pin| pins[pin.good - 1] = Some(pin));
        for (pin, good) in pins.into_iter().zip(1..) {
            let reason = pin.map_or("is its lowest reserve".into(), |pin| {
                format!("is set by {}", self.setter(pin))
            });
            writeln!(out, "The price of {} {reason}.", auction.name_of(good))?;
        }
        writeln!(out)?;

        let names = (1..=auction.goods()).map(|good| auction.name_of(good));
        let header = ["bidder".into()].into_iter().chain(names).chain(["pays".into()]);
        let rows = auction.bidders().iter().zip(&certificate.bidders).map(|(bidder, award)| {
            let (units, cost) =
                (award.bundle.iter().map(i128::to_string), self.cost(&award.bundle));
            [bidder.shown()].into_iter().chain(units).chain([amount(&cost)]).collect()
        });
        table(out, header.collect(), rows)
    }
}

impl Clearing {
    /// Who or what sets the price of the pin's good.
    fn setter(&self, pin: &Pin) -> String {
        let title = |bidder: usize| self.auction.bidders()[bidder - 1].title();
        let (good, by) = (self.auction.name_of(pin.good), self.auction.name_of(pin.by));
        match pin.witness {
            Witness::Bid { bidder, bid } => {
                let who = title(bidder);
                format!("bid {bid} of {who}, which is indifferent between {good} and {by}")
            }
            Witness::Offer(offer) => format!(
                "offer {offer}, which is indifferent between selling {good} and selling {by}"
            ),
            Witness::Mix { bidder, .. } => {
                let [change, other] =
                    if self.rule() == Rule::Lowest { ["more", "less"] } else { ["less", "more"] };
                let swap =
                    if pin.by == 0 { "".into() } else { format!(" and one {other} of {by}") };
                let who = title(bidder);
                format!("{who}, who would be as happy with one unit {change} of {good}{swap}")
            }
        }
    }
}

/// Writes rows in columns. The first column, of names, is aligned left, and the others right.
fn table(
    out: &mut fmt::Formatter<'_>,
    header: Vec<String>,
    rows: impl Iterator<Item = Vec<String>> + Clone,
) -> fmt::Result {
    // One long cell may stick out, rather than pad every line.
    const WIDEST: usize = 60;
    let mut widths = vec![0; header.len()];
    let rows = [header].into_iter().chain(rows);
    for row in rows.clone() {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = cell.chars().count().clamp(*width, WIDEST);
        }
    }
    for row in rows {
        write!(out, "{:1$}", row[0], widths[0])?;
        for (cell, width) in row.iter().zip(&widths).skip(1) {
            write!(out, "  {cell:>width$}")?;
        }
        writeln!(out)?;
    }
    Ok(())
}
