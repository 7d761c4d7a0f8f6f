//! Tables that give values for some bundles only. They can be read, written and verified here, and
//! `fit.rs` fits them.

use super::document::Document;
use super::error::Error;
use super::input::Input;
use super::read::Source;
use super::report::Report;
use super::verify::{Certificate, Verification};
use crate::format::read::{Points, points};
use crate::format::write::answers::write_partial_table;
use crate::format::{ReadError, ReadOptions, TableFormat};
use crate::model::limits::Limits;
use crate::model::message::Setting;
use crate::model::partial::PartialTable;
use crate::model::words::counted;
use crate::verify::claim::flaw_for_partial;

/// Reads a long table with any set of bundles. A whole table may also be in any other layout.
pub fn read_partial(
    source: Source,
    options: &ReadOptions,
) -> Result<Report<Input<PartialTable>>, Error> {
    source.read(|bytes| {
        points(bytes, options)?.then(|Points { goods, entries, naming }| {
            let table = PartialTable::from_entries(goods, entries);
            Ok(table.map_err(|error| ReadError::new(error.to_string()))?.named(naming))
        })
    })
}

/// A partial table as a file that lists its bundles: the long form, unless JSON is asked for.
pub fn write_partial(
    table: &PartialTable,
    format: Option<TableFormat>,
) -> Result<Report<Document<'_>>, Error> {
    match format.unwrap_or(TableFormat::Long) {
        TableFormat::Long => Ok(Document::of(table).into()),
        TableFormat::Json => Ok(Document::new(move |out| write_partial_table(out, table)).into()),
        TableFormat::Grid => {
            Err(Error::unusable("a partial table is no grid; use long or json").at(Setting::To))
        }
    }
}

/// Checks the certificate of a fit, from anyone, against the values that are given.
pub fn verify_partial(
    table: &Input<PartialTable>,
    certificate: &Input<Certificate>,
    limits: &Limits,
) -> Result<Report<Verification>, Error> {
    let (table, claim) = (&table.value, &certificate.value.0);
    certificate.run(|_| {
        let flaw = limits.bound_steps(table.values(), || flaw_for_partial(table, claim, limits))?;
        let bundles = counted(table.bundles().len(), "bundle");
        Ok(Verification {
            subject: format!("{bundles} of {}", counted(table.goods(), "good")),
            outcome: flaw.map_or_else(|| Ok(claim.statement()), |flaw| Err(flaw.to_string())),
        })
    })
}
