//! Telling words from data. A cell or a row that could be either counts as data, so that it causes
//! an error and is never skipped.

use super::phrase::Phrase;
use crate::format::number::lookalike::{is_date, is_missing, is_number, is_spreadsheet_error};
use crate::format::row::{Kind, Row};

/// Only this many cells are examined to tell what kind of row it is.
const CELLS_EXAMINED: usize = 100;

/// A number, or what a program writes where it has none.
pub(crate) fn is_value(row: &Row, column: usize) -> bool {
    let cell = row.cell(column);
    row.kind(column) == Kind::Number
        || is_number(cell)
        || is_missing(cell)
        || is_spreadsheet_error(cell)
}

/// A value, or a cell that may be a damaged value, such as `Jan-50`, `$5` or `1/sqrt(2)`.
pub(crate) fn may_be_value(row: &Row, column: usize) -> bool {
    let cell = row.cell(column);
    let numeric = !cell.starts_with(char::is_alphabetic)
        && cell.contains(char::is_numeric)
        && !cell.ends_with(':');
    numeric || row.kind(column) == Kind::Unusable || is_value(row, column) || is_date(cell)
}

/// How many of the row's cells are not empty, and how many of those pass the test.
pub(crate) fn tally(row: &Row, test: fn(&Row, usize) -> bool) -> (usize, usize) {
    let cells = row.filled().take(CELLS_EXAMINED);
    cells.fold((0, 0), |(all, some), column| (all + 1, some + usize::from(test(row, column))))
}

/// How many values the row starts with.
pub(crate) fn leading_values(row: &Row) -> usize {
    (row.start()..row.end()).take_while(|&column| is_value(row, column)).count()
}

/// Whether the cell starts with a mark that says that the rest of its row is a remark.
pub(crate) fn opens_remark(cell: &str) -> bool {
    let word = cell.split(' ').next().unwrap_or(cell);
    let marked = ["#", "%", "//", "<-", "←"].iter().any(|mark| cell.starts_with(mark));
    marked && (word == "#" || !is_spreadsheet_error(word))
}

/// Whether the row starts with `# `, which no spreadsheet error does.
pub(crate) fn is_plain_comment(row: &Row) -> bool {
    row.cell(row.start()).strip_prefix('#').is_some_and(|rest| {
        rest.starts_with(char::is_whitespace) || rest.is_empty() && row.spaced()
    })
}

/// Whether the row starts with a `#` that is neither a spreadsheet error nor followed by values.
pub(crate) fn is_comment(row: &Row) -> bool {
    let first = row.cell(row.start());
    if !first.starts_with('#') {
        return false;
    }
    let error = is_spreadsheet_error(first);
    let rest = || row.filled().skip(1).take(CELLS_EXAMINED);
    let (others, values) = (rest().count(), rest().filter(|&at| may_be_value(row, at)).count());
    let data = match others {
        0 => error && (first.contains(['!', '?', '/']) || row.cells.len() > 1),
        _ if row.spaced() && error => values == others || values > 1,
        _ if row.spaced() => values == others && values > 1,
        _ if error || !first.contains(' ') => values > 0,
        _ => values > 2,
    };
    is_plain_comment(row) || !data
}

/// Whether the row is neither blank nor a comment.
pub(crate) fn is_content(row: &Row) -> bool {
    !row.is_blank() && !is_comment(row)
}

/// Whether a comment could also be read as a spreadsheet error: `#NV`, `#####`.
pub(crate) fn looks_like_error(comment: &Row) -> bool {
    !is_plain_comment(comment) && is_spreadsheet_error(comment.cell(comment.start()))
}

/// Whether a row starts with a value or is mostly values, and so is no title.
pub(crate) fn is_data(row: &Row) -> bool {
    if !is_content(row) {
        return false;
    }
    // A dash is padding in a grid but punctuation in a title, so it counts for neither.
    let is_dash = |at: usize| matches!(row.cell(at), "-" | "--" | "–" | "—" | "−");
    let examined = || row.filled().take(CELLS_EXAMINED).filter(|&at| !is_dash(at));
    let leads = examined().next().is_some_and(|column| is_value(row, column));
    if leads && !row.spaced() || has_count_label(row) {
        return true;
    }
    let values = examined().filter(|&column| is_value(row, column)).count();
    let words = examined().count() - values;
    values > words || values == words && (leads || values > 1)
}

/// Whether the row starts like `x1=0, 7`.
fn has_count_label(row: &Row) -> bool {
    row.cell(row.start()).split_once('=').is_some_and(|(name, count)| {
        Phrase::of(name).good().is_some()
            && is_number(count.trim())
            && is_number(row.cell(row.start() + 1))
    })
}

/// How plainly a cell calls its row or column a total, a mean or a margin.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Summary {
    No,
    /// The cell has such a word among others, as in `Total Bank A`.
    Mentioned,
    /// The cell says nothing else, as in `Grand total:`.
    Labelled,
}

pub(crate) fn summary(cell: &str) -> Summary {
    #[rustfmt::skip]
    const SUMS: [&str; 25] = [
        "total", "totals", "subtotal", "grandtotal", "sum", "sums", "mean", "means", "average", "avg",
        "margin", "margins", "overall", "summe", "gesamt", "insgesamt", "gesamtergebnis",
        "mittelwert", "totale", "totaal", "totalt", "somme", "suma", "moyenne", "Σ",
    ];
    const FILLERS: [&str; 10] =
        ["grand", "sub", "of", "the", "bid", "bids", "bidders", "supply", "row", "général"];
    let among = |words: &[&str], word: &str| words.iter().any(|it| it.eq_ignore_ascii_case(word));
    let (mut sums, mut all, mut bare) = (cell == "∑", false, true);
    for word in cell.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).take(20)
    {
        match () {
            () if among(&SUMS, word) => sums = true,
            () if among(&["all"], word) => all = true,
            () => bare = bare && among(&FILLERS, word),
        }
    }
    match (sums || all && bare, bare) {
        (true, true) => Summary::Labelled,
        (true, false) => Summary::Mentioned,
        (false, _) => Summary::No,
    }
}

/// Whether the text has two or more numbers in a row. A day and a year do not count.
pub(crate) fn has_run_of_numbers(text: &str) -> bool {
    let words = text.split_whitespace().take(10 * CELLS_EXAMINED);
    let words: Vec<&str> = words
        .flat_map(|word| {
            let is_list = !is_number(word);
            word.split(move |c| is_list && ",;|".contains(c))
        })
        .filter(|word| !word.is_empty())
        .collect();
    let is_year = |word: &&str| word.parse().is_ok_and(|year: u32| (1900..2100).contains(&year));
    words
        .split(|word| !is_number(word))
        .any(|run| run.len() > 2 || run.len() == 2 && !run.iter().any(is_year))
}

/// Whether these are the words with which R, Julia, pandas, polars or DuckDB say that they have
/// not printed all columns: a count of the missing ones, or dots in place of their names.
pub(crate) fn says_columns_left_out(text: &str) -> bool {
    let after_count = |words: &str| {
        text.match_indices(words).any(|(at, _)| text[..at].ends_with(|c: char| c.is_ascii_digit()))
    };
    const COUNTED: [&str; 6] = [
        " more variable",
        " more column",
        " column omitted",
        " columns omitted",
        " variables not shown",
        " variable not shown",
    ];
    COUNTED.into_iter().any(after_count)
        || text.contains("columns (") && after_count(" shown)")
        || matches!(text, "..." | "…")
}
