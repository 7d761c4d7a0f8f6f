//! A valuation given as a table or as bids, for the commands that take either.

use std::path::PathBuf;

use clap::Args;

use super::input::Flags;
use super::message::{answer, noted};
use crate::ops::{Error, Report, Valuation};

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct TableOrBids {
    /// The table file, or - for standard input
    table: Option<PathBuf>,
    /// Work from a bid file in place of a table, at any Φ
    #[arg(long)]
    pub bids: Option<PathBuf>,
}

impl TableOrBids {
    /// Reads the file, and gives the answer of an operation on it.
    pub fn run<T>(
        self,
        flags: &Flags,
        operation: impl FnOnce(Valuation) -> Result<Report<T>, Error>,
    ) -> Result<T, Error> {
        let report = match self.bids {
            Some(path) => operation(Valuation::Bids(&noted(flags.bids(&path)?))),
            None => {
                operation(Valuation::Table(&noted(flags.table(&self.table.unwrap_or_default())?)))
            }
        };
        report.map(answer)
    }
}
