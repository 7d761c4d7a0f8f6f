//! Numbers, lists and tables in Coq's syntax.

use std::fmt::{self, Display, Formatter, Write};

use num_rational::BigRational;

use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::model::table::Table;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::rhombus::Inequality;
use crate::model::words::{Displayed, write_list};

/// `-1 # 3`. As an argument it needs parentheses.
pub(super) struct Fraction<'a>(pub(super) &'a Number);

impl Display for Fraction<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self.0.to_small() {
            Some((whole, 1)) => out.write_str(itoa::Buffer::new().format(whole)),
            _ => write!(SlashAsHash(out), "{}", self.0),
        }
    }
}

/// Passes text on with `#` in place of `/`, since that is how Coq writes a fraction.
struct SlashAsHash<'a, 'b>(&'a mut Formatter<'b>);

impl Write for SlashAsHash<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match text.split_once('/') {
            Some((before, after)) => write!(self.0, "{before} # {after}"),
            None => self.0.write_str(text),
        }
    }
}

pub(super) fn rational(number: &BigRational) -> String {
    Fraction(&number.into()).to_string()
}

/// A list on one line.
pub(super) fn row(items: impl IntoIterator<Item: Display> + Clone) -> impl Display {
    Displayed(move |out: &mut Formatter<'_>| write_list(out, items.clone(), "; "))
}

/// The definition of a list, with a line for each item.
pub(super) fn define_list(
    out: &mut Formatter<'_>,
    name: &str,
    item_type: &str,
    items: impl IntoIterator<Item: Display>,
) -> fmt::Result {
    write!(out, "Definition {name} : list {item_type} :=\n  ")?;
    write_list(out, items, ";\n   ")?;
    out.write_str(".\n\n")
}

pub(super) fn bid(TwoGoodBid { w1, w2, supply }: &TwoGoodBid) -> String {
    format!("({}, {}, {supply}%Z)", rational(w1), rational(w2))
}

pub(super) fn inequality(inequality: Inequality) -> String {
    format!("Ineq_{}", inequality.to_string().replace('.', "_"))
}

/// A bundle, or any other list of natural numbers.
pub(super) fn point(x: &[usize]) -> String {
    format!("{}%nat", row(x))
}

/// Displays as the definitions that hold a table's values.
#[derive(Clone, Copy)]
pub(super) enum Values<'a> {
    /// The function `the_table`, given by rows in two goods, and otherwise bundle by bundle.
    Whole(&'a Table),
    /// Only the list `the_entries`, since other bundles have no value.
    Listed(&'a PartialTable),
}

impl Values<'_> {
    fn has_rows(&self) -> bool {
        matches!(self, Values::Whole(table) if table.domain().goods() == 2)
    }

    /// The name of the list that holds them.
    pub(super) fn name(&self) -> &'static str {
        if self.has_rows() { "the_rows" } else { "the_entries" }
    }

    pub(super) fn layout(&self) -> &'static str {
        match self.has_rows() {
            true => "one row for each x2 from 0, with x1 running across",
            false => "each point x1, ..., xn with its value",
        }
    }
}

impl Display for Values<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let table = match self {
            Values::Whole(table) => table,
            Values::Listed(table) => return entries(out, table.bundles(), table.values()),
        };
        let rows = table.rows("writing").map(|(_, values)| values);
        if self.has_rows() {
            define_list(out, "the_rows", "(list Q)", rows.map(|it| row(it.iter().map(Fraction))))?;
            return out.write_str("Definition the_table : table := table_of_rows the_rows.\n\n");
        }
        entries(out, table.domain().points(), rows.flatten())?;
        out.write_str("Definition the_table : goods_table := table_of_entries the_entries.\n\n")
    }
}

fn entries<'a>(
    out: &mut Formatter<'_>,
    bundles: impl IntoIterator<Item: AsRef<[usize]>>,
    values: impl IntoIterator<Item = &'a Number>,
) -> fmt::Result {
    let pairs = bundles.into_iter().zip(values);
    let entries = pairs.map(|(x, value)| format!("({}, {})", point(x.as_ref()), Fraction(value)));
    define_list(out, "the_entries", "(list nat * Q)", entries)
}
