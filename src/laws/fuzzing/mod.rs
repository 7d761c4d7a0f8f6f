//! What the fuzz targets that test a generated table do with their bytes.
//!
//! It serves `fuzz/` and the replay of its seeds, and may change with any release.

mod shapes;

use arbitrary::Unstructured;

use super::auction::{
    cells_from_bids, demand_from_bids, larger_supplies, learning, table_from_signed_bids,
};
use super::definition::{SEARCHED, concave_tables};
use super::goods::{algebra, bids, checker, verdicts};
use super::{Law, Outcome, PAPER_LAWS, certificates, lemma_3_2, non_examples, roundtrip};
use crate::generate::{Dice, DomainSample, Goods, Kind, Options, Sample, resize};
use crate::model::number::Number;
use crate::model::triangle::Triangle;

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
fn concave_table(sample: &Sample) -> Triangle {
    let [own, sum] = concave_tables(sample);
    match sample.dice().up_to(2) {
        0 => own,
        1 => sum,
        _ => {
            Triangle::of(own.phi(), |(k, h)| own.at((k, h)) - &Number::from(k * k + k * h + h * h))
        }
    }
}

/// A law for a sample on any domain.
type DomainLaw = fn(&DomainSample) -> Outcome;

/// A first byte from this one on says that the input chooses its domain. As a step of a script, it
/// would do nothing in first place.
const DOMAIN_MARK: u8 = 248;

/// What a fuzz target does with its input.
///
/// An input has these parts, in order:
///
/// 1. optionally, a mark and three bytes that choose the goods and their caps. Without them the
///    table is the paper's triangle;
/// 2. a byte that picks one of the target's laws, if it has several;
/// 3. a few bytes for the first choices that the law makes, if it makes any;
/// 4. the script of the sample.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    /// The laws for triangles, each with its largest Φ.
    laws: &'static [(Law, usize)],
    /// The laws for any domain, each with the kind of its samples if that is fixed.
    domain_laws: &'static [(DomainLaw, Option<Kind>)],
    /// The mutants in 100 that choose their domain.
    domain_share: u64,
    /// The length of part 3.
    choices: usize,
    kind: Option<Kind>,
    /// The cost up to which a mutant is never shortened.
    usual_cost: u64,
}

const YES: Option<Kind> = Some(Kind::Assignment);

const TRIANGLES_ONLY: Target =
    Target { laws: &[], domain_laws: &[], domain_share: 0, choices: 0, kind: None, usual_cost: 40 };

/// The parts of an input.
struct Input<'a> {
    goods: Option<Goods>,
    /// The place of the law in its list.
    law: usize,
    options: Options,
    choices: &'a [u8],
    script: &'a [u8],
}

impl Target {
    /// [`roundtrip`], on assignment valuations in any domain.
    pub const ROUNDTRIP: Target = Target {
        laws: &[(roundtrip, LARGE)],
        domain_laws: &[(verdicts::roundtrip, YES)],
        domain_share: 25,
        kind: YES,
        usual_cost: 24,
        ..TRIANGLES_ONLY
    };
    /// [`lemma_3_2`], on assignment valuations.
    pub const LEMMA_3_2: Target =
        Target { laws: &[(lemma_3_2, LARGE)], kind: YES, ..TRIANGLES_ONLY };
    /// [`non_examples`], in any domain.
    pub const NON_EXAMPLES: Target = Target {
        laws: &[(non_examples, LARGE)],
        domain_laws: &[(verdicts::non_examples, None)],
        domain_share: 18,
        usual_cost: 60,
        ..TRIANGLES_ONLY
    };
    /// [`certificates`], in any domain. The bytes choose its first alterations.
    pub const CERTIFICATES: Target = Target {
        laws: &[(certificates, LARGE)],
        domain_laws: &[(checker::certificates, None)],
        domain_share: 30,
        choices: 6,
        ..TRIANGLES_ONLY
    };
    /// One of the laws of [`auction`](super::auction()) at a time.
    pub const AUCTION: Target = Target { laws: &AUCTION, choices: 1, ..TRIANGLES_ONLY };
    /// One of the laws of [`paper`](super::paper) at a time.
    pub const PAPER: Target = Target { laws: &PAPER, choices: 2, usual_cost: 60, ..TRIANGLES_ONLY };
    /// One of the laws of [`goods`](super::goods()) at a time. Every input chooses its domain.
    pub const GOODS: Target = Target {
        laws: &[],
        domain_laws: &[
            (verdicts::roundtrip, YES),
            (verdicts::non_examples, None),
            (checker::certificates, None),
            (bids::signed_bids_and_demand, None),
            (bids::validity, Some(Kind::NegativeCell)),
            (algebra::operations, None),
            (algebra::shrinking, None),
        ],
        domain_share: 100,
        choices: 4,
        kind: None,
        usual_cost: 60,
    };

