//! The laws for any number of goods, and for rectangles.

use std::collections::BTreeMap;
use std::io::Cursor;
use std::mem::discriminant;

use arbitrary::Unstructured;

use super::{Outcome, ensure, violation};
use crate::auction::build::{by_prices, by_units};
use crate::auction::demand::Demand;
use crate::auction::valid::{ValidBids, validate};
use crate::decide::bids::{of_concave, signed_bids};
use crate::decide::verdict::{CheckError, Verdict};
use crate::format::{ReadOptions, certificate};
use crate::generate::Dice;
use crate::generate::labelled::{kinds, make};
use crate::model::bid::BidList;
use crate::model::certificate::{Certificate, Evidence, Exchange, Version};
use crate::model::claim::Claim;
use crate::model::domain::Domain;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::recognize::{in_any_domain, recognize};
use crate::verify::validity::Validity;
use crate::verify::verdict::examine;

/// The largest Φ for 1, …, 5 goods. The definition tries (n + 1)^Φ assignments.
const MOST_UNITS: [usize; 5] = [8, 6, 4, 3, 3];

/// On a table in 1 to 5 goods that the bytes spell out:
///
/// - the verdict is the generator's label, and the checker accepts both certificates;
/// - for a yes f = g, where g is (2.1) by brute force, and what passes as concave meets every
///   exchange inequality;
/// - a concave table's signed bids are valid, are those that made it, give it back in both ways,
///   and demand what it does;
/// - with one value nudged, it still gets a verdict that the checker accepts;
/// - in two goods, the verdict and the bids are the paper's, and the same laws hold on a rectangle.
pub fn goods(bytes: &[u8]) -> Outcome {
    let dice = &mut Dice::reading(&mut Unstructured::new(bytes));
    // Two goods come twice as often, for the rectangles.
    let n = *dice.pick(&[3, 2, 2, 4, 5, 1]);
    let domain = &Domain::uncapped(n, dice.between(1, MOST_UNITS[n - 1]));
    let (table, label, bids) = match kinds(n, domain.phi()).get(dice.between(0, 4)) {
        None => (laminar(dice, domain), None, None),
        Some(&kind) => {
            let first = (0..n).map(|_| dice.between(0, 6).into()).collect();
            let made = make(dice, domain, kind, true, first, &Limits::NONE)
                .map_err(|error| violation(&domain, error))?;
            (Table::new(domain.clone(), made.values), Some(made.evidence), Some(made.bids))
        }
    };
    let evidence = verdict(&table)?;
    if let Some(label) = &label {
        ensure!(accepts(&table, label), table, "the checker refuses the label {label:?}");
        let same = discriminant(label) == discriminant(&evidence);
        ensure!(same, table, "the label is {label:?}, but the verdict is {evidence:?}");
    }
    if let Evidence::Bids(_) | Evidence::Prices { .. } = evidence {
        concave(dice, &table, bids)?;
    } else {
        ensure!(label.is_some(), table, "a laminar concave table fails by {evidence:?}");
    }
    if n == 2 {
        agrees_with_the_paper(&table, &evidence)?;
        rectangle(dice, &table, &evidence)?;
    }
    verdict(&nudged(dice, &table)).map(drop)
}

/// A sum of concave functions of each x_k and each x1 + … + xk. It is M♮-concave, and most such
/// tables have many negative bids.
fn laminar(dice: &mut Dice, domain: &Domain) -> Table {
    let mut concave = || {
        let mut rises: Vec<usize> = (0..domain.phi()).map(|_| dice.between(0, 3)).collect();
        rises.sort_unstable_by(|a, b| b.cmp(a));
        move |units: usize| rises[..units].iter().sum::<usize>()
    };
    let terms: Vec<_> = (0..domain.goods()).map(|_| (concave(), concave())).collect();
    tabulate(domain, |x| {
        let each = terms.iter().enumerate();
        let each = each.map(|(k, (alone, together))| alone(x[k]) + together(x[..=k].iter().sum()));
        each.sum::<usize>().into()
    })
}

fn tabulate(domain: &Domain, f: impl Fn(&[usize]) -> Number) -> Table {
    Table::new(domain.clone(), domain.points().map(|x| f(&x)).collect())
}

fn nudged(dice: &mut Dice, table: &Table) -> Table {
    let mut values = table.values().to_vec();
    let index = dice.between(1, values.len() - 1);
    values[index] = &values[index] + &Number::small(*dice.pick(&[1, -1, 2, -2]), 2);
    Table::new(table.domain().clone(), values)
}

fn accepts(table: &Table, evidence: &Evidence) -> bool {
    examine(table, &Certificate::new(table.domain(), evidence.clone()), &Limits::NONE).is_ok()
}

/// The evidence of the verdict, which the checker accepts and which survives being written.
fn verdict(table: &Table) -> Result<Evidence, super::Violation> {
    let accepted = in_any_domain(table)
        .map_err(CheckError::from)
        .and_then(|evidence| Verdict::accept(table, evidence, &Limits::NONE))
        .map_err(|error| violation(table, error))?;
    if let Evidence::Bids(bids) = accepted.evidence() {
        let g = definition(table.domain().goods(), bids);
        for (x, f) in table.domain().points().zip(table.values()) {
            ensure!(g.get(&x) == Some(f), table, "f{x:?} = {f}, but {bids:?} give {:?}", g.get(&x));
        }
    }
    if let Evidence::Prices { .. } = accepted.evidence() {
        let broken = exchanges(table.domain()).find(|exchange| accepts(table, exchange));
        ensure!(broken.is_none(), table, "it passes as concave, but {broken:?} refutes that");
    }
    // The format for triangles has rhombi in place of exchanges.
    let version = Version::Two;
    let (written, mut json) = (Certificate { version, ..accepted.accepted().clone() }, Vec::new());
    certificate::verdict::write(&mut json, &written).map_err(|error| violation(table, error))?;
    let back = certificate::read(&mut Cursor::new(json), &ReadOptions::default());
    let same = matches!(&back, Ok(Claim::Verdict(it)) if *it == written);
    ensure!(same, table, "{written:?} is read as {back:?}");
    Ok(accepted.evidence().clone())
}

