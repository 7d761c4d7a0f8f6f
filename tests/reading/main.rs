//! Files in and out, through `assignval::format`.

mod advice;
mod axes;
mod bidders;
mod bids;
mod boxes;
mod brackets;
mod cases;
mod certificates;
mod command;
mod cropping;
mod dropped;
mod goods;
mod grids;
mod json;
mod law;
mod limits;
mod long;
mod lots;
mod markup;
mod names;
mod numbers;
mod pivots;
mod records;
mod remarks;
mod rounding;
mod samples;
mod sheets;
mod text;
mod titles;
mod workbooks;

use std::io::Cursor;

use assignval::format::{
    ReadError, ReadOptions, Reading, Rounding, read_any_table, read_bids, read_table,
};
use assignval::{Bid, Table};

/// The table that most cases spell. It changes under every flip and transposition.
const TABLE: &str = "0,2,3 / 4,5 / 7";

/// The bids that most cases spell, and their rows of cells.
const BIDS: &str = "1,2,3 / 9/2,5,1";

/// Options from flags as the command line has them, such as `--phi 2 --transpose`.
fn options(flags: &str) -> ReadOptions {
    let mut options = ReadOptions::default();
    for flag in flags.split("--").skip(1).map(str::trim) {
        let (name, value) = flag.split_once(' ').unwrap_or((flag, ""));
        match name {
            "delimiter" => options.delimiter = Some(value.parse().unwrap()),
            "decimal" => options.decimal = Some(value.parse().unwrap()),
            "labels" => options.labels = Some(value.parse().unwrap()),
            "phi" => options.phi = Some(value.parse().unwrap()),
            "range" => options.range = Some(value.parse().unwrap()),
            "columns" => options.columns = Some(value.parse().unwrap()),
            "down" => options.down = Some(value.parse().unwrap()),
            "rectangle" => options.rectangle = true,
            "max-values" => options.max_values = value.parse().unwrap(),
            "max-total-digits" => options.max_total_digits = value.parse().unwrap(),
            "transpose" => options.transpose = true,
            "sheet" => options.sheet = Some(value.into()),
            "bidder" => options.bidder_name = Some(value.into()),
            "names" => options.names = Some(value.parse().unwrap()),
            "lot" => {
                options.lots = Some(value.split(',').map(|lot| lot.parse().unwrap()).collect())
            }
            "round" => options.rounding = Some(Rounding::Places(value.parse().unwrap())),
            "max-denominator" => {
                options.rounding = Some(Rounding::MaxDenominator(value.parse().unwrap()));
            }
            "max-digits" => options.max_digits = value.parse().unwrap(),
            "max-phi" => options.max_phi = value.parse().unwrap(),
            _ => panic!("unknown flag {name}"),
        }
    }
    options
}

fn read(file: impl AsRef<[u8]>, flags: &str) -> Result<Reading<Table>, ReadError> {
    read_table(Cursor::new(file), &options(flags))
}

/// The table in a file, with ` / ` between its rows, or the error.
fn table(file: impl AsRef<[u8]>, flags: &str) -> Result<String, String> {
    let reading = read(file, flags).map_err(|error| error.to_string())?;
    Ok(reading.value.to_string().trim_end().replace('\n', " / "))
}

fn read_list(file: impl AsRef<[u8]>, flags: &str) -> Result<Reading<Vec<Bid>>, ReadError> {
    read_bids(Cursor::new(file), &options(flags))
}

/// The bids in a file, as `w1,w2,supply` with ` / ` between them, or the error.
fn bids(file: impl AsRef<[u8]>, flags: &str) -> Result<String, String> {
    let reading = read_list(file, flags).map_err(|e| e.to_string())?;
    let each = reading.value.iter().map(|bid| format!("{},{},{}", bid.w1, bid.w2, bid.supply));
    Ok(each.collect::<Vec<_>>().join(" / "))
}

#[track_caller]
fn all_read_as(expected: &str, flags: &str, files: &[&str]) {
    for file in files {
        assert_eq!(table(file, flags).as_deref(), Ok(expected), "{file:?}");
    }
}

/// The files hold [`TABLE`], and get no warning.
#[track_caller]
fn all_plainly_read(flags: &str, files: &[impl AsRef<str>]) {
    for file in files.iter().map(AsRef::as_ref) {
        all_read_as(TABLE, flags, &[file]);
        assert_eq!(read(file, flags).unwrap().warnings, [""; 0], "{file:?}");
    }
}

/// There is one warning, and it has these parts, as for [`refused`].
#[track_caller]
fn warned<T>(reading: Result<Reading<T>, ReadError>, expected: &str) {
    let warnings = reading.unwrap().warnings;
    assert_eq!(warnings.len(), 1, "{warnings:?}, expected {expected:?}");
    refused::<()>(Err(warnings.concat()), expected);
}

/// The message has the parts of `expected` between ` … `, in order.
#[track_caller]
fn refused<T: std::fmt::Debug>(outcome: Result<T, String>, expected: &str) {
    let message = outcome.expect_err(expected);
    let rest =
        expected.split(" … ").try_fold(&*message, |rest, part| Some(rest.split_once(part)?.1));
    assert!(rest.is_some(), "{message:?} lacks {expected:?}");
}

#[track_caller]
fn all_refused(flags: &str, cases: &[(&str, &str)]) {
    for (file, expected) in cases {
        refused(table(file, flags), expected);
    }
}

fn corpus(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/corpus/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The shape of the table in a file, and its values with x1 running fastest.
fn any(file: impl AsRef<[u8]>, flags: &str) -> Result<String, String> {
    let table =
        read_any_table(Cursor::new(file), &options(flags)).map_err(|e| e.to_string())?.value;
    let values: Vec<String> = table.entries().map(|(_, value)| value.to_string()).collect();
    Ok(format!("{}: {}", table.shape(), values.join(" ")))
}

/// The notes on a table of any shape.
#[track_caller]
fn notes(file: impl AsRef<[u8]>, flags: &str) -> String {
    read_any_table(Cursor::new(file), &options(flags)).unwrap().notes.join("; ")
}
