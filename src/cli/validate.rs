//! `validate`.

use std::path::PathBuf;

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer, noted};
use super::output::Output;
use super::source::name;
use crate::ops::{self, Error, Judged, Validity};

/// Decide whether a list with negative bids is valid
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval validate bids.csv
  assignval validate auction.json --json

A list is valid if its demand for a good never rises with that good's price. Only negative bids can
break that. Each bidder of a file is judged singly, and the highest exit status wins.")]
pub struct Validate {
    /// The bid file, or - for standard input
    bids: PathBuf,
    /// Print JSON: a line for each bidder of a product-mix file, and otherwise one line, for the
    /// first bidder that is not valid
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags,
}

impl Validate {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let bidders = noted(self.flags.bidders(&self.bids)?);
        let judged = answer(ops::validate(&bidders)?);
        if judged.is_empty() && !self.json {
            out.print(format_args!("{}: valid, since it has no bidders\n", name(&self.bids)))?;
        }
        let (mut worst, mut decided) = (Exit::Done, judged.is_empty());
        let is_one_line = self.json && judged.iter().any(|it| it.bidder.is_some());
        let is_invalid = |it: &Judged| matches!(it.validity, Ok(Validity::Invalid(_)));
        let first_unsettled = || judged.iter().position(|it| it.validity.is_err());
        let only = judged.iter().position(is_invalid).or_else(first_unsettled).unwrap_or(0);
        for (place, Judged { name, bidder, validity, .. }) in judged.into_iter().enumerate() {
            let is_shown = !is_one_line || place == only;
            worst = worst.max(match validity {
                Ok(validity) => {
                    decided = true;
                    if !self.json {
                        let words = validity.in_words(bidders.value().naming());
                        out.print(format_args!("{name}: {words}\n"))?;
                    } else if is_shown {
                        out.document(validity.json(bidder.as_deref()))?;
                    }
                    Exit::done_if(matches!(validity, Validity::Valid))
                }
                Err(error) => {
                    if is_shown {
                        out.placeholder(&name, &error, self.json)?;
                    }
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
