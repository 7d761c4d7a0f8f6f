//! The reason for a verdict in a bidder's words: bundles, values and prices, with no formula.

use super::bundles::{are_sets, in_words};
use super::verdict::Verdict;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::cell::Cell;
use crate::model::words::{amount, counted, listed};

/// The most bundles that one sentence lists.
const MOST_BUNDLES: usize = 6;

impl Verdict {
    /// Why the answer is yes or no, as one sentence with no capital and no full stop.
    pub fn reason(&self) -> String {
        let table = self.table();
        match self.evidence() {
            Evidence::Bids(bids) => match bids.entries().len() {
                1 => "1 bid gives every value of the table".into(),
                count => format!("{} give every value of the table", counted(count, "bid")),
            },
            Evidence::Origin => {
                let value = amount(table.origin());
                format!("the empty bundle is worth {value}, but with any bids it is worth 0")
            }
            Evidence::Rhombus(rhombus) => exchange(table, &(*rhombus).into()),
            Evidence::Exchange(failed) => exchange(table, failed),
            Evidence::Prices { price, .. } => format!(
                "{}: ordinary bids never tie in just that way, and it takes a negative bid to say it",
                ties(table, price, self.negative_cell())
            ),
            Evidence::Sets { price, .. } => {
                format!("{}: bids never tie in just that way", ties(table, price, None))
            }
        }
    }
}

/// Why no bids give the table, for an exchange inequality that fails in it.
pub(super) fn exchange(table: &Table, exchange: &Exchange) -> String {
    let (naming, value) = (table.naming(), |goods| table.at(&exchange.point(goods)));
    // The inequality reads the same with its two bundles, or the two goods of one, swapped.
    let [a, b, c, d] = exchange.goods;
    let [i, j, k, l] = match (a == b, c == d) {
        (true, true) if a > c => [c, d, a, b],
        (false, true) => [c, d, a.min(b), a.max(b)],
        _ => [a, b, c.min(d), c.max(d)],
    };
    let are_items = are_sets(table.domain()) && naming.lots().is_none();
    let held = if are_items { in_words(table, &exchange.at) } else { naming.bundle(&exchange.at) };
    let holds_some = exchange.at.iter().any(|units| *units > 0);
    let start = if holds_some { format!("for a bidder who holds {held}, ") } else { String::new() };
    // What it adds to have good `to` in place of good `from`, beside a unit of a third good.
    let gain = |from, to, beside| amount(&(value([to, beside]) - value([from, beside])));
    let unit = |good| if are_items { naming.name(good) } else { naming.one_lot(good) };
    let sentence = match (i == j, i, k) {
        (true, 0, _) if k == l => format!(
            "{} adds {}, but the next one adds {}: bids never pay more for a later unit",
            unit(k),
            gain(0, k, 0),
            gain(0, k, k)
        ),
        (true, 0, _) => format!(
            "{} adds {} alone, but {} beside {}: they are complements, and no bids can say that",
            unit(k),
            gain(0, k, 0),
            gain(0, k, l),
            unit(l)
        ),
        (true, _, 0) => format!(
            "{} adds {} beside {}, but {} beside another one like it: with bids, a good is always \
             its own closest substitute",
            unit(i),
            gain(0, i, l),
            unit(l),
            gain(0, i, i)
        ),
        (true, ..) => format!(
            "trading {} for {} adds {} beside {}, but {} beside {}: with bids, holding more of a \
             good never makes it more attractive",
            unit(k),
            unit(i),
            gain(k, i, l),
            unit(l),
            gain(k, i, i),
            unit(i)
        ),
        (false, ..) => {
            let [one, other] =
                [[i, j], [k, l]].map(|goods| in_words(table, &exchange.point(goods)));
            let sum = |[x, y]: [[usize; 2]; 2]| amount(&(value(x) + value(y)));
            return format!(
                "the bundles {one} and {other} are worth {} together, but only {} or {} \
                 once a unit is moved or traded between them: with bids, some such change loses \
                 nothing",
                sum([[i, j], [k, l]]),
                sum([[i, k], [j, l]]),
                sum([[i, l], [j, k]])
            );
        }
    };
    start + &sentence
}

/// How many bundles the bidder likes best at these prices, and the first few. If they are known to
/// be those of a cell, no value needs to be read.
fn best_bundles(table: &Table, price: &[Number], cell: Option<&Cell>) -> (usize, Vec<Vec<usize>>) {
    if let Some(bounds) = cell.map(Cell::bounds) {
        let ([left, right], [bottom, top]) = (bounds.x1, bounds.x2);
        let around = (bottom..=top).flat_map(|x2| (left..=right).map(move |x1| (x1, x2)));
        let inside = around.filter(|&(x1, x2)| bounds.contains(x1, x2));
        let first = inside.clone().take(MOST_BUNDLES);
        return (inside.count(), first.map(|(x1, x2)| vec![x1 as usize, x2 as usize]).collect());
    }
    let (mut best, mut count, mut bundles) = (table.origin().clone(), 0, Vec::new());
    table.for_each_utility(price, |x, utility| {
        if utility > best {
            (best, count, bundles) = (utility.clone(), 0, Vec::new());
        }
        if utility == best {
            count += 1;
            bundles.extend((count <= MOST_BUNDLES).then(|| x.to_vec()));
        }
    });
    (count, bundles)
}

/// What the bidder likes best at these prices.
fn ties(table: &Table, price: &[Number], cell: Option<&Cell>) -> String {
    let (count, bundles) = best_bundles(table, price, cell);
    let naming = table.naming();
    let bundle = |x: &Vec<usize>| format!("{} worth {}", in_words(table, x), amount(table.at(x)));
    let choices = match count {
        ..=MOST_BUNDLES => listed(bundles.iter().map(bundle), "and"),
        _ => format!("{count} bundles, such as {}", listed(bundles[..2].iter().map(bundle), "and")),
    };
    let per_unit: Vec<Number> = (1..).zip(price).map(|(j, p)| naming.per_unit(j, p)).collect();
    let prices = match &per_unit[..] {
        [one, others @ ..] if others.len() > 2 && others.iter().all(|other| other == one) => {
            format!("every good at {}", amount(one))
        }
        _ => naming.prices(price, "and"),
    };
    format!("with {prices}, the bidder's best choices are {choices}")
}
