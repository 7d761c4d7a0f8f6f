//! `export`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer, noted};
use super::output::Output;
use super::source::one_standard_input;
use crate::ops::{self, Error, ExportOptions, Format, View};

/// Print the verdict as LaTeX text, a figure or a Coq theorem
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval export table.csv --to latex -o claim.tex
  assignval export table.csv --to tikz --standalone -o figure.tex
  assignval export table.csv --to svg --view prices -o bids.svg
  assignval export table.csv --to coq -o Verdict.v
  assignval export table.csv --fit fit.json --to coq -o Bound.v")]
pub struct Export {
    /// The table file, or - for standard input
    table: PathBuf,
    /// The form of the verdict
    #[arg(long, value_name = "FORM")]
    to: Form,
    /// Make latex or tikz a document, in place of a fragment to \input
    #[arg(long)]
    standalone: bool,
    /// What a figure shows [default: cells]
    #[arg(long, value_name = "VIEW")]
    view: Option<Subject>,
    /// For coq: state the lower bound of this certificate from `fit`, in place of the verdict
    #[arg(long, value_name = "CERTIFICATE")]
    fit: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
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
    /// The bids and their lines in price space
    Prices,
}

impl Export {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        one_standard_input(self.fit.iter().chain([&self.table]))?;
        let table = noted(self.flags.table(&self.table)?);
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
            fit: self.fit.map(|path| self.flags.certificate(&path)).transpose()?,
        };
        out.document(answer(ops::export(&table, &options, &self.flags.limits.get())?))?;
        Ok(Exit::Done)
    }
}
