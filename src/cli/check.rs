//! `check`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::exit::{Exit, Failure};
use super::input::{Flags, Source, name, one_standard_input};
use super::output::Output;
use crate::format::write_any_certificate;
use crate::goods::AnyTable;

/// Decide whether each table is an assignment valuation, and say why
#[derive(Args)]
#[command(after_help = "\
Examples:
  assignval check table.csv
  assignval check table.csv --json -o certificate.json
  assignval check tables/*.csv --expect yes

A table in any number of goods has the header x1,...,xn,value. For a rectangle in two goods, the
question is whether some assignment valuation agrees with it.")]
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
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Answer {
    Yes,
    No,
}

impl Check {
    pub fn run(self, out: &mut Output) -> Result<Exit, Failure> {
        one_standard_input(&self.tables)?;
        let (mut worst, mut decided) = (Exit::Done, false);
        for path in &self.tables {
            let exit = match self.flags.any_table(path).and_then(|table| self.decide(&table)) {
                Ok((exit, text)) => {
                    out.write(|out| out.write_all(&text))?;
                    decided = true;
                    exit
                }
                Err(failure) => {
                    if self.json || self.is_gate() {
                        out.print(failure.as_line(&name(path), self.json))?;
                    }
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

    fn is_gate(&self) -> bool {
        self.tables.len() > 1 || self.expect.is_some()
    }

    fn decide(&self, source: &Source<AnyTable>) -> Result<(Exit, Vec<u8>), Failure> {
        let (checked, advice) = source.check_and_advise(&self.flags.limits.get())?;
        let yes = checked.is_assignment_valuation();
        let as_expected = yes == (self.expect != Some(Answer::No));
        let mut text = Vec::new();
        if self.json {
            source.say_notes();
            write_any_certificate(&mut text, &checked.certificate())
                .map_err(|error| Failure::unusable(&source.name, error))?;
        } else if self.is_gate() {
            let answer = match (yes, as_expected || self.expect.is_none()) {
                (true, true) => "yes",
                (false, true) => "no",
                (true, false) => "UNEXPECTED yes",
                (false, false) => "UNEXPECTED no",
            };
            let (name, shape, reason) = (&source.name, source.value.shape(), checked.reason());
            let notes =
                source.how_read().map(|how| format!("; read as: {how}")).unwrap_or_default();
            text = format!("{name}: {answer} ({shape}): {reason}{notes}\n").into();
        } else {
            text = format!("{checked}{}{advice}", source.reading_sentence()).into();
        }
        Ok((if as_expected { Exit::Done } else { Exit::No }, text))
    }
}

impl Failure {
    /// The line that keeps an input's place in the output, among those that have an answer.
    pub fn as_line(&self, name: &str, json: bool) -> String {
        match json {
            true => format!("{{\"error\": {}}}\n", serde_json::Value::from(self.message.as_str())),
            false => format!("{name}: ERROR\n"),
        }
    }
}
