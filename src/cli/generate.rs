//! `generate`.

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::limits::LimitFlags;
use super::output::{Layout, Output};
use crate::generate::goods::{Sample, SampleError};
use crate::generate::{Kind, Options};
use crate::goods::Shape;
use crate::goods::{VerifyError, verify};

/// Print a random table of a given kind
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval generate negative-cell --phi 6 --seed 1
  assignval generate assignment --goods 3 --phi 4 --plain")]
pub struct Generate {
    /// What the table is to be
    kind: Wanted,
    /// The largest number of units
    #[arg(long, value_name = "N")]
    phi: usize,
    /// The number of goods
    #[arg(long, value_name = "N", default_value_t = 2)]
    goods: usize,
    /// The same seed gives the same table on every machine
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Use whole weights up to 10^6, in place of ties, fractions and huge numbers
    #[arg(long)]
    plain: bool,
    /// The form of the table [default: grid in two goods, and otherwise long]
    #[arg(long, value_name = "FORM")]
    to: Option<Layout>,
    #[command(flatten)]
    limits: LimitFlags,
}

#[derive(Clone, Copy, ValueEnum)]
enum Wanted {
    /// An assignment valuation
    Assignment,
    /// A concave table with a cell of negative type, that is, a negative bid
    NegativeCell,
    /// A table in which one of (2.3)-(2.5), or its like in other goods, fails
    NotConcave,
    /// A table that is not 0 at the origin
    WrongOrigin,
}

impl Generate {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        Layout::allow(self.to, self.goods)?;
        let kind = match self.kind {
            Wanted::Assignment => Kind::Assignment,
            Wanted::NegativeCell => Kind::NegativeCell,
            Wanted::NotConcave => Kind::NotConcave,
            Wanted::WrongOrigin => Kind::WrongOrigin,
        };
        let mut options = Options::new(kind, self.phi);
        options.hard = !self.plain;
        let limits = self.limits.get();
        let sample =
            Sample::from_seed(self.goods, &options, self.seed, &limits).map_err(|error| {
                let is_goods = error == SampleError::KindNeedsMoreGoods
                    || Shape::simplex(self.goods, 1).is_err();
                Failure::unusable(if is_goods { "--goods" } else { "--phi" }, error)
            })?;
        verify(&sample.table, &sample.certificate, &limits).map_err(|error| match error {
            VerifyError::Wrong(_) => Failure::fault("the checker refused the label", error),
            VerifyError::Limit(_) => Failure::unusable("--phi", error),
        })?;
        out.any_table(&sample.table, self.to)?;
        Ok(Exit::Done)
    }
}
