//! The main job: the right verdict, with the right evidence, on examples and non-examples.

use super::definition::{SEARCHED, cost, fails, is_assignment_valuation, valuation};
use super::goods::verdicts::bids_come_back;
use super::sets::Set;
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
    // The sample's own table is the builder's, unless it has a flaw.
    let built = (sample.kind() == Kind::Assignment).then(|| sample.table().table().clone());
    bids_come_back(&verdict, &BidList::from(&drawn[..]).merged(), built)?;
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
        // The first five forms leave most values as they are, which is quick.
        let bytes = [4, 255, 255, 255].map(|most| dice.up_to(most) as u8);
        let g = succeed!(edit_of(Kind::NotConcave, bytes, concave.domain()).apply(concave), f);
        let g = g.as_triangle().expect("an edit keeps the domain");
        require_first_failure(&g, Concave::new(&g).err().map(|NotConcave(rhombus)| rhombus))?;
    }

    let cut = cut(f, &verdict);
    ensure!(cut.is_none() == (failure == Failure::None), f, "{failure:?} is shrunk wrongly");
    let Some(cut) = cut else { return Ok(()) };
    let [window, small] = [&cut.window, &cut.small].map(|formula| Triangle::of(cut.side, formula));
    let cropped = if window == *f { failure } else { judged(&window)?.1 };
    let kept =
        cropped == failure || [cropped, failure].map(Failure::kind) == [Kind::NegativeCell; 2];
    ensure!(kept, f, "{failure:?} is lost in cropping to {window:?}");
    ensure!(judged(&small)?.1 == cropped, f, "{cropped:?} is lost in shrinking to {small:?}");
    // Every window with a side of 1 is the table of one bid.
    let side = window.phi() - 1;
    if side < 2 {
        return Ok(());
    }
    let mut corners: Vec<_> = points(f.phi() - side).collect();
    if f.phi() > SEARCHED {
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
#[derive(Clone, Copy, Debug, PartialEq)]
enum Failure {
    None,
    Origin,
    Rhombus(Inequality),
    Cell([i128; 6]),
}

impl Failure {
    fn kind(self) -> Kind {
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
            let net = Vec::from_iter(f.entries().map(|(x, value)| (x, value - &cost(&slope, x))));
            let utility = net.iter().map(|(_, net)| net).fold(&net[0].1, Ord::max);
            let (best, others): (Vec<_>, Vec<_>) = net.iter().partition(|(_, net)| net == utility);
            let set = Set::new(best.iter().map(|(x, _)| *x));
            let next = others.iter().map(|(_, net)| net).max();
            let least = next.map_or(Number::ONE, |next| Number::ONE.min(utility - next));
            ensure!(*step == least, f, "the step is {step}, not {least}");
            let is_negative = set.bounds() == cell.bounds() && set.excess() < 0;
            ensure!(is_negative, f, "{cell:?} is no negative cell");
            Failure::Cell(set.lengths())
        }
        (other, _) => return Err(violation(f, format_args!("a triangle is refuted by {other:?}"))),
    };
    Ok((verdict, failure))
}
