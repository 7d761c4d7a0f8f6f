//! Puts the bidders of some files and a supply together as an auction.

use std::collections::HashSet;
use std::path::Path;

use num_rational::BigRational;

use super::bidders::{Bidders, Offers};
use super::document::Document;
use super::error::{Error, require_one_each};
use super::input::{Input, Remarks, gather};
use super::report::{RemarkKind, Report};
use crate::format::listed::Listed;
use crate::format::write::lines::write_lines;
use crate::model::bid::numbers;
use crate::model::clearing::auction::{Auction, Bidder};
use crate::model::clearing::lines::Lines;
use crate::model::limits::room_for;
use crate::model::message::{Setting, message};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::words::{counted, joined};

/// What is for sale: either `quantities`, perhaps with `reserves`, or `offers`.
///
/// With neither, the quantities are the `supply` of a product-mix file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Supply {
    /// The units of each good.
    pub quantities: Option<Vec<i128>>,
    /// The least price of each good, if not 0.
    pub reserves: Option<Vec<BigRational>>,
    /// Offers, which can say that supply rises with the price, or is shared between goods.
    pub offers: Option<Input<Offers>>,
}

impl Supply {
    /// Whether anything is set.
    pub fn is_given(&self) -> bool {
        self.quantities.is_some() || self.reserves.is_some() || self.offers.is_some()
    }
}

/// The auction in which the bidders of these files, in turn, bid for the supply.
///
/// A file that names no bidders is one bidder, who is named after the file.
pub fn auction(files: &[Input<Bidders>], supply: &Supply) -> Result<Report<Auction>, Error> {
    gather(None, |remarks| {
        let (goods, naming) = goods_of(files, supply.offers.as_ref())?;
        let (bidders, bids) = bidders_of(files, goods, remarks);
        let offers = offers_of(files, supply, goods)?;
        if offers.iter().all(|offer| offer.units == 0) {
            remarks.add(RemarkKind::Warning, "every quantity for sale is 0");
        }
        Ok(Auction::new(naming, bidders, bids, offers)?)
    })
}

/// The bids of these files as CSV, with each bidder's name. Nothing is merged, so the bidders and
/// their bids come in the order in which a certificate numbers them.
pub fn write_bidders(files: &[Input<Bidders>]) -> Result<Report<Document<'static>>, Error> {
    gather(None, |remarks| {
        let (goods, _) = goods_of(files, None)?;
        let (bidders, bids) = bidders_of(files, goods, remarks);
        Ok(Document::new(move |out| {
            let lines = bidders.iter().flat_map(|bidder| {
                let own = bidder.bids.clone().map(|place| bids.at(place));
                let own = own.map(|bid| (bid.values[1..].to_vec(), bid.units));
                // A bidder with no bids keeps its number by a bid for no units.
                let filler = bidder.bids.is_empty().then(|| (vec![Some(Number::ZERO); goods], 0));
                own.chain(filler).map(|(weights, supply)| (Some(&*bidder.name), weights, supply))
            });
            write_lines(out, ("bidder,", 'w', "supply"), goods, lines)
        }))
    })
}

/// The number of goods and their names, on which all the files must agree.
fn goods_of(
    files: &[Input<Bidders>],
    offers: Option<&Input<Offers>>,
) -> Result<(usize, Naming), Error> {
    let first = files.first().ok_or_else(|| Error::unusable("found no bids, expected a file"))?;
    let (goods, mut naming) = (first.value.0.goods, Naming::default());
    let all = files.iter().map(|file| (file.name(), &file.value.0));
    for (name, listed) in all.chain(offers.map(|file| (file.name(), &file.value.0))) {
        gather(name, |_| require_same_goods(listed, goods, &naming))?;
        if listed.naming.names().is_some() {
            naming = listed.naming.clone();
        }
    }
    Ok((goods, naming))
}

