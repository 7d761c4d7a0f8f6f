//! `export`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::input::{Flags, Source, name, one_standard_input, read};
use super::output::Output;
use crate::format::read_fit_certificate;
use crate::goods::AnyTable;
use crate::render::{ExportError, Format, Options, View, coq, export_any};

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
        if self.fit.is_some() && format != Format::Coq {
            return Err(Failure::unusable("--fit", "only Coq states a bound: expected --to coq"));
        }
        one_standard_input(self.fit.iter().chain([&self.table]))?;
        let table = self.flags.any_table(&self.table)?;
        table.say_notes();

        let options = Options {
            standalone: self.standalone,
            view: match self.view {
                None | Some(Subject::Cells) => View::Cells,
                Some(Subject::Prices) => View::Prices,
            },
            source: Some(table.name.clone()),
            changed: table.changed.clone(),
        };
        if let Some(certificate) = &self.fit {
            return self.bound(out, &table, certificate, &options);
        }
        let checked = table.check(&self.flags.limits.get())?;
        if format == Format::Coq {
            // It may be several times as long as the table, so it is not gathered first.
            return out.print(coq::verdict(&checked, &options)).map(|()| Exit::Done);
        }
        let is_triangle = checked.in_triangle().is_some();
        out.print(export_any(&checked, format, &options).map_err(|error| match error {
            ExportError::TooLarge { .. } if is_triangle => Failure::unusable(
                &table.name,
                format_args!("{error}. For a no, `assignval shrink` finds a smaller table"),
            ),
            ExportError::WrongOrigin | ExportError::NotConcave(_) => {
                Failure::no_answer(&table.name, error)
            }
            _ => Failure::unusable(&table.name, error),
        })?)?;
        Ok(Exit::Done)
    }

    fn bound(
        &self,
        out: &mut Output,
        table: &Source<AnyTable>,
        path: &Path,
        options: &Options,
    ) -> Result<Exit, Failure> {
        let AnyTable::Triangle(triangle) = &table.value else {
            let shape = table.value.shape();
            let cause = format_args!(
                "found a table with {shape}, expected a triangle in two goods for --fit"
            );
            return Err(Failure::unusable(&table.name, cause));
        };
        let certificate = read(path, |input| read_fit_certificate(input, &self.flags.options()))?;
        let theorem = coq::fit(triangle, &certificate, options).map_err(|why| {
            Failure::no_answer(name(path), format_args!("the certificate is wrong: {why}"))
        })?;
        out.print(theorem).map(|()| Exit::Done)
    }
}
