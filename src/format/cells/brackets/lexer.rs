//! The tokens of a bracket list, in whichever language it was printed.

use std::io::BufRead;

use super::words::{argument_separator, is_type_name};
use crate::format::cells::encoding::decode;
use crate::format::error::{ReadError, Result, quote};
use crate::format::json::node::unquote;
use crate::model::limits::LimitError;
use crate::model::message::Message;
use crate::model::progress;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token {
    /// An opening bracket, with the closing bracket that matches it.
    Open(u8),
    Close(u8),
    /// `,`, `;` or `:`.
    Mark(u8),
    Word,
    Quoted,
    End,
}

/// The white space before a token.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    Nothing,
    Space,
    Line,
}

/// Cuts a text into tokens, one at a time. Its public fields describe the current token.
pub(super) struct Lexer<'a> {
    text: Box<dyn BufRead + 'a>,
    buffer: Vec<u8>,
    at: usize,
    /// How many bytes come before the buffer, how many before the current line, and how many the
    /// file has.
    done: usize,
    line_start: usize,
    pub size: usize,
    line: usize,
    pub token: Token,
    pub gap: Gap,
    /// The token's line and column, and its text.
    start: (usize, usize),
    pub word: Vec<u8>,
    /// The comments that have been passed, each with its line.
    pub comments: Vec<(usize, String)>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: Box<dyn BufRead + 'a>, size: usize) -> Lexer<'a> {
        Lexer {
            text,
            size,
            buffer: Vec::new(),
            at: 0,
            done: 0,
            line_start: 0,
            line: 1,
            token: Token::End,
            gap: Gap::Line,
            start: (1, 1),
            word: Vec::new(),
            comments: Vec::new(),
        }
    }

    #[inline]
    fn peek(&mut self) -> Result<Option<u8>> {
        match self.buffer.get(self.at) {
            Some(byte) => Ok(Some(*byte)),
            None => self.refill(),
        }
    }

    #[cold]
    fn refill(&mut self) -> Result<Option<u8>> {
        (self.done, self.at) = (self.done + self.buffer.len(), 0);
        progress::report("reading", self.done.min(self.size), self.size);
        self.buffer.clear();
        self.buffer.extend_from_slice(self.text.fill_buf()?);
        self.text.consume(self.buffer.len());
        let room = self.word.try_reserve(self.buffer.len());
        room.map_err(|_| self.error(LimitError::Memory.message()))?;
        Ok(self.buffer.first().copied())
    }

    /// Adds bytes to the word up to the first that `ends` it, which is returned but not taken.
    #[inline]
    fn take_until(&mut self, mut ends: impl FnMut(u8) -> bool) -> Result<Option<u8>> {
        while self.peek()?.is_some() {
            let rest = &self.buffer[self.at..];
            let end = rest.iter().position(|byte| ends(*byte));
            self.word.extend_from_slice(&rest[..end.unwrap_or(rest.len())]);
            self.at += end.unwrap_or(rest.len());
            if end.is_some() {
                return self.peek();
            }
        }
        Ok(None)
    }

    /// Passes over white space, and returns the byte after it.
    #[inline]
    pub fn visible(&mut self) -> Result<Option<u8>> {
        let mut last = 0;
        while let Some(byte) = self.peek()? {
            match byte {
                b' ' | b'\t' => {}
                b'\n' | b'\r' => {
                    self.line += usize::from((last, byte) != (b'\r', b'\n'));
                    self.line_start = self.done + self.at + 1;
                }
                _ => return Ok(Some(byte)),
            }
            (self.at, last) = (self.at + 1, byte);
        }
        Ok(None)
    }

    /// Treats this many bytes at the start of the text as comments, one for each line.
    pub fn pass_over(&mut self, bytes: usize) -> Result<()> {
        while self.visible()?.is_some() && self.done + self.at < bytes {
            let mut left = bytes - (self.done + self.at) + 1;
            self.word.clear();
            self.take_until(|byte| {
                left -= 1;
                left == 0 || b"\n\r".contains(&byte)
            })?;
            self.keep_comment();
        }
        Ok(())
    }

    /// Treats the current word and the rest of its line as a comment, and returns its text.
    pub fn comment(&mut self) -> Result<String> {
        self.take_until(|byte| b"\n\r".contains(&byte))?;
        self.keep_comment();
        Ok(self.text())
    }

    fn keep_comment(&mut self) {
        if self.comments.len() < 1000 && !self.word.starts_with(b"```") {
            let words = self.text().trim_start_matches(['#', '%', '/']).trim().into();
            self.comments.push((self.line, words));
        }
    }

    pub fn advance(&mut self) -> Result<()> {
        let (line, end) = (self.start.0, self.done + self.at);
        loop {
            let byte = self.visible()?;
            self.gap = match self.done + self.at > end {
                _ if self.line > line => Gap::Line,
                true => Gap::Space,
                false => Gap::Nothing,
            };
            self.start = (self.line, self.done + self.at - self.line_start + 1);
            self.word.clear();
            let Some(byte) = byte else {
                self.token = Token::End;
                return Ok(());
            };
            self.at += 1;
            self.word.push(byte);
            // `//` starts a comment, except after a value on the same line. There it is a fraction
            // in Julia, or applies a function in Mathematica.
            let is_free =
                self.gap == Gap::Line || matches!(self.token, Token::Mark(_) | Token::Open(_));
            self.token = match byte {
                b'[' => Token::Open(b']'),
                b'{' => Token::Open(b'}'),
                b'(' => Token::Open(b')'),
                b']' | b'}' | b')' => Token::Close(byte),
                b',' | b';' | b':' => Token::Mark(byte),
                b'"' | b'\'' => self.quoted(byte)?,
                b'#' | b'%' | b'`' | b'/'
                    if self.gap > Gap::Nothing
                        && (byte != b'/' || is_free && self.peek()? == Some(b'/')) =>
                {
                    self.comment()?;
                    continue;
                }
                _ => self.bare()?,
            };
            return Ok(());
        }
    }

    fn quoted(&mut self, mark: u8) -> Result<Token> {
        let mut escaped = false;
        let end = self.take_until(|byte| {
            let was = std::mem::replace(&mut escaped, false);
            escaped = byte == b'\\' && !was;
            byte == mark && !was || byte == b'\n'
        })?;
        if end != Some(mark) {
            return Err(self.error("found an opening quote, expected a closing one"));
        }
        self.at += 1;
        if self.word.contains(&b'\\') {
            self.word.push(mark);
            let text = self.text();
            self.word = unquote(&text).unwrap_or((&*text).into()).into_owned().into();
        } else {
            self.word.remove(0);
        }
        Ok(Token::Quoted)
    }

    /// A number or a name. `Fraction(1, 2)` and `Vector{Int64}` are one word each.
    fn bare(&mut self) -> Result<Token> {
        let ends =
            |byte: u8| !byte.is_ascii_digit() && (byte <= b' ' || b"[]{}(),;:\"'`".contains(&byte));
        let (open, close) = match self.take_until(ends)? {
            Some(b'{') if self.word[0].is_ascii_uppercase() => (b'{', b'}'),
            Some(b'[') if self.word == b"Missing" => (b'[', b']'),
            Some(b'(')
                if argument_separator(&self.text()).is_some() || !is_type_name(&self.text()) =>
            {
                (b'(', b')')
            }
            // Mathematica gives a real's precision behind a backtick.
            Some(b'`') => {
                let length = self.word.len();
                self.take_until(|byte| !b"`.0123456789".contains(&byte))?;
                self.word.truncate(length);
                self.take_until(ends)?;
                return Ok(Token::Word);
            }
            _ => return Ok(Token::Word),
        };
        let (name, mut depth) = (self.text(), 0);
        let end = self.take_until(|byte| {
            depth += i64::from(byte == open) - i64::from(byte == close);
            depth == 0 || byte == b'\n'
        })?;
        if end == Some(close) {
            self.at += 1;
            self.word.push(close);
            if let Some(between) = argument_separator(&name).filter(|_| open != b'{') {
                let text = self.text();
                let inner = text.get(name.len() + 1..text.len() - 1).unwrap_or("");
                let parts: Vec<&str> =
                    inner.split(',').map(|it| it.trim().trim_matches(['"', '\''])).collect();
                let is_missing = open == b'[' || inner.is_empty();
                self.word = if is_missing { name } else { parts.join(between) }.into();
            }
        }
        Ok(Token::Word)
    }

    pub fn text(&self) -> String {
        decode(&self.word).into_owned()
    }

    pub fn line(&self) -> usize {
        self.start.0
    }

    pub fn error(&self, message: impl Into<Message>) -> ReadError {
        ReadError::at_character(self.start, message)
    }

    pub fn expected(&self, what: &str) -> ReadError {
        let found = match self.token {
            Token::End => "the end of the file".into(),
            _ => quote(&self.text()),
        };
        self.error(format!("found {found}, expected {what}"))
    }
}
