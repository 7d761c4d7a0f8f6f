//! The steps of a script. The first byte of each says what it is and how many bytes follow.

/// A multiple of −1, 0 or 1 for each weight: the six ways along the three lines through a bid.
pub(super) type Direction = [i8; 2];

const DIRECTIONS: [Direction; 6] = [[1, 0], [0, 1], [1, 1], [-1, 0], [0, -1], [-1, -1]];

#[derive(Clone, Copy)]
pub(super) enum Step {
    /// A new unit bid with weights from −3 to 7, where ties come by themselves.
    Bid([i16; 2]),
    /// A new unit bid with weights from 0 to 255, where they are rare.
    WideBid([i16; 2]),
    /// More supply for the latest bid.
    Supply(usize),
    /// The latest bid takes its w1, its w2 or its w1 − w2 from the one so many places `back`.
    Tie { line: u8, back: usize },
    /// The latest bid moves by an amount.
    Move(Direction, u8),
    /// Every bid moves by an amount.
    Tilt(Direction, u8),
    /// Every weight is multiplied by an amount.
    Scale(u8),
    /// The latest bid turns negative, and three new ones cover it.
    Negate(CoverBytes),
}

/// The three bids that cover a negative one.
#[derive(Clone, Copy)]
pub(super) struct CoverBytes(pub(super) [u8; 4]);

impl CoverBytes {
    /// The supply that the negative bid gains, and each of them with it.
    pub(super) fn deepening(self) -> usize {
        usize::from(self.0[0] >> 6)
    }

    /// For each, the amount that is its distance, and the supply that it has to spare.
    pub(super) fn each(self) -> [(u8, usize); 3] {
        let [spares, distances @ ..] = self.0;
        [0, 1, 2].map(|cover| (distances[cover], usize::from(spares >> (2 * cover) & 3)))
    }
}

/// Takes `N` bytes from the front. Those that are missing count as 0.
pub(super) fn take<const N: usize>(bytes: &mut &[u8]) -> [u8; N] {
    std::array::from_fn(|_| bytes.split_off_first().copied().unwrap_or(0))
}

/// The weight from −3 to 7 that a digit from 0 to 10 stands for.
pub(super) fn small_weight(digit: u8) -> i16 {
    if digit < 8 { digit.into() } else { 7 - i16::from(digit) }
}

impl Step {
    pub(super) fn read(bytes: &mut &[u8]) -> Option<Step> {
        let code = *bytes.split_off_first()?;
        let direction = DIRECTIONS[usize::from(code % 6)];
        Some(match code {
            0..=120 => Step::Bid([code / 11, code % 11].map(small_weight)),
            121..=137 => Step::WideBid(take(bytes).map(i16::from)),
            138..=151 => Step::Supply(1),
            152..=159 => Step::Supply(2),
            160..=163 => Step::Supply(3),
            164..=169 => Step::Supply([4, 4, 5, 8, 16, 32][usize::from(code - 164)]),
            170..=193 => Step::Tie { line: code % 3, back: 1 + usize::from(code - 170) / 3 },
            194..=229 => Step::Move(direction, take::<1>(bytes)[0]),
            230..=235 => Step::Tilt(direction, take::<1>(bytes)[0]),
            236..=241 => Step::Scale(take::<1>(bytes)[0]),
            242..=255 => Step::Negate(CoverBytes(take(bytes))),
        })
    }
}
