//! Tables in other numbers of goods, and rectangles: the exports and the checkers.

use assignval::generate::goods::Sample;
use assignval::goods::{
    AnyCertificate, AnyTable, Bid, Certificate, Evidence, Exchange, Shape, check, verify,
};
use assignval::render::{Format, Options, export_any};
use assignval::{BigRational, Limits, generate};

use crate::KINDS;
use crate::coqc::{Cases, assert_alone, assert_proves, assert_spoiled};
use crate::terms::{list, rational, whole};

fn exported(table: &AnyTable) -> String {
    let checked = check(table, &Limits::default()).unwrap();
    export_any(&checked, Format::Coq, &Options::default()).unwrap()
}

/// Thirds of the values less a linear function, so that there are negative fractions.
fn in_thirds(shape: Shape, value: impl Fn(&[usize]) -> usize) -> AnyTable {
    let third =
        |x: &[usize]| whole(value(x) as i64 - 4 * x.iter().sum::<usize>() as i64) / whole(3);
    AnyTable::from_fn(shape, third).unwrap()
}

/// The number of different goods. In three goods it has bids at Φ = 3, and none at Φ = 2.
fn variety(x: &[usize]) -> usize {
    x.iter().filter(|units| **units > 0).count()
}

fn rectangle(rows: [[usize; 3]; 3]) -> AnyTable {
    in_thirds(Shape::rectangle([2, 2], 4).unwrap(), |x| rows[x[1]][x[0]])
}

#[test]
fn an_export_holds_only_the_proofs_that_it_needs() {
    let goods = |phi| exported(&in_thirds(Shape::simplex(3, phi).unwrap(), variety));
    let square =
        |corner| exported(&rectangle([[0, 2, 2], [2, corner, corner], [2, corner, corner]]));
    let theorems = ["check_yes", "goods_check_yes", "rectangle_check_yes", "rational_solution"];
    let holds = |source: String| theorems.map(|name| source.contains(&format!("Theorem {name} ")));
    assert_eq!(holds(goods(3)), [false, true, false, false]);
    assert_eq!(holds(goods(2)), [false, true, false, true]);
    assert_eq!(holds(square(4)), [true, false, true, false]);
    assert_eq!(holds(square(3)), [true, false, true, true]);
}

#[test]
#[ignore = "needs Coq"]
fn each_kind_compiles_in_three_goods_until_a_value_is_changed() {
    let table =
        |phi, value: fn(&[usize]) -> usize| in_thirds(Shape::simplex(3, phi).unwrap(), value);
    let no = "~ goods_assignment_valuation 3 2 the_table";

    let source = exported(&table(3, variety));
    assert_alone(&source, "goods_assignment_valuation 3 3 the_table");
    assert_spoiled(&source, "[1; 1; 1]%nat, -3", "[1; 1; 1]%nat, -4");

    let source = exported(&table(2, variety));
    assert_alone(&source, no);
    assert!(source.contains("ordered_field, ~ goods_assignment_valuation_over K 3 2 the_table."));
    assert_spoiled(&source, "[0; 0; 0]%nat, 0", "[0; 0; 0]%nat, 9");

    let source = exported(&table(2, |x| variety(x) + 1));
    assert_proves(&source, no);
    assert_spoiled(&source, "[0; 0; 0]%nat, 1 # 3", "[0; 0; 0]%nat, 0");

    let source = exported(&table(2, |x| x[1] * x[2]));
    assert_proves(&source, no);
    assert_spoiled(&source, "[0; 1; 1]%nat, -7 # 3", "[0; 1; 1]%nat, -8 # 3");
}

