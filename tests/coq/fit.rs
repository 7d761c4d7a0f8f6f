//! Fits: the export and the checker.

use assignval::fit::{FitCertificate, FitOptions, FitRejection, Node, Proof, fit, verify_fit};
use assignval::generate::{self, Sample};
use assignval::render::{Options, coq};
use assignval::{Bid, Inequality, Price, Rhombus, Table};

use crate::KINDS;
use crate::coqc::{Cases, assert_alone, assert_proves, assert_spoiled};
use crate::terms::{bids_term, inequality_term, list, rational, table_term, whole};

const INEQUALITIES: [Inequality; 3] = [Inequality::Eq2_3, Inequality::Eq2_4, Inequality::Eq2_5];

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

fn proof_term(proof: &Proof) -> String {
    let rhombus = |it: &Rhombus| format!("({}, {}, {})%nat", inequality_term(it), it.k, it.h);
    let node = |node: &Node| match node {
        Node::Split(split) => format!("Split {}", rhombus(split)),
        Node::Sum(terms) => {
            format!(
                "Sum {}",
                list(terms.iter().map(|(r, y)| format!("({}, {})", rhombus(r), rational(y))))
            )
        }
        Node::Hall(at) => {
            format!("Hall {}%nat", list(at.iter().map(|(k, h)| format!("({k}, {h})"))))
        }
        other => panic!("no Coq term for {other:?}"),
    };
    match proof {
        Proof::Origin => "FitOrigin".into(),
        Proof::Prices { price, step } => {
            format!("FitPrices {}", [&price.p1, &price.p2, step].map(rational).join(" "))
        }
        Proof::Tree(nodes) => format!("FitTree {}", list(nodes.iter().map(node))),
        other => panic!("no Coq term for {other:?}"),
    }
}

fn node_variations(node: &Node, phi: usize) -> Vec<Node> {
    let outside = Rhombus { inequality: Inequality::Eq2_3, k: phi - 1, h: 0 };
    match node {
        &Node::Split(rhombus) => {
            let others = INEQUALITIES.map(|inequality| Rhombus { inequality, ..rhombus });
            others.into_iter().chain([outside]).map(Node::Split).collect()
        }
        Node::Sum(terms) => {
            let times = |by| terms.iter().map(|(r, y)| (*r, y * whole(by))).collect();
            let with = |rhombus| [terms.clone(), vec![(rhombus, whole(0))]].concat();
            let changed =
                [times(3), times(0), times(-1), terms[1..].into(), with(terms[0].0), with(outside)];
            changed.map(Node::Sum).into()
        }
        Node::Hall(at) => {
            let with = |triangle| [at.clone(), vec![triangle]].concat();
            let every = (0..phi - 1).flat_map(|k| (0..phi - 1 - k).map(move |h| (k, h))).collect();
            [at[1..].into(), with(at[0]), with((phi - 1, 0)), every].map(Node::Hall).into()
        }
        _ => Vec::new(),
    }
}

/// Versions of a tree with one thing changed, which may or may not still be right.
fn tree_variations(nodes: &[Node], phi: usize) -> Vec<Vec<Node>> {
    let mut all =
        vec![nodes[..nodes.len() - 1].into(), [nodes, &nodes[nodes.len() - 1..]].concat()];
    for inequality in INEQUALITIES {
        let split = [Node::Split(Rhombus { inequality, k: 0, h: 0 })];
        all.push([&split, nodes, nodes].concat());
        all.push([&split, &split, nodes, nodes, nodes].concat());
        all.push([&split, nodes, &split, nodes, nodes].concat());
    }
    for (index, node) in nodes.iter().enumerate().take(6) {
        let put = |other| [&nodes[..index], &[other], &nodes[index + 1..]].concat();
        all.extend(node_variations(node, phi).into_iter().map(put));
    }
    all
}

fn variations(certificate: &FitCertificate) -> Vec<FitCertificate> {
    let little = whole(1) / whole(1000);
    let mut all = vec![certificate.clone(); 10];
    all[1].lower_bound *= whole(1) + &little;
    all[2].lower_bound /= whole(2);
    all[3].lower_bound = whole(0);
    all[4].lower_bound = -&little;
    all[5].distance += &little;
    all[6].bids[0].w2 += &little;
    all[7].bids[0].supply += 1;
    all[8].bids.push(Bid::new(0, 0, 0));
    all[9].proof = Proof::Origin;
    let proofs = match &certificate.proof {
        Proof::Tree(nodes) => {
            tree_variations(nodes, certificate.phi).into_iter().map(Proof::Tree).collect()
        }
        Proof::Prices { price, step } => {
            let steps = [whole(0), -step, step / whole(2), step * whole(2)];
            steps.map(|step| Proof::Prices { price: price.clone(), step }).into()
        }
        _ => Vec::new(),
    };
    all.extend(proofs.into_iter().map(|proof| FitCertificate { proof, ..certificate.clone() }));
    all
}

#[test]
#[ignore = "needs Coq"]
fn the_checkers_agree_on_right_and_wrong_certificates() {
    let fitted = |table: Table| {
        let certificate = fit(&table, &FitOptions::default()).unwrap().certificate().clone();
        (table, certificate)
    };
    let generated = (2..=4).flat_map(|phi| {
        let options = move |kind| generate::Options::new(kind, phi);
        KINDS.map(|kind| Sample::from_seed(&options(kind), 1).unwrap().table().clone())
    });
    // No tiling of these is nearly flat, so their trees branch.
    let round = (3..=4).flat_map(|phi| {
        [1, 2].map(|c| {
            Table::from_fn(phi, |k, h| 30 * (k + h) - 2 * k * k - 3 * h * h - c * k * h).unwrap()
        })
    });
    let prices = || Proof::Prices { price: Price::new(1, 1), step: whole(1) };
    let written =
        [smallest(4, tree_with_each_node()), smallest(6, prices()), smallest(12, prices())];

    let mut cases = Cases::default();
    for (table, right) in generated.chain(round).map(fitted).chain(written) {
        let checker = cases.name(format!("fit_check {}", table_term(&table)));
        for certificate in variations(&right) {
            let FitCertificate { bids, distance, lower_bound, proof, .. } = &certificate;
            let (bids, proof) = (bids_term(bids), proof_term(proof));
            let numbers = [distance, lower_bound].map(rational).join(" ");
            let term = format!("{checker} {bids} {numbers} ({proof})");
            cases.expect(term, verify_fit(&table, &certificate).is_ok());
        }
    }
    cases.assert_varied(&["FitOrigin", "FitPrices", "Split", "Sum", "Hall"], 5);
    cases.assert_evaluate();
}
