//! `demand`.

use num_rational::BigRational;

use super::document::Document;
use super::error::Error;
use super::input::Valuation;
use super::report::Report;
use crate::auction::demand::Demand;
use crate::format::write::answers::write_demand;
use crate::model::bid::numbers;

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
