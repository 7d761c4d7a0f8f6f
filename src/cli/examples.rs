//! `generate` and `shrink`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::input::{Flags, within_max_phi};
use super::output::{Layout, Output, say};
use crate::decide::check::check;
use crate::decide::shrink::shrink;
use crate::format::ReadOptions;
use crate::generate::{Kind, Options, Sample};
use crate::verify::verify;

/// Print a random table of a given kind
#[derive(Args)]
#[command(after_help = "Example:\n  assignval generate negative-cell --phi 6 --seed 1")]
pub struct Generate {
    /// What the table is to be
    kind: Wanted,
    /// The largest number of units
    #[arg(long, value_name = "N")]
    phi: usize,
    /// The same seed gives the same table on every machine
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Use whole weights up to 10^6, in place of ties, fractions and huge numbers
    #[arg(long)]
    plain: bool,
    /// The form of the table
    #[arg(long, value_name = "FORM", default_value = "grid")]
    to: Layout,
    /// The limit on Φ
    #[arg(long, value_name = "N", default_value_t = ReadOptions::default().max_phi)]
    max_phi: usize,
}

#[derive(Clone, Copy, ValueEnum)]
enum Wanted {
    /// An assignment valuation
    Assignment,
    /// A concave table with a cell of negative type
    NegativeCell,
    /// A table in which one of (2.3)-(2.5) fails
    NotConcave,
    /// A table with f(0,0) ≠ 0
    WrongOrigin,
}

impl Generate {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        within_max_phi("--phi", self.phi as i128, self.max_phi)?;
        let kind = match self.kind {
            Wanted::Assignment => Kind::Assignment,
            Wanted::NegativeCell => Kind::NegativeCell,
            Wanted::NotConcave => Kind::NotConcave,
            Wanted::WrongOrigin => Kind::WrongOrigin,
        };
        let mut options = Options::new(kind, self.phi);
        options.hard = !self.plain;
        let sample = Sample::from_seed(&options, self.seed)
            .map_err(|error| Failure::unusable("--phi", error))?;
        verify(sample.table(), &sample.certificate())
            .map_err(|rejection| Failure::fault("the checker refused the label", rejection))?;
        out.table(sample.table(), self.to)?;
        Ok(Exit::Done)
    }
}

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
        let shrunk = shrink(&source.check()?).ok_or_else(|| {
            let cause = "the table is an assignment valuation, so there is no failure to shrink";
            Failure::no_answer(&source.name, cause)
        })?;
        let table = if self.crop { shrunk.window } else { shrunk.small };
        let checked = check(&table).map_err(|fault| Failure::fault(&source.name, fault))?;
        say(format_args!(
            "The window has Φ = {} and its corner at (x1, x2) = {:?}. In the result, {}.",
            table.phi(),
            shrunk.corner,
            checked.verdict()
        ));
        out.table(&table, self.to)?;
        Ok(Exit::Done)
    }
}
