//! Exporting the earlier types of verdict.

use std::fmt::Display;

use super::shape::Shape;
use super::{any_checked, checked};
use crate::decide::verdict::Verdict;
use crate::recognize::triangle::concave::NotConcave;
use crate::render::coq::verdict::theorem;
use crate::render::{Format, Options, RenderError, render};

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
    theorem(&checked.inside, options)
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
