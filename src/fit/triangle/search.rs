//! The order of the work on a triangle: cheap steps first, then better bids and bounds in turn.

use num_rational::BigRational;

use super::climb::Walk;
use super::cone::nearest_with_tiling;
use super::lattice::{Lattice, Triangle};
use super::lower::{Survey, concavity, local_faults, six_prices};
use super::start::first_guess;
use super::tiling::Tiling;
use crate::fit::lower::Bound;
use crate::fit::record::{Goal, Record};
use crate::fit::rounds::Rounds;
use crate::fit::scale::{Scale, magnitude};
use crate::fit::upper::freedom::Freedom;
use crate::fit::upper::newton::{JUDGED, descend, sharpen};
use crate::fit::upper::trial::{Gauge, Trial};
use crate::fit::work::Work;

const FINDING: &str = "finding bids";
const PROVING: &str = "proving a bound";

/// The search has no more to tell.
struct Finished;

/// The outcome of a step, so that `?` ends the search as soon as it is finished.
type Step<T = ()> = Result<T, Finished>;

/// Improves the record of a triangle that is no assignment valuation, even with f(0,0) set to 0.
pub(in crate::fit) fn search(record: &mut Record) {
    let (gauge, target) = (record.gauge, record.gauge.target);
    let triangle = &Triangle { target, lattice: Lattice::new(target.units) };
    let mut search = Search { triangle, gauge, work: gauge.work, record };
    _ = search.begin().and_then(|start| search.alternate(start));
}

struct Search<'a, 'b> {
    triangle: &'b Triangle<'a>,
    gauge: &'a Gauge<'a>,
    work: &'a Work,
    record: &'b mut Record<'a>,
}

impl Search<'_, '_> {
    /// So many hundredths of the whole budget.
    fn share(&self, hundredths: u64) -> u64 {
        self.work.total() / 100 * hundredths
    }

    /// The steps that are taken once. It returns weights to go on from.
    fn begin(&mut self) -> Step<Trial> {
        let (triangle @ Triangle { target, lattice }, gauge, work) =
            (self.triangle, self.gauge, self.work);
        work.begin(PROVING);
        let faults = local_faults(triangle, work).ok_or(Finished)?;
        let noise = Scale(magnitude(&target.inward(&faults.value)) + 2);
        let slacks: Vec<f64> =
            lattice.slacks(&target.values).map(|slack| noise.float(&slack)).collect();
        let slopes = Tiling::flattest(lattice, &slacks, work).weights(lattice, &target.values);
        self.record.offer(slopes.into_iter().map(BigRational::from_integer).collect());
        self.raise([faults])?;
        self.survey_coarsely(1, 66, noise)?;
        self.raise(six_prices(triangle, work))?;

        work.begin(FINDING);
        let guess = || first_guess(lattice, &gauge.values, &slacks, gauge.size(noise), work);
        let (tiling, weights) = work.allow(self.share(14), guess);
        let start = gauge.measure(weights);
        let free = Freedom::total(gauge);
        let start = work.allow(self.share(3), || descend(gauge, start, &free, 1, 15));
        work.allow(self.share(7), || match gauge.resolves(noise) {
            true => self.finish(&start, 2),
            false => self.polish(tiling),
        })?;
        if self.record.is_within_but_for_limits() {
            work.allow(self.share(10), || Rounds::limited(self.record));
        }
        work.begin(PROVING);
        self.survey_coarsely(4, 500, noise)?;
        Ok(start)
    }

    /// Spends some hundredths of the budget on one linear program for the whole table, which is
    /// thinned out until it has at most so many `variables`.
    fn survey_coarsely(&mut self, hundredths: u64, variables: usize, scale: Scale) -> Step {
        let ([_, goal], work) = (self.record.gap(), self.work);
        let solve = || concavity(self.triangle, &goal, variables, scale, work);
        self.raise(work.allow(self.share(hundredths), solve))
    }

    /// Looks for better bids and for better bounds in turn, with 70% of the work for the bids.
    fn alternate(&mut self, start: Trial) -> Step {
        let (gauge, work) = (self.gauge, self.work);
        let (mut walk, mut survey) = (Walk::new(start), Survey::new(self.triangle, work));
        let (mut owed, mut leg) = (0, 0);
        while work.left() > leg / 2 {
            work.begin(FINDING);
            let before = work.spent();
            let allowance = self.share(16).min(work.left() / 4 * 3);
            let found = work.allow(allowance, || walk.advance(gauge));
            leg = 1 + work.spent() - before;
            if let Some(trial) = found {
                work.allow(self.share(7), || self.finish(&trial, JUDGED + 1))?;
            }
            owed += (work.spent() - before) as i128 * 3 / 7;
            let before = work.spent();
            self.prove(&mut survey, owed.max(0) as u64)?;
            owed -= (work.spent() - before) as i128;
        }
        self.prove(&mut survey, work.left())
    }

    /// Makes attempts at a better bound until they have taken about this much work.
    fn prove(&mut self, survey: &mut Survey, amount: u64) -> Step {
        let (work, unit, end) = (self.work, self.unit(), self.work.spent().saturating_add(amount));
        work.begin(PROVING);
        let (best, size) = (self.record.unlimited_trial().values(), self.gauge.size(unit));
        let guide: Vec<f64> =
            self.triangle.lattice.slacks(&best).map(|slack| slack as f64 / size).collect();
        while work.spent() < end && !work.is_over() {
            let Some(found) = survey.attempt(&self.record.gap(), &guide, unit) else { break };
            self.raise(found.bound)?;
            if let Some(tiling) = found.tiling {
                work.overdraw(self.share(2), || self.polish(tiling))?;
            }
            if survey.is_complete(&self.record.gap()[0]) {
                return Err(Finished);
            }
        }
        Ok(())
    }

    fn raise(&mut self, bounds: impl IntoIterator<Item = Bound>) -> Step {
        bounds.into_iter().for_each(|bound| self.record.raise(bound));
        self.go_on()
    }

    fn go_on(&self) -> Step {
        if self.record.has_reached(Goal::Unlimited) { Err(Finished) } else { Ok(()) }
    }

    /// A scale whose unit is about the distance of the best bids.
    fn unit(&self) -> Scale {
        Scale(magnitude(&self.gauge.target.inward(self.record.distance(Goal::Unlimited))))
    }

    /// Takes weights from a low norm to the least distance nearby.
    fn finish(&mut self, trial: &Trial, level: u32) -> Step {
        let (gauge, work, free) = (self.gauge, self.work, Freedom::total(self.gauge));
        let sharp = work.allow(work.left() / 2, || sharpen(gauge, trial, &free, level));
        self.record.offer_trial(&sharp);
        self.go_on()?;
        let (lattice, values) = (&self.triangle.lattice, sharp.values());
        let bent: Vec<f64> = lattice.slacks(&values).map(|slack| f64::from(slack > 0)).collect();
        self.polish(Tiling::flattest(lattice, &bent, work))
    }

    /// Finds the best bids for a tiling, and goes on to neighbouring tilings while they are nearer.
    fn polish(&mut self, mut tiling: Tiling) -> Step {
        let mut last = None;
        while let Some(optimum) =
            nearest_with_tiling(self.triangle, &tiling, self.unit(), self.work)
        {
            let distance = self.record.offer(optimum.weights);
            self.go_on()?;
            if optimum.beyond == tiling || last.is_some_and(|last| distance >= last) {
                break;
            }
            (tiling, last) = (optimum.beyond, Some(distance));
        }
        Ok(())
    }
}
