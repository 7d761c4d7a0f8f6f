//! A JSON value that is still text, so that numbers stay exact and errors know their place.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::format::error::{ReadError, Result, quote};
use crate::model::limits::room_for;
use crate::model::message::Message;

pub(crate) const MAX_NESTING: usize = 64;

/// Any JSON value. It is parsed only when it is asked for as an array, a string and so on.
#[derive(Clone, Copy)]
pub(crate) struct Node<'a> {
    document: &'a str,
    /// A slice of `document`.
    pub text: &'a str,
}

/// An object whose keys are distinct. Reading a member takes it out.
pub(crate) struct Object<'a> {
    node: Node<'a>,
    members: Vec<(String, Node<'a>)>,
}

impl<'a> Node<'a> {
    pub fn parse(document: &'a str) -> Result<Node<'a>> {
        let raw: &RawValue = serde_json::from_str(document).map_err(syntax_error)?;
        within_nesting(raw.get())?;
        Ok(Node { document, text: raw.get() })
    }

    fn child(self, raw: &'a RawValue) -> Node<'a> {
        Node { text: raw.get(), ..self }
    }

    pub fn error(self, message: impl Into<Message>) -> ReadError {
        let before = &self.document[..self.text.as_ptr().addr() - self.document.as_ptr().addr()];
        let column = before.chars().rev().take_while(|c| *c != '\n').count() + 1;
        ReadError::at_character((before.matches('\n').count() + 1, column), message)
    }

    pub fn expected(self, what: impl fmt::Display) -> ReadError {
        self.error(format!("found {}, expected {what}", quote(self.text)))
    }

    fn room_for_items(self) -> Result<()> {
        match self.text.len() {
            ..1_000_000 => Ok(()),
            _ => Ok(room_for(64 * memchr::memchr_iter(b',', self.text.as_bytes()).count())?),
        }
    }

    pub fn array(self, what: &str) -> Result<Vec<Node<'a>>> {
        self.room_for_items()?;
        let items: Vec<&RawValue> =
            serde_json::from_str(self.text).map_err(|_| self.expected(what))?;
        Ok(items.into_iter().map(|raw| self.child(raw)).collect())
    }

    /// An array of exactly N items.
    pub fn tuple<const N: usize>(self, what: &str) -> Result<[Node<'a>; N]> {
        self.array(what)?.try_into().map_err(|_| self.expected(what))
    }

    /// What `read` makes of each item of an array.
    pub fn each<T>(self, what: &str, mut read: impl FnMut(Node) -> Result<T>) -> Result<Vec<T>> {
        let items = self.array(what)?;
        let mut values = Vec::with_capacity(items.len());
        for item in items {
            values.push(read(item)?);
        }
        Ok(values)
    }

    /// Like [`each`](Node::each), for an array that must have this length.
    pub fn vector<T>(
        self,
        length: usize,
        what: &str,
        read: impl FnMut(Node) -> Result<T>,
    ) -> Result<Vec<T>> {
        match self.array(what)? {
            items if items.len() == length => items.into_iter().map(read).collect(),
            _ => Err(self.expected(what)),
        }
    }

    pub fn object(self, what: &str) -> Result<Object<'a>> {
        self.room_for_items()?;
        let Members(members) = serde_json::from_str(self.text).map_err(|_| self.expected(what))?;
        let mut keys = HashSet::new();
        if let Some((key, raw)) = members.iter().find(|(key, _)| !keys.insert(key)) {
            let message = format!("found the key {} again, expected each key once", quote(key));
            return Err(self.child(raw).error(message));
        }
        let members = members.into_iter().map(|(key, raw)| (key, self.child(raw))).collect();
        Ok(Object { node: self, members })
    }

    pub fn string(self, what: &str) -> Result<Cow<'a, str>> {
        unquote(self.text).ok_or_else(|| self.expected(what))
    }

    pub fn boolean(self) -> Result<bool> {
        self.text.parse().map_err(|_| self.expected("true or false"))
    }

    /// A whole number that is not negative. It has no quotes, no point and no exponent.
    pub fn count(self) -> Result<usize> {
        self.text.parse().map_err(|_| self.expected("a JSON integer from 0 to 2^64 − 1"))
    }

    /// A whole number of units, which may be negative and far larger than a count.
    pub fn units(self) -> Result<i128> {
        self.text.parse().map_err(|_| self.expected("a JSON integer of at most 38 digits"))
    }
}

impl<'a> Object<'a> {
    pub fn optional(&mut self, key: &str) -> Option<Node<'a>> {
        let at = self.members.iter().position(|(name, _)| name == key)?;
        Some(self.members.remove(at).1)
    }

    pub fn take(&mut self, key: &str) -> Result<Node<'a>> {
        let missing = || format!("found an object without the key \"{key}\", expected that key");
        self.optional(key).ok_or_else(|| self.node.error(missing()))
    }

    /// These members, in an object that has no others left.
    pub fn exactly<const N: usize>(mut self, keys: [&str; N]) -> Result<[Node<'a>; N]> {
        if let Some((key, node)) = self.members.iter().find(|(key, _)| !keys.contains(&&**key)) {
            let expected = if N == 0 { "no more keys".into() } else { keys.join(", ") };
            let key = quote(key);
            return Err(node.error(format!("found the unknown key {key}, expected {expected}")));
        }
        let mut nodes = [self.node; N];
        for (node, key) in nodes.iter_mut().zip(keys) {
            *node = self.take(key)?;
        }
        Ok(nodes)
    }
}

/// The contents of a JSON string, or `None` for any other value.
pub(crate) fn unquote(text: &str) -> Option<Cow<'_, str>> {
    match text.strip_prefix('"')?.strip_suffix('"')? {
        plain if !plain.contains('\\') => Some(plain.into()),
        _ => serde_json::from_str(text).ok().map(Cow::Owned),
    }
}

fn syntax_error(error: serde_json::Error) -> ReadError {
    let (line, column, message) = (error.line(), error.column(), error.to_string());
    let message = message.trim_end_matches(&format!(" at line {line} column {column}"));
    let place = (line.max(1), column.max(1));
    match error.is_data() {
        true => ReadError::at_character(place, message),
        false => ReadError::at_character(place, format!("not valid JSON: {message}")),
    }
}

/// Refuses valid JSON whose brackets are nested too deeply.
fn within_nesting(text: &str) -> Result<()> {
    let (mut depth, mut in_string, mut bytes) = (0, false, text.bytes());
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => _ = bytes.next(),
            b'"' => in_string = !in_string,
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth -= 1,
            _ => {}
        }
        if depth > MAX_NESTING {
            return Err(too_deep());
        }
    }
    Ok(())
}

pub(crate) fn too_deep() -> ReadError {
    ReadError::new(format!("found brackets nested past the limit of {MAX_NESTING} levels"))
}

/// All members of an object, where a map would let a repeated key win silently.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(json: D) -> Result<Self, D::Error> {
        json.deserialize_map(Members(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
