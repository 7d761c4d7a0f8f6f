//! `clear`, and the check of its certificates.

use super::error::Error;
use super::input::Input;
use super::report::Report;
use super::verify::{Certificate, Verification};
use crate::auction::clearing::{self, cleared::Clearing};
use crate::format::write::sheet::{Entry, Sheet, header};
use crate::model::claim::Claim;
use crate::model::clearing::auction::Auction;
use crate::model::clearing::certificate::Rule;
use crate::model::message::Setting;
use crate::model::number::Number;
use crate::model::words::counted;
use crate::verify::clearing::{self as checker, Flaw};

/// Finds the prices at which each bidder can get a bundle that it demands while as much is bought as
/// is sold, and that allocation. `docs/clearing.md` has the rule for rationing.
///
/// ```
/// use std::io::Cursor;
/// use assignval::ops::{self, Exact, ReadOptions, Rule, Source, Supply};
///
/// let file = Source::new(Cursor::new("bidder,w1,w2,supply\nA,5,,1\nB,4,2,1\nB,,1,1\n"));
/// let bidders = ops::read_bidders(file, &ReadOptions::default())?.answer;
/// let mut supply = Supply::default();
/// supply.quantities = Some(vec![1, 1]);
/// let auction = ops::auction(&[bidders], &supply)?.answer;
/// let clearing = ops::clear(auction, Rule::Lowest)?.answer;
/// assert_eq!(clearing.prices(), [3.to_rational(), 1.to_rational()]);
/// # Ok::<(), ops::Error>(())
/// ```
pub fn clear(auction: Auction, rule: Rule) -> Result<Report<Clearing>, Error> {
    let certificate = clearing::clear(&auction, rule)?;
    Ok(Clearing { auction, certificate }.into())
}

/// Checks the certificate of a clearing, from anyone. A wrong certificate is an answer, not an error.
///
/// It does not check that rationing follows the rule.
pub fn verify_clearing(
    auction: &Auction,
    certificate: &Input<Certificate>,
) -> Result<Report<Verification>, Error> {
    let claim = &certificate.value.0;
    let Claim::Clearing(clearing) = claim else {
        let cause = "found the certificate of a table, expected that of an auction's clearing";
        return certificate.run(|_| Err(Error::unusable(cause)));
    };
    let outcome = match checker::verify_clearing(auction, clearing) {
        Ok(()) => Ok(claim.statement()),
        Err(why) if matches!(why.flaw, Flaw::Unsettled(_)) => {
            return Err(Error::unusable(why.to_string()));
        }
        Err(why) => Err(why.to_string()),
    };
    let (bidders, goods) = (auction.bidders().len(), auction.goods());
    let subject = format!("{}, {}", counted(bidders, "bidder"), counted(goods, "good"));
    Ok(Verification { subject, outcome }.into())
}

impl Certificate {
    /// Whether it is about an auction, and so is for [`verify_clearing`] to check.
    pub fn is_of_clearing(&self) -> bool {
        matches!(self.0, Claim::Clearing(_))
    }
}

impl Clearing {
    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> Certificate {
        Certificate(Claim::Clearing(self.certificate.clone().into()))
    }

    /// Tells one bidder, bid by bid, why it was filled, rationed or left out. The bidder is given by
    /// name, or else by number from 1. The text says nothing of any other bidder.
    pub fn explain(&self, bidder: &str) -> Result<String, Error> {
        let names = || self.auction.bidders().iter().map(|bidder| &*bidder.name);
        let count = names().len();
        let place = (names().position(|name| name == bidder))
            .or_else(|| bidder.parse().ok().filter(|n| (1..=count).contains(n)).map(|n| n - 1));
        place.map(|place| self.explanation(place)).ok_or_else(|| {
            let known: Vec<_> = names().take(20).collect();
            let found = format!("found {bidder:?}, expected a number up to {count} or a name");
            Error::unusable(format!("{found}, such as {known:?}")).at(Setting::Explain)
        })
    }

    /// The allocation: a row for each bidder, with its units of each good and its payment.
    pub fn sheet(&self) -> Sheet {
        let columns = header(self.auction.naming(), self.auction.goods(), 'x', "payment");
        let mut sheet = Sheet::new("Allocation", [vec!["bidder".into()], columns].concat());
        for allotment in self.allotments() {
            let units = allotment.bundle.iter().map(|units| Number::from(*units));
            let numbers = units.chain([Number::from(&allotment.payment)]).map(Entry::Number);
            sheet.push([Entry::Text(allotment.bidder.into())].into_iter().chain(numbers).collect());
        }
        sheet
    }
}
