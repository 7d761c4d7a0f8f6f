//! The main job: the right verdict, with the right evidence, on examples and non-examples.

use std::borrow::Cow;

use super::definition::{
    SEARCHED, cost, demand, fails, is_assignment_valuation, merged, valuation,
};
use super::{Outcome, ensure, violation};
use crate::Bids;
use crate::Verdict;
use crate::generate::{Kind, Sample, with_broken_rhombus};
use crate::model::number::Number;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::model::triangle::{Triangle, points};
use crate::recognize::triangle::concave::{Concave, NotConcave};
use crate::verify;
use crate::{Checked, check};
use crate::{Shrunk, shrink};

/// Theorem 3.3: build f from bids, recognize it and rebuild g. Then f = g, and the bids are back.
pub fn roundtrip(sample: &Sample) -> Outcome {
    let drawn = sample.bids();
    let f = valuation(&drawn);
    let built = match sample.kind() {
        Kind::Assignment => Some(Cow::Borrowed(sample.table())),
        _ => Bids::new(drawn.clone()).ok().and_then(|bids| bids.table().ok()).map(Cow::Owned),
    };
    ensure!(built.as_deref() == Some(&f), f, "the fast rebuild gives {built:?}");

    let checked = check(&f).map_err(|fault| violation(&f, fault))?;
    let Verdict::Assignment(bids) = checked.verdict() else {
        return Err(violation(
            &f,
            format_args!("an assignment valuation got {:?}", checked.verdict()),
        ));
    };
    let g = bids.table().map_err(|error| violation(&f, error))?;
    ensure!(f == g, f, "the bids that were found give another table: {g:?}");
    let found = bids.as_slice().iter().map(|bid| (bid.weights(), bid.supply));
    ensure!(found.eq(merged(&drawn)), f, "other bids came back: {bids:?}");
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
/// failure of the same kind. Both tables that [`shrink`](crate::shrink()) makes fail in that way
/// too, and no smaller triangle cut from the table fails. For a large table, only a few of those
/// triangles are tried.
pub fn non_examples(sample: &Sample) -> Outcome {
    let f = sample.table();
    verify(f, &sample.certificate()).map_err(|rejection| violation(f, rejection))?;
    let checked = check(f).map_err(|fault| violation(f, fault))?;
    let form = form(&checked)?;
    ensure!(form.0 == sample.kind(), f, "{:?} was taken for {form:?}", sample.kind());
    holds_its_values(sample)?;

    // A large table has more rhombi than a fuzzer has runs, so each run breaks several in turn.
    let mut dice = sample.dice();
    for _ in 0..f.phi() / 5 {
        let g = with_broken_rhombus(sample.concave(), &mut dice)
            .map_err(|error| violation(f, error))?;
        require_first_failure(&g, Concave::new(&g).err().map(|NotConcave(rhombus)| rhombus))?;
    }

    let shrunk = shrink(&checked);
    ensure!(shrunk.is_none() == (form.0 == Kind::Assignment), f, "shrinking gives {shrunk:?}");
    let Some(Shrunk { window, small, .. }) = shrunk else { return Ok(()) };
    let form_of = |g: &Triangle| self::form(&check(g).map_err(|fault| violation(g, fault))?);
    let cropped = form_of(&window)?;
    let kept = cropped == form || (cropped.0 == form.0 && form.0 == Kind::NegativeCell);
    ensure!(kept, f, "{form:?} is lost in cropping to {window:?}");
    ensure!(form_of(&small)? == cropped, f, "{cropped:?} is lost in shrinking to {small:?}");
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

/// The kind of a verdict, with the inequality or the edges of the negative cell.
fn form(checked: &Checked) -> Result<(Kind, String), super::Violation> {
    let f = checked.table();
    Ok(match checked.verdict() {
        Verdict::Assignment(_) => (Kind::Assignment, String::new()),
        Verdict::WrongOrigin => (Kind::WrongOrigin, String::new()),
        Verdict::NotConcave(rhombus) => {
            require_first_failure(f, Some(*rhombus))?;
            (Kind::NotConcave, rhombus.inequality.to_string())
        }
        Verdict::NegativeCell { cell, step } => {
            let slope = cell.slope().numbers();
            let (utility, set) = demand(f, &slope);
            let losses = f.entries().map(|(x, value)| &(&utility - value) + &cost(&slope, x));
            let least = losses.filter(|loss| *loss > Number::ZERO).fold(Number::ONE, Number::min);
            ensure!(Number::from(step) == least, f, "the step is {step}, not {least}");
            ensure!(
                set.bounds() == cell.bounds() && set.excess() < 0,
                f,
                "{cell:?} is no negative cell"
            );
            (Kind::NegativeCell, format!("{:?}", set.lengths()))
        }
    })
}
