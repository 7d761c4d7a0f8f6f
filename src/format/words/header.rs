//! The headers of long tables, bids and offers, and the role that each name gives its column.

use std::collections::{BTreeMap, BTreeSet};

use super::names::{
    bare_name, has_name, is_index_name, names_in, numbers_in, plain_name, require_header_width,
};
use crate::format::error::{ReadError, quote};
use crate::format::number::lookalike::is_number;
use crate::format::options::ReadOptions;
use crate::format::row::Row;
use crate::format::selection::GoodNames;
use crate::model::message::{Setting, message};
use crate::model::words::joined;

/// A kind of header, given by the usual names of its columns.
pub(crate) struct HeaderKind {
    /// With a number after it, this names the column of a good.
    pub letter: char,
    /// The spellings of the one other column, the usual one first.
    pub last: &'static [&'static str],
}

pub(crate) const LONG: HeaderKind = HeaderKind {
    letter: 'x',
    last: &["value", "values", "valuation", "f", "f(x)", "f(x1,x2)", "v"],
};

pub(crate) const BIDS: HeaderKind = HeaderKind { letter: 'w', last: &["supply", "quantity"] };

pub(crate) const OFFERS: HeaderKind = HeaderKind { letter: 'c', last: &["quantity", "supply"] };

/// The columns that have each role. Role 0 is the value or the supply, and role j is good j.
pub(crate) type Roles = BTreeMap<usize, Vec<usize>>;

/// Whether the text can be the name of a good: it is short, and is no number, unit or name of the
/// value.
pub(crate) fn may_name_good(text: &str) -> bool {
    text.len() <= 60 && !is_number(text) && !bare_name(text).is_empty() && !LONG.is_last(text)
}

/// The places of `bundle` and of the value, if the row is a header with just those two names.
pub(crate) fn bundle_columns(row: &Row) -> Option<(usize, usize)> {
    let bundle = row.filled().take(2).find(|&at| has_name(row.cell(at), "bundle"))?;
    let mut others = row.filled().filter(|&at| at != bundle);
    let value = others.next().filter(|&at| LONG.is_last(row.cell(at)))?;
    others.next().is_none().then_some((bundle, value))
}

/// The columns that have a name, are no index, and whose cell in the `first` record passes the test.
fn named_columns(names: &[String], first: &Row, is_wanted: impl Fn(&str) -> bool) -> Vec<usize> {
    // The header may have no cell over the index.
    let shift = usize::from(first.end() == names.len() + 1);
    let is_named = |at: usize| !is_index_name(&names[at]) && !is_number(&names[at]);
    (0..names.len()).filter(|&at| is_named(at) && is_wanted(first.cell(at + shift))).collect()
}

impl HeaderKind {
    pub fn is_last(&self, name: &str) -> bool {
        self.role(&bare_name(name)) == Some(0)
    }

    /// The role that a plain name usually has.
    pub fn role(&self, name: &str) -> Option<usize> {
        let good = name.strip_prefix(self.letter).filter(|number| !number.starts_with(['0', '+']));
        good.and_then(|number| number.parse().ok()).or(self.last.contains(&name).then_some(0))
    }

    /// The role that a name would have without its unit.
    pub fn loose_role(&self, name: &str) -> Option<usize> {
        self.role(&bare_name(name))
    }

    pub fn name(&self, role: usize) -> String {
        if role == 0 { self.last[0].into() } else { format!("{}{role}", self.letter) }
    }

