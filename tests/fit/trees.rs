//! Each clause of a tree: one that just meets it, and one that just fails.

use assignval::fit::{Node, Proof, verify_fit};
use assignval::{BigRational, Inequality, Rhombus, Table};

use crate::checker::{judge, proofs, read, with_proof};
use crate::{NEGATIVE, table};

/// Nodes in short: A, B and C stand for (2.3), (2.4) and (2.5), and ' for a quote.
#[track_caller]
fn trees(rows: &str, cases: &[(&str, &str, &str)]) {
    for (bound, nodes, expected) in cases {
        let nodes = nodes.replace('A', "'2.3'").replace('B', "'2.4'").replace('C', "'2.5'");
        let proof = format!("{{'kind': 'tree', 'nodes': [{nodes}]}}").replace('\'', "\"");
        proofs(&[(rows, bound, &proof, expected)]);
    }
}

#[test]
fn sums() {
    // The slacks are −1, 2 and 2.
    trees(
        "0 1 1 / 1 3 / 1",
        &[
            ("1/3", "{'sum': [[[A,0,0], '1']]}", "right"),
            ("1/3", "{'sum': [[[A,0,0], '2/7'], [[B,0,0], '0']]}", "right"),
            ("0.334", "{'sum': [[[A,0,0], '1']]}", "Σ y·slack = -1, expected at most −L·N"),
            ("0", "{'sum': [[[B,0,0], '1']]}", "Σ y·slack = 2"),
            ("0", "{'sum': []}", "expected N > 0"),
            ("0", "{'sum': [[[A,0,0], '0']]}", "expected N > 0"),
            ("1/3", "{'sum': [[[A,0,0], '1'], [[A,0,0], '1']]}", "(0, 0) twice"),
            ("1/3", "{'sum': [[[B,0,0], '-1']]}", "negative multiplier for inequality (2.4)"),
            ("1/3", "{'sum': [[[A,0,0], '1'], [[A,1,0], '0']]}", "(1, 0), outside"),
            ("1/3", "{'sum': [[[C,0,1], '1']]}", "(0, 1), outside"),
            (
                "1/3",
                "{'split': [B,0,0]}, {'sum': [[[B,0,0], '-1']]}, {'sum': [[[A,0,0], '1']]}",
                "right",
            ),
            (
                "1/3",
                "{'split': [B,0,0]}, {'sum': [[[C,0,0], '-1']]}, {'sum': [[[A,0,0], '1']]}",
                "node 2 of the tree has a negative",
            ),
            (
                "1/3",
                "{'split': [B,0,0]}, {'sum': [[[A,0,0], '1']]}, {'sum': [[[B,0,0], '-1']]}",
                "node 3 of the tree has a negative",
            ),
        ],
    );
    // Away from the origin all four values count, and the origin's own value never does.
    let one = |name, k, h| format!("{{'sum': [[[{name},{k},{h}], '1']]}}");
    for (rows, leaf) in [
        ("0 0 0 0 / 0 0 1 / 0 0 / 0", one('A', 1, 0)),
        ("0 0 0 1 / 0 0 0 / 0 0 / 0", one('B', 1, 0)),
        ("0 0 0 0 / 0 0 0 / 0 0 / 1", one('C', 0, 1)),
    ] {
        trees(rows, &[("1/4", &leaf, "right"), ("0.251", &leaf, "Σ y·slack = -1")]);
    }
    trees("5 1 1 / 1 2 / 1", &[("1e-9", &one('A', 0, 0), "Σ y·slack = 0")]);
    // Two rhombi side by side share two points, which cancel: N is 4, not 8.
    let pair = "{'sum': [[[A,0,1], '1'], [[A,1,1], '1']]}";
    let rows = "0 0 0 0 0 / 0 0 0 0 / 0 0 4 / 0 0 / 0";
    trees(rows, &[("1", pair, "right"), ("1.001", pair, "Σ y·slack = -4")]);
}

