//! `fit`, and the ways in which `check` leads to it, run as a user runs them.

use std::fs;
use std::process::Command;

use assignval::{BigRational, Table};
use num_traits::ToPrimitive;

use crate::tables::{Kind, case};
use crate::{NEGATIVE, ROOT};

/// Some bundles of three goods. The bids (5, 3, 1) and (2, 4, 6), each for two units, give them.
const SCATTERED: &str = "Gilts,RMBS,Loans,Value / 1,0,0,5 / 0,3,0,11 / 2,0,2,22 / 1,1,1,15";

/// Standard output and standard error of a command with this exit code, where T is a file with the
/// rows and C one with the certificate.
#[track_caller]
fn run_with(rows: &str, certificate: &str, arguments: &str, exit: i32) -> (String, String) {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("T"), rows.replace(" / ", "\n")).unwrap();
    fs::write(folder.path().join("C"), certificate).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_assignval"));
    let output = command.args(arguments.split(' ')).current_dir(&folder).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    assert_eq!(output.status.code(), Some(exit), "{arguments}: {out}{err}");
    (out, err)
}

#[track_caller]
fn run(rows: &str, arguments: &str, exit: i32) -> (String, String) {
    run_with(rows, "", arguments, exit)
}

#[test]
fn the_report_says_optimal_only_when_it_is() {
    let (out, err) = run("0 1 1 / 1 3 / 1", "fit T", 0);
    assert!(out.contains("Distance: 1/3") && out.contains("optimal") && err.is_empty(), "{out}");
    let (out, err) = run("0 1 1 / 1 3 / 1", "fit T --tick 1", 0);
    assert!(out.contains("Lower bound: 1/3") && !out.contains("optimal"), "{out}");
    assert!(out.contains("Without the limits, bids were found at distance 1/3"), "{out}");
    assert!(err.contains("that for all bids"), "{err}");
}

#[test]
fn the_certificate_is_verified_and_is_the_same_each_time() {
    let rows = case(Kind::Quadratic, 6, 1).table.to_string();
    let (certificate, _) = run(&rows, "fit T --json --effort 1", 0);
    assert_eq!(certificate, run(&rows, "fit T --json --effort 1", 0).0);
    run_with(&rows, &certificate, "verify T C", 0);
    let inflated = certificate.replace(r#""lower_bound": ""#, r#""lower_bound": "1"#);
    run_with(&rows, &inflated, "verify T C", 1);
}

#[test]
fn the_corpus_certificates_are_right() {
    let mut kinds = String::new();
    for entry in fs::read_dir(format!("{ROOT}/corpus/fit")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "json") {
            let [rows, certificate] =
                [path.with_extension("csv"), path].map(|path| fs::read_to_string(path).unwrap());
            run_with(&rows, &certificate, "verify T C --partial", 0);
            kinds += &certificate;
        }
    }
    for kind in ["origin", "prices", "split", "sum", "hall", "exchange", "rhombus", "mix", "cover"]
    {
        assert!(kinds.contains(kind), "{kind}");
    }
}

#[test]
fn within_is_a_gate() {
    for (flags, exit) in [("1/4", 0), ("0.2499", 1), ("0.3 --max-bids 1", 4), ("0.1 --tick 1", 1)] {
        assert!(run(NEGATIVE, &format!("fit T --within {flags}"), exit).0.contains("Within"));
        let (certificate, _) = run(NEGATIVE, &format!("fit T --json --within {flags}"), exit);
        run_with(NEGATIVE, &certificate, "verify T C", 0);
    }
    run("0 2 3 3 / 3 4 5 / 5 6 / 6", "fit T --within 0", 0);
    run("0 2 3 3 / 3 4 5 / 5 6 / 6", "fit T --within 0 --max-bids 2", 4);
}

