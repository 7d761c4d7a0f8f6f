//! Connects a [`Target`] to libFuzzer.

use std::fmt;
use std::hint::black_box;
use std::marker::PhantomData;

pub use assignval::laws::fuzzing::Target;
use libfuzzer_sys::arbitrary::{Arbitrary, Result, Unstructured};

/// Names each target here. A static is compiled where it is defined, and a constant where it is used.
macro_rules! targets {
    ($($name:ident),+) => {$(
        #[cfg(feature = "compile-once")]
        pub static $name: Target = Target::$name;
        #[cfg(not(feature = "compile-once"))]
        pub const $name: Target = Target::$name;
    )+};
}

targets!(ROUNDTRIP, LEMMA_3_2, NON_EXAMPLES, CERTIFICATES, AUCTION, PAPER, GOODS);

/// Defines the fuzz target and its mutator.
#[macro_export]
macro_rules! target {
    ($name:ident) => {
        struct This;

        impl $crate::Named for This {
            fn target() -> $crate::Target {
                $crate::$name
            }
        }

        libfuzzer_sys::fuzz_target!(|input: $crate::Input<This>| input.run());
        libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, most: usize, seed: u32| {
            $crate::mutate($crate::$name, data, size, most, seed)
        });
    };
}

/// A type that stands for a target.
pub trait Named {
    /// That target.
    fn target() -> Target;
}

/// Bytes whose `Debug` form, which `cargo fuzz fmt` and `tmin` print, is their table.
pub struct Input<'a, T>(&'a [u8], PhantomData<T>);

impl<'a, T> Arbitrary<'a> for Input<'a, T> {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        Ok(Input(bytes.bytes(bytes.len())?, PhantomData))
    }
}

impl<T: Named> fmt::Debug for Input<'_, T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        show(T::target(), self.0, out)
    }
}

impl<T: Named> Input<'_, T> {
    /// Panics if the law fails.
    pub fn run(&self) {
        run(T::target(), self.0);
    }
}

#[cfg_attr(feature = "compile-once", inline(never))]
fn show(target: Target, bytes: &[u8], out: &mut fmt::Formatter<'_>) -> fmt::Result {
    out.write_str(&target.describe(bytes))
}

/// Tests the law, and tells libFuzzer which shapes the sample has.
#[cfg_attr(feature = "compile-once", inline(never))]
fn run(target: Target, bytes: &[u8]) {
    // libFuzzer counts how often a branch is taken, so a shape told twice would seem a new one.
    let mut told = [false; SLOTS];
    let mut tell = |hash: u32| {
        let mut slot = (hash >> (32 - SLOTS.ilog2())) as usize;
        if !std::mem::replace(&mut told[slot], true) {
            cover(&mut slot);
        }
    };
    target.run(bytes, &mut tell).unwrap();
}

/// One of libFuzzer's own mutations, and then [`Target::resize`].
#[cfg_attr(feature = "compile-once", inline(never))]
pub fn mutate(target: Target, data: &mut [u8], size: usize, most: usize, seed: u32) -> usize {
    if size > most {
        return shorten(&mut data[..size], seed);
    }
    let size = libfuzzer_sys::fuzzer_mutate(data, size, most);
    let resized = target.resize(&data[..size], seed.into());
    let size = resized.len().min(most);
    data[..size].copy_from_slice(&resized[..size]);
    size
}

/// The mutation for `cargo fuzz tmin`, which asks for a shorter input. It removes a few bytes, about
/// one step of the script. Now and then it also changes the byte before them, since one step may
/// do the work of two.
fn shorten(data: &mut [u8], seed: u32) -> usize {
    let (size, hash) = (data.len(), u64::from(seed).wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let [length, place, changes, byte, ..] = hash.to_be_bytes();
    let length = [1, 1, 1, 2, 2, 3, 5, size / 2][usize::from(length % 8)].min(size - 1);
    let from = usize::from(place) * (size - length + 1) / 256;
    data.copy_within(from + length.., from);
    if changes < 64 {
        data[from.saturating_sub(1)] = byte;
    }
    size - length
}

const SLOTS: usize = 64 * 64;

/// Calls `$arm` with a constant that is equal to `$value`, from a branch of its own.
macro_rules! branch {
    ($value:expr, $arm:ident, $taken:ident) => {
        branch!($value, $arm, $taken;
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31
            32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60
            61 62 63)
    };
    ($value:expr, $arm:ident, $taken:ident; $($each:literal)+) => {
        match $value {
            $($each => $arm::<$each>($taken),)+
            _ => {}
        }
    };
}

/// Takes a branch of its own for each slot, so that a new shape is new coverage. libFuzzer's extra
/// counters would do the same, but they cannot be declared without `unsafe`.
fn cover(slot: &mut usize) {
    branch!(*slot / 64, row, slot);
}

#[inline(never)]
fn row<const ROW: usize>(slot: &mut usize) {
    branch!(*slot - 64 * ROW, column, slot);
}

/// Each copy stores another constant and ends in its own `black_box`, so the compiler cannot merge
/// the branches.
#[inline(always)]
fn column<const COLUMN: usize>(slot: &mut usize) {
    *slot = COLUMN;
    black_box(());
}
