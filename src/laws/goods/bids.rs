//! Signed bids in any number of goods: their table, their demand and their validity.

use super::checker::altered_bids;
use super::definition::{demand, give, is_valid, tied_supply};
use super::verdicts::{is_concave, nested_sum, right_evidence};
use crate::auction::build::{by_prices, by_units};
use crate::auction::demand::Demand;
use crate::auction::valid::{ValidBids, validate};
use crate::decide::bids::{of_concave, signed_bids};
use crate::decide::cells::CellList;
use crate::generate::{Dice, DomainSample};
use crate::laws::parsers::survives;
use crate::laws::{Outcome, ensure, succeed};
use crate::model::bid::{BidList, numbers};
use crate::model::cell::ListedCell;
use crate::model::certificate::{Certificate, Evidence};
use crate::model::claim::Claim;
use crate::model::domain::DomainKind;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::verify::validity::{Uncovered, Validity};

/// The most values of a table whose cells are listed, or that has many negative bids.
const MOST_NESTED_VALUES: usize = 130;

/// The longest list whose validity is tested, since brute force tries sets of its bids.
const MOST_BIDS: usize = 20;

/// A concave table gets a right verdict, and its demand and its cells are right. Without caps,
/// its signed bids are valid, are those that made it, give it back, and demand what it does.
pub(in crate::laws) fn signed_bids_and_demand(sample: &DomainSample) -> Outcome {
    let (dice, limits) = (&mut sample.dice(), &Limits::NONE);
    let is_nested = dice.one_in(2) && sample.table.values().len() <= MOST_NESTED_VALUES;
    let f = &if is_nested { nested_sum(sample, dice) } else { sample.concave.clone() };
    let evidence = right_evidence(f)?;
    ensure!(is_concave(&evidence), f, "a concave table is refused by {evidence:?}");
    if f.domain().kind() != DomainKind::Triangle {
        survives(&Claim::Verdict(Certificate::new(f.domain(), evidence.clone())))?;
    }
    if f.domain().is_capped() {
        // A box has bids only for a yes, and a rectangle has signed ones.
        let (list, is_yes) = (signed_bids(f, limits), matches!(evidence, Evidence::Bids(_)));
        let gives = list.as_ref().is_ok_and(|list| give(list, f));
        ensure!(gives == is_yes, f, "its bids are {list:?}, but its evidence is {evidence:?}");
        return demand_and_cells(dice, f, &sample.bids, None);
    }

    let list = succeed!(of_concave(f, limits), f);
    ensure!(is_nested || list == sample.bids, f, "other bids made it than {list:?}");
    // On a triangle, these come from the paper's algorithm.
    let again = signed_bids(f, limits);
    ensure!(again.as_ref().is_ok_and(|it| *it == list), f, "{list:?} differs from {again:?}");
    let valid = succeed!(ValidBids::new(&list), f);

    let is_back = |values: Result<Vec<Number>, _>| values.is_ok_and(|it| it == f.values());
    ensure!(is_back(by_prices(&list, f.domain(), limits)), f, "{list:?} misses it, by prices");
    // Each negative unit makes the table on the way larger.
    if list.entries().map(|(_, supply)| supply.min(0)).sum::<i128>() > -4 {
        ensure!(is_back(by_units(&list, limits)), f, "{list:?} misses it, unit by unit");
    }
    demand_and_cells(dice, f, &list, Some(&valid))
}