#[test]
fn hall_leaves() {
    // Every slack is 1.
    trees(
        NEGATIVE,
        &[
            ("1/4", "{'hall': [[0,0]]}", "right"),
            ("0.251", "{'hall': [[0,0]]}", "reach 3 upright triangles, expected fewer than 1"),
            ("1/4", "{'hall': []}", "reach 0 upright triangles, expected fewer than 0"),
            ("1", "{'hall': [[0,0], [0,0], [0,0], [0,0]]}", "(0, 0) twice"),
            ("1/4", "{'hall': [[0,0], [0,1]]}", "(0, 1), outside"),
            ("1/4", "{'hall': [[18446744073709551615,1]]}", "outside"),
            // A rhombus that is IN is possible however slack it is, and shuts out the other two.
            (
                "1/4",
                "{'split': [B,0,0]}, {'hall': [[0,0]]}, {'hall': [[0,0]]}",
                "node 2 of the tree has possible rhombi that reach 1 ",
            ),
        ],
    );
    for name in ['A', 'B', 'C'] {
        let nodes = format!("{{'split': [{name},0,0]}}, {{'hall': [[0,0]]}}");
        trees(
            NEGATIVE,
            &[("0.251", &nodes, "node 2 of the tree has possible rhombi that reach 1 ")],
        );
    }
    // The slacks are −1, 2 and 2, so (2.3) alone is possible until it is OUT.
    trees(
        "0 1 1 / 1 3 / 1",
        &[
            ("1/3", "{'hall': [[0,0]]}", "reach 1 "),
            ("1/3", "{'split': [A,0,0]}, {'sum': [[[A,0,0], '1']]}, {'hall': [[0,0]]}", "right"),
            ("1/3", "{'split': [B,0,0]}, {'sum': [[[A,0,0], '1']]}, {'hall': [[0,0]]}", "node 3"),
        ],
    );
}

#[test]
fn a_rhombus_that_is_in_takes_its_upright_triangle_from_the_others() {
    let flat = table("0 0 0 0 0 / 0 0 0 0 / 0 0 0 / 0 0 / 0");
    // These three have the upright triangle at (1, 1).
    let rhombi = [("2.3", 1, 1), ("2.4", 0, 1), ("2.5", 1, 0)];
    for (name, k, h) in rhombi {
        for (_, i, j) in rhombi.into_iter().filter(|other| other.0 != name) {
            let nodes = format!(r#"[{{"split": ["{name}", {k}, {h}]}}, {{"hall": [[{i}, {j}]]}}]"#);
            let proof = format!(r#"{{"kind": "tree", "nodes": {nodes}}}"#);
            let said = judge(&flat, &with_proof(&flat, "1", &proof));
            assert!(said.contains("reach 2 upright"), "{nodes}: {said}");
        }
    }
}

#[test]
fn the_shape_of_a_tree() {
    trees(
        "0 1 1 / 1 3 / 1",
        &[
            ("0", "", "end before the tree does"),
            ("0", "{'split': [A,0,0]}", "end before the tree does"),
            ("0", "{'split': [A,0,0]}, L", "end before the tree does"),
            ("0", "{'split': [A,0,0]}, {'split': [B,0,0]}, L, L", "end before the tree does"),
            ("0", "L, L", "node 2 of the tree comes after the last leaf"),
            ("0", "{'split': [A,0,0]}, L, L, {'split': [B,0,0]}", "node 4 of the tree comes after"),
            ("0", "{'split': [A,1,0]}, L, L", "(1, 0), outside"),
            (
                "0",
                "{'split': [A,0,0]}, {'split': [A,0,0]}, L, L, L",
                "node 2 of the tree splits on",
            ),
            (
                "0",
                "{'split': [A,0,0]}, L, {'split': [A,0,0]}, L, L",
                "node 3 of the tree splits on",
            ),
            (
                "0",
                "{'split': [A,0,0]}, {'split': [B,0,0]}, L, L, {'split': [B,0,0]}, L, L",
                "right",
            ),
            // What was OUT in one subtree is possible again in the next.
            ("1/3", "{'split': [B,0,0]}, {'split': [A,0,0]}, L, L, {'hall': [[0,0]]}", "node 5"),
        ]
        .map(|(bound, nodes, expected)| {
            (bound, nodes.replace('L', "{'sum': [[[A,0,0], '1']]}"), expected)
        })
        .each_ref()
        .map(|(bound, nodes, expected)| (*bound, nodes.as_str(), *expected)),
    );
}

#[test]
fn a_deep_tree_needs_no_deep_stack() {
    let phi = 100;
    let f = Table::from_fn(phi, |x1, x2| i32::from((x1, x2) == (1, 1))).unwrap();
    let mut certificate = read(&with_proof(&f, "1/3", r#"{"kind": "origin"}"#)).unwrap();
    let at = |k, h| Rhombus { inequality: Inequality::Eq2_3, k, h };
    let splits = (0..phi - 1).flat_map(|k| (0..phi - 1 - k).map(move |h| Node::Split(at(k, h))));
    let mut nodes: Vec<Node> = splits.collect();
    let leaf = Node::Sum(vec![(at(0, 0), BigRational::from_integer(1.into()))]);
    nodes.resize(2 * nodes.len() + 1, leaf);
    certificate.proof = Proof::Tree(nodes);
    let small = std::thread::Builder::new().stack_size(64 << 10);
    small.spawn(move || verify_fit(&f, &certificate)).unwrap().join().unwrap().unwrap();
}
