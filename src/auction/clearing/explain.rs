//! Tells one bidder why it got what it got. It uses the prices and that bidder's own bids and
//! bundle, so it gives away nothing about any other bidder.

use super::cleared::Clearing;
use super::ties::Side;
use crate::model::clearing::certificate::{Demanded, Fill};
use crate::model::clearing::lines::Line;
use crate::model::number::Number;
use crate::model::words::{amount, listed};

impl Clearing {
    /// The explanation for the bidder at this place, counted from 0.
    pub(crate) fn explanation(&self, place: usize) -> String {
        let (bidder, award) = (&self.auction.bidders()[place], &self.certificate.bidders[place]);
        let prices = [&[Number::ZERO], &self.certificate.prices[..]].concat();
        let teller = Teller { clearing: self, prices };
        let all = teller.values(&Vec::from_iter(teller.prices.iter().cloned().map(Some)), "and");
        let bundle = teller.bundle((1..).zip(award.bundle.iter().copied()));
        let (who, cost) = (bidder.title(), amount(&self.cost(&award.bundle)));
        let mut text = format!("With {all}, {who} gets {bundle}, and pays {cost}.\n");
        for (bid, number) in self.auction.bids_of(bidder).zip(1..) {
            let outcome = match &award.proof {
                Demanded::Fills(fills) => {
                    let start = fills.partition_point(|fill| fill.line < number);
                    let end = fills.partition_point(|fill| fill.line <= number);
                    teller.plain(bid, &fills[start..end])
                }
                Demanded::Mix(_) => teller.signed(bid),
            };
            let (units, weights) = (bid.units, teller.values(bid.values, "or"));
            text += &format!("\nBid {number} is for {units} of {weights}.\n{outcome}\n");
        }
        if matches!(award.proof, Demanded::Mix(_)) {
            text += &teller.in_all(self.auction.bids_of(bidder), award.bundle.iter().sum());
        }
        text
    }
}

/// Puts bids into words, at the prices of a clearing.
struct Teller<'a> {
    clearing: &'a Clearing,
    /// p0, …, pn.
    prices: Vec<Number>,
}

impl Teller<'_> {
    fn name(&self, good: usize) -> String {
        self.clearing.auction.name_of(good)
    }

    /// `Gilts at 5 or RMBS at 20`.
    fn values(&self, values: &[Option<Number>], before_last: &str) -> String {
        let at = |j: usize| Some(format!("{} at {}", self.name(j), amount(values[j].as_ref()?)));
        listed((1..values.len()).filter_map(at), before_last)
    }

    /// `2 of Gilts and 1 of RMBS`, or `nothing`.
    fn bundle(&self, held: impl Iterator<Item = (usize, i128)>) -> String {
        let held = held.filter(|(_, units)| *units != 0);
        let words = listed(held.map(|(j, units)| format!("{units} of {}", self.name(j))), "and");
        if words.is_empty() { "nothing".into() } else { words }
    }

    /// The bid's best goods, and a sentence that compares it with the prices.
    fn standing(&self, bid: Line) -> (Vec<usize>, String) {
        let mut best = Vec::new();
        let most = Side::Bid.best(bid, &self.prices, &mut best);
        let margins = Side::Bid.gains(bid, &self.prices).skip(1).map(|(good, gain)| {
            let side = if gain > Number::ZERO { "above" } else { "below" };
            let by = format!("{} {side}", amount(&gain.abs()));
            let by = if gain == Number::ZERO { "exactly at" } else { &by };
            format!("{by} the price of {}", self.name(good))
        });
        let mut words = format!("It is {}", listed(margins, "and"));
        if most > Number::ZERO && bid.values.iter().flatten().count() > 2 {
            let goods = listed(best.iter().map(|good| self.name(*good)), "or");
            words += &format!(", so it gains most from {goods}");
        }
        (best, words)
    }

    /// What became of a bid in a list with no negative bid.
    fn plain(&self, bid: Line, fills: &[Fill]) -> String {
        let (best, standing) = self.standing(bid);
        let got = self.bundle(fills.iter().map(|fill| (fill.good, fill.units)));
        let is_full = fills.iter().map(|fill| fill.units).sum::<i128>() == bid.units;
        let outcome = match (&best[..], is_full) {
            _ if bid.units == 0 => "It asks for no units".into(),
            ([0], _) => "It is left out".into(),
            (_, true) => format!("It is filled with {got}"),
            (_, false) => {
                format!("It is rationed, and gets {got}: bids at the price share what is left")
            }
        };
        format!("{standing}.\n{outcome}.")
    }

    /// What became of a bid in a list with negative bids.
    fn signed(&self, bid: Line) -> String {
        let (best, standing) = self.standing(bid);
        let outcome = match best[..] {
            [0] => "It is left out",
            [0, ..] => "It may count in full, in part or not at all",
            _ => "It counts in full",
        };
        format!("{standing}.\n{outcome}.")
    }

    /// The last paragraph for a list with negative bids, which is served as a whole.
    fn in_all<'a>(&self, bids: impl Iterator<Item = Line<'a>>, got: i128) -> String {
        let (mut least, mut most, mut best) = (0, 0, Vec::new());
        for bid in bids {
            Side::Bid.best(bid, &self.prices, &mut best);
            least += if best[0] > 0 { bid.units } else { 0 };
            most += if best != [0] { bid.units } else { 0 };
        }
        let range =
            if least == most { least.to_string() } else { format!("from {least} to {most}") };
        let outcome = if got < most { "is rationed to" } else { "gets" };
        format!(
            "\nA list with negative bids is served as a whole. At these prices it would take {range} \
             in all, and it {outcome} {got}.\n"
        )
    }
}
