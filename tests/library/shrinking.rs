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
