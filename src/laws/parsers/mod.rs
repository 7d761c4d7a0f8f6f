//! The readers on arbitrary bytes: they never panic, and what they read survives being written.

mod decorations;
mod grids;
mod lists;
mod naming;
mod numbers;
mod page;

use std::io::Cursor;

use num_rational::BigRational;
use serde_json::Value;

use super::{Outcome, Violation, ensure};
use crate::auction::valid::ValidBids;
use crate::format::listed::BidFileKind;
use crate::format::write::table;
use crate::format::{
    Decimal, Delimiter, Good, Labels, ReadOptions, Rounding, TableFormat, any_product_mix,
    certificate, read, read_any_bids, read_number,
};
use crate::generate::Dice;
use crate::model::bid::BidList;
use crate::model::claim::Claim;
use crate::model::table::Table;

/// Whatever any reader makes of `bytes` is the same after it is written and read again.
///
/// The bytes are read once with no options, and once with options that their last three bytes
/// choose.
///
/// No text file starts with a control character, so some of those begin a test of another sort, in
/// which the other bytes choose what a file holds and its right reading is known:
///
/// - after 1 to 8, a table or a bid list with labels, titles, remarks and totals, which must never
///   be misread without a warning;
/// - after 14 to 21, numbers at the edges of machine arithmetic, in each notation;
/// - after 22 to 25, a table or a bid sheet with names, lots and bidders.
pub fn parsers(bytes: &[u8]) -> Outcome {
    match bytes {
        [1..=8, choices @ ..] => return decorations::decorations(&mut Dice::spelled(choices)),
        [14..=21, choices @ ..] => return numbers::numbers(&mut Dice::spelled(choices)),
        [22..=25, choices @ ..] => return naming::naming(&mut Dice::spelled(choices)),
        _ => {}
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
        names: pick(&mut choice, &["a,b"]).and_then(|names| names.parse().ok()),
        lots: pick(&mut choice, &[2]).map(|lot| vec![BigRational::from_integer(lot.into())]),
        ..plain
    }
}

fn all_survive(bytes: &[u8], options: &ReadOptions) -> Outcome {
    if let Ok(reading) = read::table(&mut Cursor::new(bytes), options) {
        table_survives(&reading.value)?;
    }
    // These must at least not panic. They share most of their work, so each input tries one.
    match bytes.len() % 3 {
        0 => _ = read::points(&mut Cursor::new(bytes), options),
        1 => _ = read::bid_file(&mut Cursor::new(bytes), options, BidFileKind::Offers),
        _ => _ = read::bid_file(&mut Cursor::new(bytes), options, BidFileKind::BidsWithBlanks),
    }
    if let Ok(reading) = read_any_bids(Cursor::new(bytes), options) {
        bids_survive(&reading.value)?;
    }
    certificate_survives(bytes, options)?;
    if let Ok(number) = read_number(&String::from_utf8_lossy(bytes), options) {
        let text = number.to_string();
        holds(read_number(&text, options).is_ok_and(|again| again.to_string() == text), &text)?;
    }
    Ok(())
}

/// A certificate of any format is written back with all that it said, and is then read the same.
fn certificate_survives(bytes: &[u8], options: &ReadOptions) -> Outcome {
    let Ok(claim) = certificate::read(&mut Cursor::new(bytes), options) else { return Ok(()) };
    let text = survives(&claim)?;
    // A reader may take more than strict JSON, such as UTF-16. Then there is nothing to compare.
    let Ok(given) = serde_json::from_slice(bytes) else { return Ok(()) };
    holds(serde_json::from_str(&text).is_ok_and(|json| says_the_same(&given, &json)), &text)
}

/// The text of a certificate, which must be read back as the same certificate.
pub(super) fn survives(claim: &Claim) -> Result<String, Violation> {
    let text = written(|out| certificate::write(out, claim))?;
    let again = certificate::read(&mut Cursor::new(&text), &ReadOptions::default());
    holds(again.is_ok_and(|again| format!("{again:?}") == format!("{claim:?}")), &text)
        .map(|()| text)
}

/// Whether two JSON values are equal, except that `given` may spell its numbers in other ways.
fn says_the_same(given: &Value, written: &Value) -> bool {
    match (given, written) {
        (Value::Object(given), Value::Object(written)) => {
            given.keys().eq(written.keys())
                && given.values().zip(written.values()).all(|(a, b)| says_the_same(a, b))
        }
        (Value::Array(given), Value::Array(written)) => {
            given.len() == written.len()
                && given.iter().zip(written).all(|(a, b)| says_the_same(a, b))
        }
        // Other notations than whole numbers and fractions are left to the law on numbers.
        (Value::String(given), Value::String(written)) => match given.parse::<BigRational>() {
            Ok(number) => number.to_string() == *written,
            Err(_) => given == written || written.parse::<BigRational>().is_ok(),
        },
        (Value::Number(given), Value::Number(written)) => given.as_f64() == written.as_f64(),
        (Value::Number(_), Value::String(written)) => written.parse::<BigRational>().is_ok(),
        _ => given == written,
    }
}

fn table_survives(table: &Table) -> Outcome {
    let domain = table.domain();
    let options = ReadOptions { rectangle: domain.is_capped(), ..ReadOptions::default() };
    let formats = [TableFormat::Grid, TableFormat::Long, TableFormat::Json];
    for format in formats.into_iter().skip(usize::from(domain.goods() != 2)) {
        let text = written(|out| table::write(out, table, format))?;
        let again = read::table(&mut Cursor::new(text), &options);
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
    if let Ok(bids) = ValidBids::new(list) {
        let text = any_product_mix(bids.list(), |_| 0).ok();
        texts.extend(text.map(|text| (text.to_string(), bids.list().clone())));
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
