//! The readers on arbitrary bytes: they never panic, and what they read survives being written.

use std::io::Cursor;

use super::{Outcome, Violation, ensure};
use crate::format::{
    Decimal, Delimiter, Labels, ReadOptions, Rounding, TableFormat, product_mix, read_bids,
    read_certificate, read_number, read_table, write_certificate, write_table,
};
use crate::model::bids::Bids;
use crate::model::table::Table;

/// Whatever any reader makes of `bytes`, it is the same after being written and read again.
///
/// The bytes are read whole with no options, and then with the options that their last two choose.
pub fn parsers(bytes: &[u8]) -> Outcome {
    // Low limits keep each case fast, and put the limits themselves within a fuzzer's reach.
    let plain = ReadOptions { max_digits: 500, max_phi: 40, ..ReadOptions::default() };
    all_survive(bytes, &plain)?;
    match bytes {
        [file @ .., first, second] => all_survive(file, &options([*first, *second], plain)),
        _ => Ok(()),
    }
}

fn options(choice: [u8; 2], plain: ReadOptions) -> ReadOptions {
    let mut choice = usize::from(u16::from_le_bytes(choice));
    fn pick<T: Clone>(choice: &mut usize, among: &[T]) -> Option<T> {
        let index = *choice % (among.len() + 1);
        *choice /= among.len() + 1;
        among.get(index).cloned()
    }
    use Delimiter::{Comma, Semicolon, Space, Tab};
    ReadOptions {
        delimiter: pick(&mut choice, &[Comma, Semicolon, Tab, Space]),
        decimal: pick(&mut choice, &[Decimal::Point, Decimal::Comma]),
        labels: pick(&mut choice, &[Labels::Yes, Labels::No, Labels::Rows, Labels::Columns]),
        phi: pick(&mut choice, &[0, 1, 2, 3]),
        transpose: pick(&mut choice, &[()]).is_some(),
        sheet: pick(&mut choice, &["2".into()]),
        bidder: pick(&mut choice, &[0, 1, 2]),
        rounding: pick(&mut choice, &[Rounding::Places(1), Rounding::MaxDenominator(7)]),
        ..plain
    }
}

fn all_survive(bytes: &[u8], options: &ReadOptions) -> Outcome {
    if let Ok(reading) = read_table(Cursor::new(bytes), options) {
        table_survives(&reading.value)?;
    }
    if let Ok(reading) = read_bids(Cursor::new(bytes), options)
        && let Ok(bids) = Bids::new(reading.value)
    {
        bids_survive(&bids)?;
    }
    if let Ok(certificate) = read_certificate(Cursor::new(bytes), options) {
        let text = written(|out| write_certificate(out, &certificate))?;
        let again = read_certificate(Cursor::new(&text), options);
        holds(again.as_ref() == Ok(&certificate), &text)?;
    }
    if let Ok(number) = read_number(&String::from_utf8_lossy(bytes), options) {
        let text = number.to_string();
        holds(read_number(&text, options).is_ok_and(|again| again.to_string() == text), &text)?;
    }
    Ok(())
}

fn table_survives(table: &Table) -> Outcome {
    for format in [TableFormat::Grid, TableFormat::Long, TableFormat::Json] {
        let text = written(|out| write_table(out, table, format))?;
        let again = read_table(Cursor::new(text), &ReadOptions::default());
        let same =
            again.as_ref().is_ok_and(|again| again.value == *table && again.notes.is_empty());
        ensure!(same, table, "written as {format:?}, the table is read as {again:?}");
    }
    Ok(())
}

fn bids_survive(bids: &Bids) -> Outcome {
    for text in [Some(bids.to_string()), product_mix(bids, [0, 0]).ok()].into_iter().flatten() {
        let again = read_bids(Cursor::new(&text), &ReadOptions::default());
        holds(again.is_ok_and(|again| again.value == bids.as_slice()), &text)?;
    }
    Ok(())
}

fn written(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> Result<String, Violation> {
    let mut bytes = Vec::new();
    write(&mut bytes).map_err(|error| Violation::new(format!("# violated: writing: {error}")))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn holds(same: bool, text: &str) -> Outcome {
    let message = || format!("# violated: this is not read as what was written\n{text}");
    same.then_some(()).ok_or_else(|| Violation::new(message()))
}
