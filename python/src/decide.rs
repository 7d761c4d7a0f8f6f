//! Verdicts, fits, exports and examples.

use assignval::BigRational;
use assignval::fit::{FitError, FitOptions};
use assignval::format::{write_any_certificate, write_fit_certificate};
use assignval::generate::{Kind, Options as Wanted, goods::Sample};
use assignval::goods::{self, AnyCertificate, CheckError, Checked, VerifyError};
use assignval::render::{self, ExportError, Format, View};
use pyo3::prelude::*;

use crate::auction::{Pairs, pairs};
use crate::error::{fault, no_answer, unusable};
use crate::options::{Options, choice, optional, whole};
use crate::table::Table;
use crate::work::{run, written};

/// A certificate that has been read, and may still be wrong.
#[pyclass(frozen, from_py_object, module = "assignval._core")]
#[derive(Clone)]
pub struct Certificate(pub AnyCertificate);

fn checked<'a>(table: &'a Table, options: &Options) -> PyResult<Checked<'a>> {
    goods::check(table, &options.limits).map_err(|error| match error {
        CheckError::Fault(_) => fault(error),
        _ => unusable(error),
    })
}

/// The bids of a yes, the reason, the explanation and the certificate.
#[pyfunction]
pub fn check(
    py: Python,
    table: Table,
    options: Options,
) -> PyResult<(Option<Pairs>, String, String, String)> {
    run(py, move || {
        let checked = checked(&table, &options)?;
        let json = written(|out| write_any_certificate(out, &checked.certificate()))?;
        Ok((checked.bids().map(pairs), checked.reason(), checked.to_string(), json))
    })
}

/// Why the certificate is wrong, if it is.
#[pyfunction]
pub fn verify(
    py: Python,
    table: Table,
    certificate: Certificate,
    options: Options,
) -> PyResult<Option<String>> {
    run(py, move || match goods::verify(&table, &certificate.0, &options.limits) {
        Ok(()) => Ok(None),
        Err(VerifyError::Wrong(rejection)) => Ok(Some(rejection.to_string())),
        Err(error) => Err(unusable(error)),
    })
}

type Fitted = (Pairs, [BigRational; 2], (usize, usize), Option<bool>, String, String);

#[pyfunction]
pub fn fit(
    py: Python,
    table: Table,
    within: Option<BigRational>,
    effort: &Bound<PyAny>,
    max_bids: &Bound<PyAny>,
    tick: Option<BigRational>,
) -> PyResult<Fitted> {
    let mut options = FitOptions::default();
    options.effort = optional("effort", effort)?.unwrap_or(options.effort);
    (options.within, options.max_bids, options.tick) =
        (within, optional("max_bids", max_bids)?, tick);
    run(py, move || {
        let fitted =
            assignval::fit::fit(table.triangle()?, &options).map_err(|error| match error {
                FitError::Fault(_) => fault(error),
                _ => unusable(error),
            })?;
        Ok((
            pairs(fitted.bids().as_slice().to_vec()),
            [fitted.distance().clone(), fitted.lower_bound().clone()],
            fitted.farthest(),
            options.within.and_then(|most| fitted.is_within(&most)),
            fitted.to_string(),
            written(|out| write_fit_certificate(out, fitted.certificate()))?,
        ))
    })
}

#[pyfunction]
pub fn export(
    py: Python,
    table: Table,
    to: &str,
    standalone: bool,
    view: Option<&str>,
    fit: Option<Certificate>,
    options: Options,
) -> PyResult<String> {
    use Format::{Coq, Latex, Svg, Tikz};
    let format = choice("to", to, &[("latex", Latex), ("tikz", Tikz), ("svg", Svg), ("coq", Coq)])?;
    let mut how = render::Options::default();
    how.standalone = standalone;
    how.changed = table.reading().and_then(|reading| reading.changed.clone());
    how.view = match (view, format) {
        (None, _) => View::Cells,
        (Some(view), Tikz | Svg) => {
            choice("view", view, &[("cells", View::Cells), ("prices", View::Prices)])?
        }
        _ => return Err(unusable("view: only a figure has one, so expected tikz or svg")),
    };
    run(py, move || match (fit, format) {
        (None, _) => {
            render::export_any(&checked(&table, &options)?, format, &how).map_err(|error| {
                match error {
                    ExportError::WrongOrigin | ExportError::NotConcave(_) => no_answer(error),
                    _ => unusable(error),
                }
            })
        }
        (Some(Certificate(AnyCertificate::Fit(fit))), Coq) => {
            match render::coq::fit(table.triangle()?, &fit, &how) {
                Ok(theorem) => Ok(theorem.to_string()),
                Err(why) => Err(no_answer(format_args!("the certificate is wrong: {why}"))),
            }
        }
        _ => Err(unusable("fit: expected the certificate of a fit, and an export to coq")),
    })
}

#[pyfunction]
pub fn generate(
    py: Python,
    kind: &str,
    phi: &Bound<PyAny>,
    goods: &Bound<PyAny>,
    seed: &Bound<PyAny>,
    plain: bool,
    options: Options,
) -> PyResult<Table> {
    let kinds = [
        ("assignment", Kind::Assignment),
        ("negative-cell", Kind::NegativeCell),
        ("not-concave", Kind::NotConcave),
        ("wrong-origin", Kind::WrongOrigin),
    ];
    let mut wanted = Wanted::new(choice("kind", kind, &kinds)?, whole("phi", phi)?);
    wanted.hard = !plain;
    let (goods, seed) = (whole("goods", goods)?, whole("seed", seed)?);
    run(py, move || {
        let sample = Sample::from_seed(goods, &wanted, seed, &options.limits).map_err(unusable)?;
        match goods::verify(&sample.table, &sample.certificate, &options.limits) {
            Ok(()) => Ok(Table::made(sample.table)),
            Err(VerifyError::Wrong(rejection)) => Err(fault(rejection)),
            Err(error) => Err(unusable(error)),
        }
    })
}

#[pyfunction]
pub fn shrink(py: Python, table: Table, crop: bool, options: Options) -> PyResult<Table> {
    run(py, move || {
        let checked = assignval::check(table.triangle()?).map_err(fault)?;
        let shrunk = checked.shrink_within(crop, &options.limits).map_err(unusable)?;
        shrunk.map(|(_, table)| Table::made(table)).ok_or_else(|| {
            no_answer("the table is an assignment valuation, so there is no failure to shrink")
        })
    })
}
