//! Sections 3 and 4: the characterization and its two lemmas.

use std::collections::BTreeMap;

use super::definition::{
    Pair, cells, concave_tables, demand, is_assignment_valuation, is_m_concave, merged, probes,
    valuation,
};
use super::sets::Set;
use super::{Outcome, ensure, succeed};
use crate::auction::demand::Demand;
use crate::auction::valid::ValidBids;
use crate::generate::Sample;
use crate::model::certificate::Evidence;
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::{Triangle, points};
use crate::recognize::triangle::concave::Concave;
use crate::recognize::triangle::recognize;

/// Theorem 1.2: a search over bid lists succeeds exactly when f(0,0) = 0 and every maximizer set is
/// M♮-convex and not of negative type. The recognizer says the same.
pub fn theorem_1_2(sample: &Sample) -> Outcome {
    let [_, sum] = concave_tables(sample);
    for f in [sample.table(), &sum] {
        let truth = is_assignment_valuation(f);
        let condition = *f.at((0, 0)) == Number::ZERO
            && is_m_concave(f)
            && cells(f).values().all(|set| set.excess() >= 0);
        ensure!(truth == condition, f, "Theorem 1.2");
        ensure!(truth == is_recognized(f), f, "the verdict should be {truth}");
    }
    Ok(())
}

/// Whether the paper's algorithm says yes.
pub(super) fn is_recognized(f: &Triangle) -> bool {
    matches!(recognize(f).0, Evidence::Bids(_))
}

/// Lemma 3.2 (i): a two-dimensional D_f(p) with no bid at p is of zero type.
pub fn lemma_3_2_i(sample: &Sample) -> Outcome {
    let (bids, f) = (merged(&sample.bids()), valuation(&sample.bids()));
    for (p, set) in cells(&f) {
        ensure!(bids.contains_key(&p) || set.excess() == 0, f, "Lemma 3.2 (i) at {p:?}");
    }
    Ok(())
}

/// Lemma 3.2 (ii): at a bid, D_f(p) is two-dimensional and its excess is the bid's supply.
pub fn lemma_3_2_ii(sample: &Sample) -> Outcome {
    let f = valuation(&sample.bids());
    for (p, supply) in merged(&sample.bids()) {
        let set = demand(&f, &p).1;
        ensure!(set.is_two_dimensional() && set.excess() == supply, f, "Lemma 3.2 (ii) at {p:?}");
    }
    Ok(())
}

/// Both parts of Lemma 3.2, by the definition and then for the cells that the recognizer merges.
pub fn lemma_3_2(sample: &Sample) -> Outcome {
    lemma_3_2_i(sample)?;
    lemma_3_2_ii(sample)?;
    let (bids, f) = (merged(&sample.bids()), valuation(&sample.bids()));
    let found = Concave::new(&f).map(Concave::cells).unwrap_or_default();
    let found: Vec<_> =
        found.iter().map(|cell| (cell.slope().numbers(), cell.bounds(), cell.excess())).collect();
    let expected = cells(&f).into_iter().map(|(p, set)| {
        let supply = bids.get(&p).copied().unwrap_or(0);
        (p, set.bounds(), supply)
    });
    ensure!(found.into_iter().eq(expected), f, "Lemma 3.2 for the merged cells");
    Ok(())
}

/// (4.3): D_f(p) is the Minkowski sum of the bids' own demands, and has the bounds given there.
pub fn equation_4_3(sample: &Sample) -> Outcome {
    let (list, f) = (sample.bids(), valuation(&sample.bids()));
    let own: Vec<Triangle> = list.iter().map(|bid| valuation(std::slice::from_ref(bid))).collect();
    let bids = succeed!(ValidBids::new(&list[..].into()), f);
    for p in probes(&f) {
        let sum = own.iter().fold(Set::new([(0, 0)]), |sum, own| {
            let own = demand(own, &p).1;
            Set::new(sum.0.iter().flat_map(|x| own.0.iter().map(move |y| (x.0 + y.0, x.1 + y.1))))
        });
        ensure!(demand(&f, &p).1 == sum, f, "the Minkowski sum (4.3) at {p:?}");
        let bounds = sum.bounds();
        let within = points(f.phi()).filter(|x| bounds.contains(x.0 as i128, x.1 as i128));
        let formula = succeed!(Demand::of_bids(&bids, &p), f).bounds();
        ensure!(formula == Some(bounds) && Set::new(within) == sum, f, "the bounds (4.3) at {p:?}");
    }
    Ok(())
}

/// Lemma 3.4: the slopes and excesses of the positive cells determine the table.
///
/// The table is compared with two others. One is built from those cells, and must equal it. In the
/// other, two units swap their w2, which keeps the values on both axes. That one must have the same
/// positive cells only if it is the same table.
pub fn lemma_3_4(sample: &Sample) -> Outcome {
    let f = valuation(&sample.bids());
    let from_cells: Vec<TwoGoodBid> =
        positive_cells(&f).iter().map(|(p, excess)| TwoGoodBid::at(p, *excess)).collect();
    ensure!(valuation(&from_cells) == f, f, "Lemma 3.4: its positive cells give another table");

    let mut units: Vec<TwoGoodBid> = from_cells
        .iter()
        .flat_map(|bid| (0..bid.supply).map(|_| TwoGoodBid { supply: 1, ..bid.clone() }))
        .collect();
    let mut dice = sample.dice();
    let [i, j] = [(); 2].map(|()| dice.between(0, units.len() - 1));
    (units[i].w2, units[j].w2) = (units[j].w2.clone(), units[i].w2.clone());
    let g = valuation(&units);
    ensure!((positive_cells(&f) == positive_cells(&g)) == (f == g), f, "Lemma 3.4 against {g:?}");
    Ok(())
}

fn positive_cells(f: &Triangle) -> BTreeMap<Pair, i128> {
    cells(f)
        .into_iter()
        .map(|(p, set)| (p, set.excess()))
        .filter(|(_, excess)| *excess > 0)
        .collect()
}
