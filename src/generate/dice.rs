//! The source of every random choice, whether it comes from a seed, from a fuzzer or from quickcheck.

use arbitrary::Unstructured;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

/// Choices come from the bytes while they last. After that they come from the seed's stream of
/// random numbers, or are all 0 if there is no seed.
///
/// A choice among at most 256 takes one byte, so that changing a byte changes one choice.
pub(crate) struct Dice<'a> {
    bytes: Unstructured<'a>,
    seed: Option<u64>,
    stream: Option<ChaCha8Rng>,
}

impl<'a> Dice<'a> {
    /// The bytes make the first choices, and the seed the rest.
    pub(crate) fn steered(bytes: &'a [u8], seed: Option<u64>) -> Self {
        Dice { bytes: Unstructured::new(bytes), seed, stream: None }
    }

    /// ChaCha gives the same stream on every machine.
    pub(crate) fn seeded(seed: u64) -> Self {
        Dice::steered(&[], Some(seed))
    }

    /// The bytes make the first choices, and then the seed of the rest.
    pub(crate) fn spelled(bytes: &'a [u8]) -> Self {
        Dice::steered(bytes, Some(hash(0, bytes)))
    }

    /// It takes all of the bytes, and has no seed.
    pub(crate) fn reading(bytes: &mut Unstructured<'a>) -> Self {
        Dice::steered(bytes.bytes(bytes.len()).unwrap_or_default(), None)
    }

    /// A number in `0..=most`.
    pub(crate) fn up_to(&mut self, most: u64) -> u64 {
        let Some(seed) = self.seed.filter(|_| self.bytes.is_empty()) else {
            return self.bytes.int_in_range(0..=most).unwrap_or(0);
        };
        let stream = self.stream.get_or_insert_with(|| ChaCha8Rng::seed_from_u64(seed));
        ((u128::from(stream.next_u64()) * (u128::from(most) + 1)) >> 64) as u64
    }

    /// A number in `least..=most`, which must not be empty.
    pub(crate) fn between(&mut self, least: usize, most: usize) -> usize {
        least + self.up_to((most - least) as u64) as usize
    }

    pub(crate) fn one_in(&mut self, cases: u64) -> bool {
        self.up_to(cases - 1) == cases - 1
    }

    /// One of the items, of which there must be some.
    pub(crate) fn pick<'i, T>(&mut self, items: &'i [T]) -> &'i T {
        &items[self.between(0, items.len() - 1)]
    }
}

pub(super) fn hash(seed: u64, bytes: &[u8]) -> u64 {
    let mix = |hash: u64, byte: &u8| (hash ^ u64::from(*byte)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bytes.iter().fold(seed << 8 | 1, mix)
}
