//! Right certificates for generated tables, and many altered ones.

use serde_json::{Value, json};

use super::alter::Alterer;
use super::{Comparison, Subject, three_pairs, with};

const KINDS: [&str; 4] = ["assignment", "wrong-origin", "not-concave", "negative-cell"];

fn generated(comparison: &Comparison, kind: &str, goods: usize, phi: usize, seed: usize) -> String {
    let command = format!("generate {kind} --goods {goods} --phi {phi} --seed {seed} --to long");
    comparison.printed(&command.split(' ').collect::<Vec<_>>())
}

fn point(line: &str) -> Option<Vec<usize>> {
    line.rsplit_once(',')?.0.split(',').map(|units| units.parse().ok()).collect()
}

/// The lines of a table whose points pass the test.
fn part_of(table: &str, mut keep: impl FnMut(&[usize]) -> bool) -> String {
    table.split_inclusive('\n').filter(|line| point(line).is_none_or(|x| keep(&x))).collect()
}

fn capped(table: &str, caps: &[usize]) -> Subject {
    let within = |x: &[usize]| x.iter().zip(caps).all(|(units, cap)| units <= cap);
    Subject::table(part_of(table, within), &["--rectangle"])
}

/// The table with the points of another, and these values.
fn revalued(table: &str, value: impl Fn(&[usize]) -> usize) -> String {
    let line = |line: &str| match point(line) {
        Some(x) => format!("{},{}\n", line.rsplit_once(',').unwrap().0, value(&x)),
        None => format!("{line}\n"),
    };
    table.lines().map(line).collect()
}

/// Bids whose supplies still have the right sum, although one is 0 or negative.
fn with_idle_bids(certificate: &Value) -> Vec<String> {
    let pointer = if certificate["bids"].is_array() { "/bids" } else { "/evidence/bids" };
    let Some(Value::Array(bids)) = certificate.pointer(pointer) else { return Vec::new() };
    let copy = |supply: &i32| {
        let mut bid = bids[0].clone();
        bid["supply"] = json!(supply);
        bid
    };
    let more = |supplies: &[i32]| bids.iter().cloned().chain(supplies.iter().map(copy)).collect();
    [more(&[0]), more(&[1, -1])].map(|bids| with(certificate, pointer, bids)).into()
}

/// Compares the programs on a right certificate, and on `count` random changes to it or its table.
fn compare_around(
    comparison: &mut Comparison,
    alterer: &mut Alterer,
    (subject, certificate): (&Subject, &Value),
    count: usize,
) {
    assert_eq!(comparison.agreed(subject, &certificate.to_string()), 0, "{certificate}");
    for wrong in with_idle_bids(certificate) {
        assert_eq!(comparison.agreed(subject, &wrong), 1, "{wrong}");
    }
    // Evidence of the origin has little to change.
    for round in 0..if certificate["evidence"]["kind"] == "origin" { count / 2 } else { count } {
        if round % 5 == 0 {
            let mut changed = subject.clone();
            let (_, last) = changed.files.last_mut().unwrap();
            *last = alterer.file(last);
            comparison.agreed(&changed, &certificate.to_string());
        } else {
            comparison.agreed(subject, &alterer.certificate(certificate));
        }
    }
}

/// The same around what the command writes for each subject.
pub fn compare_all(
    comparison: &mut Comparison,
    command: &[&str],
    subjects: &[Subject],
    count: usize,
) {
    let mut alterer = Alterer::new(1);
    for subject in subjects {
        let certificate = comparison.certificate(command, subject);
        compare_around(comparison, &mut alterer, (subject, &certificate), count);
    }
}

/// A table of each kind, for each number of goods and Φ.
fn tables(comparison: &Comparison, sizes: &[(usize, usize)]) -> Vec<String> {
    let mut tables = Vec::new();
    for (seed, &(goods, phi)) in sizes.iter().enumerate() {
        // One good has no negative cell.
        for kind in &KINDS[..if goods == 1 { 3 } else { 4 }] {
            tables.push(generated(comparison, kind, goods, phi, seed));
        }
    }
    tables
}

