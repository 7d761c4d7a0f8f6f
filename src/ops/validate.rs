//! `validate`.

use super::document::Document;
use super::error::Error;
use super::input::Input;
use super::report::Report;
use crate::auction::valid;
use crate::format::write_validity;
use crate::model::bid::BidList;
use crate::verify::validity::Validity;

/// The outcome of [`validate()`] for one bidder.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Judged {
    /// The file and, if that has several, the bidder, such as `auction.json, bidder 2`.
    pub name: String,
    /// Whether the bidder's list is valid, or why that is not known.
    pub validity: Result<Validity, Error>,
}

impl Validity {
    /// It as one line of JSON.
    pub fn json(&self) -> Document<'_> {
        Document::new(|out| write_validity(out, self))
    }
}

/// Decides for each bidder whether the list of bids is valid.
///
/// A list is *valid* if its demand for a good never rises with that good's price. Only negative
/// bids can make it invalid.
pub fn validate(bidders: &Input<Vec<BidList>>) -> Result<Report<Vec<Judged>>, Error> {
    let judge = |(list, number): (&BidList, usize)| {
        let name = match (bidders.name(), bidders.value.len()) {
            (Some(file), 1) => file.into(),
            (Some(file), _) => format!("{file}, bidder {number}"),
            (None, _) => format!("bidder {number}"),
        };
        let validity = valid::validate(list).map_err(|error| Error::from(error).at(&*name));
        Judged { name, validity }
    };
    Ok(Vec::from_iter(bidders.value.iter().zip(1..).map(judge)).into())
}
