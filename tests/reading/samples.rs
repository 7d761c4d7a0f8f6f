//! The files in `corpus/formats/`, which every later version must still read.

use std::io::Cursor;

use assignval::format::{
    TableFormat, product_mix, read_certificate, write_cells, write_certificate, write_demand,
    write_table,
};
use assignval::{Bid, Bids, BigRational, Price, verify};

use crate::{bids, corpus, options, read, table};

/// The table of the bids (1/2, 3) and (2, 5/4).
pub const SAMPLE: &str = "0,2,5/2 / 3,5 / 17/4";

fn written(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn sample(name: &str) -> String {
    String::from_utf8(corpus(&format!("formats/{name}"))).unwrap()
}

#[test]
fn tables_open_whole_and_are_written_byte_for_byte() {
    use TableFormat::{Grid, Json, Long};
    for (name, format) in [("grid.csv", Grid), ("long.csv", Long), ("table.json", Json)] {
        let file = sample(name);
        assert_eq!(table(&file, "").unwrap(), SAMPLE);
        assert_eq!(written(|out| write_table(out, &read(&file, "").unwrap().value, format)), file);
    }
}

#[test]
fn bids_open_whole_and_are_written_byte_for_byte() {
    for name in ["bids.csv", "product-mix.json"] {
        assert_eq!(bids(sample(name), "").unwrap(), "1/2,3,1 / 2,5/4,1");
    }
    let quarters = |n: i32| BigRational::new(n.into(), 4.into());
    let list = Bids::new([Bid::new(2, quarters(5), 1), Bid::new(quarters(2), 3, 1)]).unwrap();
    assert_eq!(list.to_string(), sample("bids.csv"));
    assert_eq!(product_mix(&list, [0, 0]).unwrap(), sample("product-mix.json"));
}

#[test]
fn certificates_verify_and_are_written_byte_for_byte() {
    for (kind, of) in [
        ("bids", "formats/grid.csv"),
        ("origin", "no/origin-entry-fee.csv"),
        ("rhombus", "no/rhombus-complements.csv"),
        ("prices", "no/negative-smallest.csv"),
    ] {
        let file = sample(&format!("certificate-{kind}.json"));
        let certificate = read_certificate(Cursor::new(&file), &options("")).unwrap();
        verify(&read(corpus(of), "").unwrap().value, &certificate).unwrap();
        assert_eq!(written(|out| write_certificate(out, &certificate)), file);
    }
}

#[test]
fn files_saved_by_pandas_and_numpy_hold_the_same_table() {
    for name in [
        "numpy-long.csv",
        "numpy-square.txt",
        "pandas-frame-semicolons.csv",
        "pandas-long.csv",
        "pandas-long-printed.txt",
        "pandas-pivot.csv",
        "pandas-pivot.xlsx",
        "pandas-pivot-printed.txt",
        "pandas-values.json",
    ] {
        assert_eq!(
            table(corpus(&format!("formats/saved/{name}")), "").as_deref(),
            Ok(SAMPLE),
            "{name}"
        );
    }
}

#[test]
fn cells_and_demand_as_json() {
    let one = Bids::new([Bid::new(1, 2, 3)]).unwrap();
    assert_eq!(
        written(|out| write_cells(out, &one.cells())),
        r#"{"cells": [{"slope": ["1","2"], "bounds": {"x1": [0,3], "x2": [0,3], "sum": [0,3]}, "edges": {"lh": "3", "uh": "0", "lv": "3", "rv": "0", "urd": "3", "lld": "0"}, "type": "positive"}]}"#.to_owned() + "\n"
    );
    assert_eq!(
        written(|out| write_demand(out, &one.demand(&Price::new(1, 0)))),
        r#"{"utility": "6", "bounds": {"x1": [0,0], "x2": [3,3], "sum": [3,3]}}"#.to_owned() + "\n"
    );
    let bumpy = read("0,0,2\n0,0\n2", "").unwrap().value;
    assert_eq!(
        written(|out| write_demand(out, &bumpy.demand(&Price::new(0, 0)))),
        r#"{"utility": "2", "points": [[0, 2], [2, 0]]}"#.to_owned() + "\n"
    );
}

#[test]
fn a_table_longer_than_any_buffer_survives() {
    let value = |x1: usize, x2: usize| {
        BigRational::new((x1 as i64 * 1009 - x2 as i64).into(), (x2 % 7 + 1).into())
    };
    let large = assignval::Table::from_fn(200, value).unwrap();
    for format in [TableFormat::Grid, TableFormat::Long, TableFormat::Json] {
        assert!(read(written(|out| write_table(out, &large, format)), "").unwrap().value == large);
    }
}
