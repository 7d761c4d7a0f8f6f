//! Lists in brackets, as JSON, Python, numpy, Sage, Mathematica, Julia and MATLAB print them.
//!
//! Each innermost list or record is a row, and all of them must be in one list. Around them may
//! stand only what cannot change them, such as `array(…, dtype=object)`.

mod cells;
mod lexer;
mod objects;
pub(super) mod start;
mod words;

use std::collections::VecDeque;

use super::ReadOptions;
use super::context::Context;
use super::error::{ReadError, Result, quote};
use super::json::node::{MAX_NESTING, too_deep};
use super::row::{Kind, Origin, Row};
use super::rows::Rows;
use super::source::Source;
use lexer::{Gap, Lexer, Token};
use words::is_glue;

/// A bracket that is open.
struct Level {
    close: u8,
    /// The brackets of a call, as in `array(…)`, make no list.
    is_list: bool,
    /// What tells this list from all others.
    id: usize,
    has_lists: bool,
}

struct List<'a> {
    lexer: Lexer<'a>,
    options: &'a ReadOptions,
    size: usize,
    levels: Vec<Level>,
    opened: usize,
    /// The list that holds the rows, once there is one.
    parent: Option<usize>,
    rows: usize,
    /// Comments and keys, which go before the row that was read with them.
    ready: VecDeque<Row>,
    objects: objects::Objects,
}

/// Hands the rows of the list after the first `start` bytes to `read`.
pub(super) fn read<T>(
    source: &mut Source,
    start: usize,
    context: &mut Context,
    read: impl FnOnce(&mut dyn Rows, &mut Context) -> Result<T>,
) -> Result<T> {
    context.numbers.presume_point();
    let (size, options) = (source.size, context.options);
    let mut lexer = Lexer::new(source.text()?, size);
    lexer.pass_over(start)?;
    lexer.advance()?;
    let (levels, ready, objects) = Default::default();
    let mut list =
        List { lexer, options, size, levels, opened: 0, parent: None, rows: 0, ready, objects };
    let value = read(&mut list, context)?;
    if !list.objects.ignored.is_empty() {
        let keys = quote(&list.objects.ignored.join(", "));
        context.notes.push(format!("keys other than \"rows\" ignored: {keys}"));
    }
    Ok(value)
}

impl Rows for List<'_> {
    fn read(&mut self, row: &mut Row) -> Result<bool> {
        if self.ready.is_empty() {
            let more = self.next_row(row)?;
            for (line, text) in std::mem::take(&mut self.lexer.comments).into_iter().rev() {
                let mut comment = Row::default();
                comment.reset(Origin::Text, line);
                comment.push(&format!("# {text}"), Kind::Text);
                if self.options.range.is_none() {
                    self.ready.push_front(comment);
                }
            }
            if self.ready.is_empty() {
                return Ok(more);
            }
            self.ready.extend(more.then(|| row.clone()));
        }
        Ok(self.ready.pop_front().map(|next| *row = next).is_some())
    }

    fn room(&self) -> usize {
        self.size / 2
    }
}

impl List<'_> {
    /// Goes through the brackets between rows, up to the next value or key.
    fn next_row(&mut self, row: &mut Row) -> Result<bool> {
        let mut after_name = false;
        loop {
            let token = self.lexer.token;
            let glue = token == Token::Word
                && !self.lexer.word.first().is_some_and(u8::is_ascii_digit)
                && is_glue(&self.lexer.text());
            match token {
                Token::End if self.levels.is_empty() => return Ok(false),
                Token::Open(close) => self.open(close, close != b')' || !after_name)?,
                Token::Close(close)
                    if self.levels.last().is_some_and(|level| level.close == close) =>
                {
                    self.levels.pop();
                }
                Token::Mark(b',' | b';') => {}
                Token::Word if glue => {}
                Token::Word | Token::Quoted if !self.levels.is_empty() => {
                    let in_braces = self.levels.last().is_some_and(|level| level.close == b'}');
                    if !in_braces || !self.is_key()? {
                        return self.cells(row).map(|()| true);
                    } else if self.object(row)? {
                        return Ok(true);
                    }
                    continue;
                }
                Token::Word if self.lexer.gap == Gap::Line && self.rows > 0 => {
                    let (error, line) =
                        (self.lexer.expected("the end of the list"), self.lexer.comment()?);
                    if line.starts_with(|c: char| c.is_numeric() || c == '.')
                        || line.contains(['[', '{'])
                    {
                        return Err(error);
                    }
                }
                _ => return Err(self.unexpected()),
            }
            after_name = glue;
            self.lexer.advance()?;
        }
    }

    fn is_key(&mut self) -> Result<bool> {
        Ok(self.lexer.visible()? == Some(b':'))
    }

    fn unexpected(&self) -> ReadError {
        match self.levels.last() {
            Some(level) => {
                self.lexer.expected(&format!("a row in brackets or `{}`", char::from(level.close)))
            }
            None => self.lexer.expected("a list in brackets, with nothing that could change it"),
        }
    }

    fn open(&mut self, close: u8, is_list: bool) -> Result<()> {
        if self.levels.len() >= MAX_NESTING {
            return Err(too_deep());
        }
        self.levels.last_mut().into_iter().for_each(|level| level.has_lists = true);
        self.opened += 1;
        self.levels.push(Level { close, is_list, id: self.opened, has_lists: false });
        Ok(())
    }

    /// Starts a row in the innermost brackets, and returns whether they are in no other list.
    fn start_row(&mut self, row: &mut Row) -> Result<bool> {
        let mut levels = self.levels.iter().rev();
        let is_innermost = levels.next().is_some_and(|level| level.is_list && !level.has_lists);
        let parent = levels.find(|level| level.is_list).map_or(0, |level| level.id);
        if !is_innermost {
            return Err(self.unexpected());
        } else if *self.parent.get_or_insert(parent) != parent {
            return Err(self.lexer.error("found a second list of rows, expected one"));
        }
        self.rows += 1;
        row.reset(Origin::List, self.rows);
        Ok(parent == 0)
    }
}
