//! The two goods of a figure: their names, and amounts of them in real units.

use super::{Spelling, Text};
use crate::model::naming::Naming;
use crate::model::number::Number;

/// A name is cut to this width, in ems, so that two fit on a line.
const WIDEST_NAME: f64 = 15.0;

/// Here the goods are numbered 0 and 1, like the axes.
pub(super) struct Goods<'a> {
    pub(super) naming: &'a Naming,
    names: [String; 2],
}

impl Goods<'_> {
    pub(super) fn new(naming: &Naming, spell: Spelling) -> Goods<'_> {
        let names = [1, 2].map(|good| {
            let mut name = spell(&naming.name(good));
            let mut end = "";
            while Text::words(&name).width(1.0) > WIDEST_NAME {
                name.pop();
                end = "...";
            }
            name + end
        });
        Goods { naming, names }
    }

    pub(super) fn name(&self, good: usize) -> &str {
        &self.names[good]
    }

    /// `Price of Gilts`. A good with no name gets its symbol too: `Price of good 1, p₁`.
    pub(super) fn axis_title(&self, what: &str, symbol: char, good: usize) -> Text {
        let title = Text::words(&format!("{what} of {}", self.name(good)));
        match self.naming.names() {
            Some(_) => title,
            None => title.and(Text::new(&format!(", ${symbol}_{}$", good + 1))),
        }
    }

    pub(super) fn units(&self, good: usize, lots: i128) -> Number {
        self.naming.lot(good + 1) * &lots.into()
    }

    pub(super) fn per_unit(&self, good: usize, price_of_lot: &Number) -> Number {
        self.naming.per_unit(good + 1, price_of_lot)
    }

    /// The formula of a bundle in units, given its lots.
    pub(super) fn bundle(&self, lots: [i128; 2], write: fn(&Number) -> String) -> String {
        let [a, b] = [0, 1].map(|good| write(&self.units(good, lots[good])));
        format!("({a}, {b})")
    }

    /// The formula of the prices of units, given those of lots.
    pub(super) fn price(&self, price: &[Number; 2], write: fn(&Number) -> String) -> String {
        let [a, b] = [0, 1].map(|good| write(&self.per_unit(good, &price[good])));
        format!("({a}, {b})")
    }
}
