//! Files with three named columns: long tables and bid lists.

use super::Context;
use super::error::{ReadError, Result, count, quote};
use super::prose::{Opening, is_comment, is_data, next_row, note_titles};
use super::row::{Origin, Row, Rows};

/// The spellings of each of three columns, the usual one first.
pub(super) struct Names {
    columns: [&'static [&'static str]; 3],
    /// A column that only a file about three goods would have.
    third_good: &'static str,
}

pub(super) const LONG: Names = Names {
    columns: [&["x1"], &["x2"], &["value", "values", "valuation", "f", "f(x)", "f(x1,x2)", "v"]],
    third_good: "x3",
};

pub(super) const BIDS: Names =
    Names { columns: [&["w1"], &["w2"], &["supply", "quantity"]], third_good: "w3" };

/// A name without its case, spacing and typesetting: `X_1`, `$x_{1}$` and `x₁` are `x1`.
pub(super) fn plain_name(cell: &str) -> String {
    let kept = cell.chars().filter(|c| !c.is_whitespace() && !"#_${}'\"".contains(*c));
    let name: String = kept.take(40).flat_map(char::to_lowercase).collect();
    name.replace('₁', "1").replace('₂', "2")
}

/// The names in a row, by column, as far as a spreadsheet has columns.
fn names(row: &Row) -> Vec<String> {
    let first = row.cell(0);
    if is_comment(row) && (row.spaced || row.end() == 1) && first.starts_with('#') {
        // numpy writes a header behind `# ` just as it is given, whatever the delimiter.
        let words = row.words();
        let names = words.split([',', ';', ' ', '\t']).map(plain_name);
        return names.filter(|name| !name.is_empty()).collect();
    }
    (0..row.end().min(1 << 14)).map(|column| plain_name(row.cell(column))).collect()
}

impl Names {
    /// How many of the three columns the row names.
    fn found_in(&self, row: &Row) -> usize {
        let names = names(row);
        let named = |spellings: &[&str]| names.iter().any(|name| spellings.contains(&&**name));
        self.columns.iter().filter(|spellings| named(spellings)).count()
    }

    pub fn is_header(&self, row: &Row) -> bool {
        self.found_in(row) == 3
    }

    /// Whether it names some columns but not all, and is no sentence that mentions them.
    pub fn is_partial_header(&self, row: &Row) -> bool {
        self.found_in(row) == 2 && !is_comment(row) && (!row.spaced || row.end() <= 3)
    }

    pub fn expected(&self, found: &Row) -> ReadError {
        let [a, b, c] = self.columns.map(|spellings| spellings[0]);
        let text = quote(&found.words());
        found.place.error(format!("found {text}, expected a header with the columns {a},{b},{c}"))
    }
}

pub(super) fn has_known_names(row: &Row) -> bool {
    !is_comment(row) && LONG.found_in(row).max(BIDS.found_in(row)) >= 2
}

/// Where the three columns are, and what else a row may hold.
pub(super) struct Header {
    pub columns: [usize; 3],
    /// For each column, whether it has a name or is an index, and so may be filled.
    known: Vec<bool>,
    /// The most cells in a row, empty ones included.
    width: usize,
    /// The next row number, where rows start with one that the header has no cell for.
    index: Option<usize>,
}

impl Header {
    /// The last header above the data, if there is one.
    pub fn find(
        wanted: &Names,
        opening: &Opening,
        context: &mut Context,
    ) -> Result<Option<Header>> {
        let fits = |row: &Row| {
            let (names, sentence) = (names(row).len(), row.spaced || is_comment(row));
            let cells = opening.first.as_ref().map_or(0, Row::end);
            wanted.is_header(row) && (!sentence || names == 3 || names == cells)
        };
        let Some(at) = opening.above.iter().rposition(fits) else { return Ok(None) };
        if let Some(row) = opening.above[at + 1..].iter().find(|row| !is_comment(row)) {
            return Err(row
                .place
                .error(format!("found {}, expected numbers", quote(&row.words()))));
        }
        note_titles(&opening.above[..at], &mut context.notes);
        Header::new(wanted, &opening.above[at], opening.first.as_ref(), context).map(Some)
    }

