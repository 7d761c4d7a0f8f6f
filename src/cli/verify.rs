//! `verify`.

use std::path::PathBuf;

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer, reading_sentence};
use super::output::Output;
use super::source::one_standard_input;
use crate::ops::{self, Error};

/// Check a certificate, from anyone, against a table
#[derive(Args)]
#[command(after_help = "Example:\n  assignval verify table.csv certificate.json")]
pub struct Verify {
    /// The table file, or - for standard input
    table: PathBuf,
    /// The certificate file, or - for standard input
    certificate: PathBuf,
    #[command(flatten)]
    flags: Flags,
}

impl Verify {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        one_standard_input([&self.table, &self.certificate])?;
        let table = self.flags.table(&self.table)?;
        let certificate = self.flags.certificate(&self.certificate)?;
        let outcome = answer(ops::verify(&table, &certificate, &self.flags.limits.get())?);
        out.print(format_args!("{outcome}{}", reading_sentence(&table)))?;
        Ok(Exit::done_if(outcome.is_right()))
    }
}
