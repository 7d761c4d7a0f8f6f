//! The spellings of a number.

use crate::format::options::Decimal;

/// A number's parts, as they are written.
pub(crate) struct Numeral<'a> {
    pub negative: bool,
    pub form: Form<'a>,
    pub mark: Mark,
}

pub(crate) enum Form<'a> {
    Fraction {
        num: &'a str,
        den: &'a str,
    },
    /// `whole` may have marks between its groups of three digits.
    Decimal {
        whole: &'a str,
        fraction: &'a str,
        exponent: i64,
    },
}

/// What a spelling tells about its file's decimal mark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mark {
    Absent,
    /// It is a number only with this decimal mark.
    Proves(Decimal),
    /// It was read with this decimal mark, which could as well group thousands: `1,234`.
    Doubtful(Decimal),
}

/// No-break, narrow no-break, thin and figure spaces, which typesetting puts between thousands.
pub(crate) const GROUP_SPACES: [char; 4] = ['\u{a0}', '\u{202f}', '\u{2009}', '\u{2007}'];

/// Takes a number apart. Without a given decimal mark, either will do.
pub(crate) fn parse(text: &str, decimal: Option<Decimal>) -> Option<Numeral<'_>> {
    let (negative, text) = sign(text);
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    if digits == text.len() && digits > 0 {
        let form = Form::Decimal { whole: text, fraction: "", exponent: 0 };
        return Some(Numeral { negative, form, mark: Mark::Absent });
    }
    if let Some(den) = text[digits..].trim_start().strip_prefix('/') {
        let (flipped, den) = sign(den.strip_prefix('/').unwrap_or(den).trim_start());
        let (negative, form) = (negative != flipped, Form::Fraction { num: &text[..digits], den });
        let numeral = Numeral { negative, form, mark: Mark::Absent };
        return (digits > 0 && is_digits(den)).then_some(numeral);
    }
    let (mantissa, exponent) = match text.bytes().position(|byte| b"eE*".contains(&byte)) {
        Some(at) => (&text[..at], Some(exponent(&text[at..])?)),
        None => (text, None),
    };
    let with = |mark: Decimal| {
        decimal.is_none_or(|given| given == mark).then(|| decimal_form(mantissa, exponent, mark))?
    };
    let (form, mark) = match (with(Decimal::Point), with(Decimal::Comma)) {
        (Some(form), Some(_)) if text.contains('.') => (form, Mark::Doubtful(Decimal::Point)),
        (Some(_), Some(form)) if text.contains(',') => (form, Mark::Doubtful(Decimal::Comma)),
        (Some(form), Some(_)) => (form, Mark::Absent),
        (Some(form), None) => (form, Mark::Proves(Decimal::Point)),
        (None, Some(form)) => (form, Mark::Proves(Decimal::Comma)),
        (None, None) => return None,
    };
    Some(Numeral { negative, form, mark })
}

fn decimal_form(mantissa: &str, exponent: Option<i64>, mark: Decimal) -> Option<Form<'_>> {
    let (whole, fraction) = match mantissa.split_once(char::from(mark.byte())) {
        // `5.` and `.5` are numbers, but `5,` and `,5` are more likely pieces of a list.
        Some(("", _) | (_, "")) if mark == Decimal::Comma => return None,
        Some(parts) => parts,
        None => (mantissa, ""),
    };
    let grouped = || {
        exponent.is_none()
            && (is_grouped(whole, &[mark.other().byte().into()])
                || is_grouped(whole, &GROUP_SPACES))
    };
    let valid = match (whole, fraction) {
        ("", _) => is_digits(fraction),
        _ => (fraction.is_empty() || is_digits(fraction)) && (is_digits(whole) || grouped()),
    };
    valid.then_some(Form::Decimal { whole, fraction, exponent: exponent.unwrap_or(0) })
}

/// `e-3`, `E+03` or Mathematica's `*^-3`. One that is too large to hold is past every limit.
fn exponent(text: &str) -> Option<i64> {
    let (negative, digits) = sign(text.strip_prefix(['e', 'E']).or(text.strip_prefix("*^"))?);
    let size = is_digits(digits).then(|| digits.parse().unwrap_or(i64::MAX))?;
    Some(if negative { -size } else { size })
}

