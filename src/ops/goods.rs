//! Giving names and lots to the goods of a table or of bids.

use num_rational::BigRational;

use super::error::{Error, require_one_each};
use crate::format::GoodNames;
use crate::model::bid::{BidList, numbers};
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
        require_one_each(names, goods, Setting::Names)?;
        GoodNames::new(names.clone())
            .map_err(|it| Error::unusable(it.to_string()).at(Setting::Names))?;
    }
    if let Some(lots) = &lots {
        require_one_each(lots, goods, Setting::Lot)?;
        if let Some(lot) = lots.iter().find(|lot| **lot <= Number::ZERO) {
            return Err(
                Error::unusable(format!("found {lot}, expected more than 0")).at(Setting::Lot)
            );
        }
    }
    Ok(Naming::new(names, lots))
}
