//! Lists in brackets, as JSON, Python, numpy, Sage, Mathematica, Julia and MATLAB print them.
//!
//! Each innermost list or record is a row, and all of them must be in one list. Around them may
//! stand only what cannot change them, such as `array(…, dtype=object)`.

mod cells;
mod lexer;
mod list;
mod objects;
pub(crate) mod start;
mod words;

use std::collections::VecDeque;

use super::source::Source;
use crate::format::context::Context;
use crate::format::error::{Result, quote};
use crate::format::plan::Form;
use crate::format::row::{Kind, Origin, Row};
use crate::format::rows::Rows;
use lexer::{Gap, Lexer, Token};
use list::{List, Objects};
use words::is_type_name;

/// Hands the rows of the list after the first `start` bytes to `read`.
pub(crate) fn read<T>(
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

    let mut list = List {
        lexer,
        options,
        levels: Vec::new(),
        opened: 0,
        parent: None,
        rows: 0,
        allows_nesting: context.plan.form == Form::Nested,
        is_nested: false,
        ready: VecDeque::new(),
        objects: Objects::default(),
    };
    let value = read(&mut list, context);
    if list.is_nested {
        context.fall_back_on(Form::Nested, true);
    }
    let value = value?;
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
        self.lexer.size / 2
    }
}

impl List<'_> {
    /// Goes through the brackets between rows, up to the next value or key.
    fn next_row(&mut self, row: &mut Row) -> Result<bool> {
        let mut after_name = false;
        loop {
            let token = self.lexer.token;
            let is_type = token == Token::Word
                && !self.lexer.word.first().is_some_and(u8::is_ascii_digit)
                && is_type_name(&self.lexer.text());
            match token {
                Token::End if self.levels.is_empty() => return Ok(false),
                Token::Open(close) => self.open(close, close != b')' || !after_name)?,
                Token::Close(close)
                    if self.levels.last().is_some_and(|level| level.close == close) =>
                {
                    self.levels.pop();
                }
                Token::Mark(b',' | b';') => {}
                Token::Word if is_type => {}
                Token::Word | Token::Quoted if !self.levels.is_empty() => {
                    let in_braces = self.levels.last().is_some_and(|level| level.close == b'}');
                    if !in_braces || !self.colon_follows()? {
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
            after_name = is_type;
            self.lexer.advance()?;
        }
    }
}
