//! Exporting the earlier types of verdict.

use std::fmt::Display;

use super::shape::Shape;
use super::{any_checked, checked};
use crate::decide::verdict::Verdict;
use crate::model::fit::FitCertificate;
use crate::model::triangle::Triangle;
use crate::recognize::triangle::concave::NotConcave;
use crate::render::{Format, Options, RenderError, fit_theorem, render, verdict_theorem};
use crate::verify::fit::{FitRejection, verify_fit};

/// Why there is no such export.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// The view of prices needs bids, and a table with f(0,0) ≠ 0 has none.
    #[error("there are no bids to draw, since f(0, 0) is not 0")]
    WrongOrigin,
    /// The view of prices needs bids, and a table that is not concave has none.
    #[error("there are no bids to draw, since {0}")]
    NotConcave(NotConcave),
    /// Figures are for two goods.
    #[error("found a table with {0}, expected two goods for a figure")]
    NotTriangle(Shape),
    /// The result would be too large to typeset or to read.
    #[error("too large to print: found {found} {what}, expected at most {limit}")]
    TooLarge {
        /// What was counted, in the plural.
        what: &'static str,
        /// How many there are.
        found: usize,
        /// How many there may be.
        limit: usize,
    },
}

/// The verdict and its evidence in the given format. Equal input gives equal text.
///
/// ```
/// use assignval::render::{Format, Options, export};
///
/// let table = assignval::Table::from_rows(&[vec![0, 2, 2], vec![2, 3], vec![2]])?;
/// let latex = export(&assignval::check(&table)?, Format::Latex, &Options::default())?;
/// assert!(latex.contains("2 + 2 + 0 = 4"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn export(
    checked: &checked::Checked,
    format: Format,
    options: &Options,
) -> Result<String, ExportError> {
    text(&checked.inside, format, options)
}

/// The same for a simplex or a rectangle.
pub fn export_any(
    checked: &any_checked::Checked,
    format: Format,
    options: &Options,
) -> Result<String, ExportError> {
    text(&checked.inside, format, options)
}

/// A Coq file whose last theorem, `verdict`, is the verdict. A no has `verdict_real` before it,
/// which excludes bids with weights in any ordered field.
pub fn verdict<'a>(checked: &'a any_checked::Checked, options: &'a Options) -> impl Display {
    verdict_theorem(&checked.inside, options)
}

/// A Coq file whose theorem `verdict` is the certificate's lower bound, and whose
/// `verdict_distance` is the distance of its bids. A certificate that [`verify_fit`] rejects has none.
pub fn fit<'a>(
    table: &'a Triangle,
    certificate: &'a FitCertificate,
    options: &'a Options,
) -> Result<impl Display + 'a, FitRejection> {
    verify_fit(table, certificate)?;
    Ok(fit_theorem(table, certificate, options))
}

fn text(verdict: &Verdict, format: Format, options: &Options) -> Result<String, ExportError> {
    render(verdict, format, options).map_err(|error| match error {
        RenderError::WrongOrigin => ExportError::WrongOrigin,
        RenderError::NotConcave(cause) => ExportError::NotConcave(cause),
        RenderError::NoFigure(domain) => ExportError::NotTriangle(Shape::of(&domain)),
        RenderError::TooLarge { what, found, limit } => {
            ExportError::TooLarge { what, found, limit }
        }
    })
}
