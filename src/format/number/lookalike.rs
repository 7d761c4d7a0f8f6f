//! Cells that are not numbers but stand where one should, so that a message can say what went
//! wrong.

use super::syntax::{is_digits, is_grouped, parse, sign};
use crate::format::error::quote;
use crate::format::options::Delimiter;
use crate::model::message::{Message, Setting, message};

/// Whether it is a number under either decimal mark.
pub(crate) fn is_number(text: &str) -> bool {
    parse(text, None).is_some()
}

/// Whether it says that there is no value here, as the padding of a square does.
pub(crate) fn is_missing(text: &str) -> bool {
    if text.ends_with(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let among = |text: &str, words: &[&str]| words.iter().any(|w| text.eq_ignore_ascii_case(w));
    among(
        text,
        &[
            "",
            "nan",
            "na",
            "n/a",
            "<na>",
            "null",
            "none",
            "—",
            "--",
            "#n/a",
            "missing",
            "nothing",
            "np.nan",
            "indeterminate",
        ],
    ) || matches!(sign(text), (true, rest) if among(rest, &["", "inf", "infinity", "∞", "nan"]))
}

/// `#DIV/0!`, `#NV`, `#¿NOMBRE?`, `#Num!`, `########`, or LibreOffice's `Err:502`.
pub(crate) fn is_spreadsheet_error(text: &str) -> bool {
    match text.strip_prefix('#') {
        Some(name) if name.starts_with(|c: char| c.is_whitespace() || c.is_ascii_digit()) => false,
        Some(name) if name.contains(char::is_lowercase) => {
            name.ends_with(['!', '?']) && !name.contains(' ')
        }
        Some(_) => true,
        None => text.strip_prefix("Err:").is_some_and(is_digits),
    }
}

/// `Jan-50`, `2-Jan`, `01. Feb`, `1/2/2024` or `2024-01-02 00:00:00`.
pub(crate) fn is_date(text: &str) -> bool {
    const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec \
                          mär mrz mai okt dez ene abr ago dic fév avr aoû déc";
    let is_month = |word: &str| {
        let word = word.to_lowercase();
        word.len() <= 9 && MONTHS.split(' ').any(|month| word.starts_with(month))
    };
    let parts = text.split(['-', '/', '.', ' ', ':']).filter(|part| !part.is_empty());
    match parts.take(3).collect::<Vec<_>>()[..] {
        [a, b] | [a, b, _] if is_digits(a) && is_month(b) || is_month(a) && is_digits(b) => true,
        [a, b, c] => {
            !text.starts_with('-')
                && [a, b, c].iter().all(|part| is_digits(part))
                && b.len() <= 2
                && !text.starts_with(&format!("{a} "))
        }
        _ => false,
    }
}

/// `1 1/2`.
fn is_mixed_number(text: &str) -> bool {
    sign(text).1.split_once(char::is_whitespace).is_some_and(|(whole, part)| {
        is_digits(whole) && part.contains('/') && is_number(part.trim_start())
    })
}

/// `1 234` or `1 234.5`, with ordinary spaces.
fn is_spaced_thousands(text: &str) -> bool {
    sign(text).1.split(['.', ',']).next().is_some_and(|whole| is_grouped(whole, &[' ']))
}

/// Whether it may be one number although it has a space inside.
pub(crate) fn is_number_with_space(text: &str) -> bool {
    is_mixed_number(text) || is_spaced_thousands(text)
}

/// What keeps the text from being a plain number, if that is something like a currency sign or the
/// digits of another script.
fn decoration(text: &str) -> Option<&'static str> {
    let is_bare = |inner: Option<&str>| inner.is_some_and(|inner| is_number(inner.trim()));
    if is_bare(text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'))) {
        Some("brackets for a minus sign")
    } else if is_bare(text.strip_suffix('-')) {
        Some("its minus sign at the end")
    } else if is_bare(text.strip_suffix('%')) {
        Some("a percent sign")
    } else if is_bare(Some(&text.replace(['$', '€', '£', '¥'], ""))) {
        Some("a currency sign")
    } else {
        text.contains(|c: char| c.is_numeric() && !c.is_ascii())
            .then_some("digits other than 0 to 9")
    }
}

/// What was found and what was expected, for text that is not a number.
pub(crate) fn cause(text: &str) -> Message {
    let found = quote(text);
    let unsigned = sign(text).1;
    let spaces = Setting::Delimiter.text(Delimiter::Space);
    if text.is_empty() {
        message!("found an empty cell, expected a number")
    } else if is_missing(text) && !text.starts_with('#') {
        message!("found {found}, which marks a missing value, expected a number")
    } else if ["inf", "infinity", "∞"].iter().any(|word| unsigned.eq_ignore_ascii_case(word)) {
        message!("found {found}, expected a finite number")
    } else if text.bytes().all(|byte| byte == b'#') {
        message!(
            "found {found}, which a spreadsheet shows in a column that is too narrow, \
             expected a number"
        )
    } else if is_spreadsheet_error(text) {
        message!("found the spreadsheet error {found}, expected a number")
    } else if is_number(text) {
        message!("found {found}, expected a number without commas")
    } else if text.starts_with('#') {
        message!("found {found}, expected a number; a comment starts with # and a space")
    } else if is_mixed_number(text) {
        message!(
            "found {found}, which is a mixed number or two numbers, expected one number; \
             write a single fraction such as 3/2, or pass ",
            spaces,
            " for two"
        )
    } else if is_spaced_thousands(text) {
        message!(
            "found {found}, which has a space between thousands or is two numbers, expected one \
             number; take the space out, or pass ",
            spaces,
            " for two"
        )
    } else if let Some(decoration) = decoration(text) {
        message!("found {found}, which has {decoration}, expected a plain number such as -3.5")
    } else if is_date(text) {
        message!("found the date {found}, expected a number; {DATE_ADVICE}")
    } else if text.trim_end_matches(['+', '-']).strip_suffix(['e', 'E']).is_some_and(is_number) {
        message!("found {found}, expected digits in its exponent")
    } else if unsigned.contains(['√', '^', '*', 'π']) || unsigned.find('(').is_some_and(|at| at > 0)
    {
        message!("found the formula {found}, expected a rational number such as -3/4 or 0.125")
    } else {
        message!("found {found}, expected a number such as 7, -3/4, 0.125 or 1.5e-3")
    }
}

pub(crate) const DATE_ADVICE: &str =
    "a spreadsheet turns fractions into dates unless their cells are formatted as text";