    /// The three bytes that choose a domain, if the input has them, and the bytes after them.
    fn split_domain<'a>(&self, bytes: &'a [u8]) -> (Option<[u8; 3]>, &'a [u8]) {
        match bytes {
            _ if self.domain_laws.is_empty() => (None, bytes),
            [mark, a, b, c, rest @ ..] if *mark >= DOMAIN_MARK || self.laws.is_empty() => {
                (Some([*a, *b, *c]), rest)
            }
            _ if self.laws.is_empty() => (Some([0; 3]), &[]),
            _ => (None, bytes),
        }
    }

    fn split<'a>(&self, bytes: &'a [u8]) -> Input<'a> {
        let (domain, mut bytes) = self.split_domain(bytes);
        let laws = if domain.is_some() { self.domain_laws.len() } else { self.laws.len() };
        let pick = if laws > 1 { bytes.split_off_first() } else { None };
        let law = pick.map_or(0, |&byte| usize::from(byte) % laws);
        let (kind, most) = match domain {
            Some(_) => (self.domain_laws[law].1, LARGE),
            None => (self.kind, self.laws[law].1),
        };
        let (choices, script) = bytes.split_at(self.choices.min(bytes.len()));
        let options = Options { kind, phi: 1..=most, hard: true };
        Input { goods: domain.map(Goods::read), law, options, choices, script }
    }

    /// The triangle that an input's script gives, even if the input chooses another domain.
    pub fn sample(&self, bytes: &[u8]) -> Sample {
        self.split(bytes).triangle()
    }

    /// The table of an input, on its own domain, in a form that `assignval` reads.
    pub fn describe(&self, bytes: &[u8]) -> String {
        let input = self.split(bytes);
        match input.on_domain() {
            Some(sample) => format!("{sample:?}"),
            None => format!("{:?}", input.triangle()),
        }
    }

    /// Tests the law. If it holds, `shape` is called with a hash of each shape in the sample: each
    /// feature of it that a fuzzer should count as progress.
    pub fn run(&self, bytes: &[u8], shape: &mut dyn FnMut(u32)) -> Outcome {
        let input = self.split(bytes);
        if let Some(sample) = input.on_domain() {
            self.domain_laws[input.law].0(&sample)?;
            shapes::each_on_domain(&sample, shape);
        } else {
            let sample = input.triangle();
            self.laws[input.law].0(&sample)?;
            shapes::each(&sample, shape);
        }
        Ok(())
    }

    /// A mutant, cut or lengthened so that most samples are small and a few are large. It may also
    /// be moved to or from the triangle, so that the triangle keeps its share of the time.
    pub fn resize(&self, bytes: &[u8], seed: u64) -> Vec<u8> {
        let dice = &mut Dice::seeded(seed);
        let (domain, rest) = self.split_domain(bytes);
        let mut bytes = rest.to_vec();
        if dice.up_to(99) < self.domain_share {
            let domain = domain.unwrap_or_else(|| [(); 3].map(|()| dice.up_to(255) as u8));
            bytes.splice(0..0, [DOMAIN_MARK].into_iter().chain(domain));
        } else if self.split_domain(&bytes).0.is_some() {
            bytes[0] /= 2;
        }
        let Input { goods, options, script, .. } = self.split(&bytes);
        let mut resized = script.to_vec();
        resize(&options, goods, &mut resized, self.usual_cost, dice);
        [&bytes[..bytes.len() - script.len()], &resized].concat()
    }
}

impl Input<'_> {
    fn triangle(&self) -> Sample {
        let sample = Sample::from_bytes(&self.options, &mut Unstructured::new(self.script));
        sample.expect("the bids of every script have a table").steered(self.choices)
    }

    fn on_domain(&self) -> Option<DomainSample> {
        let goods = self.goods.clone()?;
        Some(DomainSample::read(&self.options, goods, self.choices, self.script))
    }
}
