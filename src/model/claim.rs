//! A certificate of any kind.

use super::certificate::Certificate;
use super::clearing::certificate::ClearingCertificate;
use super::fit::{FitCertificate, PointsCertificate};

/// What a certificate claims about a table or an auction. It may be wrong until it has been verified.
#[derive(Clone, Debug)]
pub(crate) enum Claim {
    /// Whether bids give the table.
    Verdict(Certificate),
    /// How near bids come to a triangle.
    Fit(Box<FitCertificate>),
    /// How near bids come to any set of bundles.
    PointsFit(Box<PointsCertificate>),
    /// That some prices and an allocation clear an auction.
    Clearing(Box<ClearingCertificate>),
}

impl Claim {
    /// What it says of the table f, such as `f is an assignment valuation`.
    pub(crate) fn statement(&self) -> String {
        let nearness = |distance, bound| {
            format!(
                "its bids are at distance {distance} from f, and no bids are nearer than {bound}"
            )
        };
        match self {
            Claim::Verdict(certificate) => certificate.statement().into(),
            Claim::Clearing(clearing) => format!(
                "its prices are the {} that clear the auction, and its allocation goes with them",
                clearing.rule
            ),
            Claim::Fit(fit) => nearness(&fit.distance, &fit.lower_bound),
            Claim::PointsFit(fit) => nearness(&fit.distance, &fit.lower_bound),
        }
    }
}
