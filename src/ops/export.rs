//! `export`.

use super::auction::{Supply, auction};
use super::bidders::Bidders;
use super::bound::{bound, bound_of_partial};
use super::check::decide;
use super::clear::clear;
use super::document::Document;
use super::error::Error;
use super::input::{Input, Remarks};
use super::report::{RemarkKind, Report};
use super::verify::Certificate;
use crate::auction::valid::ValidBids;
use crate::model::clearing::certificate::Rule;
use crate::model::limits::Limits;
use crate::model::message::{Part, Setting, message};
use crate::model::partial::PartialTable;
use crate::model::table::Table;
use crate::model::words::counted;
use crate::render::{
    BidMarks, Format, Options, View, bid_figure, blank_weight, render, verdict_theorem,
};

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
    /// A heading for a figure.
    pub title: Option<String>,
    /// For Coq: state the bound of this certificate from `fit`, in place of the verdict.
    pub fit: Option<Input<Certificate>>,
    /// For a figure of bids: mark the price at which they clear with this supply.
    pub supply: Supply,
    /// Which clearing price to mark.
    pub rule: Rule,
}

impl ExportOptions {
    /// The verdict in this format.
    pub fn new(format: Format) -> ExportOptions {
        let (view, title, fit, supply, rule) = Default::default();
        ExportOptions { format, standalone: false, view, title, fit, supply, rule }
    }

    /// How to render this input, unless some setting does not go with the format.
    fn for_input<T>(&self, input: &Input<T>) -> Result<Options, Error> {
        let is_figure = matches!(self.format, Format::Tikz | Format::Svg);
        let given = [(Setting::View, self.view.is_some()), (Setting::Title, self.title.is_some())];
        if let Some((setting, _)) = given.into_iter().find(|(_, given)| *given && !is_figure) {
            let why = format!("only a figure has a {}", setting.name());
            return Err(needs_figure(&why).at(setting));
        }
        if self.fit.is_some() && self.format != Format::Coq {
            let cause = message!("only Coq states a bound: expected ", Setting::To.text("coq"));
            return Err(Error::unusable(cause).at(Setting::Fit));
        }
        Ok(Options {
            standalone: self.standalone,
            view: self.view.unwrap_or_default(),
            title: self.title.clone(),
            source: input.name.clone(),
            changed: input.changed.clone(),
        })
    }

    /// Like `for_input`, but it also refuses a supply, which only bids can have.
    fn for_table<T>(&self, table: &Input<T>) -> Result<Options, Error> {
        let how = self.for_input(table)?;
        if self.supply.is_given() {
            let cause = message!("a table is no auction: expected ", Setting::Bids);
            return Err(Error::unusable(cause).at(Setting::Supply));
        }
        Ok(how)
    }

    /// Warns of the settings that are allowed with this format, but change nothing in it.
    fn warn_of_unused(&self, has_supply: bool, remarks: &mut Remarks) {
        if self.standalone && matches!(self.format, Format::Svg | Format::Coq) {
            let why = " has no effect, since this format is always a whole file";
            remarks.add(RemarkKind::Warning, message!(Setting::Standalone, why));
        }
        if self.rule != Rule::default() && !has_supply {
            let why = " has no effect, since there is no supply to clear";
            remarks.add(RemarkKind::Warning, message!(Setting::Rule, why));
        }
    }
}

fn needs_figure(why: &str) -> Error {
    let [tikz, svg] = ["tikz", "svg"].map(|format| Setting::To.text(format));
    Error::unusable(message!("{why}: expected ", tikz, " or ", svg))
}

/// The verdict on a table as LaTeX text, a figure or a Coq theorem.
pub fn export<'a>(
    table: &'a Input<Table>,
    options: &'a ExportOptions,
    limits: &Limits,
) -> Result<Report<Document<'a>>, Error> {
    let (format, fit, how) = (options.format, &options.fit, options.for_table(table)?);
    table.run_within(limits, |remarks| {
        options.warn_of_unused(false, remarks);
        if let Some(certificate) = fit {
            return bound(&table.value, certificate, &how);
        }
        let verdict = decide(table, limits, remarks)?;
        if verdict.is_assignment_valuation() {
            remarks.tell_of_caps(RemarkKind::Note, table.value.domain());
        }
        Ok(match format {
            // It may be several times as long as the table, so it is not gathered first.
            Format::Coq => {
                Document::new(move |out| write!(out, "{}", verdict_theorem(&verdict, &how)))
            }
            _ => Document::of(render(&verdict, format, &how)?),
        })
    })
}

/// A figure of what bids in two goods demand at each price.
///
/// No table is made, so the quantities may be of any size. If there is a supply, in the options or
/// in a product-mix file, the figure marks the price that clears the auction.
pub fn export_bids(
    bids: &Input<Bidders>,
    options: &ExportOptions,
) -> Result<Report<Document<'static>>, Error> {
    let how = options.for_input(bids)?;
    if !matches!(options.format, Format::Tikz | Format::Svg) {
        return Err(needs_figure("bids have no verdict to state").at(Setting::To));
    }
    if options.view == Some(View::Cells) {
        let cause =
            message!("only a table is drawn in cells; ", Part::Operation("build"), " makes one");
        return Err(Error::unusable(cause).at(Setting::View));
    }
    let listed = &bids.value.0;
    let has_own_supply = matches!(&listed.supply, Some(Ok(all)) if all.iter().any(|it| *it != 0));
    bids.run(|remarks| {
        let mut prices = Vec::new();
        let has_supply = options.supply.is_given() || has_own_supply;
        options.warn_of_unused(has_supply, remarks);
        if has_supply {
            let auction = remarks.keep(auction(std::slice::from_ref(bids), &options.supply)?);
            prices = clear(auction, options.rule)?.answer.certificate.prices;
        }
        let blank = blank_weight(listed.weights.iter().chain(&prices));
        let list = bids.value.filled(std::slice::from_ref(&blank))?;
        if list.goods() != 2 {
            let found = counted(list.goods(), "good");
            return Err(Error::unusable(format!(
                "found bids in {found}, expected two goods for a figure"
            )));
        }
        let marks = BidMarks { clearing: prices.first_chunk().cloned(), blank: Some(blank) };
        Ok(Document::of(bid_figure(&ValidBids::new(&list)?, &marks, options.format, &how)?))
    })
}

/// The bound of [`ExportOptions::fit`] as a Coq theorem, for values of some bundles only.
pub fn export_partial(
    table: &Input<PartialTable>,
    options: &ExportOptions,
) -> Result<Report<Document<'static>>, Error> {
    let how = options.for_table(table)?;
    let Some(certificate) = &options.fit else {
        let cause = message!("a partial table has no verdict to state: expected ", Setting::Fit);
        return Err(Error::unusable(cause));
    };
    table.run(|remarks| {
        options.warn_of_unused(false, remarks);
        bound_of_partial(&table.value, certificate, &how)
    })
}
