//! The outcome of the test of validity, and its wording.

use std::fmt;

use num_rational::BigRational;

use crate::model::bid::numbers;
use crate::model::naming::Naming;

/// Whether a list of signed bids is valid. It displays as a phrase.
#[derive(Clone, Debug)]
pub enum Validity {
    /// Its demand for a good never rises with that good's price.
    Valid,
    /// It fails here.
    Invalid(Uncovered),
}

/// A price at which negative bids outweigh the positive ones that are tied between two goods.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Uncovered {
    /// p1, …, pn.
    pub price: Vec<BigRational>,
    /// The goods i < j. Good 0 is "nothing".
    pub goods: [usize; 2],
    /// The total supply of the bids for which both are best at that price. It is negative.
    pub supply: i128,
}

impl Uncovered {
    /// What is wrong, with these names for the goods.
    pub(crate) fn in_words(&self, naming: &Naming) -> String {
        let [other, good] = self.goods.map(|good| naming.name(good));
        format!(
            "with {}, or just beside those prices, this list's demand for {good} would rise by {} as {good} \
             gets dearer. A negative bid that is indifferent between {good} and {other} needs a \
             positive one to cancel it",
            naming.prices(&numbers(&self.price), "and"),
            naming.quantity(-self.supply),
        )
    }
}

impl fmt::Display for Uncovered {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.in_words(&Naming::default()))
    }
}

impl fmt::Display for Validity {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Validity::Valid => out.write_str("valid"),
            Validity::Invalid(uncovered) => write!(out, "not valid: {uncovered}"),
        }
    }
}
