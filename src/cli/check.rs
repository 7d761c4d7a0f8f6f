//! `check`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::exit::Exit;
use super::input::Flags;
use super::limits::StepFlags;
use super::message::{answer_and_advice, how_read, noted, reading_sentence, say};
use super::output::Output;
use super::source::{name, one_standard_input};
use crate::ops::{self, Error, Input, Table, Verdict};

/// Decide whether a list of bids gives each table, and say why
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval check table.csv
  assignval check table.csv --json -o certificate.json
  assignval check tables/*.csv --expect yes

A table in any number of goods has the header x1,...,xn,value. A set function may have the
header bundle,value. If goods are capped, the question is whether some assignment valuation agrees
with the table.")]
pub struct Check {
    /// Table files, or - for standard input. Several get one line each
    #[arg(value_name = "TABLE", required = true)]
    tables: Vec<PathBuf>,
    /// Print each certificate, on one line
    #[arg(long)]
    json: bool,
    /// Exit 0 only if every table has this verdict, and print one line for each
    #[arg(long, value_name = "VERDICT")]
    expect: Option<Answer>,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    steps: StepFlags,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Answer {
    Yes,
    No,
}

impl Check {
    pub fn run(self, out: &mut Output) -> Result<Exit, Error> {
        one_standard_input(&self.tables)?;
        let (mut worst, mut decided) = (Exit::Done, false);
        let limits = self.steps.within(self.flags.limits.get());
        for path in &self.tables {
            let check = |table| Ok((answer_and_advice(ops::check(&table, &limits)?), table));
            let exit = match self.flags.table(path).and_then(check) {
                Ok(((verdict, advice), table)) => {
                    decided = true;
                    self.print(table, &verdict, &advice, out)?
                }
                Err(error) => {
                    if self.json || self.has_one_line_each() {
                        out.placeholder(&name(path), &error, self.json)?;
                    }
                    Exit::after(error)
                }
            };
            worst = worst.max(exit);
        }
        if !decided {
            out.abandon();
        }
        Ok(worst)
    }

    fn has_one_line_each(&self) -> bool {
        self.tables.len() > 1 || self.expect.is_some()
    }

    fn print(
        &self,
        table: Input<Table>,
        verdict: &Verdict,
        advice: &str,
        out: &mut Output,
    ) -> Result<Exit, Error> {
        let yes = verdict.is_assignment_valuation();
        let as_expected = yes == (self.expect != Some(Answer::No));
        // Advice on a yes is about the bids, which the certificate holds too.
        if self.json && yes && !advice.is_empty() {
            say(format_args!("note: {}", advice.trim_end()));
        }
        if self.json {
            noted(table);
            out.document(verdict.certificate().json())?;
        } else if self.has_one_line_each() {
            let surprise = if as_expected || self.expect.is_none() { "" } else { "UNEXPECTED " };
            let (name, answer) = (table.name().unwrap_or_default(), if yes { "yes" } else { "no" });
            let (domain, reason) = (table.value().domain(), verdict.reason());
            let notes = how_read(&table).map(|how| format!("; read as: {how}")).unwrap_or_default();
            out.print(format_args!("{name}: {surprise}{answer} ({domain}): {reason}{notes}\n"))?;
        } else {
            out.print(format_args!("{verdict}{}{advice}", reading_sentence(&table)))?;
        }
        Ok(Exit::done_if(as_expected))
    }
}
