//! The readers on arbitrary bytes: they never panic, and what they read survives being written.

mod decorations;
mod grids;
mod lists;
mod page;

use std::io::Cursor;

use super::{Outcome, Violation, ensure};
use crate::format::{
    Decimal, Delimiter, Good, Labels, ReadOptions, Rounding, TableFormat, product_mix,
    read_any_bids, read_any_table, read_certificate, read_number, write_any_table,
    write_certificate,
};
use crate::generate::Dice;
use crate::model::bids::Bids;
use crate::model::goods::bid::BidList;
use crate::model::goods::table::AnyTable;

/// Whatever any reader makes of `bytes` is the same after it is written and read again.
///
/// The bytes are read once with no options, and once with options that their last three bytes
/// choose.
///
/// If the first byte is from 1 to 8, which starts no text, the other bytes are random choices
/// instead. They make a table or a bid list with labels, titles, remarks and totals, and that file
/// must not be misread without a warning.
pub fn parsers(bytes: &[u8]) -> Outcome {
    if let [1..=8, choices @ ..] = bytes {
        return decorations::decorations(&mut Dice::steered(choices, None));
    }
    // Low limits keep each case fast, and put the limits themselves within a fuzzer's reach.
    let plain =
        ReadOptions { max_digits: 500, max_phi: 40, max_values: 2000, ..ReadOptions::default() };
    all_survive(bytes, &plain)?;
    match bytes {
        [file @ .., a, b, c] => all_survive(file, &options([*a, *b, *c, 0], plain)),
        _ => Ok(()),
    }
}

fn options(choice: [u8; 4], plain: ReadOptions) -> ReadOptions {
    let mut choice = u32::from_le_bytes(choice) as usize;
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
        rectangle: pick(&mut choice, &[()]).is_some(),
        down: pick(&mut choice, &[Good::X1]),
        range: pick(&mut choice, &["B2:", "A1:C3"]).and_then(|range| range.parse().ok()),
        columns: pick(&mut choice, &["x1=a,w2=w1"]).and_then(|columns| columns.parse().ok()),
        ..plain
    }
}

fn all_survive(bytes: &[u8], options: &ReadOptions) -> Outcome {
    if let Ok(reading) = read_any_table(Cursor::new(bytes), options) {
        table_survives(&reading.value)?;
    }
    if let Ok(reading) = read_any_bids(Cursor::new(bytes), options) {
        bids_survive(&reading.value)?;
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

fn table_survives(table: &AnyTable) -> Outcome {
    let shape = table.shape();
    let options = ReadOptions { rectangle: shape.caps().is_some(), ..ReadOptions::default() };
    let formats = [TableFormat::Grid, TableFormat::Long, TableFormat::Json];
    for format in formats.into_iter().skip(usize::from(shape.goods() != 2)) {
        let text = written(|out| write_any_table(out, table, format))?;
        let again = read_any_table(Cursor::new(text), &options);
        let same = again.as_ref().is_ok_and(|again| {
            again.value == *table
                && again.warnings.is_empty()
                && (again.notes.is_empty() || options.rectangle)
        });
        ensure!(same, table, "written as {format:?}, the table is read as {again:?}");
    }
    Ok(())
}

fn bids_survive(list: &BidList) -> Outcome {
    let mut texts = Vec::from_iter(list.iter().next().map(|_| (list.to_string(), list.clone())));
    if let Some(Ok(bids)) = list.in_two_goods().map(Bids::new) {
        texts.extend(product_mix(&bids, [0, 0]).ok().map(|text| (text, bids.as_slice().into())));
    }
    texts.into_iter().try_for_each(|(text, list)| {
        let again = read_any_bids(Cursor::new(&text), &ReadOptions::default());
        holds(again.is_ok_and(|again| again.value == list), &text)
    })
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
