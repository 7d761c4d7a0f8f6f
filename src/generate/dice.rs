//! The one source of choices, behind a seed, a fuzzer's bytes and quickcheck alike.

use arbitrary::Unstructured;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

/// Choices come from the bytes while they last, then from a stream that those bytes seed.
///
/// Without the stream, every short input would decode to the same trivial sample.
pub(crate) struct Dice<'a, 'b> {
    bytes: Option<&'a mut Unstructured<'b>>,
    seed: u64,
    stream: Option<ChaCha8Rng>,
}

impl<'a, 'b> Dice<'a, 'b> {
    /// ChaCha gives the same stream on every machine.
    pub(crate) fn seeded(seed: u64) -> Self {
        Dice { bytes: None, seed, stream: None }
    }

    pub(crate) fn reading(bytes: &'a mut Unstructured<'b>) -> Self {
        Dice { bytes: Some(bytes), seed: 0, stream: None }
    }

    /// A number in `0..=most`.
    pub(crate) fn up_to(&mut self, most: u64) -> u64 {
        if let Some(bytes) = self.bytes.as_mut().filter(|bytes| !bytes.is_empty()) {
            let choice = bytes.int_in_range(0..=most).unwrap_or(0);
            self.seed = (self.seed ^ choice).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            return choice;
        }
        let stream = self.stream.get_or_insert_with(|| ChaCha8Rng::seed_from_u64(self.seed));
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