#[test]
#[ignore = "needs Coq"]
fn each_kind_compiles_on_a_rectangle_until_a_value_is_changed() {
    let no = "~ rectangle_assignment_valuation 4 2 2 the_table";

    let source = exported(&rectangle([[0, 2, 2], [2, 4, 4], [2, 4, 4]]));
    assert_alone(&source, &no[2..]);
    assert_spoiled(&source, "-4]]", "-5]]");

    let source = exported(&rectangle([[0, 2, 2], [2, 3, 3], [2, 3, 3]]));
    assert_alone(&source, no);
    assert!(source.contains("~ rectangle_assignment_valuation_over K 4 2 2 the_table."));
    assert_spoiled(&source, "[[0", "[[9");

    let source = exported(&rectangle([[1, 2, 2], [2, 3, 3], [2, 3, 3]]));
    assert_proves(&source, no);
    assert_spoiled(&source, "[[1 # 3", "[[0");

    let source = exported(&rectangle([[0, 0, 0], [0, 0, 0], [0, 0, 1]]));
    assert_proves(&source, no);
    assert_spoiled(&source, "-5]]", "-16 # 3]]");
}

fn samples(goods: usize, phi: usize, seeds: u64) -> impl Iterator<Item = Sample> {
    let sample = move |kind, seed| {
        Sample::from_seed(goods, &generate::Options::new(kind, phi), seed, &Limits::default())
    };
    // One good has no negative cell.
    let kinds = &KINDS[..if goods == 1 { 3 } else { 4 }];
    (0..seeds).flat_map(move |seed| kinds.iter().map(move |kind| sample(*kind, seed).unwrap()))
}

/// The evidence, and versions of it with one thing changed, which may or may not still be right.
fn variations(evidence: &Evidence, shape: Shape) -> Vec<Evidence> {
    let n = shape.goods();
    let mut all = vec![Evidence::Origin, evidence.clone()];
    match evidence {
        Evidence::Bids(bids) => {
            let flat = |supply| Bid::new(vec![0; n], supply);
            let mut changed = vec![bids.clone(); 6 + n];
            changed[0].reverse();
            changed[1][0].supply += 1;
            changed[2].pop();
            changed[3].push(flat(0));
            changed[4].extend([flat(1), flat(-1)]);
            changed[5][0].supply = 1 << 80;
            (0..n).for_each(|j| changed[6 + j][0].weights[j] -= whole(1) / whole(1000));
            all.extend(changed.into_iter().map(Evidence::Bids));
        }
        Evidence::Exchange(exchange) => {
            let mut changed = Vec::new();
            for (place, good) in (0..4).flat_map(|place| (0..=n + 1).map(move |good| (place, good)))
            {
                changed.push(exchange.clone());
                changed.last_mut().unwrap().goods[place] = good;
            }
            let [i, j, k, l] = exchange.goods;
            changed.push(Exchange { goods: [l, k, j, i], ..exchange.clone() });
            changed.extend(shape.points().map(|at| Exchange { at, ..exchange.clone() }));
            all.extend(changed.into_iter().map(Evidence::Exchange));
        }
        Evidence::Prices { price, step } => {
            let steps = [whole(0), -step, step / whole(3), step * whole(2), step * whole(1000)];
            all.extend(steps.map(|step| Evidence::Prices { price: price.clone(), step }));
            for (j, by) in (0..n).flat_map(|j| [(j, step / whole(2)), (j, -step)]) {
                let mut price = price.clone();
                price[j] += by;
                all.push(Evidence::Prices { price, step: step.clone() });
            }
        }
        _ => {}
    }
    all
}

fn checker_term(table: &AnyTable) -> String {
    let (shape, phi) = (table.shape(), table.shape().phi());
    let Some([a, b]) = shape.caps() else {
        let entries =
            table.entries().map(|(x, value)| format!("({}, {})", point(&x), rational(&value)));
        return format!("goods_check {} {phi} (table_of_entries {})", shape.goods(), list(entries));
    };
    let row = |x2| list((0..=a).filter_map(|x1| table.value(&[x1, x2])).map(|it| rational(&it)));
    format!("rectangle_check {phi} {a} {b} (table_of_rows {})", list((0..=b).map(row)))
}

fn point(x: &[usize]) -> String {
    format!("{}%nat", list(x.iter().map(usize::to_string)))
}

