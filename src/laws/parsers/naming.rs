//! Names, lots and bidders come back from a file as they were written.

use std::io::Cursor;

use super::page::{Container, Page, decimal, quarters, shuffle};
use crate::format::listed::BidFileKind;
use crate::format::{GoodNames, ReadOptions, read};
use crate::generate::Dice;
use crate::laws::{Outcome, Violation};
use crate::model::domain::Domain;
use crate::model::naming::Naming;
use crate::model::number::Number;

/// The first four have no spaces.
const NAMES: [&str; 8] = ["Gilts", "RMBS", "Öl", "=1+1", "700 MHz", "A, B", "Loans (EUR m)", "10y"];

/// The goods of one file. Lots and all other numbers are counted in quarters.
struct Goods {
    names: Vec<String>,
    lots: Vec<i64>,
}

fn number(quarters: i64) -> Number {
    Number::small(quarters, 4)
}

/// A table or a bid sheet with named goods, in lots, in any kind of file, is read as itself.
pub(super) fn naming(dice: &mut Dice) -> Outcome {
    let mut page = Page::new(dice);
    let mut names = NAMES[..if page.has_blanks() { NAMES.len() } else { 4 }].to_vec();
    shuffle(&mut names, dice);
    let names: Vec<String> =
        names[..dice.between(1, 3)].iter().map(|name| name.to_string()).collect();
    let mut lots: Vec<i64> = names.iter().map(|_| *dice.pick(&[4, 4, 200, 10, 1])).collect();
    let is_table = dice.one_in(2);
    if !is_table {
        lots = vec![lots[0]; lots.len()];
    }
    let goods = Goods { names, lots };
    let outcome =
        if is_table { table(&mut page, &goods, dice) } else { sheet(&mut page, &goods, dice) };
    outcome.map_err(|found| {
        let file = String::from_utf8_lossy(&page.save()).into_owned();
        Violation::new(format!("# violated: this is read as {found}\n{file}"))
    })
}

impl Goods {
    fn naming(&self) -> Naming {
        Naming::new(Some(self.names.clone()), Some(self.lots.iter().copied().map(number).collect()))
    }

    fn options(&self) -> ReadOptions {
        let lots = self.lots.iter().map(|lot| number(*lot).to_rational()).collect();
        ReadOptions {
            names: GoodNames::new(self.names.clone()).ok(),
            lots: Some(lots),
            ..ReadOptions::default()
        }
    }

    fn header(&self, others: &[&str]) -> Vec<String> {
        self.names.iter().cloned().chain(others.iter().map(|name| name.to_string())).collect()
    }
}

/// Puts the columns in a random order, which only names in the options can undo.
fn shuffle_columns(page: &mut Page, dice: &mut Dice) {
    let mut order: Vec<usize> = (0..page.rows[0].len()).collect();
    shuffle(&mut order, dice);
    page.rows.iter_mut().for_each(|row| *row = order.iter().map(|at| row[*at].clone()).collect());
}

fn table(page: &mut Page, goods: &Goods, dice: &mut Dice) -> Result<(), String> {
    let (count, phi) = (goods.names.len(), dice.between(1, 3));
    let caps: Vec<usize> = (0..count).map(|_| dice.between(1, 2)).collect();
    let domain = if dice.one_in(3) {
        Domain::capped(&caps, usize::MAX)
    } else {
        Domain::simplex(count, phi)
    };
    let domain = domain.map_err(|error| error.to_string())?;
    // No value is 0, since a box that ends in zeros is refused as a simplex with padding.
    let values: Vec<i64> =
        quarters(dice, domain.count()).iter().map(|value| value.abs() + 4).collect();
    let row = |(x, value): (Vec<usize>, &i64)| {
        let quantities = x.into_iter().zip(&goods.lots).map(|(lots, lot)| lots as i64 * lot);
        quantities.chain([*value]).map(decimal).collect()
    };
    page.rows = domain.points().zip(&values).map(row).collect();
    shuffle(&mut page.rows, dice);
    page.rows.insert(0, goods.header(&["Value"]));
    let mut options = ReadOptions::default();
    if dice.one_in(2) {
        options = goods.options();
        shuffle_columns(page, dice);
    }
    let table = read::table(&mut Cursor::new(page.save()), &options)
        .map_err(|error| error.to_string())?
        .value;
    let same = *table.domain() == domain
        && table.values().iter().cloned().eq(values.into_iter().map(number))
        && *table.naming() == goods.naming();
    if same { Ok(()) } else { Err(format!("{table:?}, with {:?}", table.naming())) }
}

fn sheet(page: &mut Page, goods: &Goods, dice: &mut Dice) -> Result<(), String> {
    let banks = if page.container == Container::Spaces {
        ["A", "b", "2"]
    } else {
        ["Bank A", "Smith, Ltd", "2"]
    };
    let lot = goods.lots[0];
    let mut bidders: Vec<(&str, Vec<_>)> = Vec::new();
    page.rows = vec![goods.header(&["quantity", "bidder"])];
    for _ in 0..dice.between(1, 5) {
        let (bank, prices, lots) =
            (*dice.pick(&banks), quarters(dice, goods.names.len()), dice.between(1, 3) as i64);
        let numbers = prices.iter().copied().chain([lots * lot]);
        page.rows.push(numbers.map(decimal).chain([bank.into()]).collect());
        let weights: Vec<_> =
            prices.iter().map(|price| Some(Number::small(price * lot, 16))).collect();
        match bidders.iter_mut().find(|(name, _)| *name == bank) {
            Some((_, bids)) => bids.push((weights, i128::from(lots))),
            None => bidders.push((bank, vec![(weights, lots.into())])),
        }
    }
    shuffle_columns(page, dice);
    let reading =
        read::bid_file(&mut Cursor::new(page.save()), &goods.options(), BidFileKind::Bids);
    let list = reading.map_err(|error| error.to_string())?.value;
    let found = list
        .bidders
        .iter()
        .map(|it| (it.name.as_deref().unwrap_or(""), list.bids_of(it).collect()));
    if found.eq(bidders) && list.naming == goods.naming() {
        Ok(())
    } else {
        Err(format!("{list:?}"))
    }
}