fn require_same_goods(listed: &Listed, goods: usize, naming: &Naming) -> Result<(), Error> {
    let (found, expected) = match (listed.naming.names(), naming.names()) {
        _ if listed.naming.lots().is_some() => {
            let cause = "found lots, expected none, since an auction counts single units";
            return Err(Error::unusable(cause).at(Setting::Lot));
        }
        _ if listed.goods != goods => (counted(listed.goods, "good"), goods.to_string()),
        (Some(own), Some(names)) if own != names => (joined(own, ", "), joined(names, ", ")),
        _ => return Ok(()),
    };
    Err(Error::unusable(format!("found {found}, expected {expected} as in the first file")))
}

/// Each file's bidders in turn, under distinct names, and their bids.
fn bidders_of(
    files: &[Input<Bidders>],
    goods: usize,
    remarks: &mut Remarks,
) -> (Vec<Bidder>, Lines) {
    let (mut bidders, mut bids, mut taken) = (Vec::new(), Lines::new(goods), HashSet::new());
    for file in files {
        let listed = &file.value.0;
        let stem = file.name().and_then(|name| Path::new(name).file_stem()?.to_str());
        for bidder in &listed.bidders {
            let (number, start) = (bidders.len() + 1, bids.len());
            let given = bidder.name.as_deref().or(stem.filter(|_| listed.bidders.len() == 1));
            let given = given.map_or_else(|| number.to_string(), String::from);
            let mut name = given.clone();
            while !taken.insert(name.clone()) {
                name += &format!(" ({number})");
            }
            if name != given {
                let warning = format!("two bidders are called {given:?}, so the later is {name:?}");
                remarks.add(RemarkKind::Warning, warning);
            }
            listed.bids_of(bidder).for_each(|(weights, supply)| bids.push(weights, supply));
            bidders.push(Bidder { name, bids: start..bids.len() });
        }
    }
    (bidders, bids)
}

fn offers_of(files: &[Input<Bidders>], supply: &Supply, goods: usize) -> Result<Lines, Error> {
    let mut offers = Lines::new(goods);
    if let Some(file) = &supply.offers {
        if supply.quantities.is_some() || supply.reserves.is_some() {
            let (supply, reserve) = (Setting::Supply, Setting::Reserve);
            let cause = message!("found ", supply, " or ", reserve, " as well, expected neither");
            return Err(Error::unusable(cause).at(Setting::Offers));
        }
        file.value.0.lines().for_each(|(reserves, quantity)| offers.push(reserves, quantity));
        return Ok(offers);
    }
    let quantities = supply.quantities.clone().map_or_else(|| supply_in(files), Ok)?;
    let reserves = supply.reserves.as_deref().map_or(vec![Number::ZERO; goods], numbers);
    require_one_each(&quantities, goods, Setting::Supply)?;
    require_one_each(&reserves, goods, Setting::Reserve)?;
    // Each offer has a place for every good.
    room_for(goods.saturating_mul(goods).saturating_mul(64))?;
    for (good, quantity) in quantities.into_iter().enumerate() {
        offers.push((0..goods).map(|j| (j == good).then(|| reserves[j].clone())), quantity);
    }
    Ok(offers)
}

/// The one supply that the product-mix files among these state.
fn supply_in(files: &[Input<Bidders>]) -> Result<Vec<i128>, Error> {
    let mut found: Option<Vec<i128>> = None;
    for file in files {
        let Some(stated) = file.value.0.supply.clone() else { continue };
        let agreed = file.run(|_| match (stated?, &found) {
            (stated, Some(earlier)) if stated != *earlier => Err(Error::unusable(message!(
                "found a supply that differs from an earlier file's; choose one with ",
                Setting::Supply
            ))),
            (stated, _) => Ok(stated),
        })?;
        found = Some(agreed.answer);
    }
    found.ok_or_else(|| {
        let (supply, offers) = (Setting::Supply, Setting::Offers);
        Error::unusable(message!("found nothing for sale, expected ", supply, " or ", offers))
    })
}
