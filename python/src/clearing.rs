//! Auctions, their clearing, and the check of one.

use std::ops::Deref;
use std::sync::Arc;

use assignval::BigRational;
use assignval::ops::{self, Allotment, Auction, Error, Input, Rule, Supply};
use pyo3::prelude::*;

use crate::decide::Certificate;
use crate::error::Said;
use crate::options::{Counts, choice, counts};
use crate::work::operate;

/// The bidders of one file.
#[pyclass(frozen, from_py_object, module = "assignval._core")]
#[derive(Clone)]
pub struct Bidders(pub Arc<Input<ops::Bidders>>);

impl Deref for Bidders {
    type Target = Input<ops::Bidders>;

    fn deref(&self) -> &Input<ops::Bidders> {
        &self.0
    }
}

#[pymethods]
impl Bidders {
    #[getter]
    fn goods(&self) -> usize {
        self.0.value().goods()
    }

    fn in_file(&self, name: String) -> Bidders {
        Bidders(Arc::new(Input::clone(self).named(name)))
    }

    fn of_bidder(&self, name: String) -> Bidders {
        Bidders(Arc::new(self.0.of_bidder(name)))
    }
}

#[pyclass(frozen, from_py_object, module = "assignval._core")]
#[derive(Clone)]
pub struct Offers(pub Input<ops::Offers>);

/// What an auction has for sale.
#[pyclass(frozen, from_py_object, module = "assignval._core")]
#[derive(Clone)]
pub struct Sale(pub Supply);

#[pymethods]
impl Sale {
    #[new]
    fn new(
        quantities: Counts,
        reserves: Option<Vec<BigRational>>,
        offers: Option<Offers>,
    ) -> PyResult<Sale> {
        let mut supply = Supply::default();
        supply.quantities = counts("supply", quantities)?;
        (supply.reserves, supply.offers) = (reserves, offers.map(|offers| offers.0));
        Ok(Sale(supply))
    }
}

pub fn rule_named(name: &str) -> PyResult<Rule> {
    choice("rule", name, &[("lowest", Rule::Lowest), ("highest", Rule::Highest)])
}

fn auction(py: Python, files: Vec<Bidders>, sale: Sale) -> PyResult<Auction> {
    let gather =
        move || ops::auction(&Vec::from_iter(files.iter().map(|file| Input::clone(file))), &sale.0);
    Ok(operate(py, gather)?.0)
}

/// The goods' names, their prices, the units sold, each bidder's name, bundle and payment, the words
/// and the certificate.
type Cleared = (
    Option<Vec<String>>,
    Vec<BigRational>,
    Vec<i128>,
    Vec<(String, Vec<i128>, BigRational)>,
    String,
    String,
);

#[pyfunction]
pub fn clear(
    py: Python,
    files: Vec<Bidders>,
    sale: Sale,
    rule: &str,
    explain: Option<String>,
) -> PyResult<(Cleared, Said)> {
    let (rule, auction) = (rule_named(rule)?, auction(py, files, sale)?);
    operate(py, move || {
        ops::clear(auction, rule)?.try_map(|clearing| {
            let names = clearing.auction().naming().names().map(Vec::from);
            let row = |it: Allotment| (it.bidder.into(), it.bundle.into(), it.payment);
            let rows = clearing.allotments().map(row).collect();
            let words =
                explain.map_or_else(|| Ok(clearing.to_string()), |it| clearing.explain(&it));
            let json = clearing.certificate().json().into_string()?;
            Ok::<_, Error>((names, clearing.prices(), clearing.sold(), rows, words?, json))
        })
    })
}

/// Why the certificate is wrong, if it is, and the explanation.
#[pyfunction]
pub fn verify_clearing(
    py: Python,
    files: Vec<Bidders>,
    sale: Sale,
    certificate: Certificate,
) -> PyResult<(Option<String>, String)> {
    let auction = auction(py, files, sale)?;
    let (outcome, _) = operate(py, move || ops::verify_clearing(&auction, &certificate.0))?;
    Ok((outcome.flaw().map(Into::into), outcome.to_string()))
}
