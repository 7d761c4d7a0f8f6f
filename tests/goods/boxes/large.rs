//! Boxes with many cells, on which the walk has to find its way.

use assignval::BigInt;
use assignval::ops;

use super::{cut, four_items, full, random_yes, table, values, verdict, with_bids};
use crate::{Dice, LIMITS};

#[test]
fn random_bids_get_a_yes_with_short_numbers_and_with_long_ones() {
    let mut dice = Dice::new();
    for domain in [full(&[1; 7]), cut(&[1; 8], 3), full(&[5, 3, 4]), cut(&[2, 6, 3, 1], 6)] {
        for w in [1, 3, 200] {
            let table = random_yes(&mut dice, &domain, w);
            let long = ops::scale(table.value(), BigInt::from(3).pow(50), LIMITS).unwrap();
            assert!(
                [table, long].iter().all(|it| verdict(it).is_assignment_valuation()),
                "{domain}"
            );
        }
    }
}

/// A cell with a negative supply means a no. Listing all the cells finds it without any guidance.
#[test]
fn a_negative_bid_among_many_others_is_found() {
    let (mut dice, mut hidden) = (Dice::new(), 0);
    for domain in [full(&[3, 2, 2, 2]), full(&[1; 7]), cut(&[3; 4], 8)].iter().cycle().take(12) {
        let bids: Vec<_> =
            (0..domain.phi() / 2).map(|_| dice.vector(domain.goods(), 0, 300)).collect();
        let table = with_bids(&table(domain, |x| 60 * four_items(x)), &bids);
        let cells = ops::cells(ops::Valuation::Table(&table), LIMITS).unwrap().answer;
        let ops::CellForm::Listed(cells) = cells.form() else { panic!("hexagons") };
        if cells.iter().any(|cell| cell.supply() < 0) {
            assert!(!verdict(&table).is_assignment_valuation(), "{:?}", values(&table));
            hidden += 1;
        }
    }
    assert!(hidden >= 3, "{hidden}");
}