/// Every exchange inequality, up to the order of its terms, and not only those that are tested.
fn exchanges(domain: &Domain) -> impl Iterator<Item = Evidence> {
    let n = domain.goods();
    let pairs = move |least| (least..=n).flat_map(move |i| (i..=n).map(move |j| (i, j)));
    let corners = domain.points().filter(move |z| z.iter().sum::<usize>() + 2 <= domain.phi());
    corners.flat_map(move |at| {
        let goods = pairs(0).flat_map(move |(i, j)| pairs(i).map(move |(k, l)| [i, j, k, l]));
        goods.map(move |goods| Evidence::Exchange(Exchange { at: at.clone(), goods }))
    })
}

/// (2.1): the best of all the ways to give each unit to one good or to none.
fn definition(goods: usize, bids: &BidList) -> BTreeMap<Vec<usize>, Number> {
    let mut assignments = vec![(vec![0; goods], Number::ZERO)];
    for weights in bids.entries().flat_map(|(weights, supply)| (0..supply).map(move |_| weights)) {
        for (x, value) in assignments.clone() {
            for (good, weight) in weights.iter().enumerate() {
                let mut x = x.clone();
                x[good] += 1;
                assignments.push((x, &value + weight));
            }
        }
    }
    assignments.sort_unstable();
    assignments.into_iter().collect()
}

fn concave(dice: &mut Dice, table: &Table, made_from: Option<BidList>) -> Outcome {
    let (domain, limits) = (table.domain(), &Limits::NONE);
    let list = of_concave(table, limits).map_err(|error| violation(table, error))?;
    ensure!(made_from.is_none_or(|bids| bids == list), table, "other bids made it than {list:?}");
    let validity = validate(&list);
    ensure!(matches!(validity, Ok(Validity::Valid)), table, "{list:?} is {validity:?}");
    let is_back = |values: Result<Vec<Number>, _>| values.is_ok_and(|it| it == table.values());
    ensure!(is_back(by_prices(&list, domain, limits)), table, "the prices of {list:?} miss it");
    // Each negative unit makes the table on the way larger.
    if list.entries().map(|(_, supply)| supply.min(0)).sum::<i128>() > -4 {
        ensure!(is_back(by_units(&list, limits)), table, "the units of {list:?} miss it");
    }

    // Most ties are at a bid's weights, or where the lines of two bids cross.
    let weights: Vec<&[Number]> = list.entries().map(|(weights, _)| weights).collect();
    let two = [*dice.pick(&weights), *dice.pick(&weights)];
    let price: Vec<_> = (0..domain.goods()).map(|j| dice.pick(&two)[j].clone()).collect();
    let demands = [
        Demand::of_table(table, &price).ok(),
        ValidBids::new(&list).ok().and_then(|bids| Demand::of_bids(&bids, &price).ok()),
    ];
    let [expected, found] = demands
        .map(|demand| demand.map(|it| (Number::from(it.utility()), Vec::from_iter(it.points()))));
    let same = expected.is_some() && expected == found;
    ensure!(same, table, "at {price:?} it demands {expected:?}, and its bids {found:?}");
    Ok(())
}

fn agrees_with_the_paper(table: &Table, evidence: &Evidence) -> Outcome {
    let (verdict, _) = recognize(table).map_err(|error| violation(table, error))?;
    let same = discriminant(&verdict) == discriminant(evidence)
        || matches!((&verdict, evidence), (Evidence::Rhombus(_), Evidence::Exchange(_)));
    ensure!(same, table, "the paper's algorithm finds {verdict:?}, and ours {evidence:?}");
    if let Ok(bids) = signed_bids(table, &Limits::NONE) {
        let ours = of_concave(table, &Limits::NONE);
        ensure!(ours.as_ref() == Ok(&bids), table, "its cells give {bids:?}, and we {ours:?}");
    }
    Ok(())
}

fn rectangle(dice: &mut Dice, whole: &Table, label: &Evidence) -> Outcome {
    let phi = whole.domain().phi();
    let a = dice.between(1, phi);
    let b = dice.between((phi - a).max(1), phi);
    let domain = &Domain::capped(&[a, b], phi).map_err(|error| violation(whole, error))?;
    let table = tabulate(domain, |x| whole.at(x).clone());
    let yes = matches!(verdict(&table)?, Evidence::Bids(_));
    // The triangle's bids agree with any part of it, but its flaw may lie beyond the caps.
    let (is_labelled, labelled_yes) = (accepts(&table, label), matches!(label, Evidence::Bids(_)));
    ensure!(is_labelled || !labelled_yes, table, "the checker refuses the triangle's {label:?}");
    ensure!(!is_labelled || yes == labelled_yes, table, "the verdict contradicts {label:?}");
    verdict(&nudged(dice, &table)).map(drop)
}
