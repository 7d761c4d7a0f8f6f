//! `shrink`.

use std::path::PathBuf;

use clap::Args;

use super::exit::{Exit, Failure};
use super::input::Flags;
use super::message::say;
use super::output::{Layout, Output};
use crate::check;

/// Print a small table that fails in the same way
#[derive(Args)]
#[command(
    after_help = "Examples:\n  assignval shrink table.csv\n  assignval shrink table.csv --crop"
)]
pub struct Shrink {
    /// The table file, or - for standard input
    table: PathBuf,
    /// Stop at the smallest window that fails, and keep its values, less the corner's
    #[arg(long)]
    crop: bool,
    /// The form of the table
    #[arg(long, value_name = "FORM", default_value = "grid")]
    to: Layout,
    #[command(flatten)]
    flags: Flags,
}

impl Shrink {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let source = self.flags.table(&self.table)?;
        source.say_notes();
        let shrunk = source.check()?.shrink_within(self.crop, &self.flags.limits.get());
        let shrunk = shrunk.map_err(|error| Failure::unusable(&source.name, error))?;
        let (corner, table) = shrunk.ok_or_else(|| {
            let cause = "the table is an assignment valuation, so there is no failure to shrink";
            Failure::no_answer(&source.name, cause)
        })?;
        let checked = check(&table).map_err(|fault| Failure::fault(&source.name, fault))?;
        say(format_args!(
            "The window has Φ = {} and its corner at (x1, x2) = {:?}. In the result, {}.",
            table.phi(),
            corner,
            checked.verdict()
        ));
        out.table(&table, self.to)?;
        Ok(Exit::Done)
    }
}
