//! `generate`.

use clap::{ArgAction, Args, ValueEnum};

use super::exit::Exit;
use super::limits::LimitFlags;
use super::message::answer;
use super::output::{Layout, Output};
use crate::ops::{self, Error, GenerateOptions, Kind};

/// Print a random table of a given kind
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval generate negative-cell --phi 6 --seed 1
  assignval generate assignment --goods 3 --phi 4 --plain
  assignval generate negative-cell --caps 1,1,1,1 --plain")]
pub struct Generate {
    /// What the table is to be
    kind: Wanted,
    /// Φ, the most units in a bundle [default with --caps: their sum]
    #[arg(long, value_name = "N", required_unless_present = "caps")]
    phi: Option<usize>,
    /// The number of goods
    #[arg(long, value_name = "N", default_value_t = 2)]
    goods: usize,
    /// The most units of each good; with caps of 1, bundles are sets
    #[arg(long, value_name = "C1,…,Cn", value_delimiter = ',', action = ArgAction::Set)]
    #[arg(conflicts_with = "goods")]
    caps: Option<Vec<usize>>,
    /// The same seed gives the same table on every machine
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Use whole weights up to 10^6, in place of ties, fractions and huge numbers
    #[arg(long)]
    plain: bool,
    /// The form of the table [default: grid for a triangle, and otherwise long]
    #[arg(long, value_name = "FORM")]
    to: Option<Layout>,
    #[command(flatten)]
    limits: LimitFlags,
}

#[derive(Clone, Copy, ValueEnum)]
enum Wanted {
    /// A table that bids give
    Assignment,
    /// A table that needs a negative bid
    NegativeCell,
    /// A table that no bids give, not even negative ones
    NotConcave,
    /// A table in which the empty bundle is not worth 0
    WrongOrigin,
}

impl Generate {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let kind = match self.kind {
            Wanted::Assignment => Kind::Assignment,
            Wanted::NegativeCell => Kind::NegativeCell,
            Wanted::NotConcave => Kind::NotConcave,
            Wanted::WrongOrigin => Kind::WrongOrigin,
        };
        let Generate { goods, caps, seed, plain, .. } = self;
        let phi = self.phi.unwrap_or(usize::MAX);
        let options = GenerateOptions { kind, phi, goods, caps, seed, plain };
        out.table(&answer(ops::generate(&options, &self.limits.get())?), self.to)?;
        Ok(Exit::Done)
    }
}
