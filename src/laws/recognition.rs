//! The main job: the right verdict, with the right evidence, on examples and non-examples.

use std::borrow::Cow;

use super::definition::{
    SEARCHED, cost, demand, fails, is_assignment_valuation, merged, valuation,
};
use super::{Outcome, ensure, violation};
use crate::decide::check::{Checked, check};
use crate::decide::shrink::{Shrunk, shrink};
use crate::generate::{Kind, Sample};
use crate::model::bids::Bids;
use crate::model::certificate::{Inequality, Rhombus};
use crate::model::number::Number;
use crate::model::table::{Table, points};
use crate::model::verdict::Verdict;
use crate::verify::verify;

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
    ensure!(f == g, f, "f = g, with g = {g:?}");
    let found = bids.as_slice().iter().map(|bid| (bid.weights(), bid.supply));
    ensure!(found.eq(merged(&drawn)), f, "other bids came back: {bids:?}");
    Ok(())
}

/// A sample's own certificate verifies, and the recognizer finds a failure of the same kind. So it
/// does in both tables that [`shrink`](crate::shrink()) makes, and no smaller window fails. Of a
/// large table's windows, a few are tried.
pub fn non_examples(sample: &Sample) -> Outcome {
    let f = sample.table();
    verify(f, &sample.certificate()).map_err(|rejection| violation(f, rejection))?;
    let checked = check(f).map_err(|fault| violation(f, fault))?;
    let form = form(&checked)?;
    ensure!(form.0 == sample.kind(), f, "{:?} was taken for {form:?}", sample.kind());

    let shrunk = shrink(&checked);
    ensure!(shrunk.is_none() == (form.0 == Kind::Assignment), f, "shrinking gives {shrunk:?}");
    let Some(Shrunk { window, small, .. }) = shrunk else { return Ok(()) };
    let form_of = |g: &Table| self::form(&check(g).map_err(|fault| violation(g, fault))?);
    let cropped = form_of(&window)?;
    let kept = cropped == form || (cropped.0 == form.0 && form.0 == Kind::NegativeCell);
    ensure!(kept, f, "{form:?} is lost in cropping to {window:?}");
    ensure!(form_of(&small)? == cropped, f, "{cropped:?} is lost in shrinking to {small:?}");
    let side = window.phi() - 1;
    let mut corners: Vec<_> = points(f.phi() - side).filter(|_| side > 0).collect();
    if f.phi() > SEARCHED && side > 0 {
        let mut dice = sample.dice();
        corners = (0..4).map(|_| *dice.pick(&corners)).collect();
    }
    for corner in corners {
        let passes = is_assignment_valuation(&f.window(corner, side));
        ensure!(passes, f, "the smaller window at {corner:?} with side {side} fails too");
    }
    Ok(())
}

/// The kind of a verdict, with the inequality or the edges of the negative cell.
fn form(checked: &Checked) -> Result<(Kind, String), super::Violation> {
    let f = checked.table();
    Ok(match checked.verdict() {
        Verdict::Assignment(_) => (Kind::Assignment, String::new()),
        Verdict::WrongOrigin => (Kind::WrongOrigin, String::new()),
        Verdict::NotConcave(rhombus) => {
            let at = |(k, h)| Inequality::ALL.map(|inequality| Rhombus { inequality, k, h });
            let first = points(f.phi() - 2).flat_map(at).find(|rhombus| fails(f, *rhombus));
            ensure!(first == Some(*rhombus), f, "the first to fail is {first:?}, not {rhombus}");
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