    /// The roles of this kind that `--columns` gives, each with its column's name.
    fn chosen<'a>(&self, options: &'a ReadOptions) -> impl Iterator<Item = (usize, &'a str)> {
        let pairs = options.columns.iter().flat_map(|columns| &columns.0);
        pairs.filter_map(|(role, name)| Some((self.role(role)?, &**name)))
    }

    /// Each good with its name from the options, if the header has any of those names.
    pub fn picked<'a>(&self, names: &[String], options: &'a ReadOptions) -> Vec<(usize, &'a str)> {
        let given = options.names.iter().flat_map(|names| &names.0).map(String::as_str);
        let is_there = |wanted: &str| names.iter().any(|name| has_name(name, wanted));
        if given.clone().any(is_there) { (1..).zip(given).collect() } else { Vec::new() }
    }

    /// The roles, with every other column of numbers taken for a good. Names that end in numbers go
    /// in the order of those, and others from left to right.
    pub fn roles_with_any_names(
        &self,
        names: &[String],
        first: &Row,
        options: &ReadOptions,
    ) -> Roles {
        let mut roles = self.roles(names, options);
        if !self.picked(names, options).is_empty() {
            return roles;
        }
        let mut others = named_columns(names, first, is_number);
        others.retain(|at| roles.values().all(|columns| !columns.contains(at)));
        let numbers = numbers_in(others.iter().map(|&at| &*names[at]))
            .filter(|it| it.iter().all(|n| *n <= others.len()));
        let mut sorted: Vec<_> =
            numbers.unwrap_or(others.clone()).into_iter().zip(others).collect();
        sorted.sort_unstable();
        let free: Vec<usize> =
            (1..).filter(|role| !roles.contains_key(role)).take(sorted.len()).collect();
        roles.extend(free.into_iter().zip(sorted).map(|(role, (_, at))| (role, vec![at])));
        roles
    }

    pub fn are_chosen(&self, options: &ReadOptions) -> bool {
        self.chosen(options).next().is_some()
    }

    /// Gives the columns their roles. A name with a unit is used only for a role that no name
    /// without a unit has, so a header may have both `value` and `value (old)`.
    pub fn roles(&self, names: &[String], options: &ReadOptions) -> Roles {
        let mut roles = Roles::new();
        let picked = self.picked(names, options);
        let spellings = [plain_name as fn(&str) -> String, bare_name];
        for (role, wanted) in picked.iter().copied().chain(self.chosen(options)) {
            let wanted = plain_name(wanted);
            let columns = |spelled: fn(&str) -> String| {
                let has_it = |at: &usize| !names[*at].is_empty() && spelled(&names[*at]) == wanted;
                Some(Vec::from_iter((0..names.len()).filter(has_it))).filter(|it| !it.is_empty())
            };
            roles.insert(role, spellings.into_iter().find_map(columns).unwrap_or_default());
        }
        for spelled in spellings {
            let settled = roles.clone();
            let taken: BTreeSet<&usize> = settled.values().flatten().collect();
            for at in (0..names.len()).filter(|at| !taken.contains(at)) {
                let is_open =
                    |it: &usize| !settled.contains_key(it) && (*it == 0 || picked.is_empty());
                if let Some(role) = self.role(&spelled(&names[at])).filter(is_open) {
                    roles.entry(role).or_default().push(at);
                }
            }
            if (0..=2).all(|role| roles.contains_key(&role)) {
                break;
            }
        }
        roles
    }

    /// How many goods the row names if it is a header of this kind, and otherwise 0.
    pub fn goods_in(&self, row: &Row, options: &ReadOptions) -> usize {
        if !row.text.contains(char::is_alphabetic) && options.columns.is_none() {
            return 0;
        }
        let roles = self.roles(&names_in(row), options);
        let whole = roles.contains_key(&0)
            && roles.contains_key(&1)
            && roles.values().all(|columns| !columns.is_empty());
        if whole { roles.len() - 1 } else { 0 }
    }

    /// Whether the row names two of the three usual columns, and is not just a sentence that
    /// mentions them.
    pub fn is_partial_header(&self, row: &Row, options: &ReadOptions) -> bool {
        let names = names_in(row);
        let plain = |role| names.iter().any(|name| self.role(&plain_name(name)) == Some(role));
        (0..=2).filter(|role| plain(*role)).count() == 2
            && self.roles(&names, options).len() > 1
            && (!row.spaced() || row.end() <= 3)
    }

    /// The error for a row that should have been the header. `first` is the first row of data.
    pub fn expected(&self, found: &Row, first: &Row, options: &ReadOptions) -> ReadError {
        if let Err(too_wide) = require_header_width(found) {
            return too_wide;
        }
        let (text, names) = (quote(&found.words()), names_in(found));
        let roles = self.roles(&names, options);
        let picked = self.picked(&names, options).into_iter().map(|it| (it, Setting::Names));
        let mut wanted = picked.chain(self.chosen(options).map(|it| (it, Setting::Columns)));
        if let Some(((role, name), setting)) = wanted.find(|((role, _), _)| roles[role].is_empty())
        {
            let (name, role) = (quote(name), self.name(role));
            let column = message!("the column {name} that ", setting, " gives for {role}");
            return found.place.error(message!("found {text}, expected a header with ", column));
        }
        // A bid or an offer may leave a good blank, and the advice must not leave that good out.
        let is_long = self.letter == LONG.letter;
        let mut goods =
            named_columns(&names, first, |cell| is_number(cell) || !is_long && cell.is_empty());
        goods.retain(|at| roles.get(&0).is_none_or(|last| !last.contains(at)));
        let count = goods.len().saturating_sub(usize::from(!roles.contains_key(&0)));
        let count = count.max(roles.keys().filter(|role| **role > 0).count());
        let all = || (1..=if count == 0 { 2 } else { count }).chain([0]);
        let usual = joined(all().map(|role| self.name(role)), ",");
        let error =
            found.place.error(format!("found {text}, expected a header with the columns {usual}"));
        // Once a long table has its value, the other columns are its goods under any names.
        let needs_only_value = is_long && !roles.contains_key(&0);
        let missing =
            all().filter(|role| !roles.contains_key(role) && (*role == 0 || !needs_only_value));
        let pairs = joined(missing.map(|role| self.name(role) + "=NAME"), ",");
        if roles.contains_key(&0) && !is_long && !goods.is_empty() {
            let goods = GoodNames(goods.iter().map(|&at| names[at].clone()).collect());
            error.offer("if the other columns of numbers are the goods", Setting::Names.text(goods))
        } else if pairs.is_empty() || !text.contains(char::is_alphabetic) {
            error
        } else {
            error.advise(message!("pass ", Setting::Columns.text(pairs), " for other names"))
        }
    }
}
