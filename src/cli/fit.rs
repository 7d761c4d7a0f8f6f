//! `fit`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer_and_advice, noted, reading_sentence, say};
use super::output::{BidLayout, Output};
use crate::ops::{self, Error, FitOptions, Setting};

/// Find the nearest bids to a table in two goods, with proof of how near
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval fit table.csv
  assignval fit table.csv --json -o fit.json
  assignval fit table.csv --within 0.005
  assignval fit table.csv --max-bids 5 --tick 0.25 --to product-mix

The distance of bids is the largest difference between their table and this one.")]
pub struct Fit {
    /// The table file, or - for standard input
    table: PathBuf,
    /// Print the certificate, which `verify` checks
    #[arg(long)]
    json: bool,
    /// Print just the bids, in this form
    #[arg(long, value_name = "FORM", conflicts_with = "json")]
    to: Option<BidLayout>,
    /// Exit 0 if bids within D are found, 1 if none can be, and 4 if neither is shown
    #[arg(long, value_name = "D", allow_hyphen_values = true)]
    within: Option<String>,
    /// The work to spend, where 100 is about 10 seconds up to Φ = 50
    #[arg(long, value_name = "N", default_value_t = FitOptions::default().effort)]
    effort: u32,
    /// Use at most K distinct bids
    #[arg(long, value_name = "K")]
    max_bids: Option<NonZeroUsize>,
    /// Put the weights on multiples of T
    #[arg(long, value_name = "T", allow_hyphen_values = true)]
    tick: Option<String>,
    #[command(flatten)]
    flags: Flags,
}

impl Fit {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        let number = |setting, text: &Option<String>| {
            text.as_ref().map(|text| self.flags.number(setting, text)).transpose()
        };
        let options = FitOptions {
            within: number(Setting::Within, &self.within)?,
            effort: self.effort,
            max_bids: self.max_bids.map(NonZeroUsize::get),
            tick: number(Setting::Tick, &self.tick)?,
            ..FitOptions::default()
        };
        let table = self.flags.table(&self.table)?;
        let (fit, advice) =
            answer_and_advice(ops::fit(&table, &options, &self.flags.limits.get())?);
        let exit = match (&options.within, fit.is_within()) {
            (Some(_), None) => Exit::Undecided,
            (_, within) => Exit::done_if(within != Some(false)),
        };
        if !self.json && self.to.is_none() && !out.is_workbook() {
            out.print(format_args!("{fit}{}{advice}", reading_sentence(&table)))?;
            return Ok(exit);
        }
        noted(table);
        match self.json {
            true => out.document(fit.certificate().json())?,
            false => out.bids(fit.bids(), self.to, None)?,
        }
        if exit != Exit::Done {
            say(format_args!("note: {}", advice.trim_end()));
        }
        Ok(exit)
    }
}
