//! The user's names for the goods, and their lots.
//!
//! The proof numbers the goods and counts lots. These paragraphs link it to the user's own terms.

use crate::decide::verdict::Verdict;
use crate::model::naming::Naming;
use crate::model::table::Table;
use crate::model::words::{amount, listed};
use crate::render::escape;

/// The longest word that is not broken, in characters.
const LONGEST_WORD: usize = 30;

/// Which good is which, and what a lot is. It is empty if there are no names and no lots.
pub(super) fn legend(table: &Table) -> String {
    let (naming, goods) = (table.naming(), 1..=table.domain().goods());
    let mut sentences = Vec::new();
    if naming.names().is_some() {
        let named = |good| format!("good~{good} is {}", text(&naming.name(good)));
        sentences.push(format!("Here {}.", listed(goods.clone().map(named), "and")));
    }
    if naming.lots().is_some() {
        let units = |j| format!(r"$q_{{{j}}} = {}\,x_{{{j}}}$", amount(naming.lot(j)));
        sentences.push(format!(
            "The vector $x$ counts lots, and weights and prices are those of a lot.\n\
             The quantities in units are {}.",
            listed(goods.map(units), "and")
        ));
    }
    paragraphs(&sentences)
}

/// The verdict again, by name and in units. It is empty if there are no names and no lots.
pub(super) fn in_words(verdict: &Verdict) -> String {
    let naming = verdict.table().naming();
    if *naming == Naming::default() {
        return String::new();
    }
    let opening = match verdict.bids() {
        Some(_) => "With the prices of one unit, the bids are these.".into(),
        None => text(&format!("In words: {}.", verdict.reason())),
    };
    let bids = verdict.bids().into_iter().flat_map(|bids| bids.entries());
    let bids =
        bids.map(|(weights, supply)| format!(r"\quad {}", text(&naming.bid(weights, supply))));
    paragraphs(&Vec::from_iter([opening].into_iter().chain(bids)))
}

/// The user's text as a paragraph of its own.
pub(super) fn paragraph(words: &str) -> String {
    paragraphs(&[text(words)])
}

/// They are ragged on the right, since TeX cannot hyphenate every name.
fn paragraphs(lines: &[String]) -> String {
    match lines {
        [] => String::new(),
        _ => format!("\\begin{{flushleft}}\n{}\n\\end{{flushleft}}\n", lines.join("\\par\n")),
    }
}

/// Any text as TeX, whatever its length.
fn text(words: &str) -> String {
    let pieces = words.split(' ').flat_map(|word| escape::latin_lines(word, LONGEST_WORD));
    Vec::from_iter(pieces.map(|piece| escape::tex(&piece))).join(" ")
}
