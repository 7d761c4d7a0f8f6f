//! `fit`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::input::{Flags, Source};
use super::message::say;
use super::output::Output;
use crate::fit::{FitError, FitOptions, Fitted, fit};
use crate::format::{product_mix, scaling_advice, write_fit_certificate};
use crate::goods::AnyTable;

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

#[derive(Clone, Copy, ValueEnum)]
enum BidLayout {
    /// One line w1,w2,supply for each bid
    Csv,
    /// The JSON of E. Lock's product-mix package
    ProductMix,
}

impl Fit {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        let number = |flag, text: &Option<String>| {
            text.as_ref().map(|text| self.flags.number(flag, text)).transpose()
        };
        let options = FitOptions {
            within: number("--within", &self.within)?,
            effort: self.effort,
            max_bids: self.max_bids.map(NonZeroUsize::get),
            tick: number("--tick", &self.tick)?,
            ..FitOptions::default()
        };
        let source = self.flags.any_table(&self.table)?;
        let AnyTable::Triangle(table) = &source.value else {
            let shape = source.value.shape();
            let cause =
                format!("found a table with {shape}, expected a triangle in two goods for fit");
            return Err(Failure::unusable(&source.name, cause));
        };
        let fitted = fit(table, &options).map_err(|error| match error {
            FitError::Option { option, found, expected } => Failure::unusable(
                format!("--{option}"),
                format!("found {found}, expected {expected}"),
            ),
            FitError::Fault(_) => Failure::fault(&source.name, error),
            _ => Failure::unusable(&source.name, error),
        })?;
        self.print(&source, &fitted, out)?;
        if options.max_bids.is_some() || options.tick.is_some() {
            say("note: the lower bound is that for all bids, whatever their number and tick");
        }
        let Some((within, shown)) = options.within.as_ref().zip(self.within.as_ref()) else {
            return Ok(Exit::Done);
        };
        let (exit, answer) = match fitted.is_within(within) {
            Some(true) => (Exit::Done, "yes"),
            Some(false) => (Exit::No, "no, since the lower bound is above it"),
            None if options.max_bids.is_some() || options.tick.is_some() => {
                (Exit::Undecided, "undecided. Looser limits or a higher --effort may decide it")
            }
            None => (Exit::Undecided, "undecided. A higher --effort may decide it"),
        };
        match (self.is_plain(), exit) {
            (true, _) => out.print(format_args!("Within {shown}: {answer}.\n"))?,
            (false, Exit::Done) => {}
            (false, _) => say(format_args!("note: within {shown}: {answer}")),
        }
        Ok(exit)
    }

    fn is_plain(&self) -> bool {
        !self.json && self.to.is_none()
    }

    fn print(
        &self,
        source: &Source<AnyTable>,
        fitted: &Fitted,
        out: &mut Output,
    ) -> Result<(), Failure> {
        if self.is_plain() {
            return out.print(format_args!("{fitted}{}", source.reading_sentence()));
        }
        source.say_notes();
        match self.to {
            None => out.write(|out| write_fit_certificate(out, fitted.certificate())),
            Some(BidLayout::Csv) => out.print(fitted.bids()),
            Some(BidLayout::ProductMix) => {
                out.print(product_mix(fitted.bids(), [0, 0]).map_err(|error| {
                    let cause = format!(
                        "{error}. Or put the weights on a decimal tick, such as --tick 0.01"
                    );
                    Failure::no_answer(&source.name, cause)
                })?)?;
                let weights = fitted.bids().as_slice().iter().flat_map(|bid| [&bid.w1, &bid.w2]);
                if let Some(advice) = scaling_advice(weights) {
                    say(format_args!("warning: {}: {advice}", source.name));
                }
                Ok(())
            }
        }
    }
}
