//! The command line: it parses arguments, calls `ops` and prints. No other folder prints.

mod bids;
mod build;
mod cells;
mod check;
mod clear;
mod demand;
mod destination;
mod exit;
mod export;
mod fit;
mod generate;
mod input;
mod limits;
mod message;
mod output;
mod progress;
mod read;
mod shrink;
mod source;
mod supply;
mod validate;
mod valuation;
mod verify;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Parser, Subcommand};

use crate::ops::Error;
use exit::Exit;
use output::Output;

/// Decides in exact arithmetic whether a list of product-mix auction bids expresses a table of what
/// bundles of goods are worth. Such a table is called an assignment valuation.
#[derive(Parser)]
#[command(
    version,
    after_help = "\
Examples:
  assignval check table.csv
  assignval check tables/*.csv --expect yes
  assignval verify table.csv certificate.json
  assignval read pivot.xlsx
  assignval build bids.csv
  assignval bids table.csv --to product-mix
  assignval validate bids.csv
  assignval clear bids.csv --supply 300,200
  assignval cells table.csv
  assignval demand --bids bids.csv --price -1/2,3
  assignval generate negative-cell --phi 6 --seed 1
  assignval fit table.csv --within 0.005
  assignval shrink table.csv
  assignval export table.csv --to svg -o figure.svg

In two goods, a table may be a grid with one row for each quantity of good 2, from 0. The quantity
of good 1 runs across. Φ (phi) is the most units in a bundle, here 2. The file - is standard input.
  0,2,2
  2,3
  2

Exit status:
  0  yes, or the expected verdict; a right certificate; done
  1  no, or not the expected verdict; a wrong certificate; the input has no such answer
  2  unusable input or usage
  3  a fault in assignval: its checker refused its own certificate
  4  fit --within showed neither yes nor no"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Write the result to FILE, whole or not at all. A table or bids in FILE.xlsx are a workbook
    #[arg(short, long, value_name = "FILE", global = true)]
    output: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Verify(verify::Verify),
    Build(build::Build),
    Bids(bids::SignedBids),
    Validate(validate::Validate),
    Clear(clear::Clear),
    Cells(cells::Cells),
    Demand(demand::Demand),
    Generate(generate::Generate),
    Fit(fit::Fit),
    Shrink(shrink::Shrink),
    Export(export::Export),
    Read(read::Read),
}

fn execute(arguments: Arguments) -> Result<Exit, Error> {
    let mut output = Output::open(arguments.output)?;
    let out = &mut output;
    let exit = match arguments.command {
        Command::Check(command) => command.run(out),
        Command::Verify(command) => command.run(out),
        Command::Build(command) => command.run(out),
        Command::Bids(command) => command.run(out),
        Command::Validate(command) => command.run(out),
        Command::Clear(command) => command.run(out),
        Command::Cells(command) => command.run(out),
        Command::Demand(command) => command.run(out),
        Command::Generate(command) => command.run(out),
        Command::Fit(command) => command.run(out),
        Command::Shrink(command) => command.run(out),
        Command::Export(command) => command.run(out),
        Command::Read(command) => command.run(out),
    }?;
    output.finish()?;
    Ok(exit)
}

/// Runs the command with these arguments, its own name first, and returns the exit code.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let arguments = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments,
        Err(usage) => {
            _ = usage.print();
            return if usage.use_stderr() { Exit::Unusable } else { Exit::Done } as u8;
        }
    };
    progress::install();
    let exit = execute(arguments).unwrap_or_else(Exit::after);
    progress::clear();
    exit as u8
}
