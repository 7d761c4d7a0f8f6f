//! The limits on what may be made, so that a short input cannot ask for all of the memory or
//! the time.

use std::hint::black_box;
use std::sync::Arc;

use super::message::{Message, Setting, message};
use super::number::Number;

/// How much may be made from a valuation. Start from the default, which is the command's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The largest Φ of a table.
    pub max_phi: usize,
    /// The most values in a table. It never binds a two-good triangle.
    pub max_values: usize,
    /// The most digits in all the long numbers of a table or a file. A number is long if its
    /// numerator passes 2^63 or its denominator 2^32, and a shared denominator counts once.
    pub max_total_digits: u64,
    /// The most cells.
    pub max_cells: u64,
    /// The most steps of arithmetic with long numbers, or of a convolution, in one call to
    /// [`ops`](crate::ops). A step takes about a nanosecond. A large table is allowed as many again
    /// for each million values, where a long value counts once more for each 40 digits.
    ///
    /// It stops the work by unwinding, so it has no effect in a program built with `panic = "abort"`.
    pub max_steps: u64,
}

impl Limits {
    /// Only the memory that there is sets a limit.
    pub const NONE: Limits = Limits {
        max_phi: usize::MAX,
        max_values: usize::MAX,
        max_total_digits: u64::MAX,
        max_cells: u64::MAX,
        max_steps: u64::MAX,
    };

    pub(crate) fn allow_phi(&self, phi: i128) -> Result<(), LimitError> {
        match phi <= self.max_phi as i128 {
            true => Ok(()),
            false => Err(LimitError::Phi { phi, limit: self.max_phi }),
        }
    }

    pub(crate) fn allow_cells(&self, count: u64) -> Result<(), LimitError> {
        match count > self.max_cells {
            true => Err(LimitError::Cells { limit: self.max_cells }),
            false => Ok(()),
        }
    }
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            max_phi: 10_000,
            max_values: 20_000_000,
            max_total_digits: 5_000_000_000,
            max_cells: 20_000_000,
            max_steps: 50_000_000_000,
        }
    }
}

/// Which of the [`Limits`] is passed. The message names the setting that raises it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
#[non_exhaustive]
pub enum LimitError {
    /// [`Limits::max_phi`].
    Phi {
        /// The Φ that was asked for.
        phi: i128,
        /// The limit.
        limit: usize,
    },
    /// [`Limits::max_values`].
    Values {
        /// How many there are, or `usize::MAX` for more.
        found: usize,
        /// The limit.
        limit: usize,
    },
    /// [`Limits::max_total_digits`].
    TotalDigits {
        /// The limit.
        limit: u64,
    },
    /// [`Limits::max_cells`].
    Cells {
        /// The limit.
        limit: u64,
    },
    /// The limits allow it, but the system refuses the memory.
    Memory,
    /// [`Limits::max_steps`].
    Steps {
        /// The limit.
        limit: u64,
    },
}

impl LimitError {
    pub(crate) fn message(&self) -> Message {
        match *self {
            LimitError::Phi { phi, limit } => past_max_phi(format!("Φ = {phi}"), limit),
            LimitError::Values { found, limit } => {
                let more = if found == usize::MAX { "more than " } else { "" };
                message!(
                    "found a table of {more}{found} values, expected at most {limit}; ",
                    Setting::MaxValues,
                    " raises the limit"
                )
            }
            LimitError::TotalDigits { limit } => message!(
                "found values with more digits in all than the limit of {limit}; ",
                Setting::MaxTotalDigits,
                " raises it"
            ),
            LimitError::Cells { limit } => message!(
                "found more cells than the limit of {limit}; ",
                Setting::MaxCells,
                " raises it"
            ),
            LimitError::Steps { limit } => message!(
                "found that the arithmetic takes more steps than the limit of {limit}; ",
                Setting::MaxSteps,
                " raises it"
            ),
            LimitError::Memory => {
                "found more numbers than fit in the memory that is available".into()
            }
        }
    }
}

/// The complaint about a table that is larger than `max_phi` allows.
pub(crate) fn past_max_phi(found: impl Into<Message>, max_phi: usize) -> Message {
    let expected = format!(", expected Φ within the limit of {max_phi}; ");
    message!("found ", found, expected, Setting::MaxPhi, " raises it")
}

/// Whether the system would grant this much more memory.
///
/// A big integer aborts the process when its allocation fails, so the question is put beforehand.
pub(crate) fn room_for(bytes: usize) -> Result<(), LimitError> {
    let mut trial: Vec<u8> = Vec::new();
    // Without `black_box`, the compiler may drop an allocation that is never used.
    black_box(&mut trial).try_reserve_exact(bytes).map_err(|_| LimitError::Memory)
}

/// A running count of the long numbers that are kept, which stops at the limit on total digits, or
/// shortly before the memory runs out.
pub(crate) struct Tally {
    limit: u64,
    bits: u64,
    /// The address of the last long number's denominator, which the next is likely to share.
    denominator: usize,
    /// The bytes taken since the system was last asked for room.
    taken: u64,
}

impl Tally {
    /// What a long number takes besides its digits: its header, and those of its allocations.
    const OVERHEAD: u64 = 160;
    /// The bytes between two questions to the system.
    const INTERVAL: u64 = 16 << 20;
    /// The room asked for: an interval, and enough to work on a few rows afterwards.
    const ROOM: usize = 96 << 20;

    pub(crate) fn new(max_total_digits: u64) -> Tally {
        Tally { limit: max_total_digits, bits: 0, denominator: 0, taken: 0 }
    }

    /// Counts a number. A short one is free.
    #[inline]
    pub(crate) fn hold(&mut self, number: &Number) -> Result<(), LimitError> {
        let Some((num, den)) = number.long_parts() else { return Ok(()) };
        let address = Arc::as_ptr(den).addr();
        let shared = std::mem::replace(&mut self.denominator, address) == address;
        self.add(num.bits() + if shared { 0 } else { den.bits() })
    }

    /// The bytes of all the digits so far, which a copy of the numbers would take again.
    pub(crate) fn bytes(&self) -> usize {
        usize::try_from(self.bits / 8).unwrap_or(usize::MAX)
    }

    fn add(&mut self, bits: u64) -> Result<(), LimitError> {
        self.bits = self.bits.saturating_add(bits);
        if digits(self.bits) > self.limit {
            return Err(LimitError::TotalDigits { limit: self.limit });
        }
        self.taken += bits / 8 + Tally::OVERHEAD;
        if self.taken >= Tally::INTERVAL {
            self.taken = 0;
            room_for(Tally::ROOM)?;
        }
        Ok(())
    }
}

/// The decimal digits that hold as much as these bits.
pub(crate) fn digits(bits: u64) -> u64 {
    (u128::from(bits) * 30_103 / 100_000) as u64
}
