//! `verify`.

use std::path::PathBuf;

use clap::Args;

use super::exit::{Exit, Failure};
use super::input::{Flags, name, one_standard_input, read};
use super::output::Output;
use crate::format::read_any_certificate;
use crate::goods::{VerifyError, verify};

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
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        one_standard_input([&self.table, &self.certificate])?;
        let table = self.flags.any_table(&self.table)?;
        let certificate =
            read(&self.certificate, |input| read_any_certificate(input, &self.flags.options()))?;
        let (shape, notes) = (table.value.shape(), table.reading_sentence());
        let (exit, word, why) = match verify(&table.value, &certificate, &self.flags.limits.get()) {
            Ok(()) => (Exit::Done, "right", format!(": {} ({shape})", certificate.claim())),
            Err(VerifyError::Wrong(why)) => (Exit::No, "wrong", format!(" ({shape}): {why}")),
            Err(error) => return Err(Failure::unusable(name(&self.certificate), error)),
        };
        if exit == Exit::Done && certificate.assignment_valuation() == Some(false) {
            table.warn_of_noise();
        }
        out.print(format_args!("The certificate is {word}{why}.\n{notes}"))?;
        Ok(exit)
    }
}
