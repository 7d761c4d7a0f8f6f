//! A certificate of any kind.

use super::certificate::Certificate;
use super::fit::FitCertificate;

/// What a certificate claims about a table. It may be wrong until it has been verified.
#[derive(Clone, Debug)]
pub(crate) enum Claim {
    /// Whether bids give the table.
    Verdict(Certificate),
    /// How near bids come to the table.
    Fit(Box<FitCertificate>),
}

impl Claim {
    /// What it says of the table f, such as `f is an assignment valuation`.
    pub(crate) fn statement(&self) -> String {
        match self {
            Claim::Verdict(certificate) => certificate.statement().into(),
            Claim::Fit(fit) => format!(
                "its bids are at distance {} from f, and no bids are nearer than {}",
                fit.distance, fit.lower_bound
            ),
        }
    }
}
