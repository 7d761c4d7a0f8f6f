//! Fits to any set of bundles: the export.

use std::io::Cursor;

use assignval::Limits;
use assignval::ops::{self, Error, ErrorClass, ExportOptions, Format, ReadOptions, Source};
use serde_json::{Value, json};

use crate::coqc::{assert_alone, assert_proves, assert_spoiled};

fn source(text: impl ToString) -> Source<'static> {
    Source::new(Cursor::new(text.to_string()))
}

/// Options that state the fit of one bid, whose weights are all equal.
fn fit_of(
    [goods, phi]: [usize; 2],
    [weight, distance, bound]: [&str; 3],
    proof: Value,
) -> ExportOptions {
    let certificate = json!({
        "format": "assignval-fit/2", "goods": goods, "phi": phi,
        "bids": [{"weights": vec![weight; goods], "supply": phi}],
        "distance": distance, "lower_bound": bound, "proof": proof,
    });
    let mut options = ExportOptions::new(Format::Coq);
    options.fit =
        Some(ops::read_certificate(source(certificate), &ReadOptions::default()).unwrap().answer);
    options
}

fn whole(table: &str, options: &ExportOptions) -> Result<String, Error> {
    let table = ops::read_table(source(table), &ReadOptions::default())?.answer;
    ops::export(&table, options, &Limits::default())?.answer.into_string()
}

fn partial(table: &str, options: &ExportOptions) -> Result<String, Error> {
    let table = ops::read_partial(source(table), &ReadOptions::default())?.answer;
    ops::export_partial(&table, options)?.answer.into_string()
}

/// The second unit is worth more than the first. The nearest weight is 4/3, at distance 1/3.
const RISING: &str = "x1,value\n0,0\n1,1\n2,3\n";

fn exchange() -> Value {
    json!({"kind": "exchange", "at": [0], "goods": [1, 1, 0, 0]})
}

#[test]
fn a_wrong_certificate_has_no_export() {
    for numbers in [["4/3", "1/3", "1/3"], ["4/3", "1/4", "1/4"]] {
        for export in [whole, partial] {
            let error = export(RISING, &fit_of([1, 2], numbers, exchange())).unwrap_err();
            assert_eq!(error.class(), ErrorClass::NoAnswer, "{error}");
        }
    }
}

#[test]
fn a_partial_table_is_told_of_settings_that_do_not_apply() {
    let mut options = fit_of([1, 1], ["1", "0", "0"], json!({"kind": "origin"}));
    options.standalone = true;
    let table =
        ops::read_partial(source("x1,value\n1,1\n"), &ReadOptions::default()).unwrap().answer;
    let remarks = ops::export_partial(&table, &options).unwrap().remarks;
    assert!(remarks.iter().any(|it| it.message.to_string().contains("--standalone has no effect")));

    options.supply.quantities = Some(vec![1]);
    let error = ops::export_partial(&table, &options).err().unwrap();
    assert!(error.to_string().contains("a table is no auction"), "{error}");
}

#[test]
fn a_partial_table_needs_a_fit_and_bundles_that_coq_can_count() {
    let error = partial(RISING, &ExportOptions::new(Format::Coq)).unwrap_err();
    assert!(error.to_string().contains("a partial table has no verdict"), "{error}");

    let exact = |units: usize| {
        let options = fit_of([1, units], ["1", "0", "0"], json!({"kind": "origin"}));
        partial(&format!("x1,value\n{units},{units}\n"), &options)
    };
    assert!(exact(5_000).unwrap().contains("([5000]%nat, 5000)"));
    let error = exact(5_001).unwrap_err();
    assert!(error.to_string().contains("5001 units, expected at most 5000"), "{error}");
}

#[test]
#[ignore = "needs Coq"]
fn each_kind_compiles_until_its_bound_or_distance_is_changed() {
    let source = whole(RISING, &fit_of([1, 2], ["4/3", "1/3", "1/4"], exchange())).unwrap();
    assert_proves(&source, "no_goods_bids_nearer 1 the_entries (1 # 4)");
    assert_spoiled(&source, "(1 # 4) the_proof", "(26 # 100) the_proof");
    assert_spoiled(&source, "the_bids (1 # 3)", "the_bids (1 # 2)");

    // The supply is far more than Coq could count one by one.
    let options = fit_of([1, 1 << 40], ["-1", "2", "2"], json!({"kind": "origin"}));
    let source = partial("x1,value\n0,-2\n1,-1\n3,-3\n", &options).unwrap();
    assert_proves(&source, "no_goods_bids_nearer 1 the_entries (2)");
    assert_spoiled(&source, "(2) the_proof", "(3) the_proof");

    // The cover alone proves the bound. The other two rules are there to be printed.
    let pairs = [[1, 1, 0], [1, 0, 1], [0, 1, 1]].map(|pair| json!([pair, "1/2"]));
    let terms = json!([
        [{"cover": [1, 1, 1], "of": pairs}, "3"],
        [{"mix": [1, 1, 0], "of": [[[1, 1, 0], "1"]]}, "1/2"],
        [{"rhombus": [1, 1, 0], "goods": [0, 3, 0]}, "1"],
    ]);
    let options = fit_of([3, 3], ["2", "2", "2"], json!({"kind": "sum", "terms": terms}));
    let source = partial("x1,x2,x3,value\n1,1,0,2\n1,0,1,2\n0,1,1,2\n1,1,1,8\n", &options).unwrap();
    assert_alone(&source, "no_goods_bids_nearer 3 the_entries (2)");
    assert!(source.contains("goods_bids_at_distance 3 (Z.to_nat 3) the_bids the_entries (2)."));
    assert_spoiled(&source, "(2) the_proof", "(21 # 10) the_proof");
}
