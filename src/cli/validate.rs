//! `validate`.

use std::path::PathBuf;

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer, noted};
use super::output::Output;
use super::source::{name, open};
use crate::ops::{self, Error, Judged, Validity};

/// Decide whether a list with negative bids is valid
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval validate bids.csv
  assignval validate auction.json --json

A list is valid if its demand for a good never rises with that good's price. Only negative bids can
break that. Each bidder of a product-mix file is judged singly, and the highest exit status wins.")]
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
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let bidders = noted(answer(ops::read_bidders(open(&self.bids)?, &self.flags.options())?));
        let judged = answer(ops::validate(&bidders)?);
        if judged.is_empty() && !self.json {
            out.print(format_args!("{}: valid, since it has no bidders\n", name(&self.bids)))?;
        }
        let (mut worst, mut decided) = (Exit::Done, judged.is_empty());
        for Judged { name, validity } in judged {
            worst = worst.max(match validity {
                Ok(validity) => {
                    decided = true;
                    match self.json {
                        true => out.document(validity.json())?,
                        false => out.print(format_args!("{name}: {validity}\n"))?,
                    }
                    Exit::done_if(matches!(validity, Validity::Valid))
                }
                Err(error) => {
                    out.placeholder(&name, &error, self.json)?;
                    Exit::after(error)
                }
            });
        }
        if !decided {
            out.abandon();
        }
        Ok(worst)
    }
}
