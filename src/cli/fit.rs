//! `fit`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::Args;

use super::exit::Exit;
use super::input::Flags;
use super::message::{answer_and_advice, noted, reading_sentence, say};
use super::output::{BidLayout, Output};
use crate::ops::{self, Error, FitOptions, Input, Report, Setting};

/// Find the nearest bids to a table, with proof of how near
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval fit table.csv
  assignval fit table.csv --json -o fit.json
  assignval fit table.csv --within 0.005
  assignval fit table.csv --max-bids 5 --tick 0.25 --floor 0 --to product-mix
  assignval fit some-bundles.csv --partial --within 0

The distance of bids is the most by which they miss a value in the table.")]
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
    /// The work to spend, where 100 is at most about 10 seconds on a table of everyday size
    #[arg(long, value_name = "N", default_value_t = FitOptions::default().effort)]
    effort: u32,
    /// Use at most K distinct bids
    #[arg(long, value_name = "K")]
    max_bids: Option<NonZeroUsize>,
    /// Make every price in the bids a multiple of T
    #[arg(long, value_name = "T", allow_hyphen_values = true)]
    tick: Option<String>,
    /// Keep every price in the bids at W or above
    #[arg(long, value_name = "W", allow_hyphen_values = true)]
    floor: Option<String>,
    /// Bid for N units in all, or N lots [default: as many as the largest bundle has]
    #[arg(long, value_name = "N")]
    units: Option<usize>,
    /// Take a long table that gives values for some bundles only
    #[arg(long)]
    partial: bool,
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
            floor: number(Setting::Floor, &self.floor)?,
            units: self.units,
        };
        let limits = self.flags.limits.get();
        if self.partial {
            let table = self.flags.partial_table(&self.table)?;
            self.print(ops::fit_partial(&table, &options, &limits)?, table, out)
        } else {
            let table = self.flags.table(&self.table)?;
            self.print(ops::fit(&table, &options, &limits)?, table, out)
        }
    }

    fn print<T>(
        &self,
        report: Report<ops::Fit>,
        table: Input<T>,
        out: &mut Output,
    ) -> Result<Exit, Error> {
        let (fit, advice) = answer_and_advice(report);
        let exit = match (&self.within, fit.is_within()) {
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
            false => out.bids(fit.bids().clone(), self.to, None)?,
        }
        if exit != Exit::Done {
            say(format_args!("note: {}", advice.trim_end()));
        }
        Ok(exit)
    }
}
