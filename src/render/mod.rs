//! A checked verdict as LaTeX text, a TikZ or SVG figure, or a Coq theorem.

mod coq;
pub(super) mod escape;
pub(super) mod figure;
pub(super) mod latex;
pub(super) mod svg;
pub(super) mod tikz;

use crate::auction::valid::ValidBids;
use crate::decide::verdict::Verdict;
use crate::model::domain::Domain;
use crate::model::number::Number;
use crate::recognize::triangle::concave::NotConcave;
use figure::{Figure, Spelling};

pub(crate) use coq::fit::theorem as fit_theorem;
pub(crate) use coq::points::theorem as points_fit_theorem;
pub(crate) use coq::verdict::theorem as verdict_theorem;

/// The language of an export.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The table, the claim and its proof. It needs no package.
    Latex,
    /// A figure, as a `tikzpicture`.
    Tikz,
    /// The same figure, as SVG.
    Svg,
    /// A self-contained Coq file whose last theorem, `verdict`, is the claim.
    Coq,
}

/// What a figure shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// The bundles, cut into the cells on which the value is linear. The reason for a no is marked.
    #[default]
    Cells,
    /// The bids in the plane of prices, and the bundle that is demanded in each region.
    Prices,
}

/// How to export. Start from the default, and set the fields that matter.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Whether LaTeX and TikZ are a document, not a fragment to `\input`. SVG and Coq always are.
    pub standalone: bool,
    /// What a figure shows. LaTeX and Coq ignore it.
    pub view: View,
    /// Where the table came from, such as a file name. It is recorded, but not shown on the page.
    pub source: Option<String>,
    /// A sentence that says how the values differ from those of the source, for example by
    /// rounding. Every export states it where the reader sees it.
    pub changed: Option<String>,
    /// A heading for a figure. LaTeX and Coq ignore it.
    pub title: Option<String>,
}

/// Why there is no such export.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum RenderError {
    #[error("there are no bids to draw, since the empty bundle is not worth 0")]
    WrongOrigin,
    #[error("there are no bids to draw, since {0}")]
    NotConcave(NotConcave),
    #[error("found a table with {0}, expected two goods for a figure")]
    NoFigure(Domain),
    #[error("too large to print: found {found} {what}, expected at most {limit}")]
    TooLarge { what: &'static str, found: usize, limit: usize },
}

/// The verdict and its evidence in the given format. Equal input gives equal text.
pub(crate) fn render(
    verdict: &Verdict,
    format: Format,
    options: &Options,
) -> Result<String, RenderError> {
    match format {
        Format::Latex => latex::write(verdict, options),
        Format::Coq => Ok(verdict_theorem(verdict, options).to_string()),
        Format::Tikz | Format::Svg => {
            draw(format, options, |spell| figure::of_verdict(verdict, options, spell))
        }
    }
}

/// Writes a figure as TikZ if that is the format, and otherwise as SVG.
fn draw(
    format: Format,
    options: &Options,
    figure: impl FnOnce(Spelling) -> Result<Figure, RenderError>,
) -> Result<String, RenderError> {
    Ok(match format {
        Format::Tikz => tikz::write(&figure(escape::latin_line)?, options),
        _ => svg::write(&figure(escape::line)?, options),
    })
}

/// What a figure of bids shows besides them.
#[derive(Default)]
pub(crate) struct BidMarks {
    /// The prices that clear an auction. They are those of lots, as the weights are.
    pub(crate) clearing: Option<[Number; 2]>,
    /// The weight that stands for a good that a bid never takes. [`blank_weight`] gives it.
    pub(crate) blank: Option<Number>,
}

/// A weight so low that it is outside any figure of these prices.
pub(crate) fn blank_weight<'a>(prices: impl Iterator<Item = &'a Number>) -> Number {
    &prices.map(Number::abs).fold(Number::ONE, Ord::max) * &Number::small(-5, 1)
}

/// A TikZ or SVG figure of what bids in two goods demand at each price, for any quantities.
pub(crate) fn bid_figure(
    bids: &ValidBids,
    marks: &BidMarks,
    format: Format,
    options: &Options,
) -> Result<String, RenderError> {
    draw(format, options, |spell| figure::of_bids(bids, marks, options, spell))
}

/// Refuses what is too large to print. `what` names the things that were counted.
pub(super) fn at_most(limit: usize, found: usize, what: &'static str) -> Result<(), RenderError> {
    if found > limit { Err(RenderError::TooLarge { what, found, limit }) } else { Ok(()) }
}

/// [`Options::changed`], with a full stop.
fn change(options: &Options) -> Option<String> {
    options.changed.as_ref().map(|sentence| format!("{}.", sentence.trim_end_matches('.')))
}

/// One printable line that says where the export came from.
fn provenance(options: &Options) -> String {
    match &options.source {
        Some(source) => format!("Written by assignval from {}", escape::line(source)),
        None => "Written by assignval".into(),
    }
}
