//! Tables in other numbers of goods, and rectangles: the exports.

use assignval::Limits;
use assignval::goods::{AnyTable, Shape, check};
use assignval::render::{Format, Options, export_any};

use crate::coqc::{assert_alone, assert_proves, assert_spoiled};
use crate::terms::whole;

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
