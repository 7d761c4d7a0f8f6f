//! What the fuzz targets on a [`Sample`] do with their bytes.
//!
//! It serves `fuzz/` and the replay of its seeds, and may change with any release.

mod shapes;

use arbitrary::Unstructured;

use super::auction::{
    cells_from_bids, demand_from_bids, larger_supplies, learning, table_from_signed_bids,
};
use super::definition::{SEARCHED, concave_tables};
use super::{Law, Outcome, PAPER_LAWS, certificates, lemma_3_2, non_examples, roundtrip};
use crate::generate::{Dice, Kind, Options, Sample, resize};
use crate::model::number::Number;
use crate::model::triangle::Triangle as Table;

/// The largest Φ for laws whose work grows no faster than Φ³.
const LARGE: usize = 80;

const AUCTION: [(Law, usize); 5] = [
    (|sample| table_from_signed_bids(&concave_table(sample)), LARGE),
    (|sample| cells_from_bids(&concave_table(sample)), LARGE),
    (|sample| demand_from_bids(&concave_table(sample)), LARGE),
    (|sample| larger_supplies(sample.concave(), &mut sample.dice()), LARGE),
    (learning, SEARCHED),
];

const PAPER: [(Law, usize); PAPER_LAWS.len()] = {
    let (mut laws, mut index) = ([(PAPER_LAWS[0], SEARCHED); PAPER_LAWS.len()], 0);
    while index < laws.len() {
        laws[index].0 = PAPER_LAWS[index];
        index += 1;
    }
    laws
};

/// One of [`concave_tables`], or the first of them bent so that each unit triangle is a cell.
fn concave_table(sample: &Sample) -> Table {
    let [own, sum] = concave_tables(sample);
    match sample.dice().up_to(2) {
        0 => own,
        1 => sum,
        _ => Table::of(own.phi(), |(k, h)| own.at((k, h)) - &Number::from(k * k + k * h + h * h)),
    }
}

/// An input is a byte that picks one of the laws, if there are several, then the bytes of that
/// law's own choices, then the sample.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    /// Each with its largest Φ.
    laws: &'static [(Law, usize)],
    choices: usize,
    kind: Option<Kind>,
    /// The cost up to which every mutant is kept whole.
    usual_cost: u64,
}

const YES: Option<Kind> = Some(Kind::Assignment);

impl Target {
    /// [`roundtrip`], on assignment valuations.
    pub const ROUNDTRIP: Target =
        Target { laws: &[(roundtrip, LARGE)], choices: 0, kind: YES, usual_cost: 24 };
    /// [`lemma_3_2`], on assignment valuations.
    pub const LEMMA_3_2: Target =
        Target { laws: &[(lemma_3_2, LARGE)], choices: 0, kind: YES, usual_cost: 40 };
    /// [`non_examples`].
    pub const NON_EXAMPLES: Target =
        Target { laws: &[(non_examples, LARGE)], choices: 0, kind: None, usual_cost: 60 };
    /// [`certificates`], whose first alterations the bytes choose.
    pub const CERTIFICATES: Target =
        Target { laws: &[(certificates, LARGE)], choices: 6, kind: None, usual_cost: 40 };
    /// One of the laws of [`auction`](super::auction()) at a time.
    pub const AUCTION: Target = Target { laws: &AUCTION, choices: 1, kind: None, usual_cost: 40 };
    /// One of the laws of [`paper`](super::paper) at a time.
    pub const PAPER: Target = Target { laws: &PAPER, choices: 2, kind: None, usual_cost: 60 };

    /// The law, the options of its samples, the bytes of its choices and those of the sample.
    fn split<'a>(&self, mut bytes: &'a [u8]) -> (Law, Options, &'a [u8], &'a [u8]) {
        let pick = if self.laws.len() > 1 { bytes.split_off_first() } else { None };
        let (law, most) = self.laws[pick.map_or(0, |&byte| usize::from(byte) % self.laws.len())];
        let (choices, script) = bytes.split_at(self.choices.min(bytes.len()));
        (law, Options { kind: self.kind, phi: 1..=most, hard: true }, choices, script)
    }

    /// The sample of an input.
    pub fn sample(&self, bytes: &[u8]) -> Sample {
        let (_, options, choices, script) = self.split(bytes);
        let sample = Sample::from_bytes(&options, &mut Unstructured::new(script));
        sample.expect("the bids of every script have a table").steered(choices)
    }

    /// Tests the law. If it holds, `shape` is called with a hash of each shape in the sample.
    pub fn run(&self, bytes: &[u8], shape: &mut dyn FnMut(u32)) -> Outcome {
        let sample = self.sample(bytes);
        self.split(bytes).0(&sample)?;
        shapes::each(&sample, shape);
        Ok(())
    }

    /// A mutant, cut or lengthened so that most samples are small and a few are large.
    pub fn resize(&self, bytes: &[u8], seed: u64) -> Vec<u8> {
        let (_, options, _, script) = self.split(bytes);
        let mut resized = script.to_vec();
        resize(&options, &mut resized, self.usual_cost, &mut Dice::seeded(seed));
        [&bytes[..bytes.len() - script.len()], &resized].concat()
    }
}
