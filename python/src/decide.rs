//! Verdicts, fits, exports and examples.

use assignval::BigRational;
use assignval::ops::{
    self, Document, ExportOptions, FitOptions, Format, GenerateOptions, Input, Kind, View,
};
use pyo3::prelude::*;

use crate::auction::{Buyer, Naming, Pairs, names_and_lots, pairs};
use crate::clearing::{Sale, rule_named};
use crate::error::Said;
use crate::options::{Counts, Options, choice, counts, optional, whole};
use crate::partial::{PartialTable, Values};
use crate::table::Table;
use crate::work::operate;

/// A certificate that has been read, and may still be wrong.
#[pyclass(frozen, from_py_object, module = "assignval._core")]
#[derive(Clone)]
pub struct Certificate(pub Input<ops::Certificate>);

#[pymethods]
impl Certificate {
    #[getter]
    fn is_of_clearing(&self) -> bool {
        self.0.value().is_of_clearing()
    }
}

/// The bids of a yes, the reason, the explanation, the certificate and whether it is OXS.
type Verdict = (Option<Pairs>, String, String, String, Option<bool>);

#[pyfunction]
pub fn check(py: Python, table: Table, options: Options) -> PyResult<(Verdict, Said)> {
    operate(py, move || {
        ops::check(&table, &options.limits)?.try_map(|verdict| {
            let json = verdict.certificate().json().into_string()?;
            Ok((
                verdict.bids().map(pairs).transpose()?,
                verdict.reason(),
                verdict.to_string(),
                json,
                verdict.is_oxs(),
            ))
        })
    })
}

/// Why the certificate is wrong, if it is, and the explanation.
#[pyfunction]
pub fn verify(
    py: Python,
    table: Values,
    certificate: Certificate,
    options: Options,
) -> PyResult<((Option<String>, String), Said)> {
    operate(py, move || {
        let report = match table {
            Values::Whole(table) => ops::verify(&table, &certificate.0, &options.limits)?,
            Values::Partial(table) => {
                ops::verify_partial(&table.0, &certificate.0, &options.limits)?
            }
        };
        Ok(report.map(|outcome| (outcome.flaw().map(Into::into), outcome.to_string())))
    })
}

/// The bids; the distance and the lower bound; the distance without limits; the farthest bundle;
/// whether they are within the distance asked for; the explanation; and the certificate.
type Fitted =
    (Pairs, [BigRational; 2], Option<BigRational>, Vec<usize>, Option<bool>, String, String);

/// `amounts` are `within`, `tick` and `floor`, and `counts` are `effort`, `max_bids` and `units`.
#[pyfunction]
pub fn fit(
    py: Python,
    table: Values,
    amounts: [Option<BigRational>; 3],
    counts: [Bound<PyAny>; 3],
    flags: Options,
) -> PyResult<(Fitted, Said)> {
    let (mut options, [effort, max_bids, units]) = (FitOptions::default(), counts);
    [options.within, options.tick, options.floor] = amounts;
    options.effort = optional("effort", &effort)?.unwrap_or(options.effort);
    options.max_bids = optional("max_bids", &max_bids)?;
    options.units = optional("units", &units)?;
    operate(py, move || {
        let report = match table {
            Values::Whole(table) => ops::fit(&table, &options, &flags.limits)?,
            Values::Partial(table) => ops::fit_partial(&table.0, &options, &flags.limits)?,
        };
        report.try_map(|fit| {
            let distances = [fit.distance().clone(), fit.lower_bound().clone()];
            let (bids, unlimited) = (pairs(fit.bids())?, fit.distance_without_limits().cloned());
            let (words, json) = (fit.to_string(), fit.certificate().json().into_string()?);
            Ok((bids, distances, unlimited, fit.farthest(), fit.is_within(), words, json))
        })
    })
}

/// What `export` and `naming` take.
#[derive(FromPyObject)]
pub enum Subject {
    Buyer(Buyer),
    Partial(PartialTable),
}

#[pyfunction]
pub fn naming(subject: Subject) -> Naming {
    names_and_lots(match &subject {
        Subject::Buyer(Buyer::Table(table)) => table.value().naming(),
        Subject::Buyer(Buyer::Bidders(bids)) => bids.value().naming(),
        Subject::Partial(table) => table.0.value().naming(),
    })
}

#[pyfunction]
pub fn export(
    py: Python,
    subject: Subject,
    to: &str,
    standalone: bool,
    figure: (Option<String>, Option<String>, Sale, String),
    fit: Option<Certificate>,
    options: Options,
) -> PyResult<String> {
    use Format::{Coq, Latex, Svg, Tikz};
    let format = choice("to", to, &[("latex", Latex), ("tikz", Tikz), ("svg", Svg), ("coq", Coq)])?;
    let views = [("cells", View::Cells), ("prices", View::Prices)];
    let (view, title, sale, rule) = figure;
    let mut how = ExportOptions::new(format);
    how.view = view.map(|view| choice("view", &view, &views)).transpose()?;
    (how.standalone, how.title, how.fit) = (standalone, title, fit.map(|it| it.0));
    (how.supply, how.rule) = (sale.0, rule_named(&rule)?);
    let export = move || {
        let report = match &subject {
            Subject::Buyer(Buyer::Table(table)) => ops::export(table, &how, &options.limits)?,
            Subject::Buyer(Buyer::Bidders(bids)) => ops::export_bids(bids, &how)?,
            Subject::Partial(table) => ops::export_partial(&table.0, &how)?,
        };
        report.try_map(Document::into_string)
    };
    Ok(operate(py, export)?.0)
}

#[pyfunction]
pub fn generate(
    py: Python,
    kind: &str,
    phi: &Bound<PyAny>,
    size: (Bound<PyAny>, Counts),
    seed: &Bound<PyAny>,
    plain: bool,
    options: Options,
) -> PyResult<(Table, Said)> {
    let kinds = [
        ("assignment", Kind::Assignment),
        ("negative-cell", Kind::NegativeCell),
        ("not-concave", Kind::NotConcave),
        ("wrong-origin", Kind::WrongOrigin),
    ];
    let (goods, caps) = size;
    let mut wanted = GenerateOptions::new(choice("kind", kind, &kinds)?, usize::MAX);
    if caps.is_none() || !phi.is_none() {
        wanted.phi = whole("phi", phi)?;
    }
    (wanted.goods, wanted.seed, wanted.plain) =
        (whole("goods", &goods)?, whole("seed", seed)?, plain);
    wanted.caps = counts("caps", caps)?;
    operate(py, move || Ok(ops::generate(&wanted, &options.limits)?.map(Table::new)))
}

#[pyfunction]
pub fn shrink(py: Python, table: Table, crop: bool, options: Options) -> PyResult<(Table, Said)> {
    operate(py, move || Ok(ops::shrink(&table, crop, &options.limits)?.map(Table::new)))
}
