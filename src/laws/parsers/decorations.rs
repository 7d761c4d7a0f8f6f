//! Titles, labels and remarks around a table or a bid list never make it be misread without a
//! warning.

use std::fmt::Debug;
use std::io::Cursor;

use num_rational::BigRational;

use super::page::{Allowed, Page, decimal, quarters, shuffle};
use super::{grids, lists};
use crate::format::{ReadError, ReadOptions, Reading, read, read_any_bids};
use crate::generate::Dice;
use crate::laws::{Outcome, Violation};
use crate::model::bid::{Bid, BidList};
use crate::model::domain::Domain;
use crate::model::number::Number;
use crate::model::table::Table;

/// A random table or bid list with random labels, titles, remarks and totals, in any kind of file,
/// is read as itself. Only where the file has two readings may it be refused, and only a row of
/// totals or an id behind `# ` may be misread, with a warning.
pub(super) fn decorations(dice: &mut Dice) -> Outcome {
    let (mut page, mut options) = (Page::new(dice), ReadOptions::default());
    let rational = |quarters: i64| BigRational::new(quarters.into(), 4.into());
    let names = |letter: char, goods: usize, last: &str| {
        (1..=goods).map(|good| format!("{letter}{good}")).chain([last.into()]).collect::<Vec<_>>()
    };
    let fault = |error: &dyn Debug| Violation::new(format!("# violated: no sample: {error:?}"));
    let (kind, goods, phi) = (dice.between(0, 3), *dice.pick(&[2, 2, 2, 1, 3]), dice.between(1, 4));
    if kind == 3 {
        let mut records: Vec<Vec<i64>> =
            quarters(dice, goods * phi).chunks(goods).map(<[_]>::to_vec).collect();
        records.iter_mut().for_each(|record| record.push(4 * dice.between(1, 3) as i64));
        let bid = |record: &Vec<i64>| {
            Bid::new(record[..goods].iter().map(|w| rational(*w)), (record[goods] / 4).into())
        };
        let bids = BidList::new(goods, records.iter().map(bid)).map_err(|error| fault(&error))?;
        lists::lay_out(&mut page, &names('w', goods, "supply"), &records, true, &mut options, dice);
        return judge(&page, &options, &bids, read_any_bids);
    }
    let domain = match kind {
        2 if dice.one_in(4) => Domain::capped(&[phi, phi + 1], usize::MAX),
        _ => Domain::simplex(if kind == 2 { goods } else { 2 }, phi),
    };
    let domain = domain.map_err(|error| fault(&error))?;
    let entries: Vec<(Vec<usize>, i64)> =
        domain.points().zip(quarters(dice, domain.count())).collect();
    let value =
        |x: &[usize]| entries.iter().find(|(point, _)| point == x).map_or(0, |entry| entry.1);
    let table = Table::new(domain, entries.iter().map(|entry| Number::small(entry.1, 4)).collect());
    if kind == 2 {
        let record = |(x, value): &(Vec<usize>, i64)| {
            x.iter().map(|units| 4 * *units as i64).chain([*value]).collect()
        };
        let mut records: Vec<Vec<i64>> = entries.iter().map(record).collect();
        shuffle(&mut records, dice);
        let names = names('x', table.domain().goods(), "value");
        lists::lay_out(&mut page, &names, &records, false, &mut options, dice);
    } else {
        grids::lay_out(&mut page, phi, |x1, x2| decimal(value(&[x1, x2])), &mut options, dice);
    }
    judge(&page, &options, &table, |mut file, options| read::table(&mut file, options))
}

type Reader<T> = fn(Cursor<Vec<u8>>, &ReadOptions) -> Result<Reading<T>, ReadError>;

fn judge<T: PartialEq + Debug>(
    page: &Page,
    options: &ReadOptions,
    written: &T,
    read: Reader<T>,
) -> Outcome {
    let outcome = read(Cursor::new(page.save()), options);
    let needs = match &outcome {
        Ok(reading) if reading.value == *written => Some(Allowed::Nothing),
        Ok(reading) => reading
            .warnings
            .iter()
            .any(|it| it.contains("a bid") || it.contains("a comment"))
            .then_some(Allowed::Warn),
        Err(_) => Some(Allowed::Refuse),
    };
    if needs.is_some_and(|needs| needs <= page.allowed) {
        return Ok(());
    }
    let ReadOptions { phi, down, columns, .. } = options;
    Err(Violation::new(format!(
        "# violated: with {phi:?}, {down:?} and {columns:?}, this is read as {outcome:?}\n{}",
        String::from_utf8_lossy(&page.save())
    )))
}