fn whole(tables: Vec<String>) -> Vec<Subject> {
    tables.into_iter().map(|table| Subject::table(table, &[])).collect()
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_on_triangles() {
    let mut comparison = Comparison::new();
    let subjects = whole(tables(&comparison, &[(2, 2), (2, 3), (2, 4), (2, 5), (2, 9)]));
    compare_all(&mut comparison, &["check"], &subjects, 30);
    comparison.assert_varied("assignval/1", &["bids", "origin", "rhombus", "prices"], 10);
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_in_other_numbers_of_goods() {
    let mut comparison = Comparison::new();
    let mut tables = tables(&comparison, &[(3, 2), (1, 4), (3, 3), (4, 2), (5, 3)]);
    // Every rhombus holds, and only four distinct goods break the exchange inequality.
    let variety = |x: &[usize]| x.iter().filter(|units| **units > 0).count();
    let value = |x: &[usize]| 2 * variety(x) + usize::from(x == [1, 1, 0]) + variety(x).min(1);
    tables.push(revalued(&tables[0], value));
    compare_all(&mut comparison, &["check"], &whole(tables), 30);
    comparison.assert_varied("assignval/2", &["bids", "origin", "exchange", "prices"], 10);
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_on_rectangles() {
    let mut comparison = Comparison::new();
    let mut subjects = Vec::new();
    for (caps, phi) in [([1, 2], 3), ([2, 2], 4), ([3, 2], 4), ([4, 5], 5)] {
        subjects.extend(tables(&comparison, &[(2, phi)]).iter().map(|table| capped(table, &caps)));
    }
    compare_all(&mut comparison, &["check"], &subjects, 30);

    // Among these, the six prices fail with each maximum on the left at a cap, and not at one.
    let value = |x: &[usize]| [0, 2, 3][x.iter().filter(|units| **units > 0).count()];
    let table = revalued(&generated(&comparison, "assignment", 2, 4, 0), value);
    for caps in [[1, 1], [1, 2], [2, 1], [2, 2]] {
        let subject = capped(&table, &caps);
        let mut certificate = comparison.certificate(&["check"], &subject);
        certificate["assignment_valuation"] = json!(false);
        for price in ["1/2", "1", "3/2"].map(|p1| ["1/2", "1", "3/2"].map(|p2| [p1, p2])).concat() {
            for step in ["1/2", "1", "2"] {
                let evidence = json!({"kind": "prices", "price": price, "step": step});
                comparison.agreed(&subject, &with(&certificate, "/evidence", evidence));
            }
        }
    }
    comparison.assert_varied("assignval/2", &["bids", "origin", "exchange", "prices"], 10);
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_on_fits_of_triangles() {
    let mut comparison = Comparison::new();
    let mut tables = tables(&comparison, &[(2, 2), (2, 3), (2, 4)]);
    // No tiling of these is nearly flat, so their trees branch.
    for (table, c) in [(4, 1), (4, 2), (8, 1), (8, 2)] {
        let round = |k: usize, h: usize| 30 * (k + h) - 2 * k * k - 3 * h * h - c * k * h;
        tables.push(revalued(&tables[table], |x| round(x[0], x[1])));
    }
    let subjects = whole(tables);
    compare_all(&mut comparison, &["fit"], &subjects, 25);

    // A tree may split where it need not, but not twice on one rhombus, or outside the table.
    for subject in &subjects[12..] {
        let certificate = comparison.certificate(&["fit"], subject);
        let nodes = &certificate["proof"]["nodes"].as_array().unwrap()[..];
        for rhombus in [json!(["2.3", 0, 0]), json!(["2.4", 0, 1]), json!(["2.5", 3, 0])] {
            let split = &[json!({"split": rhombus})][..];
            for tree in [
                [split, nodes, nodes].concat(),
                [split, split, nodes, nodes, nodes].concat(),
                [split, nodes, split, nodes, nodes].concat(),
            ] {
                comparison.agreed(subject, &with(&certificate, "/proof/nodes", tree.into()));
            }
        }
    }

    // The search seldom ends with a proof by prices.
    let subject = Subject::table(
        revalued(&subjects[0].files[0].1, |x| [[0, 2, 2], [2, 3, 0], [2, 0, 0]][x[0]][x[1]]),
        &[],
    );
    let mut certificate = comparison.certificate(&["fit"], &subject);
    certificate["lower_bound"] = json!("1/6");
    certificate["proof"] = json!({"kind": "prices", "price": ["1", "1"], "step": "1"});
    compare_around(&mut comparison, &mut Alterer::new(2), (&subject, &certificate), 100);
    comparison.assert_varied("assignval-fit/1", &["origin", "prices", "split", "sum", "hall"], 10);
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_on_boxes() {
    let mut comparison = Comparison::new();
    let mut subjects = Vec::new();
    let shapes: [(&[usize], usize); 4] =
        [(&[1, 1, 1], 3), (&[2, 1, 3], 3), (&[2, 2, 2], 4), (&[1, 1, 1, 1], 4)];
    for (caps, phi) in shapes {
        let tables = tables(&comparison, &[(caps.len(), phi)]);
        subjects.extend(tables.iter().map(|table| capped(table, caps)));
    }
    compare_all(&mut comparison, &["check"], &subjects, 25);

    // Few generated boxes are refuted by sets. The second of these has a good with no cap.
    let variety = |x: &[usize]| x.iter().filter(|units| **units > 0).count();
    let table =
        revalued(&generated(&comparison, "assignment", 3, 4, 0), |x| [0, 2, 3, 3][variety(x)]);
    let refuted = [three_pairs(), capped(&table, &[2, 2, 4]), capped(&table, &[2, 2, 2])];
    compare_all(&mut comparison, &["check"], &refuted, 50);

    // This table has bids. Sets would refute it, but for the rule that their prices be free.
    let subject = capped(&revalued(&table, |x| variety(x).min(2)), &[1, 1, 1]);
    let mut certificate = comparison.certificate(&["check"], &subject);
    certificate["assignment_valuation"] = json!(false);
    let sets =
        json!({"kind": "sets", "price": ["1", "1", "1"], "step": "1", "sets": [[1], [2], [3]]});
    assert_eq!(comparison.agreed(&subject, &with(&certificate, "/evidence", sets)), 1);
    comparison.assert_varied("assignval/3", &["bids", "origin", "exchange", "sets"], 10);
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_on_fits_of_other_shapes() {
    let mut comparison = Comparison::new();
    let mut subjects = whole(tables(&comparison, &[(1, 4), (3, 2)]));
    let triangles = tables(&comparison, &[(2, 4)]);
    subjects.extend(triangles.iter().map(|table| capped(table, &[2, 2])));
    compare_all(&mut comparison, &["fit", "--effort", "1"], &subjects, 25);

    // With these few points, a bound needs a mix of points, or a cover of one.
    let scattered = [
        "x1,value\n1,1\n3,9\n7,49\n",
        "x1,x2,value\n2,0,8\n0,4,12\n1,2,3\n",
        "x1,x2,value\n3,0,2\n0,2,1\n3,2,11\n",
        "x1,x2,x3,value\n1,1,0,2\n0,1,1,2\n1,0,1,2\n1,1,1,5\n",
    ];
    let scattered = scattered.map(|table| Subject::table(table, &["--partial"]));
    compare_all(&mut comparison, &["fit", "--effort", "1"], &scattered, 60);
    let kinds = ["origin", "exchange", "rhombus", "mix", "cover"];
    comparison.assert_varied("assignval-fit/2", &kinds, 5);
}
