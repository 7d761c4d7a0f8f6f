//! Tables on a box: the exports.

use std::io::Cursor;

use assignval::Limits;
use assignval::ops::{self, ExportOptions, Format, ReadOptions, Source};

use crate::coqc::{assert_alone, assert_proves, assert_spoiled};

/// The export of the set function on so many items that has these values.
fn exported(items: usize, value: impl Fn(&[usize]) -> usize) -> String {
    let mut text: String = (1..=items).map(|item| format!("x{item},")).collect();
    text += "value\n";
    for set in 0..1usize << items {
        let x: Vec<usize> = (0..items).map(|item| set >> item & 1).collect();
        text.extend(x.iter().map(|units| format!("{units},")));
        text += &format!("{}/2\n", value(&x));
    }
    let table = ops::read_table(Source::new(Cursor::new(text)), &ReadOptions::default()).unwrap();
    let options = ExportOptions::new(Format::Coq);
    ops::export(&table.answer, &options, &Limits::default()).unwrap().answer.into_string().unwrap()
}

fn two_at_most(x: &[usize]) -> usize {
    x.iter().sum::<usize>().min(2)
}

/// The number of pairs that a set meets, up to 2. It passes every exchange, but is not OXS.
fn three_pairs(x: &[usize]) -> usize {
    x.chunks(2).filter(|pair| pair.contains(&1)).count().min(2)
}

#[test]
#[ignore = "needs Coq"]
fn each_kind_compiles_until_a_value_is_changed() {
    let no = "~ box_assignment_valuation 3 [1; 1; 1]%nat the_table";

    let source = exported(3, two_at_most);
    assert_proves(&source, &no[2..]);
    assert_spoiled(&source, "[1; 1; 1]%nat, 1)", "[1; 1; 1]%nat, 3 # 2)");

    let source = exported(3, |x| two_at_most(x) + 1);
    assert_proves(&source, no);
    assert_spoiled(&source, "[0; 0; 0]%nat, 1 # 2", "[0; 0; 0]%nat, 0");

    let source = exported(3, |x| usize::from(x == [1, 1, 1]));
    assert_proves(&source, no);
    assert_spoiled(&source, "[1; 1; 1]%nat, 1 # 2", "[1; 1; 1]%nat, 0");

    let source = exported(6, three_pairs);
    assert!(source.contains("the_evidence : box_evidence := BoxSets "));
    assert_alone(&source, "~ box_assignment_valuation 6 [1; 1; 1; 1; 1; 1]%nat the_table");
    assert!(source.contains("ordered_field, ~ box_assignment_valuation_over K 6 [1; 1; 1; 1; 1;"));
    assert_spoiled(&source, "[0; 0; 0; 0; 0; 0]%nat, 0", "[0; 0; 0; 0; 0; 0]%nat, 9");
}
