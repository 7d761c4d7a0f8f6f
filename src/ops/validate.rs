//! `validate`.

use super::bidders::Bidders;
use super::document::Document;
use super::error::Error;
use super::input::Input;
use super::report::Report;
use crate::auction::valid;
use crate::format::listed::Bidder;
use crate::format::write::answers::write_bidder_validity;
use crate::model::naming::Naming;
use crate::verify::validity::Validity;

/// The outcome of [`validate()`] for one bidder.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Judged {
    /// The file and, if that has several or names them, the bidder: `auction.json, bidder 2`.
    pub name: String,
    /// The bidder's own name, if the file gives one.
    pub bidder: Option<String>,
    /// The bidder's place in the file, from 1.
    pub number: usize,
    /// Whether the bidder's list is valid, or why that is not known.
    pub validity: Result<Validity, Error>,
}

impl Validity {
    /// The outcome as one line of JSON. If the list is not valid, the line has the `bidder` too.
    pub fn json<'a>(&'a self, bidder: Option<&'a str>) -> Document<'a> {
        Document::new(move |out| write_bidder_validity(out, self, bidder))
    }

    /// The outcome as a phrase, with these names for the goods.
    pub fn in_words(&self, naming: &Naming) -> String {
        match self {
            Validity::Valid => self.to_string(),
            Validity::Invalid(uncovered) => format!("not valid: {}", uncovered.in_words(naming)),
        }
    }
}

/// Decides for each bidder whether the list of bids is valid.
///
/// A list is *valid* if its demand for a good never rises with that good's price. Only negative
/// bids can make it invalid.
pub fn validate(bidders: &Input<Bidders>) -> Result<Report<Vec<Judged>>, Error> {
    let listed = &bidders.value.0;
    let judge = |bidder: &Bidder| {
        let who = bidder.name.as_ref().map(|name| name.replace(char::is_control, " "));
        let who = format!("bidder {}", who.unwrap_or_else(|| bidder.number.to_string()));
        let name = match bidders.name() {
            Some(file) if listed.bidders.len() == 1 && bidder.name.is_none() => file.into(),
            Some(file) => format!("{file}, {who}"),
            None => who,
        };
        let validity = bidders.value.has_blank(bidder).and_then(|has_blank| match has_blank {
            true => Ok(Validity::Valid),
            false => Ok(valid::validate(&listed.list_of(bidder))?),
        });
        let validity = validity.map_err(|error| error.at(&*name));
        Judged { name, bidder: bidder.name.clone(), number: bidder.number, validity }
    };
    Ok(Vec::from_iter(listed.bidders.iter().map(judge)).into())
}