fn evidence_term(evidence: &Evidence, on_rectangle: bool) -> String {
    let vector = |numbers: &[BigRational], between: &str| match on_rectangle {
        true => numbers.iter().map(rational).collect::<Vec<_>>().join(between),
        false => list(numbers.iter().map(rational)),
    };
    let term = match evidence {
        Evidence::Bids(bids) => {
            let bid = |bid: &Bid| format!("({}, ({})%Z)", vector(&bid.weights, ", "), bid.supply);
            format!("Bids {}", list(bids.iter().map(bid)))
        }
        Evidence::Origin => "Origin".into(),
        Evidence::Exchange(Exchange { at, goods: [i, j, k, l] }) => {
            let at = if on_rectangle { format!("{} {}", at[0], at[1]) } else { point(at) };
            format!("Exchange {at} {i} {j} {k} {l}")
        }
        Evidence::Prices { price, step } => {
            format!("Prices {} {}", vector(price, " "), rational(step))
        }
        other => panic!("no Coq term for {other:?}"),
    };
    format!("{}{term}", if on_rectangle { "Rectangle" } else { "Goods" })
}

/// Compares the checkers around the evidence that `check` finds, and on `more`.
fn compare(cases: &mut Cases, table: &AnyTable, more: Vec<Evidence>) {
    let limits = Limits::default();
    let AnyCertificate::Other(found) = check(table, &limits).unwrap().certificate() else {
        panic!("a triangle")
    };
    let checker = cases.name(checker_term(table));
    for evidence in variations(&found.evidence, table.shape()).into_iter().chain(more) {
        let term = format!("{checker} ({})", evidence_term(&evidence, found.caps.is_some()));
        let assignment_valuation = matches!(evidence, Evidence::Bids(_));
        let certificate = Certificate { assignment_valuation, evidence, ..found };
        cases.expect(term, verify(table, &AnyCertificate::Other(certificate), &limits).is_ok());
    }
}

#[test]
#[ignore = "needs Coq"]
fn the_checkers_for_n_goods_agree_on_right_and_wrong_certificates() {
    let mut cases = Cases::default();
    for (goods, phi) in [(1, 4), (3, 2), (3, 3), (4, 2)] {
        samples(goods, phi, 3).for_each(|sample| compare(&mut cases, &sample.table, Vec::new()));
    }
    // Every rhombus holds, and only four distinct goods break the exchange inequality.
    let pairs = |x: &[usize]| 2 * variety(x) + usize::from(x == [1, 1, 0]);
    let table = in_thirds(Shape::simplex(3, 2).unwrap(), |x| {
        pairs(x) + usize::from(x.iter().any(|k| *k > 0))
    });
    compare(&mut cases, &table, Vec::new());
    cases.assert_varied(&["Bids", "Origin", "Exchange", "Prices"], 15);
    cases.assert_evaluate();
}

#[test]
#[ignore = "needs Coq"]
fn the_checkers_for_rectangles_agree_on_right_and_wrong_certificates() {
    let mut cases = Cases::default();
    for (caps, phi) in [([1, 2], 3), ([2, 2], 4), ([3, 2], 4), ([3, 4], 4)] {
        for sample in samples(2, phi, 3) {
            let shape = Shape::rectangle(caps, phi).unwrap();
            let table = AnyTable::from_fn(shape, |x| sample.table.value(x).unwrap()).unwrap();
            compare(&mut cases, &table, Vec::new());
        }
    }
    // Among these, the six prices fail with each maximum on the left inside and not inside.
    let around = |p: [i64; 2], step| Evidence::Prices {
        price: p.map(|p| whole(p - 4) / whole(3)).into(),
        step: whole(step) / whole(6),
    };
    let grid = (0..=3)
        .flat_map(|p1| (0..=3).flat_map(move |p2| [1, 2, 4].map(|step| around([p1, p2], step))));
    for caps in [[1, 1], [1, 2], [2, 1], [2, 2]] {
        let shape = Shape::rectangle(caps, caps[0] + caps[1]).unwrap();
        let table = in_thirds(shape, |x| [0, 2, 3][variety(x)]);
        compare(&mut cases, &table, grid.clone().collect());
    }
    cases.assert_varied(&["Bids", "Origin", "Exchange", "Prices"], 15);
    cases.assert_evaluate();
}
