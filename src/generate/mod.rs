//! Random assignment valuations, and random tables that fail to be one in a known way.

pub(crate) mod capped;
pub(super) mod covered;
pub(super) mod dice;
pub(crate) mod edit;
pub(crate) mod labelled;
pub(super) mod recipe;
pub(super) mod script;
pub(super) mod simpler;
pub(super) mod values;
pub(super) mod weights;

use std::fmt;
use std::ops::RangeInclusive;

use arbitrary::Unstructured;

use crate::model::certificate::Evidence;
use crate::model::triangle::Triangle;
use crate::model::triangle::bid::TwoGoodBid;

pub(crate) use dice::Dice;
use recipe::Recipe;
pub(crate) use script::{DomainSample, Goods, edit_of, resize};
pub(crate) use values::table_of;

/// What a sample is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// An assignment valuation.
    Assignment,
    /// A table with f(0,0) ≠ 0.
    WrongOrigin,
    /// A table with f(0,0) = 0 in which one of (2.3)-(2.5) fails.
    NotConcave,
    /// A concave table with f(0,0) = 0 and a cell of negative type.
    NegativeCell,
}

/// What to generate. The default, which `arbitrary` and quickcheck use, is every kind at 1 ≤ Φ ≤ 8.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The kind, or `None` for any that exists at the Φ that is drawn.
    pub kind: Option<Kind>,
    /// The range of Φ.
    pub phi: RangeInclusive<usize>,
    /// Whether to favour ties, fractions, negative weights, thin margins and huge magnitudes.
    /// Without it, bids are for one unit each and have whole weights from 1 to 10^6.
    pub hard: bool,
}

impl Options {
    /// Hard samples of one kind and size.
    pub fn new(kind: Kind, phi: usize) -> Options {
        Options { kind: Some(kind), phi: phi..=phi, hard: true }
    }
}

impl Default for Options {
    fn default() -> Options {
        Options { kind: None, phi: 1..=8, hard: true }
    }
}

/// Why the options allow no sample.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// The range holds no Φ ≥ 1.
    #[error("there is no table of that size: expected Φ ≥ 1")]
    NoPhi,
    /// Only Φ = 1 is allowed, where there is no rhombus and no negative cell.
    #[error(
        "there is no such table with Φ = 1, which has no rhombus and one cell, of positive type: \
         expected Φ ≥ 2"
    )]
    KindNeedsLargerPhi,
    /// The table would not fit in memory.
    #[error("a table of that size does not fit in memory")]
    TooLarge,
}

/// A generated table whose verdict is known. Its `Debug` form is a grid that `assignval` reads.
///
/// A sample is drawn from a seed or by quickcheck, or spelled out by a fuzzer's bytes. Its verdict
/// follows from the way it was made, and it comes with a certificate of that verdict. The
/// recognizer is never asked, so a sample can be used to test it.
///
/// ```
/// use assignval::generate::{Kind, Options, Sample};
///
/// let sample = Sample::from_seed(&Options::new(Kind::NegativeCell, 6), 1)?;
/// assert!(assignval::verify(sample.table(), &sample.certificate()).is_ok());
/// # Ok::<(), assignval::generate::GenerateError>(())
/// ```
#[derive(Clone)]
pub struct Sample {
    recipe: Recipe,
    concave: Triangle,
    edited: Option<Triangle>,
    choices: Vec<u8>,
}

impl Sample {
    /// The sample of a seed, which is the same on every machine.
    pub fn from_seed(options: &Options, seed: u64) -> Result<Sample, GenerateError> {
        Sample::new(Recipe::draw(&mut Dice::seeded(seed), options, true)?)
    }

    /// The sample of a fuzzer's bytes. A small change to them makes a small change to it, and few
    /// bytes make a small sample. How they decode may change with any release.
    pub fn from_bytes(
        options: &Options,
        bytes: &mut Unstructured,
    ) -> Result<Sample, GenerateError> {
        if !options.hard {
            return Sample::new(Recipe::draw(&mut Dice::reading(bytes), options, false)?);
        }
        let mut rest = bytes.bytes(bytes.len()).unwrap_or_default();
        let recipe = script::read(options, &mut rest);
        *bytes = Unstructured::new(rest);
        Sample::new(recipe?)
    }

    fn new(recipe: Recipe) -> Result<Sample, GenerateError> {
        let (concave, edited) = recipe.tables().ok_or(GenerateError::TooLarge)?;
        Ok(Sample { recipe, concave, edited, choices: Vec::new() })
    }

    /// What the table is, by construction.
    pub fn kind(&self) -> Kind {
        self.recipe.kind()
    }

    /// The table.
    pub fn table(&self) -> &Triangle {
        self.edited.as_ref().unwrap_or(&self.concave)
    }

    /// The positive bids that the table was made from, unsorted and unmerged. For
    /// [`Kind::Assignment`] they give the table; for the other kinds a flaw was then added.
    pub fn bids(&self) -> Vec<TwoGoodBid> {
        let mut bids = self.recipe.other_bids();
        bids.retain(|bid| bid.supply > 0);
        bids
    }

    /// The evidence for the verdict, which follows from the construction.
    pub(crate) fn evidence(&self) -> Evidence {
        self.recipe.evidence()
    }

    /// The table before its origin was moved or a rhombus was broken.
    pub(crate) fn concave(&self) -> &Triangle {
        &self.concave
    }

    /// Further choices for a law that needs them, the same each time.
    pub(crate) fn dice(&self) -> Dice<'_> {
        Dice::steered(&self.choices, Some(self.recipe.law_seed))
    }

    /// The same sample, with bytes that make the first choices of [`Sample::dice`].
    pub(crate) fn steered(self, choices: &[u8]) -> Sample {
        Sample { choices: choices.to_vec(), ..self }
    }
}

impl fmt::Debug for Sample {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "\n# generated as {:?}\n{}", self.kind(), self.table())
    }
}

impl<'a> arbitrary::Arbitrary<'a> for Sample {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> arbitrary::Result<Sample> {
        Sample::from_bytes(&Options::default(), bytes)
            .map_err(|_| arbitrary::Error::IncorrectFormat)
    }
}

impl quickcheck::Arbitrary for Sample {
    fn arbitrary(source: &mut quickcheck::Gen) -> Sample {
        // quickcheck favours the extreme integers, so one alone would repeat samples.
        let seed = (0..8).fold(0u64, |seed, _| seed.rotate_left(8) ^ u64::arbitrary(source));
        Recipe::draw(&mut Dice::seeded(seed), &Options::default(), false)
            .and_then(Sample::new)
            .expect("the default options allow every draw")
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Sample>> {
        Box::new(self.recipe.simpler().into_iter().filter_map(|recipe| Sample::new(recipe).ok()))
    }
}
