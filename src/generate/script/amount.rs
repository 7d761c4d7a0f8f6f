//! The positive number that one byte stands for.

use std::sync::LazyLock;

use num_bigint::BigInt;

use crate::model::number::Number;

/// The widths of machine integers and floats, and those that a small multiple takes past them.
const POWERS_OF_2: [u32; 16] = [8, 15, 16, 24, 30, 31, 32, 52, 53, 60, 61, 62, 63, 64, 127, 128];
/// The last is beyond the range of a double.
const POWERS_OF_10: [u32; 8] = [2, 6, 9, 15, 18, 19, 30, 310];

pub(super) struct Amount {
    pub(super) value: Number,
    /// The sizes of its numerator and denominator, each 0 for a 1.
    pub(super) bits: [u64; 2],
}

pub(super) fn amount(byte: u8) -> &'static Amount {
    static AMOUNTS: LazyLock<Vec<Amount>> = LazyLock::new(|| {
        let amount = |(num, den): (BigInt, BigInt)| Amount {
            bits: [&num, &den].map(|part| (part - 1u8).bits()),
            value: Number::fraction(num, den),
        };
        (0..256).map(fraction).map(amount).collect()
    });
    &AMOUNTS[usize::from(byte)]
}

fn fraction(byte: usize) -> (BigInt, BigInt) {
    let one = || BigInt::from(1);
    match byte {
        0..64 => ((1 + byte / 8).into(), one()),
        64..96 => ((byte - 61).pow(2).into(), one()),
        96..144 => (one(), (2 + (byte - 96) / 8).into()),
        144..176 => (one(), (byte - 136).into()),
        176..240 => {
            let power = one() << POWERS_OF_2[(byte - 176) / 4];
            match byte % 4 {
                0 => (power, one()),
                1 => (power - 1, one()),
                2 => (one(), power - 1),
                _ => (one(), power + 1),
            }
        }
        _ => {
            let power = BigInt::from(10).pow(POWERS_OF_10[(byte - 240) / 2]);
            if byte.is_multiple_of(2) { (power, one()) } else { (one(), power) }
        }
    }
}
