//! Bundles as text. Where no good comes twice, a bundle is shown as a set.

use crate::model::domain::Domain;
use crate::model::table::Table;
use crate::model::words::{joined, tuple};

/// Whether each good is capped at 1, so that every bundle is a set of goods.
pub(crate) fn are_sets(domain: &Domain) -> bool {
    domain.is_capped() && domain.caps().iter().all(|cap| *cap == 1)
}

/// The goods, from 1, of which the bundle has a unit.
pub(crate) fn held(x: &[usize]) -> impl Iterator<Item = usize> {
    (1..=x.len()).filter(|good| x[good - 1] > 0)
}

/// For a sentence: `{2 of good 1 with 1 of good 3}`, or the set `{a, c}`.
pub(super) fn in_words(table: &Table, x: &[usize]) -> String {
    match are_sets(table.domain()) && table.naming().lots().is_none() {
        true => set(table, held(x)),
        false => format!("{{{}}}", table.naming().bundle(x)),
    }
}

/// For a list: `(2, 0, 1)`, or the set `{a, c}`.
pub(super) fn plain(table: &Table, x: &[usize]) -> String {
    if are_sets(table.domain()) { set(table, held(x)) } else { tuple(x) }
}

/// For a formula: `(2, 0, 1)`, or the set `({a, c})`.
pub(super) fn argument(table: &Table, x: &[usize]) -> String {
    if are_sets(table.domain()) { format!("({})", set(table, held(x))) } else { tuple(x) }
}

/// The goods by their names if they have any, and otherwise by their numbers.
pub(super) fn set(table: &Table, goods: impl Iterator<Item = usize>) -> String {
    let naming = table.naming();
    let name = |good| if naming.names().is_some() { naming.name(good) } else { good.to_string() };
    format!("{{{}}}", joined(goods.map(name), ", "))
}
