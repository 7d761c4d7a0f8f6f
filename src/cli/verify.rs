//! `verify`.

use std::path::PathBuf;

use clap::Args;

use super::exit::{Exit, Failure};
use super::input::{Flags, one_standard_input, read};
use super::output::Output;
use crate::format::read_certificate;
use crate::verify::verify;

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
        let table = self.flags.table(&self.table)?;
        let certificate =
            read(&self.certificate, |input| read_certificate(input, &self.flags.options()))?;
        let (phi, notes) = (table.value.phi(), table.reading_sentence());
        if let Err(rejection) = verify(&table.value, &certificate) {
            out.print(format_args!("The certificate is wrong (Φ = {phi}): {rejection}.\n{notes}"))?;
            return Ok(Exit::No);
        }
        table.warn_of_noise();
        let is = if certificate.assignment_valuation { "is" } else { "is not" };
        out.print(format_args!(
            "The certificate is right: f {is} an assignment valuation (Φ = {phi}).\n{notes}"
        ))?;
        Ok(Exit::Done)
    }
}
