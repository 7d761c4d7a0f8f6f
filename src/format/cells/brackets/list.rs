//! Where the reader of a bracket list stands: which brackets are open, and what it has met.

use std::collections::{HashMap, VecDeque};

use super::lexer::Lexer;
use crate::format::error::{ReadError, Result};
use crate::format::json::node::{MAX_NESTING, too_deep};
use crate::format::options::ReadOptions;
use crate::format::row::{Origin, Row};

/// A bracket that is open.
#[derive(Default)]
pub(super) struct Level {
    pub close: u8,
    /// False for the brackets of a function call, as in `array(…)`.
    pub is_list: bool,
    /// A number that no other list in the file has.
    pub id: usize,
    pub has_lists: bool,
    /// Its place in the list around it, and how many lists it has held so far.
    pub index: usize,
    pub lists: usize,
}

/// Reads a bracket list as rows of cells.
pub(super) struct List<'a> {
    pub lexer: Lexer<'a>,
    pub options: &'a ReadOptions,
    pub levels: Vec<Level>,
    pub opened: usize,
    /// The list that holds the rows, once there is one.
    pub parent: Option<usize>,
    pub rows: usize,
    /// Whether rows may be in several lists, and whether some were found to be.
    pub allows_nesting: bool,
    pub is_nested: bool,
    /// Rows of comments or of keys that wait to be handed out, with the row that follows them.
    pub ready: VecDeque<Row>,
    pub objects: Objects,
}

/// What is known of the objects in braces so far.
#[derive(Default)]
pub(super) struct Objects {
    /// The keys of the first record, in order, and the place of each.
    pub keys: Vec<Vec<u8>>,
    pub places: HashMap<Vec<u8>, usize>,
    /// Whether the key `rows` has been met. The keys beside it are ignored.
    pub has_rows: bool,
    pub ignored: Vec<String>,
}

impl List<'_> {
    pub fn colon_follows(&mut self) -> Result<bool> {
        Ok(self.lexer.visible()? == Some(b':'))
    }

    pub fn unexpected(&self) -> ReadError {
        match self.levels.last() {
            Some(level) => {
                self.lexer.expected(&format!("a row in brackets or `{}`", char::from(level.close)))
            }
            None => self.lexer.expected("a list in brackets, with nothing that could change it"),
        }
    }

    pub fn open(&mut self, close: u8, is_list: bool) -> Result<()> {
        if self.levels.len() >= MAX_NESTING {
            return Err(too_deep());
        }
        self.levels.last_mut().into_iter().for_each(|level| level.has_lists = true);
        self.opened += 1;
        let around = self.levels.iter_mut().rfind(|level| level.is_list).filter(|_| is_list);
        let index = around.map_or(0, |level| {
            level.lists += 1;
            level.lists - 1
        });
        self.levels.push(Level { close, is_list, id: self.opened, index, ..Level::default() });
        Ok(())
    }

    /// Starts a row in the innermost brackets. Returns true if no other list is around them, as in
    /// the matrix `[1 2; 3 4]`.
    pub fn start_row(&mut self, row: &mut Row) -> Result<bool> {
        let mut levels = self.levels.iter().rev();
        let is_innermost = levels.next().is_some_and(|level| level.is_list && !level.has_lists);
        // The braces of `{"rows": …}` are not a level of the table.
        let lists =
            self.levels.iter().filter(|level| level.is_list).skip(self.objects.has_rows.into());
        let parent = match self.allows_nesting {
            true => lists.clone().next(),
            false => levels.find(|level| level.is_list),
        };
        let parent = parent.map_or(0, |level| level.id);
        if !is_innermost {
            return Err(self.unexpected());
        } else if *self.parent.get_or_insert(parent) != parent {
            self.is_nested = lists.count() > 2;
            return Err(self.lexer.error("found a second list of rows, expected one"));
        }
        self.rows += 1;
        row.reset(Origin::List, self.rows);
        if self.allows_nesting {
            row.indices.extend(lists.skip(1).map(|level| level.index));
        }
        Ok(parent == 0)
    }
}
