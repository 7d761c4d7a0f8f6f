//! `export`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::input::Flags;
use super::output::Output;
use crate::render::{ExportError, Format, Options, View, export};

/// Print the verdict as LaTeX text, a figure or a Coq theorem
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval export table.csv --to latex -o claim.tex
  assignval export table.csv --to tikz --standalone -o figure.tex
  assignval export table.csv --to svg --view prices -o bids.svg
  assignval export table.csv --to coq -o Verdict.v")]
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
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let format = match self.to {
            Form::Latex => Format::Latex,
            Form::Tikz => Format::Tikz,
            Form::Svg => Format::Svg,
            Form::Coq => Format::Coq,
        };
        if self.view.is_some() && matches!(self.to, Form::Latex | Form::Coq) {
            let cause = "only a figure has a view: expected --to tikz or --to svg";
            return Err(Failure::unusable("--view", cause));
        }
        let table = self.flags.table(&self.table)?;
        table.say_notes();

        let mut options = Options::default();
        options.standalone = self.standalone;
        options.view = match self.view {
            None | Some(Subject::Cells) => View::Cells,
            Some(Subject::Prices) => View::Prices,
        };
        options.source = Some(table.name.clone());
        options.changed = table.changed.clone();
        out.print(export(&table.check()?, format, &options).map_err(|error| match error {
            ExportError::TooLarge { .. } => Failure::unusable(
                &table.name,
                format_args!("{error}. For a no, `assignval shrink` finds a smaller table"),
            ),
            _ => Failure::no_answer(&table.name, error),
        })?)?;
        Ok(Exit::Done)
    }
}
