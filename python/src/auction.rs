//! Between tables and bids.

use assignval::format::{any_product_mix, scaling_advice, write_any_demand};
use assignval::goods::{self, AnyBids, Bid, BidList, DemandError, NoBids, Validity};
use assignval::{BigRational, Cell, Concave, Edges, Price};
use pyo3::prelude::*;

use crate::error::{no_answer, unusable, wrong_type};
use crate::options::{Options, whole};
use crate::table::Table;
use crate::work::{run, written};

/// The weights and the supply of each bid.
pub type Pairs = Vec<(Vec<BigRational>, i128)>;

pub fn pairs(bids: impl IntoIterator<Item: Into<Bid>>) -> Pairs {
    bids.into_iter().map(Into::into).map(|bid| (bid.weights, bid.supply)).collect()
}

fn goods_of(bids: &Pairs) -> usize {
    bids.first().map_or(2, |(weights, _)| weights.len())
}

fn list(bids: Pairs) -> PyResult<BidList> {
    let goods = goods_of(&bids);
    let bids = bids.into_iter().map(|(weights, supply)| Bid { weights, supply });
    BidList::new(goods, bids).map_err(unusable)
}

fn valid(bids: Pairs) -> PyResult<AnyBids> {
    AnyBids::new(&list(bids)?)
        .map_err(|error| if error.is_invalid() { no_answer(error) } else { unusable(error) })
}

#[derive(FromPyObject)]
pub enum Valuation {
    Table(Table),
    Bids(Pairs),
}

#[pyfunction]
pub fn bids_text(py: Python, bids: Pairs) -> PyResult<String> {
    run(py, move || Ok(list(bids)?.to_string()))
}

#[pyfunction]
pub fn product_mix(
    py: Python,
    bids: Pairs,
    supply: Option<Vec<Bound<PyAny>>>,
) -> PyResult<(String, Option<String>)> {
    let advice = scaling_advice(bids.iter().flat_map(|(weights, _)| weights));
    let list = list(bids)?;
    let supply: Vec<u64> = match supply {
        None => vec![0; list.goods()],
        Some(each) => each.iter().map(|units| whole("supply", units)).collect::<PyResult<_>>()?,
    };
    if supply.len() != list.goods() {
        let (found, goods) = (supply.len(), list.goods());
        return Err(unusable(format_args!("supply: found {found} numbers, expected {goods}")));
    }
    run(py, move || {
        Ok((
            any_product_mix(&list, |good| supply[good - 1]).map_err(no_answer)?.to_string(),
            advice,
        ))
    })
}

#[pyfunction]
pub fn build(py: Python, bids: Pairs, options: Options) -> PyResult<Table> {
    run(py, move || valid(bids)?.table(&options.limits).map(Table::made).map_err(unusable))
}

#[pyfunction]
pub fn signed_bids(py: Python, table: Table, options: Options) -> PyResult<Pairs> {
    run(py, move || match goods::signed_bids(&table, &options.limits) {
        Ok(list) => Ok(pairs(list.iter())),
        Err(NoBids::Limit(error)) => Err(unusable(error)),
        Err(error) => Err(no_answer(error)),
    })
}

type CellRow = ((BigRational, BigRational), [(i128, i128); 3], [BigRational; 6], String);

fn cell_row(cell: Cell) -> CellRow {
    let (Price { p1, p2 }, bounds) = (cell.slope().clone(), cell.bounds());
    let Edges { lh, uh, lv, rv, urd, lld } = cell.edges();
    let ranges = [bounds.x1, bounds.x2, bounds.sum].map(Into::into);
    ((p1, p2), ranges, [lh, uh, lv, rv, urd, lld], cell.cell_type().to_string())
}

#[pyfunction]
pub fn cells(py: Python, valuation: Valuation, options: Options) -> PyResult<Vec<CellRow>> {
    run(py, move || match valuation {
        Valuation::Table(table) => {
            let concave = Concave::new(table.triangle()?).map_err(no_answer)?;
            Ok(concave.cells_within(&options.limits).map_err(unusable)?.map(cell_row).collect())
        }
        Valuation::Bids(bids) => {
            let goods = goods_of(&bids);
            let Some(AnyBids::Two(bids)) = (goods == 2).then(|| valid(bids)).transpose()? else {
                return Err(unusable(format_args!("found bids in {goods} goods, expected 2")));
            };
            Ok(bids.cells_within(&options.limits).map_err(unusable)?.map(cell_row).collect())
        }
    })
}

/// The utility, the JSON and the words.
#[pyfunction]
pub fn demand(
    py: Python,
    valuation: Valuation,
    price: Vec<BigRational>,
) -> PyResult<(BigRational, String, String)> {
    run(py, move || {
        let demand = match valuation {
            Valuation::Table(table) => table.demand(&price),
            Valuation::Bids(bids) => valid(bids)?.demand(&price),
        };
        let demand = demand.map_err(|error| match error {
            DemandError::Price(_) => unusable(format_args!("price: {error}")),
            _ => unusable(error),
        })?;
        let json = written(|out| write_any_demand(out, &demand))?;
        Ok((demand.utility().clone(), json, demand.to_string()))
    })
}

type Failure = (Vec<BigRational>, (usize, usize));

#[pyfunction]
pub fn validate(py: Python, bids: Pairs) -> PyResult<(Option<Failure>, String)> {
    run(py, move || {
        let validity = goods::validate(&list(bids)?).map_err(unusable)?;
        let words = validity.to_string();
        Ok(match validity {
            Validity::Valid => (None, words),
            Validity::Invalid(at) => (Some((at.price, at.goods.into())), words),
        })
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
    let mut raised: Option<PyErr> = None;
    let learnt = assignval::learn_bids(whole("phi", phi)?, whole("bound", bound)?, |price| {
        ask(price).unwrap_or_else(|error| {
            raised = Some(error);
            // No bundle is negative, so the learner stops here.
            (-1, -1)
        })
    });
    raised.map_or_else(|| Ok(pairs(learnt.map_err(unusable)?.as_slice().to_vec())), Err)
}
