//! `export`.

use super::check::decide;
use super::document::Document;
use super::error::Error;
use super::input::Input;
use super::report::Report;
use super::verify::Certificate;
use crate::model::claim::Claim;
use crate::model::limits::Limits;
use crate::model::message::{Setting, message};
use crate::model::table::Table;
use crate::render::{Format, Options, View, coq, render};

/// How to export.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ExportOptions {
    /// The language of the result.
    pub format: Format,
    /// Whether LaTeX and TikZ are a whole document, in place of a fragment to `\input`.
    pub standalone: bool,
    /// What a figure shows, if not the cells.
    pub view: Option<View>,
    /// For Coq: state the bound of this certificate from `fit`, in place of the verdict.
    pub fit: Option<Input<Certificate>>,
}

impl ExportOptions {
    /// The verdict in this format.
    pub fn new(format: Format) -> ExportOptions {
        ExportOptions { format, standalone: false, view: None, fit: None }
    }
}

/// The verdict on a table as LaTeX text, a figure or a Coq theorem.
pub fn export<'a>(
    table: &'a Input<Table>,
    options: &'a ExportOptions,
    limits: &Limits,
) -> Result<Report<Document<'a>>, Error> {
    let &ExportOptions { format, standalone, view, ref fit } = options;
    if view.is_some() && matches!(format, Format::Latex | Format::Coq) {
        let [tikz, svg] = ["tikz", "svg"].map(|format| Setting::To.text(format));
        let cause = message!("only a figure has a view: expected ", tikz, " or ", svg);
        return Err(Error::unusable(cause).at(Setting::View));
    }
    if fit.is_some() && format != Format::Coq {
        let cause = message!("only Coq states a bound: expected ", Setting::To.text("coq"));
        return Err(Error::unusable(cause).at(Setting::Fit));
    }
    let (source, changed) = (table.name.clone(), table.changed.clone());
    let how = Options { standalone, view: view.unwrap_or_default(), source, changed };
    table.run(|remarks| {
        if let Some(certificate) = fit {
            return bound(&table.value, certificate, &how);
        }
        let verdict = decide(table, limits, remarks)?;
        Ok(match format {
            // It may be several times as long as the table, so it is not gathered first.
            Format::Coq => {
                Document::new(move |out| write!(out, "{}", coq::verdict::theorem(&verdict, &how)))
            }
            _ => Document::of(render(&verdict, format, &how)?),
        })
    })
}

/// The theorem that no bids are nearer to the table than a certificate says.
fn bound(
    table: &Table,
    certificate: &Input<Certificate>,
    how: &Options,
) -> Result<Document<'static>, Error> {
    let triangle = table.as_triangle().ok_or_else(|| {
        let found = format!("found a table with {}", table.domain());
        Error::unusable(message!(found, ", expected a triangle in two goods for ", Setting::Fit))
    })?;
    let theorem = certificate.run(|_| {
        let Claim::Fit(fit) = &certificate.value.0 else {
            return Err(Error::unusable("found another certificate, expected \"assignval-fit/1\""));
        };
        let wrong = |why| Error::no_answer(format!("the certificate is wrong: {why}"));
        Ok(coq::fit(&triangle, fit, how).map_err(wrong)?.to_string())
    })?;
    Ok(Document::of(theorem.answer))
}
