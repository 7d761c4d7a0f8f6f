//! `export` with a fit: the Coq theorem that no bids are nearer to a table than a certificate says.

use std::fmt::Display;

use super::document::Document;
use super::error::Error;
use super::input::Input;
use super::verify::Certificate;
use crate::model::claim::Claim;
use crate::model::fit::PointsCertificate;
use crate::model::partial::PartialTable;
use crate::model::table::Table;
use crate::render::{Options, fit_theorem, points_fit_theorem};
use crate::verify::fit::points::verify_points;
use crate::verify::fit::verify_fit;

/// The theorem for a table that has values for some bundles only.
pub(super) fn bound_of_partial(
    table: &PartialTable,
    certificate: &Input<Certificate>,
    how: &Options,
) -> Result<Document<'static>, Error> {
    match (&certificate.value.0, table.whole()) {
        (Claim::PointsFit(fit), _) => for_bundles(table, fit, certificate, how),
        (_, Some(whole)) => bound(&whole, certificate, how),
        (_, None) => Err(other_format(certificate, "\"assignval-fit/2\" for a partial table")),
    }
}

/// The theorem for a whole table, which can have a certificate of either format.
pub(super) fn bound(
    table: &Table,
    certificate: &Input<Certificate>,
    how: &Options,
) -> Result<Document<'static>, Error> {
    match (&certificate.value.0, table.as_triangle()) {
        (Claim::PointsFit(fit), _) => {
            for_bundles(&PartialTable::of_whole(table)?, fit, certificate, how)
        }
        (Claim::Fit(fit), Some(triangle)) => {
            accepted(certificate, verify_fit(&triangle, fit))?;
            Ok(Document::of(fit_theorem(&triangle, fit, how).to_string()))
        }
        (_, Some(_)) => {
            Err(other_format(certificate, "\"assignval-fit/1\" or \"assignval-fit/2\""))
        }
        (_, None) => Err(other_format(
            certificate,
            "\"assignval-fit/2\" for any table but a triangle in two goods",
        )),
    }
}

fn for_bundles(
    table: &PartialTable,
    fit: &PointsCertificate,
    certificate: &Input<Certificate>,
    how: &Options,
) -> Result<Document<'static>, Error> {
    accepted(certificate, verify_points(table, fit))?;
    let theorem = points_fit_theorem(table, fit, how);
    Ok(Document::of(theorem.map_err(|error| Error::unusable(error.to_string()))?.to_string()))
}

/// What the checker found, with a rejection blamed on the certificate's file.
fn accepted<T>(
    certificate: &Input<Certificate>,
    found: Result<T, impl Display>,
) -> Result<T, Error> {
    let wrong = |why| Error::no_answer(format!("the certificate is wrong: {why}"));
    Ok(certificate.run(|_| found.map_err(wrong))?.answer)
}

fn other_format(certificate: &Input<Certificate>, expected: &str) -> Error {
    let error = Error::unusable(format!("found another certificate, expected {expected}"));
    certificate.name.iter().fold(error, |error, name| error.at(name.clone()))
}
