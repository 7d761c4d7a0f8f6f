//! The names in a row, and when two spellings are the same name.

use super::prose::is_comment;
use crate::format::error::Result;
use crate::format::options::ReadOptions;
use crate::format::row::Row;

/// The most columns in a header. A spreadsheet has as many.
const MOST_COLUMNS: usize = 1 << 14;

/// Fails if the row is too wide for all its names to be read.
pub(crate) fn require_header_width(row: &Row) -> Result<()> {
    match row.end() {
        ..=MOST_COLUMNS => Ok(()),
        found => Err(row.place.error(format!(
            "found a header of {found} columns, expected at most the limit of {MOST_COLUMNS}"
        ))),
    }
}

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
pub(super) fn bare_name(cell: &str) -> String {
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

/// A name without the apostrophe that keeps a spreadsheet from taking it for a formula: `'=1+1`.
pub(crate) fn unguarded(cell: &str) -> &str {
    let is_formula =
        |rest: &&str| rest.trim_start_matches([' ', '\'']).starts_with(['=', '+', '-', '@']);
    cell.strip_prefix('\'').filter(is_formula).unwrap_or(cell)
}

/// Whether a cell has this name, apart from case, spacing and a unit.
pub(crate) fn has_name(cell: &str, name: &str) -> bool {
    let name = plain_name(name);
    !name.is_empty() && (plain_name(cell) == name || bare_name(cell) == name)
}

/// Whether a column with this name only identifies its rows, as an index does.
pub(crate) fn is_index_name(name: &str) -> bool {
    const NAMES: [&str; 8] = ["index", "idx", "level0", "unnamed", "row", "line", "bidder", "ref"];
    let lower = name.to_lowercase();
    let last_word = lower.rsplit([' ', '_', '.', '-']).find(|word| !word.is_empty());
    plain_name(name).is_empty()
        || NAMES.contains(&&*bare_name(name))
        || matches!(last_word, Some("id" | "no" | "nr"))
        || name.ends_with("ID")
}

/// The column of the bidders' names.
pub(crate) fn bidder_column(names: &[String], options: &ReadOptions) -> Option<usize> {
    let chosen =
        options.columns.iter().flat_map(|columns| &columns.0).find(|(role, _)| role == "bidder");
    let wanted = chosen.map_or("bidder", |(_, name)| name);
    names.iter().position(|name| has_name(name, wanted))
}

/// The number at the end of each name, if the names are the same apart from it, as `q2` and `q1` are.
pub(crate) fn numbers_in<'a>(names: impl IntoIterator<Item = &'a str>) -> Option<Vec<usize>> {
    let mut common = None;
    let number = |name: &str| {
        let name = bare_name(name);
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let number = name[stem.len()..].parse().ok();
        number.filter(|_| common.get_or_insert_with(|| stem.to_owned()) == stem)
    };
    names.into_iter().map(number).collect()
}

/// Whether these words are a sentence and not a header, because one of them is a word such as `of`.
pub(crate) fn is_sentence(words: &[String]) -> bool {
    const LINKS: [&str; 11] =
        ["of", "for", "by", "per", "at", "vs", "and", "is", "are", "across", "down"];
    words.iter().any(|word| LINKS.contains(&&**word))
}

/// The names in a row, by column, as far as a spreadsheet has columns.
pub(crate) fn names_in(row: &Row) -> Vec<String> {
    let commented = is_comment(row) && (row.spaced() || row.end() == 1) && row.start() == 0;
    let cells = (0..row.end().min(MOST_COLUMNS)).map(|column| row.cell(column));
    if !commented && !row.spaced() {
        return cells.map(|cell| unguarded(cell).into()).collect();
    }
    // numpy writes a header behind `# ` just as it is given, whatever the delimiter.
    let is_mark = |c: char| commented && ",; \t".contains(c);
    let words = cells.flat_map(|cell| cell.split_inclusive(is_mark));
    let mut names: Vec<String> = Vec::new();
    for word in
        words.filter(|word| !commented || !word.trim_matches(['#', ',', ';', ' ', '\t']).is_empty())
    {
        let is_open = |name: &str| {
            name.len() < 100 && name.matches(['(', '[']).count() > name.matches([')', ']']).count()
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
    names.iter().map(|name| name.trim_end_matches(is_mark).into()).collect()
}
