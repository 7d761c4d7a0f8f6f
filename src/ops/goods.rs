//! Giving names and lots to the goods of a table or of bids.

use num_rational::BigRational;

use super::error::Error;
use crate::format::GoodNames;
use crate::model::bid::{BidList, LengthError, numbers};
use crate::model::message::Setting;
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::table::Table;

impl Table {
    /// The same table, with a name and a lot for each good. Its bundles then count those lots.
    pub fn with_goods(
        self,
        names: Option<Vec<String>>,
        lots: Option<&[BigRational]>,
    ) -> Result<Table, Error> {
        let naming = naming(self.domain().goods(), names, lots)?;
        Ok(self.named(naming))
    }
}

impl BidList {
    /// The same bids, with a name and a lot for each good. Their numbers then refer to those lots.
    pub fn with_goods(
        self,
        names: Option<Vec<String>>,
        lots: Option<&[BigRational]>,
    ) -> Result<BidList, Error> {
        let naming = naming(self.goods(), names, lots)?;
        Ok(self.named(naming))
    }
}

fn naming(
    goods: usize,
    names: Option<Vec<String>>,
    lots: Option<&[BigRational]>,
) -> Result<Naming, Error> {
    let lots = lots.map(numbers);
    if let Some(names) = &names {
        let blame = |cause: String| Error::unusable(cause).at(Setting::Names);
        LengthError::unless_one_each(names, goods).map_err(|it| blame(it.to_string()))?;
        GoodNames::new(names.clone()).map_err(|it| blame(it.to_string()))?;
    }
    if let Some(lots) = &lots {
        let blame = |cause: String| Error::unusable(cause).at(Setting::Lot);
        LengthError::unless_one_each(lots, goods).map_err(|it| blame(it.to_string()))?;
        if let Some(lot) = lots.iter().find(|lot| **lot <= Number::ZERO) {
            return Err(blame(format!("found {lot}, expected more than 0")));
        }
    }
    Ok(Naming::new(names, lots))
}
