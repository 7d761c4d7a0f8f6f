//! The order of the work: cheap steps first, then better bids and better bounds in turn.

use num_rational::BigRational;

use super::lower::{Bound, Survey, concavity, local_faults, six_prices};
use super::record::Record;
use super::scale::{Scale, magnitude};
use super::target::Target;
use super::tiling::Tiling;
use super::upper::climb::{JUDGED, Walk, sharpen};
use super::upper::cone::nearest_in_cone;
use super::upper::curvature::untied;
use super::upper::newton::descend;
use super::upper::start::settle;
use super::upper::trial::{Gauge, Trial};
use super::work::Work;

const FINDING: &str = "finding bids";
const PROVING: &str = "proving a bound";

/// `None` ends the search, since it has no more to tell.
type Going<T = ()> = Option<T>;

pub(super) struct Search<'a, 'b> {
    target: &'a Target,
    gauge: &'a Gauge<'a>,
    work: &'a Work,
    record: &'b mut Record<'a>,
}

impl<'a, 'b> Search<'a, 'b> {
    /// Improves the record of a table that, with f(0,0) set to 0, is no assignment valuation.
    pub fn run(target: &'a Target, gauge: &'a Gauge<'a>, record: &'b mut Record<'a>) {
        let mut search = Search { target, gauge, work: gauge.work, record };
        search.begin().and_then(|start| search.alternate(start));
    }

    /// So many hundredths of the whole budget.
    fn share(&self, hundredths: u64) -> u64 {
        self.work.total() / 100 * hundredths
    }

    /// The steps that are taken once. It returns weights to go on from.
    fn begin(&mut self) -> Going<Trial> {
        let (target, gauge, work, lattice) =
            (self.target, self.gauge, self.work, self.gauge.lattice);
        work.begin(PROVING);
        let faults = local_faults(target, work)?;
        let noise = Scale(magnitude(&target.inward(&faults.value)) + 2);
        let slacks: Vec<f64> = target.slacks.iter().map(|slack| noise.float(slack)).collect();
        let slopes = Tiling::flattest(lattice, &slacks, work).weights(lattice, &target.values);
        self.record.offer(slopes.into_iter().map(BigRational::from_integer).collect());
        self.raise([faults])?;
        self.survey_coarsely(1, 66, noise)?;
        self.raise(six_prices(self.record.table, target, work))?;

        work.begin(FINDING);
        let (tiling, changes) = work.allow(self.share(14), || settle(lattice, &slacks, work));
        let start = gauge.measure(gauge.slopes(&tiling, &changes, noise));
        let free = untied(start.weights.len());
        let start = work.allow(self.share(3), || descend(gauge, start, &free, 1, 15));
        work.allow(self.share(7), || match gauge.resolves(noise) {
            true => self.finish(&start, 2),
            false => self.polish(tiling),
        })?;
        if self.record.awaits_limits() {
            work.allow(self.share(10), || self.record.impose_limits());
        }
        work.begin(PROVING);
        self.survey_coarsely(4, 500, noise)?;
        Some(start)
    }

    /// Spends so many hundredths on one program for the whole table, with so many variables.
    fn survey_coarsely(&mut self, hundredths: u64, variables: usize, scale: Scale) -> Going {
        let ([_, goal], work) = (self.record.gap(), self.work);
        let solve = || concavity(self.target, &goal, variables, scale, work);
        self.raise(work.allow(self.share(hundredths), solve))
    }

    /// Seven parts of the work go to bids, and three to bounds.
    fn alternate(&mut self, start: Trial) -> Going {
        let (gauge, work) = (self.gauge, self.work);
        let (mut walk, mut survey) = (Walk::new(start), Survey::new(self.target, work));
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
    fn prove(&mut self, survey: &mut Survey, amount: u64) -> Going {
        let (work, unit, end) = (self.work, self.unit(), self.work.spent().saturating_add(amount));
        work.begin(PROVING);
        let guide = self.gauge.slacks(&self.record.free_trial(), unit);
        while work.spent() < end && !work.is_over() {
            let Some(found) = survey.attempt(&self.record.gap(), &guide, unit) else { break };
            self.raise(found.bound)?;
            if let Some(tiling) = found.tiling {
                work.overdraw(self.share(2), || self.polish(tiling))?;
            }
            if survey.is_complete(&self.record.gap()[0]) {
                return None;
            }
        }
        Some(())
    }

    fn raise(&mut self, bounds: impl IntoIterator<Item = Bound>) -> Going {
        bounds.into_iter().for_each(|bound| self.record.raise(bound));
        self.going()
    }

    fn going(&self) -> Going {
        (!self.record.is_settled()).then_some(())
    }

    /// A unit of about the distance of the best bids.
    fn unit(&self) -> Scale {
        Scale(magnitude(&self.target.inward(self.record.free_distance())))
    }

    /// Takes weights from a low norm to the least distance nearby.
    fn finish(&mut self, trial: &Trial, level: u32) -> Going {
        let (gauge, work, free) = (self.gauge, self.work, untied(trial.weights.len()));
        let sharp = work.allow(work.left() / 2, || sharpen(gauge, trial, &free, level));
        self.record.offer_trial(&sharp);
        self.going()?;
        self.polish(gauge.tiling(&sharp))
    }

    /// Solves the program of a tiling, and those of the next ones for as long as they are nearer.
    fn polish(&mut self, mut tiling: Tiling) -> Going {
        let (target, work) = (self.target, self.work);
        let apart: Vec<usize> = (0..target.lattice.phi).collect();
        let mut last = None;
        while let Some(vertex) = nearest_in_cone(target, &tiling, &apart, self.unit(), work) {
            let distance = self.record.offer(vertex.weights);
            self.going()?;
            if vertex.beyond == tiling || last.is_some_and(|last| distance >= last) {
                break;
            }
            (tiling, last) = (vertex.beyond, Some(distance));
        }
        Some(())
    }
}
