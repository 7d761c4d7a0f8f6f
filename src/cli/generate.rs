//! `generate`.

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::limits::within_max_phi;
use super::output::{Layout, Output};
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
