//! Between tables and bids.

use assignval::BigRational;
use assignval::ops::{self, Bid, BidList, BidsFormat, Document, Error, Judged, Price, Validity};
use pyo3::prelude::*;

use crate::clearing::Bidders;
use crate::error::{Said, raised, wrong_type};
use crate::options::{Counts, Options, counts, whole};
use crate::table::Table;
use crate::work::{Room, operate};

/// The names and the lots of the goods.
pub type Naming = (Option<Vec<String>>, Option<Vec<BigRational>>);

pub fn names_and_lots(naming: &ops::Naming) -> Naming {
    (naming.names().map(Into::into), naming.lots())
}

/// A list of bids as it crosses to Python and back: the weights and the supply of each, in lots.
#[derive(IntoPyObject)]
pub struct Pairs(Vec<(Vec<BigRational>, i128)>, Naming);

/// From a `Bids`.
impl FromPyObject<'_, '_> for Pairs {
    type Error = PyErr;

    fn extract(bids: Borrowed<PyAny>) -> PyResult<Pairs> {
        bids.call_method0("_in_lots")?.extract().map(|(bids, naming)| Pairs(bids, naming))
    }
}

pub fn pairs(list: &BidList) -> Result<Pairs, Error> {
    let mut room = Room::default();
    let pair = |bid: Bid| room.take(1, &bid.weights).map(|()| (bid.weights, bid.supply));
    Ok(Pairs(list.iter().map(pair).collect::<Result<_, _>>()?, names_and_lots(list.naming())))
}

pub fn list(Pairs(bids, (names, lots)): Pairs) -> Result<BidList, Error> {
    let named = names.as_ref().map(Vec::len).or(lots.as_ref().map(Vec::len));
    let goods = bids.first().map(|bid| bid.0.len()).or(named).unwrap_or(2);
    let bids = bids.into_iter().map(|(weights, supply)| Bid { weights, supply });
    BidList::new(goods, bids)?.with_goods(names, lots.as_deref())
}

#[derive(FromPyObject)]
pub enum Valuation {
    Table(Table),
    Bids(Pairs),
}

impl Valuation {
    pub fn run<T>(
        self,
        operation: impl FnOnce(ops::Valuation) -> Result<T, Error>,
    ) -> Result<T, Error> {
        match self {
            Valuation::Table(table) => operation(ops::Valuation::Table(&table)),
            Valuation::Bids(bids) => operation(ops::Valuation::Bids(&list(bids)?.into())),
        }
    }
}

fn write(py: Python, bids: Pairs, format: BidsFormat) -> PyResult<String> {
    Ok(operate(py, move || ops::write_bids(list(bids)?, &format)?.try_map(Document::into_string))?
        .0)
}

#[pyfunction]
pub fn bids_text(py: Python, bids: Pairs) -> PyResult<String> {
    write(py, bids, BidsFormat::Csv)
}

#[pyfunction]
pub fn product_mix(py: Python, bids: Pairs, supply: Counts) -> PyResult<String> {
    write(py, bids, BidsFormat::ProductMix(counts("supply", supply)?))
}

#[pyfunction]
pub fn build(py: Python, bids: Pairs, options: Options) -> PyResult<(Table, Said)> {
    operate(py, move || Ok(ops::build(&list(bids)?.into(), &options.limits)?.map(Table::new)))
}

#[pyfunction]
pub fn signed_bids(py: Python, table: Table, options: Options) -> PyResult<(Pairs, Said)> {
    operate(py, move || {
        ops::bids(&table, &options.limits)?.try_map(|bids| pairs(&bids.into_list()?))
    })
}

/// The utility, the bounds or else the bundles, and the words.
type Demand = (BigRational, Option<[(i128, i128); 3]>, Option<Vec<Vec<i128>>>, String);

#[derive(FromPyObject)]
pub enum Buyer {
    Table(Table),
    Bidders(Bidders),
}

#[pyfunction]
pub fn demand(py: Python, buyer: Buyer, price: Vec<BigRational>) -> PyResult<(Demand, Said)> {
    operate(py, move || {
        let report = match buyer {
            Buyer::Table(table) => ops::demand(ops::Valuation::Table(&table), &price),
            Buyer::Bidders(bidders) => ops::demand_of_bidders(&bidders, &price),
        };
        Ok(report?.map(|demand| {
            let bounds = demand.bounds().map(|it| [it.x1, it.x2, it.sum].map(Into::into));
            let points = bounds.is_none().then(|| demand.points().collect());
            (demand.utility().clone(), bounds, points, demand.to_string())
        }))
    })
}

/// The bidder's number and name, the price and the two goods at which its list fails if it does, and
/// the words.
type Outcome = (usize, Option<String>, Option<(Vec<BigRational>, (usize, usize))>, String);

#[pyfunction]
pub fn validate(py: Python, bidders: Bidders) -> PyResult<(Vec<Outcome>, Said)> {
    operate(py, move || {
        let outcome = |Judged { number, bidder, validity, .. }| {
            let validity = validity?;
            let words = validity.in_words(bidders.value().naming());
            Ok(match validity {
                Validity::Valid => (number, bidder, None, words),
                Validity::Invalid(at) => (number, bidder, Some((at.price, at.goods.into())), words),
            })
        };
        ops::validate(&bidders)?.try_map(|all| all.into_iter().map(outcome).collect())
    })
}

/// It keeps the GIL, since the work is mostly the oracle's.
#[pyfunction]
pub fn learn_bids(
    phi: &Bound<PyAny>,
    bound: &Bound<PyAny>,
    oracle: &Bound<PyAny>,
) -> PyResult<Pairs> {
    let ask = |Price { p1, p2 }: &Price| {
        let answer = oracle.call1((p1, p2))?;
        let [x1, x2] = answer.extract::<[Bound<PyAny>; 2]>().map_err(|_| {
            wrong_type(format_args!("the oracle: found {answer:?}, expected a bundle (x1, x2)"))
        })?;
        Ok((whole("the oracle's x1", &x1)?, whole("the oracle's x2", &x2)?))
    };
    let mut failure: Option<PyErr> = None;
    let learnt = ops::learn_bids(whole("phi", phi)?, whole("bound", bound)?, |price| {
        ask(price).unwrap_or_else(|error| {
            failure = Some(error);
            // No bundle is negative, so the learner stops here.
            (-1, -1)
        })
    });
    failure.map_or_else(|| learnt.and_then(|it| pairs(&it.answer)).map_err(raised), Err)
}
