//! Bids as a file lists them: in its order, with nothing merged, and with their bidders.

use super::context::Context;
use super::error::{ReadError, Result, quote};
use super::words::header::{BIDS, HeaderKind, OFFERS};
use crate::model::bid::BidList;
use crate::model::limits::LimitError;
use crate::model::message::{Setting, message};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::words::{counted, joined};

/// What a file is read as, which decides its header and whether it may have blanks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum BidFileKind {
    Bids,
    /// The bids of an auction. An empty cell means that the bid never takes that good.
    BidsWithBlanks,
    /// The auctioneer's offers, under the header `c1,…,cn,quantity`. They may have blanks too.
    Offers,
}

impl BidFileKind {
    pub(super) fn names(self) -> &'static HeaderKind {
        if self == BidFileKind::Offers { &OFFERS } else { &BIDS }
    }
}

/// The bids or the offers of one file.
#[derive(Clone, Debug, Default)]
pub(crate) struct Listed {
    pub goods: usize,
    /// Bid by bid. A blank is 0 here, and true in `blanks`.
    pub weights: Vec<Number>,
    pub blanks: Vec<bool>,
    pub supplies: Vec<i128>,
    /// In the order of their first bids. A file that names none has one.
    pub bidders: Vec<Bidder>,
    /// The auctioneer's supply of each good, if product-mix JSON is read as an auction and has it.
    /// Only clearing needs it, so a malformed one is no error until then.
    pub supply: Option<Result<Vec<i128>>>,
    pub naming: Naming,
    /// The file gives prices for one unit, which are still to be multiplied by the lot.
    pub(super) has_unit_prices: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Bidder {
    pub name: Option<String>,
    /// The place among the file's bidders, from 1.
    pub number: usize,
    /// The places of this bidder's bids in the list, from 0.
    pub bids: Vec<usize>,
}

impl Listed {
    /// The bids of one bidder, with no name.
    pub fn of(list: &BidList) -> Listed {
        let supplies: Vec<i128> = list.entries().map(|(_, supply)| supply).collect();
        Listed {
            goods: list.goods(),
            weights: list.weights().to_vec(),
            blanks: vec![false; list.weights().len()],
            bidders: vec![Bidder { name: None, number: 1, bids: (0..supplies.len()).collect() }],
            supplies,
            naming: list.naming().clone(),
            ..Listed::default()
        }
    }

    /// Room for one more bid, or an error in place of a failed allocation.
    pub(super) fn reserve(&mut self) -> Result<(), LimitError> {
        let room = self.weights.try_reserve(self.goods).and(self.blanks.try_reserve(self.goods));
        room.and(self.supplies.try_reserve(1)).map_err(|_| LimitError::Memory)
    }

    /// The weights, with `None` for a blank, and the supply of each of a bidder's bids.
    pub fn bids_of(&self, bidder: &Bidder) -> impl Iterator<Item = (Vec<Option<Number>>, i128)> {
        bidder.bids.iter().map(|&bid| self.line(bid))
    }

    /// The same for all the bids or offers, in the order of the file.
    pub fn lines(&self) -> impl Iterator<Item = (Vec<Option<Number>>, i128)> {
        (0..self.supplies.len()).map(|bid| self.line(bid))
    }

    fn line(&self, bid: usize) -> (Vec<Option<Number>>, i128) {
        let places = bid * self.goods..(bid + 1) * self.goods;
        let weights = places.map(|at| (!self.blanks[at]).then(|| self.weights[at].clone()));
        (weights.collect(), self.supplies[bid])
    }

    /// The bids of one bidder, in a file that was read without blanks.
    pub fn list_of(&self, bidder: &Bidder) -> BidList {
        let mut list = BidList::empty(self.goods).named(self.naming.clone());
        for (weights, supply) in self.bids_of(bidder) {
            list.push(&Vec::from_iter(weights.into_iter().flatten()), supply);
        }
        list
    }

    /// The bids of all bidders as one list, in a file that was read without blanks.
    pub fn joined(self) -> BidList {
        BidList::from_parts(self.goods, self.weights, self.supplies).named(self.naming)
    }

    /// Leaves out the bids of all bidders but this one, who counts from 0.
    pub(super) fn keep_only(&mut self, bidder: usize) {
        let bidder = self.bidders.swap_remove(bidder);
        let places = || bidder.bids.iter().flat_map(|bid| bid * self.goods..(bid + 1) * self.goods);
        self.weights = places().map(|at| self.weights[at].clone()).collect();
        self.blanks = places().map(|at| self.blanks[at]).collect();
        self.supplies = bidder.bids.iter().map(|&bid| self.supplies[bid]).collect();
        self.bidders = vec![Bidder { bids: (0..self.supplies.len()).collect(), ..bidder }];
    }
}

/// The place from 0 of the bidder whom the options choose, if they choose one.
pub(super) fn chosen_bidder(
    names: &[Option<&str>],
    context: &mut Context,
) -> Result<Option<usize>> {
    let options = context.options;
    let (named, number, setting) = match (&options.bidder_name, options.bidder) {
        (Some(text), _) => {
            let exact = names.iter().position(|name| *name == Some(text));
            let is_alike = |at: &usize| names[*at].is_some_and(|it| it.eq_ignore_ascii_case(text));
            let mut alike = (0..names.len()).filter(is_alike);
            let only_alike = alike.next().filter(|_| alike.next().is_none());
            (exact.or(only_alike), text.parse().ok(), Setting::Bidder.text(text))
        }
        (None, Some(number)) => (None, Some(number), Setting::Bidder.number(number)),
        (None, None) => return Ok(None),
    };
    let numbered =
        number.filter(|number| (1..=names.len()).contains(number)).map(|number| number - 1);
    let Some(at) = named.or(numbered) else {
        let known = joined(names.iter().flatten().take(20).map(|name| quote(name)), ", ");
        let known = if known.is_empty() { known } else { format!(" ({known})") };
        let found = counted(names.len(), "bidder");
        let cause = message!("found {found}, counted from 1{known}, expected one for ", setting);
        return Err(ReadError::new(cause));
    };
    let name = names[at].map(|name| format!(", {}", quote(name))).unwrap_or_default();
    context.notes.push(format!("bidder {} of {}{name}", at + 1, names.len()));
    Ok(Some(at))
}
