//! Fits: the export.

use assignval::fit::{FitCertificate, FitRejection, Node, Proof};
use assignval::render::{Options, coq};
use assignval::{Bid, Inequality, Price, Rhombus, Table};

use crate::coqc::{assert_alone, assert_proves, assert_spoiled};
use crate::terms::whole;

/// The smallest negative cell with its nearest bids, which are at 1/4, and a proof of 1/`bound`.
fn smallest(bound: i64, proof: Proof) -> (Table, FitCertificate) {
    let quarters = |n| whole(n) / whole(4);
    let bids = vec![Bid::new(quarters(2), quarters(-2), 1), Bid::new(quarters(7), quarters(9), 1)];
    let (distance, lower_bound) = (quarters(1), whole(1) / whole(bound));
    let table = Table::from_rows(&[vec![0, 2, 2], vec![2, 3], vec![2]]).unwrap();
    (table, FitCertificate { phi: 2, bids, distance, lower_bound, proof })
}

fn exported((table, certificate): (Table, FitCertificate)) -> Result<String, FitRejection> {
    Ok(coq::fit(&table, &certificate, &Options::default())?.to_string())
}

fn tree_with_each_node() -> Proof {
    let rhombus = Rhombus { inequality: Inequality::Eq2_4, k: 0, h: 0 };
    let sum = Node::Sum(vec![(rhombus, whole(-2) / whole(3))]);
    Proof::Tree(vec![Node::Split(rhombus), sum, Node::Hall(vec![(0, 0)])])
}

#[test]
fn a_wrong_certificate_has_no_export() {
    let rejection = exported(smallest(3, tree_with_each_node())).unwrap_err();
    assert!(matches!(rejection, FitRejection::Node { index: 1, .. }), "{rejection}");
}

#[test]
#[ignore = "needs Coq"]
fn each_kind_compiles_until_its_bound_or_distance_is_changed() {
    let source = exported(smallest(4, tree_with_each_node())).unwrap();
    assert_alone(&source, "no_bids_nearer 2 the_table (1 # 4)");
    assert!(source.contains("verdict_distance : bids_at_distance 2 the_bids the_table (1 # 4)."));
    assert_spoiled(&source, "(1 # 4) the_proof", "(26 # 100) the_proof");
    assert_spoiled(&source, "the_bids (1 # 4)", "the_bids (1 # 3)");

    let source =
        exported(smallest(6, Proof::Prices { price: Price::new(1, 1), step: whole(1) })).unwrap();
    assert_proves(&source, "no_bids_nearer 2 the_table (1 # 6)");
    assert_spoiled(&source, "(1 # 6) the_proof", "(1 # 5) the_proof");

    let (bids, proof) = (vec![Bid::new(0, 0, 1)], Proof::Origin);
    let certificate =
        FitCertificate { phi: 1, bids, distance: whole(2), lower_bound: whole(2), proof };
    let source =
        exported((Table::from_rows(&[vec![-2, 0], vec![0]]).unwrap(), certificate)).unwrap();
    assert_proves(&source, "no_bids_nearer 1 the_table (2)");
    assert_spoiled(&source, "(2) the_proof", "(3) the_proof");
}
