//! Objects in braces. One is either a record, whose keys act as a header, or a wrapper with the
//! table under the key `rows`.

use std::collections::HashMap;

use super::lexer::Token;
use super::list::{List, Objects};
use crate::format::cells::text::lines::most_cells;
use crate::format::error::{ReadError, Result, quote};
use crate::format::row::{Kind, Origin, Row};
use crate::format::words::header::{BIDS, LONG};

impl List<'_> {
    /// Reads an object, starting at its current key. Returns false if it is the wrapper around the
    /// rows, and true if it is a record.
    pub fn object(&mut self, row: &mut Row) -> Result<bool> {
        let outermost = self.levels.len() == 1;
        if self.objects.keys.is_empty() || outermost && self.objects.has_rows {
            return self.first_object(row, outermost);
        }
        self.start_row(row)?;
        let count = self.objects.keys.len();
        // A key that is left out is a missing value.
        row.push("null", Kind::Number);
        row.cells.resize(count, 0..4);
        row.kinds.resize(count, Kind::Number);
        for usual in 0.. {
            let (Objects { keys, places, .. }, key) = (&self.objects, &self.lexer.word);
            let place =
                if keys.get(usual) == Some(key) { Some(usual) } else { places.get(key).copied() };
            let has_role = |name: &str| [LONG, BIDS].iter().any(|it| it.loose_role(name).is_some());
            match place {
                Some(place) if row.cells[place].start > 0 => return Err(self.repeated_key()),
                None if has_role(&self.lexer.text())
                    || key.first().is_some_and(u8::is_ascii_digit) =>
                {
                    return Err(self.lexer.expected("the keys of the first record"));
                }
                _ => self.pass_key()?,
            }
            self.value(row)?;
            if let (Some(place), Some(cell), Some(kind)) = (place, row.cells.pop(), row.kinds.pop())
            {
                (row.cells[place], row.kinds[place]) = (cell, kind);
            }
            if !self.next_member()? {
                break;
            }
        }
        Ok(true)
    }

    fn first_object(&mut self, row: &mut Row, outermost: bool) -> Result<bool> {
        let (mut header, mut values) = (Row::default(), Row::default());
        header.reset(Origin::List, 0);
        header.heading = true;
        let (mut places, start) = (HashMap::new(), self.lexer.error("found an object"));
        let mut at_rows = false;
        while !at_rows {
            let key = self.lexer.text();
            at_rows = outermost && key == "rows";
            let is_new = places.insert(self.lexer.word.clone(), places.len()).is_none();
            if !is_new || at_rows && self.objects.has_rows {
                return Err(self.repeated_key());
            } else if places.len() > most_cells(self.options) {
                return Err(self.lexer.expected("fewer keys in one object"));
            }
            self.pass_key()?;
            if !at_rows {
                header.push(&key, Kind::Text);
                self.value(&mut values)?;
                if !self.next_member()? {
                    break;
                }
            }
        }
        if at_rows && !matches!(self.lexer.token, Token::Open(_)) {
            return Err(self.lexer.expected("an array of rows"));
        }
        if at_rows || outermost && self.objects.has_rows {
            self.objects.has_rows = true;
            for at in 0..header.cells.len().min(100) {
                let member = format!("{} {}", header.cell(at), values.cell(at));
                self.lexer.comments.push((self.lexer.line(), member));
                self.objects.ignored.push(header.cell(at).into());
            }
            return Ok(false);
        }
        if outermost && values.kinds.contains(&Kind::Unusable) {
            return Err(no_table(&header, start));
        }
        self.start_row(row)?;
        *row = Row { place: row.place, ..values };
        self.objects.keys = vec![Vec::new(); places.len()];
        places.iter().for_each(|(key, at)| self.objects.keys[*at].clone_from(key));
        self.objects.places = places;
        self.ready.push_back(header);
        Ok(true)
    }

    fn repeated_key(&self) -> ReadError {
        let key = quote(&self.lexer.text());
        self.lexer.error(format!("found the key {key} again, expected each key once"))
    }

    fn pass_key(&mut self) -> Result<()> {
        if !matches!(self.lexer.token, Token::Quoted | Token::Word) || !self.colon_follows()? {
            return Err(self.lexer.expected("a key and a colon"));
        }
        self.lexer.advance()?;
        self.lexer.advance()
    }

    /// Moves from a value to the next key, or else to the closing brace.
    fn next_member(&mut self) -> Result<bool> {
        self.lexer.advance()?;
        match self.lexer.token {
            Token::Mark(b',') => self.lexer.advance()?,
            Token::Close(_) => {}
            _ => return Err(self.lexer.expected("a comma or a closing brace")),
        }
        Ok(!matches!(self.lexer.token, Token::Close(_)))
    }
}

fn no_table(keys: &Row, found: ReadError) -> ReadError {
    let has = |key: &str| keys.filled().any(|at| keys.cell(at) == key);
    match () {
        () if has("bidlists") => ReadError::new("found product-mix bids, expected a table"),
        () if has("format") => ReadError::new("found a certificate, expected a table or bids"),
        () => found.advise("expected one with the key \"rows\", or records as pandas writes them with to_json(orient=\"records\")"),
    }
}
