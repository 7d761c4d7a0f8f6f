//! A checked verdict as LaTeX text, a TikZ or SVG figure, or a Coq theorem.

mod coq;
pub(super) mod escape;
pub(super) mod figure;
pub(super) mod latex;
pub(super) mod svg;
pub(super) mod tikz;

use crate::auction::error::ListError;
use crate::auction::valid::ValidBids;
use crate::decide::verdict::Verdict;
use crate::model::bid::BidList;
use crate::model::domain::Domain;
use crate::model::number::Number;
use crate::model::words::counted;
use crate::recognize::triangle::concave::NotConcave;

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
    Ok(match format {
        Format::Latex => latex::write(verdict, options)?,
        Format::Tikz => {
            tikz::write(&figure::of_verdict(verdict, options, escape::latin_line)?, options)
        }
        Format::Svg => svg::write(&figure::of_verdict(verdict, options, escape::line)?, options),
        Format::Coq => verdict_theorem(verdict, options).to_string(),
    })
}

/// Why there is no figure of some bids.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum BidFigureError {
    #[error("bids alone have only a figure, so expected the form svg or tikz")]
    NoFigure,
    #[error("found bids in {}, expected two goods for a figure", counted(*.0, "good"))]
    Goods(usize),
    #[error(transparent)]
    List(#[from] ListError),
    #[error(transparent)]
    Render(#[from] RenderError),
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

/// A figure of what bids in two goods demand at each price, for any quantities.
pub(crate) fn bid_figure(
    bids: &BidList,
    marks: BidMarks,
    format: Format,
    options: &Options,
) -> Result<String, BidFigureError> {
    if bids.goods() != 2 {
        return Err(BidFigureError::Goods(bids.goods()));
    }
    let bids = ValidBids::new(bids)?;
    let draw = |spell| figure::of_bids(&bids, &marks, options, spell);
    match format {
        Format::Tikz => Ok(tikz::write(&draw(escape::latin_line)?, options)),
        Format::Svg => Ok(svg::write(&draw(escape::line)?, options)),
        Format::Latex | Format::Coq => Err(BidFigureError::NoFigure),
    }
}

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
