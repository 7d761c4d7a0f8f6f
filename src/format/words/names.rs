//! The names in a header, and the role that each gives its column.

use std::collections::BTreeMap;

use super::prose::is_comment;
use crate::format::error::{ReadError, quote};
use crate::format::options::ReadOptions;
use crate::format::row::Row;
use crate::model::message::{Setting, message};

/// The usual names in one kind of list.
pub(crate) struct Names {
    /// With a number after it, this names the column of a good.
    pub letter: char,
    /// The spellings of the one other column, the usual one first.
    pub last: &'static [&'static str],
}

pub(crate) const LONG: Names =
    Names { letter: 'x', last: &["value", "values", "valuation", "f", "f(x)", "f(x1,x2)", "v"] };

pub(crate) const BIDS: Names = Names { letter: 'w', last: &["supply", "quantity"] };

/// The columns that have each role. Role 0 is the value or the supply, and role j is good j.
pub(crate) type Roles = BTreeMap<usize, Vec<usize>>;

/// A name without its case, spacing and typesetting: `X_1`, `$x_{1}$` and `x₁` are `x1`.
pub(crate) fn plain_name(cell: &str) -> String {
    let kept = cell.chars().filter(|c| !c.is_whitespace() && !"#_${}'\"".contains(*c));
    let lowered = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ => c,
    };
    let name: String = kept.take(80).flat_map(char::to_lowercase).map(lowered).collect();
    // The paper writes x(1).
    match name.as_bytes() {
        [b'x' | b'w', b'(' | b'[', b'1'..=b'9', b')' | b']'] => {
            name.replace(['(', ')', '[', ']'], "")
        }
        _ => name,
    }
}

/// A plain name without its unit or arguments: `w1 (EUR)`, `value in €`, `w1_eur`, `f(q1,q2)`.
fn bare_name(cell: &str) -> String {
    const UNITS: &str = "eur euro euros usd gbp chf jpy € £ % bp bps units unit lots pcs mn bn";
    let cell = cell.to_lowercase();
    let name = cell.split(" in ").next().unwrap_or("");
    let name = plain_name(name.split(['(', '[', '/', ',', ':']).next().unwrap_or(""));
    // R turns `w1 (EUR)` into `w1..EUR.`.
    let name = name.split("..").next().unwrap_or("");
    let bare =
        UNITS.split(' ').filter_map(|unit| name.strip_suffix(unit)).min_by_key(|it| it.len());
    bare.unwrap_or(name).trim_end_matches(['.', '-']).into()
}

/// Whether these words are a sentence and not a header, because one of them is a word such as `of`.
pub(crate) fn is_sentence(words: &[String]) -> bool {
    const LINKS: [&str; 11] =
        ["of", "for", "by", "per", "at", "vs", "and", "is", "are", "across", "down"];
    words.iter().any(|word| LINKS.contains(&&**word))
}

impl Names {
    /// The names in a row, by column, as far as a spreadsheet has columns.
    pub fn of(row: &Row) -> Vec<String> {
        let commented = is_comment(row) && (row.spaced() || row.end() == 1) && row.start() == 0;
        if !commented && !row.spaced() {
            return (0..row.end().min(1 << 14)).map(|column| row.cell(column).into()).collect();
        }
        // numpy writes a header behind `# ` just as it is given, whatever the delimiter.
        let cells = (0..row.end().min(1 << 14)).map(|column| row.cell(column));
        let words =
            cells.flat_map(|cell| cell.split_inclusive(move |c| commented && ",; \t".contains(c)));
        let mut names: Vec<String> = Vec::new();
        for word in words
            .filter(|word| !commented || !word.trim_matches(['#', ',', ';', ' ', '\t']).is_empty())
        {
            let is_open = |name: &str| {
                name.len() < 100
                    && name.matches(['(', '[']).count() > name.matches([')', ']']).count()
            };
            match names.last_mut() {
                Some(name)
                    if is_open(name) || word.starts_with(['(', '[']) && !word.starts_with("[,") =>
                {
                    name.push_str(word)
                }
                _ => names.push(word.into()),
            }
        }
        let is_mark = |c: char| commented && ",; \t".contains(c);
        names.iter().map(|name| name.trim_end_matches(is_mark).into()).collect()
    }

