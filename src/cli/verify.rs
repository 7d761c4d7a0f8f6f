//! `verify`.

use std::path::PathBuf;

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::limits::StepFlags;
use super::message::{answer, reading_sentence};
use super::output::Output;
use super::source::one_standard_input;
use super::supply::SupplyFlags;
use crate::ops::{self, Error};

/// Check a certificate, from anyone, against a table or an auction
#[derive(Args)]
#[command(override_usage = "assignval verify [OPTIONS] <FILE>... <CERTIFICATE>")]
#[command(after_help = "\
Examples:
  assignval verify table.csv certificate.json
  assignval verify north.csv south.csv clearing.json --supply 300,200")]
pub struct Verify {
    /// The table file, or the bid files of an auction, then the certificate; - is standard input
    // One list, because clap allows no flag between a list and an argument that follows it.
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Take a long table that gives values for some bundles only, as `fit` does
    #[arg(long)]
    partial: bool,
    #[command(flatten)]
    supply: SupplyFlags,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    steps: StepFlags,
}

impl Verify {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let Some((certificate, files @ [_, ..])) = self.files.split_last() else {
            return Err(Error::unusable("found one file, expected a table and then a certificate"));
        };
        one_standard_input(self.files.iter().chain(self.supply.file()))?;
        let certificate = self.flags.certificate(certificate)?;
        if certificate.value().is_of_clearing() || self.supply.are_given() {
            let auction = self.supply.auction(files, &self.flags)?;
            let outcome = answer(ops::verify_clearing(&auction, &certificate)?);
            out.print(&outcome)?;
            return Ok(Exit::done_if(outcome.is_right()));
        }
        let [table] = files else {
            let found = files.len();
            return Err(Error::unusable(format!("found {found} files, expected one table")));
        };
        let limits = self.steps.within(self.flags.limits.get());
        let (outcome, reading) = if self.partial {
            let table = self.flags.partial_table(table)?;
            (answer(ops::verify_partial(&table, &certificate, &limits)?), reading_sentence(&table))
        } else {
            let table = self.flags.table(table)?;
            (answer(ops::verify(&table, &certificate, &limits)?), reading_sentence(&table))
        };
        out.print(format_args!("{outcome}{reading}"))?;
        Ok(Exit::done_if(outcome.is_right()))
    }
}
