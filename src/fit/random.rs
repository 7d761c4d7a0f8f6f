//! Random choices from a fixed seed, so that the same input always gives the same answer.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

pub(super) struct Random(ChaCha8Rng);

impl Random {
    pub fn new() -> Random {
        Random(ChaCha8Rng::seed_from_u64(0))
    }

    /// A number between −1 and 1.
    pub fn signed(&mut self) -> f64 {
        f64::from(self.0.next_u32() as i32) / 2147483648.0
    }

    /// One of 0, 1, …, `count` − 1.
    pub fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.0.next_u32()) * count as u64) >> 32) as usize
    }

    /// One of 0, 1, …, `count` − 1, where each is half as likely as the one before.
    pub fn early(&mut self, count: usize) -> usize {
        self.0.next_u32().trailing_zeros() as usize % count
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}