#[test]
fn the_bids_alone_are_input_for_build() {
    let bids = run(NEGATIVE, "fit T --to csv", 0).0;
    let table = run(&bids, "build T", 0).0;
    run(&table, "check T", 0);
    assert_eq!(run(&run(NEGATIVE, "fit T --to product-mix", 0).0, "build T", 0).0, table);
    let (out, err) = run("0 1 1 / 1 3 / 1", "fit T --to product-mix", 1);
    assert!(out.is_empty() && err.contains("--tick"), "{err}");
    run("0 1 1 / 1 3 / 1", "fit T --to product-mix --tick 0.01", 0);
}

#[test]
fn bad_usage_exits_2() {
    for (rows, flags, part) in [
        (NEGATIVE, "--tick 0", "--tick: found 0"),
        (NEGATIVE, "--tick -1", "--tick: found -1"),
        (NEGATIVE, "--within -1/2", "--within: found -1/2"),
        (NEGATIVE, "--within near", "--within"),
        (NEGATIVE, "--max-bids 0", "--max-bids"),
        (NEGATIVE, "--json --to csv", "cannot be used with"),
        (NEGATIVE, "--floor low", "--floor"),
        (NEGATIVE, "--units 1", "--units: found 1"),
        (NEGATIVE, "--units 501", "at most 500"),
        (SCATTERED, "--json", "fit --partial"),
        (SCATTERED, "--partial --units 3", "--units: found 3"),
        ("x1,x2,value / 0,0,1", "--partial", "found no bundle with any units"),
        ("x1,x2,value / 2,1,1 / 2,1,1", "--partial", "again"),
        ("x1,x2,value / 400,101,1", "--partial", "Φ = 501"),
        ("x1,x2,value / 18446744073709551615,1,1", "--partial", "expected"),
    ] {
        let (out, err) = run(rows, &format!("fit T {flags}"), 2);
        assert!(out.is_empty() && err.contains(part), "{flags}: {err}");
    }
}

#[test]
fn check_warns_of_each_kind_of_rounding() {
    let exact: Table = case(Kind::Doubles, 8, 1).table;
    type Style = fn(f64) -> String;
    let styles: [(Style, &str); 7] = [
        (|value| format!("{value}"), "15 or more digits"),
        (|value| BigRational::from_float(value).unwrap().to_string(), "double-precision"),
        (|value| format!("{:.18e}", value as f32), "single-precision"),
        (|value| format!("{}", value as f32), "look like"),
        (|value| format!("{value:.4e}"), "5 digits"),
        (|value| format!("{value:.2}"), "5 digits"),
        (|value| format!("{value:.9e}"), "10 digits"),
    ];
    for (style, part) in styles {
        for flaw in [0.0, 50.0] {
            let value = |x1, x2| exact.value(x1, x2).unwrap().to_f64().unwrap();
            let cell = |x1, x2| style(value(x1, x2) + if (x1, x2) == (3, 4) { flaw } else { 0.0 });
            let row = |x2| (0..=8 - x2).map(|x1| cell(x1, x2)).collect::<Vec<_>>().join(",");
            let (out, err) = run(&(0..=8).map(row).collect::<Vec<_>>().join("\n"), "check T", 1);
            assert_eq!(format!("{out}{err}").matches("assignval fit").count(), 1, "{out}{err}");
            assert!(if flaw > 0.0 { err.is_empty() } else { err.contains(part) }, "{part}: {err}");
        }
    }
}

#[test]
fn only_a_plain_no_mentions_fit() {
    for rows in [NEGATIVE, "x1,value / 0,0 / 1,1 / 2,3", "bundle,value / {},0 / a,1 / b,1 / a+b,3"]
    {
        assert!(run(rows, "check T", 1).0.ends_with("run `assignval fit`.\n"), "{rows}");
    }
    for (rows, flags, exit) in
        [(NEGATIVE, " --json", 1), (NEGATIVE, " --expect no", 0), ("0 1 / 1", "", 0)]
    {
        let (out, err) = run(rows, &format!("check T{flags}"), exit);
        assert!(!format!("{out}{err}").contains("fit"), "{out}{err}");
    }
}