    pub fn is_last(&self, name: &str) -> bool {
        self.role(&bare_name(name)) == Some(0)
    }

    /// The role that a plain name usually has.
    pub(crate) fn role(&self, name: &str) -> Option<usize> {
        let good = name.strip_prefix(self.letter).filter(|number| !number.starts_with(['0', '+']));
        good.and_then(|number| number.parse().ok()).or(self.last.contains(&name).then_some(0))
    }

    /// The role that a name would have without its unit.
    pub fn loose_role(&self, name: &str) -> Option<usize> {
        self.role(&bare_name(name))
    }

    pub(crate) fn name(&self, role: usize) -> String {
        if role == 0 { self.last[0].into() } else { format!("{}{role}", self.letter) }
    }

    /// The roles of this kind that `--columns` gives, each with its column's name.
    fn chosen<'a>(&self, options: &'a ReadOptions) -> impl Iterator<Item = (usize, &'a str)> {
        let pairs = options.columns.iter().flat_map(|columns| &columns.0);
        pairs.filter_map(|(role, name)| Some((self.role(role)?, &**name)))
    }

    pub fn are_chosen(&self, options: &ReadOptions) -> bool {
        self.chosen(options).next().is_some()
    }

    /// Gives the columns their roles. A name with a unit is used only for a role that no name
    /// without a unit has, so a header may have both `value` and `value (old)`.
    pub(crate) fn roles(&self, names: &[String], options: &ReadOptions) -> Roles {
        let mut roles = Roles::new();
        let spellings = [plain_name as fn(&str) -> String, bare_name];
        for (role, wanted) in self.chosen(options) {
            let wanted = plain_name(wanted);
            let columns = |spelled: fn(&str) -> String| {
                let columns = (0..names.len())
                    .filter(|&at| !names[at].is_empty() && spelled(&names[at]) == wanted);
                Some(columns.collect::<Vec<_>>()).filter(|columns| !columns.is_empty())
            };
            roles.insert(role, spellings.into_iter().find_map(columns).unwrap_or_default());
        }
        for spelled in spellings {
            let settled = roles.clone();
            let is_free = |at: &usize| settled.values().all(|columns| !columns.contains(at));
            for at in (0..names.len()).filter(is_free) {
                if let Some(role) =
                    self.role(&spelled(&names[at])).filter(|it| !settled.contains_key(it))
                {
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
        let roles = self.roles(&Names::of(row), options);
        let whole = roles.contains_key(&0)
            && roles.contains_key(&1)
            && roles.values().all(|columns| !columns.is_empty());
        if whole { roles.len() - 1 } else { 0 }
    }

    /// Whether the row names two of the three usual columns, and is not just a sentence that
    /// mentions them.
    pub fn is_partial_header(&self, row: &Row, options: &ReadOptions) -> bool {
        let names = Names::of(row);
        let plain = |role| names.iter().any(|name| self.role(&plain_name(name)) == Some(role));
        (0..=2).filter(|role| plain(*role)).count() == 2
            && self.roles(&names, options).len() > 1
            && (!row.spaced() || row.end() <= 3)
    }

    /// The error for a row that should have been the header.
    pub fn expected(&self, found: &Row, options: &ReadOptions) -> ReadError {
        let (text, names) = (quote(&found.words()), Names::of(found));
        let roles = self.roles(&names, options);
        if let Some((role, name)) = self.chosen(options).find(|(role, _)| roles[role].is_empty()) {
            return found.place.error(message!(
                "found {text}, expected a header with the column ",
                quote(name),
                " that ",
                Setting::Columns,
                " gives for ",
                self.name(role)
            ));
        }
        let usual = [1, 2, 0].map(|role| self.name(role)).join(",");
        let error =
            found.place.error(format!("found {text}, expected a header with the columns {usual}"));
        let missing = [1, 2, 0].into_iter().filter(|role| !roles.contains_key(role));
        let pairs: Vec<String> = missing.map(|role| self.name(role) + "=NAME").collect();
        match pairs.is_empty() || !text.contains(char::is_alphabetic) {
            true => error,
            false => error.advise(message!(
                "pass ",
                Setting::Columns.text(pairs.join(",")),
                " for other names"
            )),
        }
    }
}
