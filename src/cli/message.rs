//! Messages, which go to standard error.

use std::fmt::Display;
use std::io::{self, Write};

use super::progress;
use crate::ops::{Input, Remark, RemarkKind, Report};

/// Writes a line on standard error, if anyone is listening.
pub fn say(message: impl Display) {
    progress::clear();
    _ = writeln!(io::stderr(), "{message}");
}

pub fn show(remark: &Remark) {
    let label = match remark.kind {
        RemarkKind::Note | RemarkKind::Advice => "note",
        _ => "warning",
    };
    say(format_args!("{label}: {}", remark.message));
}

/// The answer, once the remarks have been printed.
pub fn answer<T>(report: Report<T>) -> T {
    report.remarks.iter().for_each(show);
    report.answer
}

/// The same, but advice is not printed. It is returned as lines for the end of a plain result.
pub fn answer_and_advice<T>(mut report: Report<T>) -> (T, String) {
    let advice = report.remarks.extract_if(.., |remark| remark.kind == RemarkKind::Advice);
    let advice = advice.map(|remark| format!("{}\n", remark.message)).collect();
    (answer(report), advice)
}

/// The ways in which the file was not plain, if there are any.
pub fn how_read<T>(input: &Input<T>) -> Option<String> {
    (!input.notes().is_empty()).then(|| input.notes().join("; "))
}

/// The same as a line of a plain result, or nothing.
pub fn reading_sentence<T>(input: &Input<T>) -> String {
    how_read(input).map(|how| format!("The file was read as: {how}.\n")).unwrap_or_default()
}

/// Prints the same as a note, for a command whose result is not plain text.
pub fn noted<T>(input: Input<T>) -> Input<T> {
    if let Some(how) = how_read(&input) {
        say(format_args!("note: {} was read as: {how}", input.name().unwrap_or_default()));
    }
    input
}
