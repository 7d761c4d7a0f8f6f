//! The inputs that `docs/paper.md` gives for the paper's misprints.

use assignval::{Cell, CellType, Concave, Price, check};

use crate::{bids, number, table};

fn cells(rows: &str) -> Vec<Cell> {
    Concave::new(&table(rows)).unwrap().cells()
}

#[test]
fn the_sums_in_5_2_and_5_3_start_at_zero() {
    // The sequences have one cell, s = 0, so a sum from s' = 1 would be empty.
    let [only] = &cells("0 1 / 1")[..] else { panic!("one bid has one cell") };
    assert_eq!([only.edges().lv, only.edges().urd], [number("1"), number("1")]);
}

#[test]
fn proposition_5_5_removes_positive_slopes_from_the_whole_union() {
    // The lines of (1, 0) and (0, 1) cross at (1, 1), where there is a bid too.
    let f = bids(&[(1, 0, 1), (0, 1, 1), (1, 1, 1)]).table().unwrap();
    assert_eq!(f, table("0 1 2 2 / 1 2 3 / 2 3 / 2"));
    let cells = Concave::new(&f).unwrap().cells();
    let crossing = cells.iter().find(|cell| *cell.slope() == Price::new(1, 1)).unwrap();
    assert_eq!(crossing.cell_type(), CellType::Positive);
}

#[test]
fn triangles_of_equal_slope_need_not_be_adjacent() {
    // All four triangles have slope (1, 1), and the three lower-left ones share no edge.
    let [only] = &cells("0 1 2 / 1 2 / 2")[..] else { panic!("a linear table has one cell") };
    assert_eq!(only.excess(), 2);
}

#[test]
fn values_may_be_negative() {
    assert!(check(&table("0 -1 / -2")).unwrap().verdict().is_assignment_valuation());
}