/// The price is taken from the weights of two bids of `near`, since most ties are there.
fn demand_and_cells(
    dice: &mut Dice,
    f: &Table,
    near: &BidList,
    bids: Option<&ValidBids>,
) -> Outcome {
    let weights: Vec<&[Number]> = near.entries().map(|(weights, _)| weights).collect();
    let two = [*dice.pick(&weights), *dice.pick(&weights)];
    let price: Vec<_> = (0..near.goods()).map(|j| dice.pick(&two)[j].clone()).collect();

    let (utility, bundles) = demand(f, &price);
    let of_bids = bids.map(|bids| Demand::of_bids(bids, &price));
    for found in [Demand::of_table(f, &price)].into_iter().chain(of_bids) {
        let found = succeed!(found, f);
        let points = found.points().map(|x| Vec::from_iter(x.iter().map(|units| *units as usize)));
        let same = Number::from(found.utility()) == utility && points.eq(bundles.clone());
        ensure!(same, f, "it demands {bundles:?} for {utility}, not {found:?}");
    }
    if f.values().len() > MOST_NESTED_VALUES {
        return Ok(());
    }

    let cells = succeed!(CellList::of(f, &Limits::NONE), f).cells;
    for cell in &cells {
        let is_cell =
            cell.points().len() > price.len() && cell.points().eq(demand(f, &cell.slope).1);
        ensure!(is_cell, f, "{cell:?} is not a cell");
    }
    ensure!(cells.is_sorted_by(|a, b| a.slope < b.slope), f, "a cell comes twice in {cells:?}");
    let has_all = |cell: &ListedCell| bundles.iter().all(|x| cell.points().any(|y| x == y));
    ensure!(cells.iter().any(has_all), f, "no cell has all of {bundles:?}");
    let signed = cells.iter().filter(|it| it.supply != 0).map(|it| (&it.slope[..], it.supply));
    ensure!(
        bids.is_none_or(|bids| signed.eq(bids.list().entries())),
        f,
        "wrong supplies: {cells:?}"
    );
    Ok(())
}

/// Both tests of validity agree with brute force on a valid list, and on that list after each of
/// several small changes. Where they find a price at which a list fails, it does fail there.
pub(in crate::laws) fn validity(sample: &DomainSample) -> Outcome {
    let dice = &mut sample.dice();
    let mut list = sample.bids.clone();
    for _ in 0..6 {
        if list.entries().len() > MOST_BIDS {
            break;
        }
        let expected = is_valid(&list);
        let found = succeed!(validate(&list), list);
        ensure!(matches!(found, Validity::Valid) == expected, list, "it is found {found:?}");
        if let Validity::Invalid(Uncovered { price, goods, supply }) = &found {
            let is_true = tied_supply(&list, &numbers(price), *goods) == *supply;
            ensure!(is_true && *supply < 0 && goods[0] != goods[1], list, "{found:?} is not so");
        }
        // In two goods this is another test, that of the paper's Section 5.
        let taken = ValidBids::new(&list);
        ensure!(list.total() < 1 || taken.is_ok() == expected, list, "it is taken as {taken:?}");

        list = match dice.up_to(2) {
            0 => altered_bids(dice, &sample.bids),
            1 => altered_bids(dice, &list),
            _ => with_shared_covers(dice, list.goods()),
        };
    }
    Ok(())
}

/// A list whose bids are all tied between two goods, a and b. Each negative bid has two covers of its
/// own, which serve for every other pair of goods. For a and b, the negative bids compete for the
/// other positive ones. So the list may fail only at prices where several are tied at once.
fn with_shared_covers(dice: &mut Dice, goods: usize) -> BidList {
    let (a, mut list) = (dice.between(0, goods), BidList::empty(goods));
    let b = (a + dice.between(1, goods)) % (goods + 1);
    for turn in 0..dice.between(4, 8) {
        let (is_negative, supply) = (turn % 2 == 0, dice.between(1, 3) as i128);
        let weight = |j| {
            if j == a || j == b {
                0
            } else {
                dice.between(0, 1) + usize::from(is_negative && dice.one_in(2))
            }
        };
        let weights = Vec::from_iter((0..=goods).map(weight));
        let mut push = |disliked: Option<usize>, supply| {
            let weight = |j: usize| weights[j] as i128 - i128::from(Some(j) == disliked);
            list.push(&Vec::from_iter((1..=goods).map(|j| (weight(j) - weight(0)).into())), supply);
        };
        push(None, if is_negative { -supply } else { supply });
        [a, b].into_iter().filter(|_| is_negative).for_each(|good| push(Some(good), supply));
    }
    list
}
