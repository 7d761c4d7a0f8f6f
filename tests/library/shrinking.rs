//! Windows whose place is known.

use assignval::{Concave, Table, check, shrink};

use crate::{SMALLEST_NEGATIVE, THREE_BIDS, bids, table};

fn shrunk(f: &Table) -> ((usize, usize), Table, Table) {
    let shrunk = shrink(&check(f).unwrap()).unwrap();
    (shrunk.corner, shrunk.window, shrunk.small)
}

#[test]
fn an_assignment_valuation_does_not_shrink() {
    assert!(shrink(&check(&table(THREE_BIDS)).unwrap()).is_none());
}

#[test]
fn a_wrong_origin_stays_wrong() {
    assert_eq!(shrunk(&table("5 6 7 / 8 9 / 9")), ((0, 0), table("5 6 / 8"), table("1 0 / 0")));
}

#[test]
fn a_rhombus_keeps_its_inequality() {
    let f = table("0 2 4 13/2 / 2 4 6 / 4 6 / 6");
    assert_eq!(shrunk(&f), ((1, 0), table("0 2 9/2 / 2 4 / 4"), table("0 0 1 / 0 0 / 0")));
}

#[test]
fn a_negative_cell_is_found_behind_other_bids() {
    // Around the price (10, 10), three units always take good 1 and two always take good 2.
    let notch = [(0, 10, 1), (10, 0, 1), (20, 20, 1), (10, 10, -1)];
    let f = bids(&[&notch[..], &[(900, 0, 3), (0, 900, 2)]].concat()).table().unwrap();
    assert_eq!(shrunk(&f), ((3, 2), table("0 20 20 / 20 30 / 20"), table(SMALLEST_NEGATIVE)));
}

#[test]
fn a_deep_cell_is_cut_to_excess_minus_one() {
    let f = bids(&[(0, 1, 3), (1, 0, 3), (2, 2, 3), (1, 1, -3)]).table().unwrap();
    let (corner, window, _) = shrunk(&f);
    let cells = Concave::new(&window).unwrap().cells();
    assert_eq!((f.phi(), corner, window.phi()), (6, (0, 0), 4));
    assert_eq!(cells.iter().map(|cell| cell.excess()).min(), Some(-1));
}

#[test]
fn of_two_negative_cells_the_smaller_is_taken_and_then_the_lower() {
    // Cover of 1 makes a triangle, and cover of 2 a hexagon that needs Φ = 5.
    let notch = |p1: i64, p2: i64, cover| {
        [(p1, p2, -1), (p1 - 1, p2, cover), (p1, p2 - 1, cover), (p1 + 1, p2 + 1, cover)]
    };
    // At each price, the other notch's units all take one good.
    for (lower, upper, corner) in [(1, 2, (5, 0)), (2, 1, (0, 5)), (1, 1, (2, 0))] {
        let f = bids(&[notch(0, 100, lower), notch(100, 0, upper)].concat()).table().unwrap();
        let (found, window, _) = shrunk(&f);
        assert_eq!((found, window.phi()), (corner, 2));
    }
}

#[test]
fn a_small_triangle_is_taken_before_a_large_one() {
    let notch = |p1: i64, p2: i64, size: i128| {
        [(p1, p2, -size), (p1 - 1, p2, size), (p1, p2 - 1, size), (p1 + 1, p2 + 1, size)]
    };
    for (lower, upper, corner) in [(1, 2, (4, 0)), (2, 1, (0, 4))] {
        let f = bids(&[notch(0, 100, lower), notch(100, 0, upper)].concat()).table().unwrap();
        let (found, window, _) = shrunk(&f);
        assert_eq!((found, window.phi()), (corner, 2));
    }
}
