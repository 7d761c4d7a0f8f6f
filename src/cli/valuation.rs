//! A valuation given as a table or as bids, for the commands that take either.

use std::path::PathBuf;

use clap::Args;

use super::exit::Failure;
use super::input::{Flags, Source};
use crate::model::bids::Bids;
use crate::model::table::Table;
use crate::recognize::Concave;

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct TableOrBids {
    /// The table file, or - for standard input
    table: Option<PathBuf>,
    /// Work from a bid file in place of a table, at any Φ
    #[arg(long)]
    bids: Option<PathBuf>,
}

pub enum Valuation {
    Table(Source<Table>),
    Bids(Bids),
}

impl TableOrBids {
    pub fn read(self, flags: &Flags) -> Result<Valuation, Failure> {
        Ok(match self.bids {
            Some(path) => Valuation::Bids(flags.bids(&path)?),
            None => Valuation::Table(flags.table(&self.table.unwrap_or_default())?),
        })
    }
}

impl Source<Table> {
    /// Says how the table was read, and whether it looks noisy.
    pub fn remark(&self) {
        self.say_notes();
        self.warn_of_noise();
    }

    /// After those remarks, the table as one that has cells.
    pub fn concave(&self) -> Result<Concave<'_>, Failure> {
        self.remark();
        Concave::new(&self.value).map_err(|error| Failure::no_answer(&self.name, error))
    }
}