/// Whether it starts with a minus (hyphen, U+2212 or en dash), and what follows the sign.
pub(super) fn sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '\u{2212}', '\u{2013}']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether it is like `12,345,678`, for one of these marks.
pub(super) fn is_grouped(text: &str, marks: &[char]) -> bool {
    text.split_once(marks).is_some_and(|(first, rest)| {
        is_digits(first)
            && first.len() <= 3
            && !first.starts_with('0')
            && rest.split(marks).all(|group| group.len() == 3 && is_digits(group))
    })
}

/// The usual short spellings in one pass: `-12`, `3/4`, and `1.25` if its mark is `mark`.
///
/// Anything else is left to [`parse`], as are decimals long enough to be floating-point noise.
#[inline(always)]
pub(super) fn short(bytes: &[u8], mark: Option<u8>) -> Option<(i64, u32)> {
    let (negative, bytes) = match bytes {
        [b'-', rest @ ..] => (true, rest),
        _ => (false, bytes),
    };
    if bytes.len() > 18 {
        return None;
    }
    let (num, den) = match leading_digits(bytes)? {
        (whole, []) => (whole, 1),
        (whole, [between, rest @ ..]) => match leading_digits(rest)? {
            (part, []) if Some(*between) == mark && bytes.len() <= 15 => {
                let den = *POWERS.get(rest.len())?;
                (whole * den + part, den)
            }
            (den @ 1.., []) if *between == b'/' => (whole, den),
            _ => return None,
        },
    };
    Some((if negative { -num } else { num }, den.try_into().ok()?))
}

/// 10^0 to 10^18.
pub(super) const POWERS: [i64; 19] = {
    let (mut powers, mut n) = ([1; 19], 1);
    while n < 19 {
        (powers[n], n) = (10 * powers[n - 1], n + 1);
    }
    powers
};

/// The value of the digits at the start of at most 18 bytes, and the bytes after them.
#[inline(always)]
pub(super) fn leading_digits(bytes: &[u8]) -> Option<(i64, &[u8])> {
    let (mut value, count) = bytes.first_chunk().map_or((0, 0), leading_of_eight);
    let mut rest = &bytes[count..];
    while let [digit @ b'0'..=b'9', tail @ ..] = rest {
        // 18 digits cannot overflow, so the check is saved.
        (value, rest) = (value.wrapping_mul(10).wrapping_add(i64::from(digit & 15)), tail);
    }
    (rest.len() < bytes.len()).then_some((value, rest))
}

/// The value and the number of the digits at the start of eight bytes, all taken at once.
#[inline(always)]
fn leading_of_eight(bytes: &[u8; 8]) -> (i64, usize) {
    let each = |byte| u64::from_le_bytes([byte; 8]);
    let word = u64::from_le_bytes(*bytes) ^ each(b'0');
    // A byte past 9 gets its top bit. A carry out of it spoils only the bytes that follow.
    let count = ((word.wrapping_add(each(0x7f - 9)) | word) & each(0x80)).trailing_zeros() / 8;
    let mut word = word.unbounded_shl(64 - 8 * count);
    // Neighbouring digits join into pairs, pairs into fours, and fours into one number.
    for (scale, bits, mask) in
        [(10, 8, 0x00ff_00ff_00ff_00ff), (100, 16, 0xffff_0000_ffff), (10_000, 32, 0xffff_ffff)]
    {
        word = word.wrapping_mul(scale).wrapping_add(word >> bits) & mask;
    }
    (word as i64, count as usize)
}

#[cfg(test)]
mod tests {
    use super::leading_digits;

    #[test]
    fn any_byte_at_any_place_ends_the_digits_or_is_one() {
        for (place, byte) in (0..18).flat_map(|place| (0..=255).map(move |byte| (place, byte))) {
            let mut bytes = *b"908172635445362719";
            bytes[place] = byte;
            let (digits, rest) = bytes.split_at(if byte.is_ascii_digit() { 18 } else { place });
            let value = str::from_utf8(digits).unwrap().parse().ok();
            assert_eq!(leading_digits(&bytes), value.map(|value| (value, rest)));
        }
    }
}
