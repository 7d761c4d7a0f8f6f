//! Bundles and sets of goods in math mode. Where no good comes twice, a bundle is shown as a set.

use super::numbers::Typeset;
use super::phrases::name;
use crate::decide::bundles::{are_sets, held};
use crate::model::table::Table;
use crate::model::words::joined;

/// The most characters that the names of all the goods may take up, for sets to be shown by them.
const MOST_CHARACTERS: usize = 32;

/// The table's bundles, as a displayed formula.
pub(super) fn all(table: &Table) -> String {
    let (domain, name) = (table.domain(), name(table.domain()));
    let (n, phi, caps) = (domain.goods(), domain.phi(), domain.caps());
    if are_sets(domain) {
        let (all, size) = (set(table, 1..=n).tex, format!(r" : |S| \le {phi}"));
        let size = if phi < n { &size } else { "" };
        return format!(
            r"\[ {name} = \bigl\{{S \subseteq {all}{size}\bigr\}}, \]
where a set is also the vector $x$ that has $x_j = 1$ if it holds the $j$th good and $x_j = 0$ if not,"
        );
    }
    let caps = match caps {
        _ if !domain.is_capped() => String::new(),
        [a, b] => format!(r"x_{{1}} \le {a},\ x_{{2}} \le {b},\ "),
        _ => format!(r"x \le ({}),\ ", joined(caps, ",")),
    };
    let sum = match n {
        ..4 => format!("x_{}", joined(1..=n, " + x_")),
        _ => format!(r"x_1 + \cdots + x_{{{n}}}"),
    };
    format!(r"\[ {name} = \{{x \in \mathbf{{Z}}_+^{{{n}}} : {caps}{sum} \le {phi}\}} \]")
}

/// `(2,0,1)`, or the set `\{1,3\}`.
pub(super) fn one(table: &Table, x: &[usize]) -> String {
    match are_sets(table.domain()) {
        true => set(table, held(x)).tex,
        false => format!("({})", joined(x, ",")),
    }
}

/// The value of a bundle.
pub(super) fn f_of(table: &Table, x: &[usize]) -> String {
    let bundle = one(table, x);
    if are_sets(table.domain()) { format!("f({bundle})") } else { format!("f{bundle}") }
}

/// Goods from 0. Those of a set function go by their names if these are short words.
pub(super) fn set(table: &Table, goods: impl Iterator<Item = usize>) -> Typeset {
    let is_word = |name: &String| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric())
    };
    let names = table.naming().names().filter(|names| {
        let characters: usize = names.iter().map(|name| name.len() + 1).sum();
        are_sets(table.domain()) && names.iter().all(is_word) && characters <= MOST_CHARACTERS
    });
    let mut width = 2;
    let mut good = |good: usize| {
        let name = names.filter(|_| good > 0).map(|names| &names[good - 1]);
        // A letter may be wider than a digit.
        width += 1 + name.map_or(good.to_string().len(), |name| name.len() * 5 / 4);
        match name {
            Some(name) if name.len() > 1 => format!(r"\mathit{{{name}}}"),
            Some(letter) => letter.clone(),
            None => good.to_string(),
        }
    };
    match joined(goods.map(&mut good), ", ") {
        none if none.is_empty() => Typeset { tex: r"\emptyset".into(), width },
        goods => Typeset { tex: format!(r"\{{{goods}\}}"), width },
    }
}
