//! The main job: the right verdict, with the right evidence, on examples and non-examples.

use super::definition::{SEARCHED, cost, demand, fails, is_assignment_valuation, valuation};
use super::goods::verdicts::bids_come_back;
use super::{Outcome, Violation, ensure, succeed, violation};
use crate::decide::shrink::triangle::cut;
use crate::decide::verdict::{Verdict, check};
use crate::generate::{Kind, Sample, edit_of};
use crate::model::bid::BidList;
use crate::model::certificate::Evidence;
use crate::model::limits::Limits;
use crate::model::number::Number;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::model::triangle::{Triangle, points};
use crate::recognize::triangle::concave::{Concave, NotConcave};

/// Theorem 3.3: build f from bids, recognize it and rebuild g. Then f = g, and the bids are back.
pub fn roundtrip(sample: &Sample) -> Outcome {
    let drawn = sample.bids();
    let f = valuation(&drawn);
    let verdict = succeed!(check(f.table(), &Limits::NONE), f);
    bids_come_back(&verdict, &BidList::from(&drawn[..]).merged())?;
    holds_its_values(sample)
}

/// A large table stores its values over a common denominator, which it guesses from a sample. It
/// must still hold a value whose denominator is unlike all the others.
fn holds_its_values(sample: &Sample) -> Outcome {
    let (f, mut dice) = (sample.table(), sample.dice());
    if f.phi() <= SEARCHED {
        return Ok(());
    }
    let x2 = dice.between(0, f.phi());
    let at = (dice.between(0, f.phi() - x2), x2);
    let odd = f.at(at) + &Number::small(1, dice.between(1, 100) as u32);
    let value = |x| if x == at { &odd } else { f.at(x) };
    let g = Triangle::of(f.phi(), |x| value(x).clone());
    let held = g != *f && g.entries().all(|(x, held)| held == value(x));
    ensure!(held, f, "with {odd} at {at:?}, the table is held as {g:?}");
    Ok(())
}

/// A table that was made to fail in a known way is refused in that way.
///
/// The checker accepts the certificate that the sample was made with, and the recognizer finds a
/// failure of the same kind. Both tables that shrinking makes fail in that way
/// too, and no smaller triangle cut from the table fails. For a large table, only a few of those
/// triangles are tried.
pub fn non_examples(sample: &Sample) -> Outcome {
    let (f, limits) = (sample.table(), &Limits::NONE);
    succeed!(Verdict::accept(f.table(), sample.evidence(), limits), f);
    let (verdict, failure) = judged(f)?;
    ensure!(failure.kind() == sample.kind(), f, "{:?} was taken for {failure:?}", sample.kind());
    holds_its_values(sample)?;

    // A large table has more rhombi than a fuzzer has runs, so each run breaks several in turn.
    let (mut dice, concave) = (sample.dice(), sample.concave().table());
    for _ in 0..f.phi() / 5 {
        let edit =
            edit_of(Kind::NotConcave, [(); 4].map(|()| dice.up_to(255) as u8), concave.domain());
        let g = Triangle::of_values(f.phi(), succeed!(edit.apply(concave), f).into_values());
        require_first_failure(&g, Concave::new(&g).err().map(|NotConcave(rhombus)| rhombus))?;
    }

    let cut = cut(f, &verdict);
    ensure!(cut.is_none() == (failure == Failure::None), f, "{failure:?} is shrunk wrongly");
    let Some(cut) = cut else { return Ok(()) };
    let [window, small] = [&cut.window, &cut.small].map(|formula| Triangle::of(cut.side, formula));
    let cropped = judged(&window)?.1;
    let kept =
        cropped == failure || [&cropped, &failure].map(Failure::kind) == [Kind::NegativeCell; 2];
    ensure!(kept, f, "{failure:?} is lost in cropping to {window:?}");
    ensure!(judged(&small)?.1 == cropped, f, "{cropped:?} is lost in shrinking to {small:?}");
    let side = window.phi() - 1;
    let mut corners: Vec<_> = points(f.phi() - side).filter(|_| side > 0).collect();
    if f.phi() > SEARCHED && side > 0 {
        corners = (0..4).map(|_| *dice.pick(&corners)).collect();
    }
    for corner in corners {
        let passes = is_assignment_valuation(&f.window(corner, side));
        ensure!(passes, f, "the smaller window at {corner:?} with side {side} fails too");
    }
    Ok(())
}

/// Requires that some rhombus fails, and that `found` is the first one to.
fn require_first_failure(f: &Triangle, found: Option<Rhombus>) -> Outcome {
    let at = |(k, h)| Inequality::ALL.map(|inequality| Rhombus { inequality, k, h });
    let first = points(f.phi() - 2).flat_map(at).find(|rhombus| fails(f, *rhombus));
    ensure!(first.is_some() && found == first, f, "the first to fail is {first:?}, not {found:?}");
    Ok(())
}

/// How a table fails: with which inequality, or with which edges of its negative cell.
#[derive(Debug, PartialEq)]
enum Failure {
    None,
    Origin,
    Rhombus(Inequality),
    Cell([i128; 6]),
}

impl Failure {
    fn kind(&self) -> Kind {
        match self {
            Failure::None => Kind::Assignment,
            Failure::Origin => Kind::WrongOrigin,
            Failure::Rhombus(_) => Kind::NotConcave,
            Failure::Cell(_) => Kind::NegativeCell,
        }
    }
}

/// The verdict and its failure, once brute force has confirmed the details.
fn judged(f: &Triangle) -> Result<(Verdict, Failure), Violation> {
    let verdict = succeed!(check(f.table(), &Limits::NONE), f);
    let failure = match (verdict.evidence(), verdict.negative_cell()) {
        (Evidence::Bids(_), _) => Failure::None,
        (Evidence::Origin, _) => Failure::Origin,
        (Evidence::Rhombus(rhombus), _) => {
            require_first_failure(f, Some(*rhombus))?;
            Failure::Rhombus(rhombus.inequality)
        }
        (Evidence::Prices { step, .. }, Some(cell)) => {
            let slope = cell.slope().numbers();
            let (utility, set) = demand(f, &slope);
            let losses = f.entries().map(|(x, value)| &(&utility - value) + &cost(&slope, x));
            let least = losses.filter(|loss| *loss > Number::ZERO).fold(Number::ONE, Number::min);
            ensure!(*step == least, f, "the step is {step}, not {least}");
            let is_negative = set.bounds() == cell.bounds() && set.excess() < 0;
            ensure!(is_negative, f, "{cell:?} is no negative cell");
            Failure::Cell(set.lengths())
        }
        (other, _) => return Err(violation(f, format_args!("a triangle is refuted by {other:?}"))),
    };
    Ok((verdict, failure))
}
