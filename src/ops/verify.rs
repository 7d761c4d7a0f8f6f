//! `verify`, and the certificates that it checks.

use std::fmt;

use super::document::Document;
use super::error::Error;
use super::input::Input;
use super::report::Report;
use crate::decide::verdict::Verdict;
use crate::format::certificate;
use crate::model::claim::Claim;
use crate::model::limits::Limits;
use crate::model::table::Table;
use crate::verify::claim::flaw;

/// A claim with its evidence, of any kind. It may be wrong until [`verify()`] has accepted it.
#[derive(Clone, Debug)]
pub struct Certificate(pub(super) Claim);

impl Certificate {
    /// The certificate as one line of JSON, which `docs/certificates.md` specifies.
    pub fn json(&self) -> Document<'_> {
        Document::new(|out| certificate::write(out, &self.0))
    }
}

impl Verdict {
    /// The certificate that the checker accepted.
    pub fn certificate(&self) -> Certificate {
        Certificate(Claim::Verdict(self.accepted().clone()))
    }
}

/// Whether a certificate is right. It displays as a sentence.
#[derive(Clone, Debug)]
pub struct Verification {
    /// What the certificate is about, in a few words.
    pub(super) subject: String,
    /// What it proves, or why it is wrong.
    pub(super) outcome: Result<String, String>,
}

impl Verification {
    /// Whether the certificate proves what it states, be that a yes or a no.
    pub fn is_right(&self) -> bool {
        self.outcome.is_ok()
    }

    /// Why it is wrong, if it is.
    pub fn flaw(&self) -> Option<&str> {
        self.outcome.as_ref().err().map(String::as_str)
    }
}

impl fmt::Display for Verification {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.outcome {
            Ok(claim) => writeln!(out, "The certificate is right: {claim} ({}).", self.subject),
            Err(flaw) => writeln!(out, "The certificate is wrong ({}): {flaw}.", self.subject),
        }
    }
}

/// Checks a certificate, from anyone, against a table. A wrong certificate is an answer, not an error.
pub fn verify(
    table: &Input<Table>,
    certificate: &Input<Certificate>,
    limits: &Limits,
) -> Result<Report<Verification>, Error> {
    let claim = &certificate.value.0;
    let judge = || flaw(&table.value, claim, limits);
    let flaw = certificate.run(|_| Ok(limits.bound_steps(table.value.values(), judge)?))?.answer;
    table.run_within(limits, |remarks| {
        if flaw.is_none() && matches!(claim, Claim::Verdict(it) if !it.assignment_valuation) {
            remarks.warn_of_noise(table);
        }
        let outcome = flaw.map_or_else(|| Ok(claim.statement()), |flaw| Err(flaw.to_string()));
        Ok(Verification { subject: table.value.domain().to_string(), outcome })
    })
}
