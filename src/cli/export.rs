//! `export`.

use std::path::PathBuf;

use clap::{ArgGroup, Args, ValueEnum};

use super::exit::Exit;
use super::input::Flags;
use super::limits::StepFlags;
use super::message::{answer, noted};
use super::output::Output;
use super::source::one_standard_input;
use super::supply::{RuleName, SupplyFlags};
use crate::ops::{self, Error, ExportOptions, Format, View};

/// Print the verdict as LaTeX text, a figure or a Coq theorem
#[derive(Args)]
#[command(group = ArgGroup::new("file").required(true), after_help = "\
Examples:
  assignval export table.csv --to latex -o claim.tex
  assignval export table.csv --to tikz --standalone -o figure.tex
  assignval export table.csv --to svg --view prices -o bids.svg
  assignval export --bids bids.csv --to svg --title 'Our bids' -o bids.svg
  assignval export table.csv --to coq -o Verdict.v
  assignval export table.csv --fit fit.json --to coq -o Bound.v")]
pub struct Export {
    /// The table file, or - for standard input
    #[arg(group = "file")]
    table: Option<PathBuf>,
    /// Draw what a bid file demands at each price, in place of a table's verdict
    #[arg(long, group = "file", conflicts_with_all = ["fit", "max_steps"])]
    bids: Option<PathBuf>,
    /// The form of the verdict
    #[arg(long, value_name = "FORM")]
    to: Form,
    /// Make latex or tikz a document, in place of a fragment to \input
    #[arg(long)]
    standalone: bool,
    /// What a figure shows [default: cells, or prices for --bids]
    #[arg(long, value_name = "VIEW")]
    view: Option<Subject>,
    /// A heading for a figure
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    title: Option<String>,
    /// For coq: state the lower bound of this certificate from `fit`, in place of the verdict
    #[arg(long, value_name = "CERTIFICATE")]
    fit: Option<PathBuf>,
    /// With --fit: take a long table that gives values for some bundles only
    #[arg(long, conflicts_with = "bids")]
    partial: bool,
    /// For --bids with a supply: which clearing price to mark
    #[arg(long, default_value = "lowest", conflicts_with = "table")]
    rule: RuleName,
    #[command(flatten)]
    supply: SupplyFlags,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    steps: StepFlags,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    /// The table, the claim and its proof
    Latex,
    /// A figure for LaTeX
    Tikz,
    /// The same figure as an image
    Svg,
    /// A theorem that coqc checks with no other file
    Coq,
}

#[derive(Clone, Copy, ValueEnum)]
enum Subject {
    /// The table cut into its cells
    Cells,
    /// The bids, and what is demanded at each pair of prices
    Prices,
}

impl Export {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let files = [&self.fit, &self.table, &self.bids].into_iter().flatten();
        one_standard_input(files.chain(self.supply.file()))?;
        let options = ExportOptions {
            format: match self.to {
                Form::Latex => Format::Latex,
                Form::Tikz => Format::Tikz,
                Form::Svg => Format::Svg,
                Form::Coq => Format::Coq,
            },
            standalone: self.standalone,
            view: self.view.map(|view| match view {
                Subject::Cells => View::Cells,
                Subject::Prices => View::Prices,
            }),
            title: self.title,
            supply: self.supply.supply(&self.flags)?,
            rule: self.rule.into(),
            fit: self.fit.map(|path| self.flags.certificate(&path)).transpose()?,
        };
        if let Some(path) = self.bids {
            out.document(answer(ops::export_bids(&noted(self.flags.bidders(&path)?), &options)?))?;
        } else if self.partial {
            let table = noted(self.flags.partial_table(&self.table.unwrap_or_default())?);
            out.document(answer(ops::export_partial(&table, &options)?))?;
        } else {
            let table = noted(self.flags.table(&self.table.unwrap_or_default())?);
            let limits = self.steps.within(self.flags.limits.get());
            out.document(answer(ops::export(&table, &options, &limits)?))?;
        }
        Ok(Exit::Done)
    }
}
