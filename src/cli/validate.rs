//! `validate`.

use std::path::PathBuf;

use clap::Args;

use super::exit::{Exit, Failure};
use super::input::Flags;
use super::output::Output;
use crate::format::write_validity;
use crate::goods::{Validity, validate};

/// Decide whether signed bids are valid, in any number of goods and with no table
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval validate bids.csv
  assignval validate auction.json --json

A list is valid if its negative bids never outweigh the positive ones that are tied between the same
two goods. Each bidder of a product-mix file is judged singly, and the highest exit status wins.")]
pub struct Validate {
    /// The bid file, or - for standard input
    bids: PathBuf,
    /// Print one line of JSON for each bidder
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags,
}

impl Validate {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let bidders = self.flags.bidders(&self.bids)?;
        bidders.say_notes();
        if bidders.value.is_empty() && !self.json {
            out.print(format_args!("{}: valid, since it has no bidders\n", bidders.name))?;
        }
        let (mut worst, mut decided) = (Exit::Done, bidders.value.is_empty());
        for (list, bidder) in bidders.value.iter().zip(1..) {
            let name = match bidders.value.len() {
                1 => bidders.name.clone(),
                _ => format!("{}, bidder {bidder}", bidders.name),
            };
            let exit = match validate(list) {
                Ok(validity) => {
                    decided = true;
                    match self.json {
                        true => out.write(|out| write_validity(out, &validity))?,
                        false => out.print(format_args!("{name}: {validity}\n"))?,
                    }
                    if matches!(validity, Validity::Valid) { Exit::Done } else { Exit::No }
                }
                Err(error) => {
                    let failure = Failure::unusable(&name, error);
                    out.print(failure.as_line(&name, self.json))?;
                    failure.report()
                }
            };
            worst = worst.max(exit);
        }
        if !decided {
            out.abandon();
        }
        Ok(worst)
    }
}
