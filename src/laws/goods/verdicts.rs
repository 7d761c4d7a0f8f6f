//! The right verdict with the right evidence, on any domain.

use std::collections::BTreeSet;
use std::mem::discriminant;
use std::ops::ControlFlow;

use super::definition::{failures, give, is_right, sorted};
use crate::auction::valid::ValidBids;
use crate::decide::verdict::{CheckError, Verdict, check};
use crate::generate::{Dice, DomainSample, Kind};
use crate::laws::{Outcome, Violation, ensure, succeed, violation};
use crate::model::bid::BidList;
use crate::model::certificate::{Certificate, Evidence, Exchange};
use crate::model::domain::DomainKind;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::recognize::exchange::for_each_failure;
use crate::recognize::{in_any_domain, recognize};

/// Build f from bids, recognize it and rebuild g. Then f = g.
pub(in crate::laws) fn roundtrip(sample: &DomainSample) -> Outcome {
    bids_come_back(&checked(&sample.table)?, &sample.bids, None)
}

/// The verdict on the table of the `drawn` bids, which are merged, has bids that give that table.
/// Without caps they are the same bids; with caps, others may give the same table. `built` is the
/// builder's table of the drawn bids, if it has been made already.
pub(in crate::laws) fn bids_come_back(
    verdict: &Verdict,
    drawn: &BidList,
    built: Option<Table>,
) -> Outcome {
    let f = verdict.table();
    let Some(found) = verdict.bids() else {
        return Err(violation(f, format_args!("the table of {drawn:?} is refused")));
    };
    if f.domain().is_capped() {
        ensure!(give(found, f), f, "the bids that were found give another table: {found:?}");
    } else {
        ensure!(found == drawn, f, "{drawn:?} came back as {found:?}");
        let g = match built {
            Some(g) => g,
            None => succeed!(succeed!(ValidBids::new(found), f).table(&Limits::NONE), f),
        };
        ensure!(g == *f, f, "the builder makes {g:?} of {found:?}");
    }
    Ok(())
}

/// A table that was made to fail in a known way is refused in that way, by evidence that brute
/// force finds right. A concave table with one value nudged gets a right verdict too.
pub(in crate::laws) fn non_examples(sample: &DomainSample) -> Outcome {
    let (f, label) = (&sample.table, &sample.evidence);
    let evidence = right_evidence(f)?;
    if sample.is_labelled {
        let same = discriminant(label) == discriminant(&evidence);
        ensure!(same, f, "the label is {label:?}, but the verdict is {evidence:?}");
    } else {
        ensure!(is_concave(&evidence), f, "a concave table is refused by {evidence:?}");
    }
    if sample.kind == Kind::NotConcave {
        every_failure_is_found(f)?;
    }

    let dice = &mut sample.dice();
    let mut values = sample.concave.values().to_vec();
    let index = dice.between(1, values.len() - 1);
    values[index] = &values[index] + &Number::small(*dice.pick(&[1, -1, 2, -2]), 2);
    right_evidence(&Table::new(f.domain().clone(), values)).map(drop)
}

/// A sum of concave functions of each x_k and of each x1 + … + xk, on the sample's domain. Such a
/// table is M♮-concave, and most have many negative bids.
pub(super) fn nested_sum(sample: &DomainSample, dice: &mut Dice) -> Table {
    let domain = sample.table.domain();
    let mut concave = || {
        let mut rises: Vec<usize> = (0..domain.phi()).map(|_| dice.between(0, 3)).collect();
        rises.sort_unstable_by(|a, b| b.cmp(a));
        move |units: usize| rises[..units].iter().sum::<usize>()
    };
    let terms: Vec<_> = (0..domain.goods()).map(|_| (concave(), concave())).collect();
    let value = |x: Vec<usize>| {
        let each = terms.iter().enumerate();
        let each = each.map(|(k, (alone, together))| alone(x[k]) + together(x[..=k].iter().sum()));
        each.sum::<usize>().into()
    };
    Table::new(domain.clone(), domain.points().map(value).collect())
}

/// Whether the verdict is one that only a concave table gets.
pub(super) fn is_concave(evidence: &Evidence) -> bool {
    !matches!(evidence, Evidence::Origin | Evidence::Exchange(_) | Evidence::Rhombus(_))
}

/// The verdict, once the checker has accepted it. A triangle too is given to the
/// recognizer for any domain, since the other laws test the paper's.
fn checked(f: &Table) -> Result<Verdict, Violation> {
    let verdict = match f.domain().kind() {
        DomainKind::Triangle => in_any_domain(f)
            .map_err(CheckError::from)
            .and_then(|evidence| Verdict::accept(f, evidence, &Limits::NONE)),
        _ => check(f, &Limits::NONE),
    };
    verdict.map_err(|error| violation(f, error))
}

/// Its evidence, once brute force has accepted that too. On a triangle it must also agree with the
/// paper's algorithm.
pub(super) fn right_evidence(f: &Table) -> Result<Evidence, Violation> {
    let evidence = checked(f)?.evidence().clone();
    let written = Certificate::new(f.domain(), evidence.clone());
    ensure!(is_right(f, &written), f, "the checker accepts the wrong {written:?}");
    if is_concave(&evidence) {
        let broken = failures(f).pop();
        ensure!(broken.is_none(), f, "it passes as concave, but {broken:?} fails");
    }
    if f.domain().kind() == DomainKind::Triangle {
        let (paper, _) = succeed!(recognize(f), f);
        let same = discriminant(&paper) == discriminant(&evidence)
            || matches!((&paper, &evidence), (Evidence::Rhombus(_), Evidence::Exchange(_)));
        ensure!(same, f, "the paper's algorithm finds {paper:?}, and the other {evidence:?}");
    }
    Ok(evidence)
}

/// The recognizer's scan finds just the inequalities that fail. So if it skipped a single one, that
/// would show even where others fail beside it.
fn every_failure_is_found(f: &Table) -> Outcome {
    let mut found = BTreeSet::new();
    _ = for_each_failure(f, |exchange| {
        found.insert(sorted(exchange));
        ControlFlow::<()>::Continue(())
    });
    // From two goods on, F(ii) + F(kk) ≤ 2·F(ik) follows from two rhombi, and is not scanned.
    let is_scanned =
        |Exchange { goods: [i, j, k, l], at }: &Exchange| at.len() == 1 || i != j || k != l;
    let expected: BTreeSet<_> = failures(f).into_iter().filter(is_scanned).map(sorted).collect();
    let wrong = found.symmetric_difference(&expected).next();
    ensure!(wrong.is_none(), f, "the scan and brute force disagree on the exchange {wrong:?}");
    Ok(())
}
