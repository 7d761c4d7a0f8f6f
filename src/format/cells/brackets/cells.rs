//! The values in one row of a bracket list.

use super::lexer::{Gap, Token};
use super::list::List;
use crate::format::cells::encoding::decode;
use crate::format::cells::text::lines::{most_cells, reject_unless_cropped};
use crate::format::error::Result;
use crate::format::json::node::{MAX_NESTING, too_deep};
use crate::format::row::{Kind, Row};

impl List<'_> {
    /// Reads values up to the closing bracket, or up to a semicolon or a line end in a matrix.
    pub fn cells(&mut self, row: &mut Row) -> Result<()> {
        let is_matrix = self.start_row(row)?;
        let most = most_cells(self.options);
        // `filled` says whether a value has come since the last comma. The other two say what has
        // separated the values so far, since a row may not mix commas and spaces.
        let (mut filled, mut commas, mut spaces) = (false, false, false);
        loop {
            let lexer = &mut self.lexer;
            match lexer.token {
                Token::Close(_) | Token::Mark(b';') => return Ok(()),
                _ if filled
                    && is_matrix
                    && lexer.gap == Gap::Line
                    && lexer.token != Token::Mark(b',') =>
                {
                    return Ok(());
                }
                Token::Mark(b',') if !spaces => {
                    if !filled {
                        row.push("", Kind::Text);
                    }
                    (filled, commas) = (false, true);
                }
                Token::Word
                    if filled && (lexer.word.starts_with(b"/") || row.text.ends_with('/')) =>
                {
                    row.text += &lexer.text();
                    row.cells.last_mut().into_iter().for_each(|cell| cell.end = row.text.len());
                }
                Token::Word | Token::Quoted | Token::Open(_)
                    if !filled || !commas && lexer.gap > Gap::Nothing =>
                {
                    (spaces, filled) = (filled, true);
                    self.value(row)?;
                }
                _ if spaces => return Err(lexer.expected("values with spaces between them all")),
                _ => return Err(lexer.expected("a comma or a closing bracket")),
            }
            if row.cells.len() > most {
                reject_unless_cropped(row.place, self.options)?;
                row.cells.pop();
                row.kinds.pop();
                row.text.truncate(row.cells.last().map_or(0, |cell| cell.end));
            }
            self.lexer.advance()?;
        }
    }

    /// Adds the value at this token to the row, and stays at its last token.
    #[inline]
    pub fn value(&mut self, row: &mut Row) -> Result<()> {
        match self.lexer.token {
            Token::Quoted => row.push(&decode(&self.lexer.word), Kind::Text),
            Token::Word => row.push(&decode(&self.lexer.word), Kind::Number),
            Token::Open(_) => {
                self.skip_list()?;
                row.push("a list, expected a number", Kind::Unusable);
            }
            _ => return Err(self.lexer.expected("a value")),
        }
        Ok(())
    }

    fn skip_list(&mut self) -> Result<()> {
        let mut closes = Vec::new();
        loop {
            match self.lexer.token {
                Token::Open(_) if closes.len() >= MAX_NESTING => return Err(too_deep()),
                Token::Open(close) => closes.push(close),
                Token::Close(close) if closes.last() == Some(&close) => _ = closes.pop(),
                Token::Close(_) | Token::End => {
                    return Err(self.lexer.expected("brackets that match"));
                }
                _ => {}
            }
            if closes.is_empty() {
                return Ok(());
            }
            self.lexer.advance()?;
        }
    }
}