#[test]
fn scattered_bundles_are_read_fitted_and_verified() {
    assert!(run(SCATTERED, "check T", 2).1.contains("fit --partial"));
    let plain = "x1,x2,x3,value\n1,0,0,5\n0,3,0,11\n1,1,1,15\n2,0,2,22\n";
    assert_eq!(run(SCATTERED, "read T --partial", 0).0, plain);
    assert_eq!(
        run(&run(SCATTERED, "read T --partial --to json", 0).0, "read T --partial", 0).0,
        plain
    );
    let (out, _) = run(SCATTERED, "fit T --partial --within 0", 0);
    assert!(out.contains("Loans at") && out.contains("not determined"), "{out}");
    let (certificate, _) = run(SCATTERED, "fit T --partial --json --units 6", 0);
    assert!(certificate.contains(r#""assignval-fit/2", "goods": 3, "phi": 6,"#), "{certificate}");
    assert_eq!(certificate, run(SCATTERED, "fit T --partial --json --units 6", 0).0);
    run_with(SCATTERED, &certificate, "verify T C --partial", 0);
    run_with(&SCATTERED.replace("22", "23"), &certificate, "verify T C --partial", 1);
    run_with(SCATTERED, &certificate, "verify T C", 2);
    run_with(SCATTERED, &run(NEGATIVE, "fit T --json", 0).0, "verify T C --partial", 1);
}

/// One bid gives 3 units at most three times what it gives the first. Nothing can do better.
#[test]
fn the_report_names_the_bundles_that_fit_worst() {
    let (out, _) = run("Gilts,RMBS,Value / 1,0,1 / 3,0,7 / 0,2,5", "fit T --partial", 0);
    assert!(out.contains("  1 of Gilts is worth 1, and the bids give 1 more\n"), "{out}");
    assert!(out.contains("  3 of Gilts is worth 7, and the bids give 1 less\n"), "{out}");
    run("Gilts,RMBS,Value / 1,0,1 / 3,0,7", "fit T --partial --within 0.99", 1);
}

#[test]
fn only_a_triangle_with_its_own_units_gets_the_first_format() {
    for (rows, flags, version) in [
        (NEGATIVE, "--partial", 1),
        (NEGATIVE, "--units 2", 1),
        (NEGATIVE, "--units 3", 2),
        ("0 1 / 1 3", "--rectangle", 2),
        ("x1,value / 0,0 / 1,1 / 2,3", "--units 2", 2),
    ] {
        let (certificate, _) = run(rows, &format!("fit T --json --effort 1 {flags}"), 0);
        assert!(certificate.contains(&format!("assignval-fit/{version}")), "{certificate}");
        let flags = if flags.contains("units") { "".into() } else { format!(" {flags}") };
        run_with(rows, &certificate, &format!("verify T C{flags}"), 0);
    }
}

/// A lot of Gilts is worth 57 and one of RMBS 1, while their ticks are 25 and 2 for a lot.
#[test]
fn a_tick_and_a_floor_are_prices_of_one_unit() {
    let rows = "Gilts,RMBS,Value / 0,0,0 / 50,0,57 / 0,4,1";
    let (out, _) = run(rows, "fit T --tick 0.5 --floor 0.7 --to csv --effort 1", 0);
    let weights = out.strip_prefix("w1,w2,supply\n50,").unwrap_or_else(|| panic!("{out}"));
    assert!(["4,1\n", "6,1\n", "8,1\n"].contains(&weights), "{out}");
}

/// Bids for single units may explain values that no bids for whole lots do.
#[test]
fn even_quantities_of_a_partial_table_are_units_unless_a_lot_is_given() {
    let rows = "x1,x2,value / 0,0,0 / 2,0,5 / 0,2,7";
    assert_eq!(run(rows, "read T --partial", 0).0, "x1,x2,value\n0,0,0\n2,0,5\n0,2,7\n");
    assert_eq!(run(rows, "read T --partial --lot 2", 0).0, "x1,x2,value\n0,0,0\n1,0,5\n0,1,7\n");
}
