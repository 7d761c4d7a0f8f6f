//! The signed bids of a table give back its values, its cells and its demand.
//!
//! Signed bids are bids whose supplies may be negative. Every concave table that is 0 at the origin
//! has one such list.

use super::definition::{cells, concave_tables, demand, probes, valuation};
use super::{Outcome, Violation, ensure, succeed};
use crate::auction::demand::Demand;
use crate::auction::error::BidsError;
use crate::auction::learn::learn_bids;
use crate::auction::two_goods;
use crate::auction::valid::ValidBids;
use crate::decide::bids;
use crate::generate::{Dice, Sample};
use crate::model::bid::BidList;
use crate::model::limits::{LimitError, Limits};
use crate::model::triangle::Triangle;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::cell::{Bounds, Cell};
use crate::recognize::triangle::concave::Concave;

/// Tests every law on signed bids, and [`learning`], on concave tables made from the sample.
pub fn auction(sample: &Sample) -> Outcome {
    for f in concave_tables(sample) {
        table_from_signed_bids(&f)?;
        cells_from_bids(&f)?;
        demand_from_bids(&f)?;
        larger_supplies(&f, &mut sample.dice())?;
    }
    learning(sample)
}

/// The table's signed bids, passed through the same validation as a user's.
fn signed_bids(f: &Triangle) -> Result<ValidBids, Violation> {
    let list = succeed!(bids::signed_bids(f.table(), &Limits::NONE), f);
    let valid = succeed!(ValidBids::new(&list), f);
    ensure!(*valid.list() == list, f, "the signed bids are not sorted and merged");
    Ok(valid)
}

/// The signed bids of a concave table with f(0,0) = 0 give that table back.
pub fn table_from_signed_bids(f: &Triangle) -> Outcome {
    let bids = signed_bids(f)?;
    let g = bids.table(&Limits::NONE);
    ensure!(g.as_ref() == Ok(f.table()), f, "its signed bids give {g:?}");
    // With so tight a limit the builder cannot tell in advance whether the table will fit.
    let limits = Limits { max_total_digits: 10 * f.phi().pow(2) as u64, ..Limits::NONE };
    let g = bids.table(&limits);
    ensure!(
        g.as_ref().ok().is_none_or(|g| g == f.table()),
        f,
        "within a limit, its bids give {g:?}"
    );
    Ok(())
}

/// For a concave table with f(0,0) = 0, three ways to find the cells agree: from its signed bids,
/// by the recognizer, and by the definition. A limit on the number of cells refuses them only if
/// there are more than it allows.
pub fn cells_from_bids(f: &Triangle) -> Outcome {
    let expected: Vec<Cell> = cells(f).iter().map(|(p, set)| Cell::new(p, set.bounds())).collect();
    let (bids, concave) = (signed_bids(f)?, succeed!(Concave::new(f), f));
    ensure!(concave.cells() == expected, f, "the recognizer finds other cells");
    ensure!(
        two_goods::cells(bids.list()).eq(expected.clone()),
        f,
        "its signed bids give other cells"
    );
    let count = expected.len() as u64;
    for limit in [count - 1, count] {
        let limits = Limits { max_cells: limit, ..Limits::NONE };
        let refusal = (limit < count).then_some(LimitError::Cells { limit });
        for found in [
            concave.cells_within(&limits).err(),
            two_goods::cells_within(bids.list(), &limits).err(),
        ] {
            ensure!(found == refusal, f, "{count} cells against a limit of {limit}: {found:?}");
        }
    }
    Ok(())
}

/// For a concave table with f(0,0) = 0, three ways to find the demand agree: from its signed bids,
/// from the table, and by the definition.
pub fn demand_from_bids(f: &Triangle) -> Outcome {
    let bids = signed_bids(f)?;
    for p in probes(f) {
        let (utility, set) = demand(f, &p);
        for found in [Demand::of_bids(&bids, &p), Demand::of_table(f.table(), &p)] {
            let found = succeed!(found, f);
            let agrees = found.utility().clone().into_raw() == utility.to_rational().into_raw();
            ensure!(
                agrees && found.bounds() == Some(set.bounds()),
                f,
                "the demand is not {found:?}"
            );
        }
    }
    Ok(())
}

/// Multiplying every supply multiplies the bounds of every cell, up to the limit of 10^36 units.
pub(super) fn larger_supplies(f: &Triangle, dice: &mut Dice) -> Outcome {
    let bids = signed_bids(f)?;
    let supplies = || bids.list().entries().map(|(_, supply)| supply);
    let most = 10i128.pow(36) / supplies().map(i128::abs).sum::<i128>();
    let factor = *dice.pick(&[2, 1 << 30, 1 << 62, most, most + 1]);
    let (weights, larger) = (bids.list().weights().into(), supplies().map(|it| it * factor));
    let larger = ValidBids::in_two_goods(&BidList::from_parts(2, weights, larger.collect()));
    if factor > most {
        ensure!(larger == Err(BidsError::TooManyUnits), f, "{factor} times its bids: {larger:?}");
        return Ok(());
    }
    let larger = succeed!(larger, f);
    let mut expected = Vec::new();
    for (p, set) in cells(f) {
        let Bounds { x1, x2, sum } = set.bounds();
        let [x1, x2, sum] = [x1, x2, sum].map(|range| range.map(|end| end * factor));
        expected.push(Cell::new(&p, Bounds { x1, x2, sum }));
    }
    ensure!(
        two_goods::cells(larger.list()).eq(expected.clone()),
        f,
        "wrong cells for {factor} times its supplies"
    );
    let cell = dice.pick(&expected);
    let found = succeed!(Demand::of_bids(&larger, &cell.slope().numbers()), f).bounds();
    ensure!(found == Some(cell.bounds()), f, "{cell:?} is demanded as {found:?}");
    Ok(())
}

/// The learner returns the bids behind a demand oracle, within its stated number of questions.
///
/// The bids are the sample's, with weights cut to whole numbers below 2^63.
pub fn learning(sample: &Sample) -> Outcome {
    let whole = |weight: &num_rational::BigRational| {
        i128::try_from(weight.to_integer() % i64::MAX).unwrap_or(0)
    };
    let weights: Vec<_> =
        sample.bids().iter().map(|bid| (whole(&bid.w1), whole(&bid.w2), bid.supply)).collect();
    let bound = weights.iter().map(|(w1, w2, _)| w1.abs().max(w2.abs())).max().unwrap_or(0) as u64;
    let bids: Vec<TwoGoodBid> =
        weights.iter().map(|&(w1, w2, supply)| TwoGoodBid::new(w1, w2, supply)).collect();
    let (f, mut dice, mut questions) = (valuation(&bids), sample.dice(), 0);
    let learned = learn_bids(f.phi() as i128, bound, |price| {
        questions += 1;
        let (x1, x2) = *dice.pick(&demand(&f, &price.numbers()).1.0);
        (x1 as i128, x2 as i128)
    });
    let learned = succeed!(learned, f);
    ensure!(learned == BidList::from(&bids[..]).merged(), f, "the learner found {learned:?}");
    let bisection = (2 * u128::from(bound) + 2).next_power_of_two().ilog2() as usize;
    let most = 1 + learned.entries().len() * (2 * bisection + 1);
    ensure!(questions <= most, f, "the learner asked {questions} questions, more than {most}");
    Ok(())
}