    fn new(
        wanted: &Names,
        row: &Row,
        first: Option<&Row>,
        context: &mut Context,
    ) -> Result<Header> {
        let mut names = names(row);
        if let Some(column) = names.iter().position(|name| name == wanted.third_good) {
            let message = format!("found the column {}, expected two goods only", names[column]);
            return Err(row.error(column, message));
        }
        // R's write.table and a printed data frame give the row numbers no cell in the header.
        let index = first
            .filter(|first| {
                row.set_off && (row.spaced || first.set_off) && first.end() == names.len() + 1
            })
            .and_then(|first| first.cell(0).parse().ok().filter(|start| *start <= 1));
        if index.is_some() {
            names.insert(0, String::new());
        }
        let mut columns = [0; 3];
        for (column, spellings) in columns.iter_mut().zip(wanted.columns) {
            let mut places = (0..names.len()).filter(|&at| spellings.contains(&&*names[at]));
            *column = places.next().ok_or_else(|| wanted.expected(row))?;
            if let Some(again) = places.next() {
                let message = format!("found a second column for {}, expected one", spellings[0]);
                return Err(row.error(again, message));
            }
        }
        let named = names.iter().position(|name| !name.is_empty()).unwrap_or(0);
        let known: Vec<bool> =
            (0..names.len()).map(|at| at < named || !names[at].is_empty()).collect();
        let ignored = (named..names.len()).filter(|at| known[*at] && !columns.contains(at));
        let ignored: Vec<String> = ignored.map(|at| quote(&names[at])).collect();
        if first.is_some_and(|first| first.start() < named) {
            context.notes.push("the index column ignored".into());
        }
        // An unquoted 1,234 pushes a cell into the next column, unseen if that one is ignored.
        let mut width = usize::MAX;
        if !ignored.is_empty() {
            context.notes.push(format!(
                "{} ignored: {}",
                count(ignored.len(), "column"),
                ignored.join(", ")
            ));
            if row.place.origin == Origin::Text {
                width = names.len().max(row.cells.len());
            }
        }
        Ok(Header { columns, known, width, index })
    }

    /// Calls `each` on `first` and on every later row of data.
    pub fn for_each(
        mut self,
        first: Option<Row>,
        rows: &mut dyn Rows,
        mut each: impl FnMut(&Row) -> Result<()>,
    ) -> Result<()> {
        let Some(mut row) = first else {
            return Err(ReadError::new("found only a header, expected rows of numbers under it"));
        };
        if !is_data(&row) && !row.filled().any(|column| row.cell(column).contains(char::is_numeric))
        {
            let error =
                row.error(row.start(), format!("found {}, expected numbers", quote(&row.words())));
            return Err(
                error.advise("if this row holds units or remarks, start it with # and a space")
            );
        }
        loop {
            self.admit(&row)?;
            each(&row)?;
            if !next_row(rows, &mut row)? {
                return Ok(());
            }
        }
    }

    fn admit(&mut self, row: &Row) -> Result<()> {
        let cells = row.cells.len();
        let unknown = |&at: &usize| self.known.get(at) != Some(&true) && !row.cell(at).is_empty();
        let stray = (0..cells).find(unknown).or((cells > self.width).then_some(self.width));
        if let Some(column) = stray {
            let message = "found a cell that no name in the header stands over, expected the \
                           row to end; a number with a comma in it needs quotes";
            return Err(row.error(column, message));
        }
        // With spaces between cells an empty one is invisible, and moves the rest along.
        if row.spaced && cells < self.known.len() {
            let (found, expected) = (count(cells, "cell"), self.known.len());
            return Err(
                row.error(cells, format!("found {found}, expected {expected} as in the header"))
            );
        }
        if let Some(index) = &mut self.index {
            if row.cell(0).parse() != Ok(*index) {
                let found = quote(row.cell(0));
                return Err(row.error(0, format!("found {found}, expected the row number {index}")));
            }
            *index += 1;
        }
        Ok(())
    }
}
