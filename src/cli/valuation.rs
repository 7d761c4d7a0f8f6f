//! A valuation given as a table or as bids, for the commands that take either.

use std::path::{Path, PathBuf};

use clap::Args;

use super::exit::Failure;
use super::input::{Flags, Source};
use crate::Bids;
use crate::goods::AnyBids;
use crate::goods::AnyTable;
use crate::model::triangle::Triangle as Table;
use crate::recognize::triangle::concave::Concave;

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct TableOrBids {
    /// The table file, or - for standard input
    pub table: Option<PathBuf>,
    /// Work from a bid file in place of a table, at any Φ
    #[arg(long)]
    pub bids: Option<PathBuf>,
}

/// In two goods.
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

impl Flags {
    /// The bids of a file in any number of goods, if some table has them.
    pub fn any_bids(&self, path: &Path) -> Result<AnyBids, Failure> {
        let list = self.bid_list(path)?;
        list.say_notes();
        AnyBids::new(&list.value).map_err(|error| match error.is_invalid() {
            true => Failure::no_answer(&list.name, error),
            false => Failure::unusable(&list.name, error),
        })
    }
}

impl Source<AnyTable> {
    /// Says how the table was read, and whether it looks noisy.
    pub fn remark(&self) {
        self.say_notes();
        self.warn_of_noise();
    }
}

impl Source<Table> {
    /// After the same remarks, the table as one that has cells.
    pub fn concave(&self) -> Result<Concave<'_>, Failure> {
        self.say_notes();
        self.warn_of_noise();
        Concave::new(&self.value).map_err(|error| Failure::no_answer(&self.name, error))
    }
}
