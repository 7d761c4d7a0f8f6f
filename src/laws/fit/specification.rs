//! The greatest bound L for which a proof is right by `docs/fit-certificates.md`. It is `None`, or
//! negative, if the proof is right for no bound.

use std::collections::BTreeMap;
use std::slice;

use num_rational::BigRational;

use crate::laws::goods::definition::Utilities;
use crate::model::certificate::Exchange;
use crate::model::claim::Claim;
use crate::model::fit::{Node, PointsProof, Proof, Rule};
use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::model::table::Table;
use crate::model::triangle::rhombus::{Inequality, Rhombus};

/// Stands for "any bound", and is greater than every value in these tables.
const ANY: Number = Number::small(1 << 40, 1);

/// A sum of the values of some bundles, each times a coefficient.
type Form = Vec<(Vec<usize>, Number)>;

pub(super) fn bound(f: &PartialTable, claim: &Claim) -> Option<Number> {
    match claim {
        Claim::Fit(it) => match &it.proof {
            Proof::Origin => Some(f.origin().abs()),
            Proof::Prices { price, step } => {
                let (whole, step) = (f.whole()?, Number::from(step));
                let values = f.bundles().iter().map(|x| value(f, x)).collect::<Option<_>>()?;
                let anchored = Table::new(whole.domain().clone(), values);
                let slack = Utilities::new(&anchored, &price.numbers(), &step).odd_less_even();
                (step > Number::ZERO).then(|| &slack * &Number::small(-1, 6))
            }
            Proof::Tree(nodes) => {
                let nodes = &mut nodes.iter();
                tree(f, nodes, &[]).filter(|_| nodes.len() == 0)
            }
        },
        Claim::PointsFit(it) => match &it.proof {
            PointsProof::Origin => Some(f.origin().abs()),
            PointsProof::Exchange(exchange) => {
                let [one, other] = [1, 2].map(|right| total(f, &slack(exchange, right)?));
                Some(&one?.max(other?) * &Number::small(-1, 4))
            }
            PointsProof::Sum(terms) => {
                sum(f, terms, |rule, y| slack_of_rule(rule).filter(|_| *y >= Number::ZERO))
            }
        },
        _ => None,
    }
}

/// The value in f°, where the empty bundle is worth 0.
fn value(f: &PartialTable, x: &[usize]) -> Option<Number> {
    let listed = || f.bundles().iter().position(|y| y == x).map(|place| f.values()[place].clone());
    if x == vec![0; f.goods()] { Some(Number::ZERO) } else { listed() }
}

fn total(f: &PartialTable, form: &Form) -> Option<Number> {
    form.iter().map(|(x, coefficient)| Some(coefficient * &value(f, x)?)).sum()
}

/// The first or the second sum on the right of an exchange inequality, less its left side.
fn slack(exchange: &Exchange, right: usize) -> Option<Form> {
    let points =
        exchange.goods.iter().all(|good| *good <= exchange.at.len()).then(|| exchange.points())?;
    let side = |index: usize, sign| points[index].clone().map(|x| (x, Number::small(sign, 1)));
    Some([side(right, 1), side(0, -1)].concat())
}

fn slack_of_rule(rule: &Rule) -> Option<Form> {
    let (at, of, is_mix) = match rule {
        &Rule::Rhombus { ref at, goods: [i, k, l] } => {
            return slack(&Exchange { at: at.clone(), goods: [i, i, k, l] }, 1);
        }
        Rule::Mix { at, of } => (at, of, true),
        Rule::Cover { at, of } => (at, of, false),
    };
    let weighted = |size: &dyn Fn(&[usize]) -> usize| {
        of.iter().map(|(u, share)| &Number::from(share) * &size(u).into()).sum::<Number>()
    };
    let is_well_formed = of.iter().all(|(_, share)| Number::from(share) >= Number::ZERO)
        && (0..at.len()).all(|j| weighted(&|u| u[j]) == at[j].into())
        && match is_mix {
            true => weighted(&|_| 1) <= Number::ONE,
            false => of.iter().all(|(u, _)| (0..at.len()).all(|j| u[j] <= at[j])),
        };
    let sign = Number::small(if is_mix { 1 } else { -1 }, 1);
    let parts = of.iter().map(|(u, share)| (u.clone(), -&(&sign * &share.into())));
    is_well_formed.then(|| parts.chain([(at.clone(), sign.clone())]).collect())
}

/// −(Σ y·slack) / N. `slack` gives `None` for a term that is not allowed.
fn sum<T>(
    f: &PartialTable,
    terms: &[(T, BigRational)],
    slack: impl Fn(&T, &Number) -> Option<Form>,
) -> Option<Number> {
    let mut form: BTreeMap<Vec<usize>, Number> = BTreeMap::new();
    for (rule, y) in terms {
        for (x, coefficient) in slack(rule, &y.into())? {
            let sum = form.entry(x).or_insert(Number::ZERO);
            *sum = &*sum + &(&coefficient * &y.into());
        }
    }
    form.remove(&vec![0; f.goods()]);
    let size: Number = form.values().map(Number::abs).sum();
    let total = total(f, &Vec::from_iter(form))?;
    (size > Number::ZERO).then(|| (&(-total.to_rational() / size.to_rational())).into())
}

/// For the next whole subtree. `path` has the splits above it, each with whether it is IN.
fn tree(
    f: &PartialTable,
    nodes: &mut slice::Iter<Node>,
    path: &[(Rhombus, bool)],
) -> Option<Number> {
    let side =
        |rhombus: &Rhombus| path.iter().find(|(it, _)| it == rhombus).map(|(_, is_in)| *is_in);
    let form = |rhombus: &Rhombus| slack(&(*rhombus).into(), 1);
    match nodes.next()? {
        Node::Split(rhombus) => {
            total(f, &form(rhombus)?).filter(|_| side(rhombus).is_none())?;
            let mut case = |is_in| tree(f, nodes, &[path, &[(*rhombus, is_in)]].concat());
            Some(case(true)?.min(case(false)?))
        }
        Node::Sum(terms) => sum(f, terms, |rhombus, y| {
            let is_once = terms.iter().filter(|(it, _)| it == rhombus).count() == 1;
            form(rhombus).filter(|_| is_once && (*y >= Number::ZERO || side(rhombus) == Some(true)))
        }),
        Node::Hall(triangles) => {
            let upright = |it: &Rhombus| {
                [(it.k, it.h), (it.k + 1, it.h), (it.k, it.h + 1)][it.inequality as usize]
            };
            // For each upright triangle, the bound above which a possible rhombus reaches it.
            let mut reached = BTreeMap::new();
            for (index, &(k, h)) in triangles.iter().enumerate() {
                for rhombus in Inequality::ALL.map(|inequality| Rhombus { inequality, k, h }) {
                    let slack = total(f, &form(&rhombus)?)
                        .filter(|_| !triangles[..index].contains(&(k, h)))?;
                    let shares = |(it, is_in): &(Rhombus, bool)| {
                        *is_in && ((it.k, it.h) == (k, h) || upright(it) == upright(&rhombus))
                    };
                    let above = match side(&rhombus) {
                        Some(true) => -&ANY,
                        None if !path.iter().any(shares) => &slack * &Number::small(1, 4),
                        _ => ANY,
                    };
                    let least = reached.entry(upright(&rhombus)).or_insert(ANY);
                    *least = above.min(least.clone());
                }
            }
            let mut bounds = Vec::from_iter(reached.into_values());
            bounds.sort();
            bounds.get(triangles.len().checked_sub(1)?).cloned()
        }
    }
}
