//! Cells and demand in every shape, against a look at every bundle.

use std::collections::BTreeSet;

use assignval::BigRational;
use assignval::ops::{self, CellForm, Input, ListedCell, Table, Valuation};

use super::{cut, demanded, full, k4, random_yes, size, table};
use crate::{Dice, LIMITS, boxed, vector};

fn cells(table: &Input<Table>) -> Vec<ListedCell> {
    match ops::cells(Valuation::Table(table), LIMITS).unwrap().answer.form() {
        CellForm::Listed(cells) => cells.into(),
        CellForm::Hexagons(_) => panic!("hexagons"),
    }
}

/// Whether no set of goods has the same number of units in all the bundles.
fn has_full_dimension(bundles: &[Vec<usize>]) -> bool {
    boxed(bundles[0].len(), 0, 1).iter().skip(1).all(|set| {
        let units = |x: &Vec<usize>| {
            x.iter().zip(set).map(|(units, is_in)| *units as i64 * is_in).sum::<i64>()
        };
        bundles.iter().any(|x| units(x) != units(&bundles[0]))
    })
}

#[test]
fn the_cells_are_the_demand_sets_of_full_dimension() {
    let mut dice = Dice::new();
    for domain in [
        cut(&[4], 4),
        full(&[3, 2]),
        cut(&[3, 2], 4),
        cut(&[3; 3], 3),
        full(&[2, 1, 2]),
        cut(&[1; 4], 3),
    ] {
        // With whole weights from 0 to 3, so are the slopes.
        let table = random_yes(&mut dice, &domain, 3);
        let sets = boxed(domain.goods(), 0, 3)
            .into_iter()
            .map(|p| (vector(&p), demanded(&table, &vector(&p))));
        let expected: Vec<_> = sets.filter(|(_, bundles)| has_full_dimension(bundles)).collect();
        let listed = |cell: &ListedCell| (cell.slope(), cell.points().map(Vec::from).collect());
        assert_eq!(Vec::from_iter(cells(&table).iter().map(listed)), expected, "{domain}");
        for (price, bundles) in expected {
            let demand = ops::demand(Valuation::Table(&table), &price).unwrap().answer;
            let points =
                demand.points().map(|x| x.into_iter().map(|units| units as usize).collect());
            assert_eq!(BTreeSet::from_iter(points), BTreeSet::from_iter(bundles), "{domain}");
        }
    }
}

/// `bids` finds them by other means, on all but a box.
#[test]
fn the_supplies_are_the_signed_bids() {
    let squares =
        |x: &[usize]| -size(x).pow(2) - x.iter().map(|units| (units * units) as i64).sum::<i64>();
    let tables =
        [cut(&[4; 3], 4), full(&[3, 4]), cut(&[3, 4], 5)].map(|domain| table(&domain, squares));
    for table in tables.into_iter().chain([random_yes(&mut Dice::new(), &full(&[2, 3, 1]), 9)]) {
        let bids = ops::bids(&table, LIMITS).unwrap().answer.into_list().unwrap();
        let cells = cells(&table).into_iter().filter(|cell| cell.supply() != 0);
        let signed: Vec<(Vec<BigRational>, i128)> =
            cells.map(|cell| (cell.slope(), cell.supply())).collect();
        assert_eq!(signed, Vec::from_iter(bids.iter().map(|bid| (bid.weights, bid.supply))));
    }
}

/// K4 has 38 forests.
#[test]
fn k4_has_one_negative_cell() {
    let negative: Vec<_> = cells(&k4()).into_iter().filter(|cell| cell.supply() < 0).collect();
    let [cell] = &negative[..] else { panic!("{negative:?}") };
    assert_eq!((cell.slope(), cell.points().len(), cell.supply()), (vector(&[1; 6]), 38, -1));
}
