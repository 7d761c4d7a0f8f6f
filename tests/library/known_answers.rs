//! Tables whose answers can be worked out on paper.

use std::collections::BTreeSet;

use assignval::{
    Bid, Bids, BigRational, Bounds, CellType, Concave, Evidence, Inequality, Price, Rhombus, Table,
    TableError, Verdict, check, observe_progress,
};

use crate::{SMALLEST_NEGATIVE, THREE_BIDS, bid_list, bids, number, points, table, thin};

fn evidence(f: &Table) -> Evidence {
    check(f).unwrap().certificate().evidence.clone()
}

#[test]
fn three_bids() {
    let expected = bid_list(&[(0, 2, 1), (1, 1, 1), (2, 3, 1)]);
    assert_eq!(evidence(&table(THREE_BIDS)), Evidence::Bids(expected));
}

#[test]
fn the_smallest_negative_cell() {
    let f = table(SMALLEST_NEGATIVE);
    assert_eq!(evidence(&f), Evidence::Prices { price: Price::new(1, 1), step: number("1") });
    let concave = Concave::new(&f).unwrap();
    assert_eq!(concave.signed_bids(), Some(bids(&[(0, 1, 1), (1, 0, 1), (1, 1, -1), (2, 2, 1)])));

    let cell = &concave.cells()[2];
    assert_eq!((cell.slope(), cell.cell_type()), (&Price::new(1, 1), CellType::Negative));
    assert_eq!(cell.bounds(), Bounds { x1: [0, 1], x2: [0, 1], sum: [1, 2] });
    let edges = cell.edges();
    let lengths = [edges.lh, edges.uh, edges.lv, edges.rv, edges.urd, edges.lld];
    assert_eq!(lengths, ["0", "1", "0", "1", "0", "1"].map(number));
}

#[test]
fn the_class_is_not_closed_under_addition() {
    let [f, g] =
        [[(0, 0, 1), (1, 1, 1)], [(0, 1, 1), (1, 0, 1)]].map(|b| bids(&b).table().unwrap());
    let sum = Table::from_fn(2, |x1, x2| f.value(x1, x2).unwrap() + g.value(x1, x2).unwrap());
    assert_eq!(sum.unwrap(), table(SMALLEST_NEGATIVE));
}

#[test]
fn each_rhombus_and_the_origin() {
    for (rows, inequality, k, h) in [
        ("0 1 1 / 1 3 / 1", Inequality::Eq2_3, 0, 0),
        ("0 0 1 / 0 0 / 0", Inequality::Eq2_4, 0, 0),
        ("0 0 0 / 0 0 / 1", Inequality::Eq2_5, 0, 0),
        ("0 0 0 1 / 0 0 0 / 0 0 / 0", Inequality::Eq2_4, 1, 0),
        ("0 0 0 0 / 0 0 0 / 0 0 / 1", Inequality::Eq2_5, 0, 1),
    ] {
        assert_eq!(evidence(&table(rows)), Evidence::Rhombus(Rhombus { inequality, k, h }));
    }
    assert_eq!(evidence(&table("-1/2 1 / 1")), Evidence::Origin);
    assert_eq!(Concave::new(&table("-1/2 1 / 1")).unwrap().signed_bids(), None);
}

#[test]
fn slopes_that_differ_by_ten_to_the_minus_thirty_stay_two_cells() {
    let (one, close) = (number("1"), number("1") + thin());
    let drawn = [Bid::new(1, 1, 1), Bid::new(close.clone(), one, 1)];
    let f = Bids::new(drawn.clone()).unwrap().table().unwrap();
    assert_eq!(f.value(2, 0), Some(close + number("1")));
    assert_eq!(Concave::new(&f).unwrap().cells().len(), 2);
    assert_eq!(evidence(&f), Evidence::Bids(drawn.to_vec()));
}

#[test]
fn a_negative_cell_survives_scaling_by_ten_to_the_minus_thirty() {
    let f = table(SMALLEST_NEGATIVE);
    let g = Table::from_fn(2, |x1, x2| f.value(x1, x2).unwrap() * thin()).unwrap();
    assert_eq!(evidence(&g), Evidence::Prices { price: Price::new(thin(), thin()), step: thin() });
}

#[test]
fn the_oracle_is_asked_once_a_point() {
    let mut asked = Vec::new();
    let f = Table::from_fn(7, |x1, x2| {
        asked.push((x1, x2));
        2 * x1 + x2
    });
    assert_eq!(evidence(&f.unwrap()), Evidence::Bids(bid_list(&[(2, 1, 7)])));
    assert_eq!(asked.len(), 36);
    assert_eq!(BTreeSet::from_iter(asked), points(7).collect());
}

#[test]
fn values_that_make_no_table() {
    assert_eq!(Table::from_fn(0, |_, _| 0), Err(TableError::TooSmall));
    assert_eq!(Table::from_rows::<i32>(&[]), Err(TableError::TooSmall));
    let square = Table::from_rows(&[vec![0, 1], vec![1, 2]]);
    assert_eq!(square, Err(TableError::RowLength { x2: 1, found: 2, expected: 1 }));
    for phi in [1 << 31, usize::MAX] {
        assert_eq!(Table::from_fn(phi, |_, _| 0), Err(TableError::TooLarge { phi: phi as i128 }));
    }
}

#[test]
fn the_margin_is_the_widest_failure_over_the_largest_value() {
    let margin = |rows| check(&table(rows)).unwrap().relative_margin();
    let cases: [(_, Option<BigRational>); 4] = [
        (THREE_BIDS, None),
        (SMALLEST_NEGATIVE, Some(number("1/3"))),
        ("2 1 / -8", Some(number("1/4"))),
        ("0 0 1 / 0 0 / 5", Some(number("1"))),
    ];
    for (rows, expected) in cases {
        assert_eq!(margin(rows), expected, "{rows}");
    }
}

#[test]
fn progress_is_reported_row_by_row() {
    let (table, (sender, reports)) = (table(THREE_BIDS), std::sync::mpsc::channel());
    observe_progress(move |_, done, total| sender.send((done, total)).unwrap());
    assert!(matches!(check(&table).unwrap().verdict(), Verdict::Assignment(_)));
    let reports: Vec<_> = reports.try_iter().collect();
    assert!(reports.iter().all(|&(done, total)| done <= total && total == 3));
    assert_eq!((reports.first(), reports.last()), (Some(&(0, 3)), Some(&(3, 3))));
}

/// The other tests compare evidence with `==`.
#[test]
fn evidence_equals_only_itself() {
    let prices = |p2, step| Evidence::Prices { price: Price::new(1, p2), step: number(step) };
    let rhombus = |k| Evidence::Rhombus(Rhombus { inequality: Inequality::Eq2_3, k, h: 0 });
    let bids = |w2, supply| Evidence::Bids(bid_list(&[(1, w2, supply)]));
    let all = [
        Evidence::Origin,
        rhombus(0),
        rhombus(1),
        prices(1, "1"),
        prices(2, "1"),
        prices(1, "1/2"),
        bids(1, 1),
        bids(2, 1),
        bids(1, 2),
    ];
    for (i, a) in all.iter().enumerate() {
        assert!(all.iter().enumerate().all(|(j, b)| (a == b) == (i == j)), "{a:?}");
    }
}
