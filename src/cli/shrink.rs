//! `shrink`.

use std::path::PathBuf;

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::limits::StepFlags;
use super::message::{answer, noted};
use super::output::{Layout, Output};
use crate::ops::{self, Error};

/// Print a small table that fails in the same way
#[derive(Args)]
#[command(
    after_help = "Examples:\n  assignval shrink table.csv\n  assignval shrink table.csv --crop"
)]
pub struct Shrink {
    /// The table file, or - for standard input
    table: PathBuf,
    /// Stop at a small part that fails, and keep its values, less that of its least bundle
    #[arg(long)]
    crop: bool,
    /// The form of the table [default: grid for a two-good triangle, and otherwise long]
    #[arg(long, value_name = "FORM")]
    to: Option<Layout>,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    steps: StepFlags,
}

impl Shrink {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let table = noted(self.flags.table(&self.table)?);
        let limits = self.steps.within(self.flags.limits.get());
        out.table(&answer(ops::shrink(&table, self.crop, &limits)?), self.to)?;
        Ok(Exit::Done)
    }
}
