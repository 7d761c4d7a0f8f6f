//! Tables whose answers were worked out apart from this code.

use assignval::goods::{AnyBids, BuildError, NoBids, check, signed_bids};
use assignval::{LimitError, Limits};

use crate::{LIMITS, block, is_yes, list, simplex, smallest_whole_no, table};

#[test]
fn a_table_can_fail_although_each_face_is_an_assignment_valuation() {
    let whole = smallest_whole_no();
    let text = check(&whole, LIMITS).unwrap().to_string();
    assert!(
        text.contains("p = (1, 1, 1)")
            && text.contains("ε = 1")
            && text.contains("= 28\n  < ")
            && text.ends_with("= 29.\n"),
        "{text}"
    );
    let bids = [([0, 1, 1], 1), ([1, 0, 1], 1), ([1, 1, 0], 1), ([1, 1, 1], -1), ([2, 2, 2], 1)];
    assert_eq!(signed_bids(&whole, LIMITS).unwrap(), list(3, &bids.map(|(w, s)| (w.to_vec(), s))));
    for absent in 0..3 {
        let value = |x: &[usize]| {
            let x = [&x[..absent], &[0], &x[absent..]].concat();
            whole.value(&x).unwrap().to_integer().try_into().unwrap()
        };
        assert!(is_yes(&table(simplex(2, 3), value)));
    }
}

#[test]
fn cropping_three_goods_can_change_the_verdict() {
    let variety = |x: &[usize]| x.iter().filter(|units| **units > 0).count() as i64;
    assert!(is_yes(&table(simplex(3, 3), variety)));
    assert!(!is_yes(&table(simplex(3, 2), variety)));
}

#[test]
fn the_smallest_concave_rectangle_that_fails() {
    let rectangle = block(&[[0, 2, 2], [2, 3, 3], [2, 3, 3]]);
    let text = check(&rectangle, LIMITS).unwrap().to_string();
    assert!(text.contains("no assignment valuation agrees with f"), "{text}");
    assert!(text.contains("= 4\n  < ") && text.ends_with("= 5.\n"), "{text}");
    let bids = signed_bids(&rectangle, LIMITS).unwrap();
    assert_eq!(bids.iter().map(|bid| bid.supply).sum::<i128>(), 4);
    assert!(bids.iter().any(|bid| bid.to_string() == "(1, 1) with supply -1"));

    let text = check(&block(&[[0, 2], [2, 3]]), LIMITS).unwrap().to_string();
    assert!(text.starts_with("Yes: 2 bids") && text.contains("other bids may agree"), "{text}");
}

#[test]
fn only_a_pairing_of_four_goods_fails() {
    // Every rhombus holds, whichever two goods are the complements.
    for (i, j) in [(0, 1), (0, 2), (1, 2)] {
        let value = |x: &[usize]| match x.iter().sum::<usize>() {
            2 if x.contains(&2) => 10,
            2 => 15 + i64::from(x[i] == 1 && x[j] == 1),
            units => 10 * units as i64,
        };
        let table = table(simplex(3, 2), value);
        let text = check(&table, LIMITS).unwrap().to_string();
        assert!(text.contains("= 26\n  > ") && text.contains("= 25,\n  and > "), "{text}");
        assert!(matches!(signed_bids(&table, LIMITS), Err(NoBids::NotConcave(_))));
    }
}

#[test]
fn a_table_with_more_negative_bids_than_units_is_built_within_its_own_size() {
    let square = |units: usize| (units * units) as i64;
    let f = |x: &[usize]| -square(x.iter().sum()) - x.iter().copied().map(square).sum::<i64>();
    let table = table(simplex(3, 5), f);
    let list = signed_bids(&table, LIMITS).unwrap();
    assert!(list.iter().filter(|bid| bid.supply < 0).count() > 15);
    let (bids, mut limits) = (AnyBids::new(&list).unwrap(), Limits::default());
    limits.max_values = 56;
    assert_eq!(bids.table(&limits).unwrap(), table);
    limits.max_values = 55;
    assert_eq!(
        bids.table(&limits),
        Err(BuildError::Limit(LimitError::Values { found: 56, limit: 55 }))
    );
    limits.max_cells = 10;
    assert!(matches!(
        signed_bids(&table, &limits),
        Err(NoBids::Limit(LimitError::Cells { limit: 10 }))
    ));
}
