//! `demand`.

use num_rational::BigRational;

use super::bidders::Bidders;
use super::document::Document;
use super::error::Error;
use super::input::{Input, Valuation};
use super::report::Report;
use crate::auction::demand::Demand;
use crate::format::write::answers::write_demand;
use crate::model::bid::numbers;
use crate::model::number::Number;

impl Demand {
    /// The utility and the demanded bundles as one line of JSON.
    pub fn json(&self) -> Document<'_> {
        Document::new(|out| write_demand(out, self.utility(), self.bounds(), self.points()))
    }
}

/// The bundles that the bidder likes best at these prices, one for each good. A price is that of
/// one unit, even if the goods come in lots.
///
/// A table with caps knows no bundle beyond them, so its best bundles are within the caps.
pub fn demand(valuation: Valuation, price: &[BigRational]) -> Result<Report<Demand>, Error> {
    let price = numbers(price);
    match valuation {
        Valuation::Table(table) => table.run(|remarks| {
            remarks.warn_of_noise(table);
            Ok(Demand::of_table(&table.value, &table.value.naming().per_lot(&price))?)
        }),
        Valuation::Bids(bids) => {
            bids.run(|_| Ok(Demand::of_bids(&bids.valid()?, &bids.value.naming().per_lot(&price))?))
        }
    }
}

/// The same for all the bidders of a file together. Their bids may have blanks.
pub fn demand_of_bidders(
    bidders: &Input<Bidders>,
    price: &[BigRational],
) -> Result<Report<Demand>, Error> {
    let per_lot = bidders.value.naming().per_lot(&numbers(price));
    let below: Vec<_> = per_lot.iter().map(|price| price - &Number::ONE).collect();
    let list = bidders.run(|_| bidders.value.filled(&below))?.answer;
    demand(Valuation::Bids(&bidders.with(list)), price)
}
