//! JSON tables, `{"rows": [[…], …]}` or a bare array of rows, read one row at a time.

use std::fmt;
use std::io::BufReader;

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::node::{syntax_error, unquote, within_nesting};
use crate::format::error::{ReadError, Result, quote};
use crate::format::grid::{Grid, Layout};
use crate::format::row::{Kind, Origin, Row};
use crate::format::source::Source;
use crate::format::{Context, Triangle};
use crate::model::progress;

pub(in crate::format) fn read(source: &mut Source, context: &mut Context) -> Result<Triangle> {
    context.numbers.presume_point();
    let size = source.size;
    let grid = Grid::new(Layout::default(), size / 2);
    let mut reader = Reader { grid, context, row: Row::default(), size, done: 0, refusal: None };
    // serde_json reads byte by byte, which is fast only straight from a `BufReader`.
    let mut json = serde_json::Deserializer::from_reader(BufReader::new(source.text()?));
    match json.deserialize_any(&mut reader).and_then(|()| json.end()) {
        Ok(()) => reader.grid.finish(reader.context),
        Err(error) if error.is_syntax() => Err(syntax_error(error)
            .advise("in JSON a fraction needs quotes, and a missing value is null")),
        Err(error) => Err(reader.refusal.unwrap_or_else(|| syntax_error(error))),
    }
}

struct Reader<'a, 'b> {
    grid: Grid,
    context: &'a mut Context<'b>,
    row: Row,
    size: usize,
    done: usize,
    /// Our own error, for which serde's has no room.
    refusal: Option<ReadError>,
}

impl Reader<'_, '_> {
    fn push(&mut self, text: &str) -> Result<()> {
        self.done += text.len();
        progress::report("reading", self.done.min(self.size), self.size);
        self.row.reset(Origin::Json, self.row.place.row + 1);
        let cells: Vec<&RawValue> = serde_json::from_str(text).map_err(|_| {
            self.row.place.error(format!("found {}, expected an array of numbers", quote(text)))
        })?;
        for cell in cells.into_iter().map(RawValue::get) {
            match unquote(cell) {
                Some(string) => self.row.push(&string, Kind::Text),
                None => self.row.push(cell, Kind::Number),
            }
        }
        self.grid.push(&self.row, self.context)
    }

    fn pass<E: Error>(&mut self, outcome: Result<()>) -> Result<(), E> {
        outcome.map_err(|error| E::custom(self.refusal.insert(error)))
    }
}

impl<'de> DeserializeSeed<'de> for &mut Reader<'_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for &mut Reader<'_, '_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an array of rows")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut rows: A) -> Result<(), A::Error> {
        while let Some(row) = rows.next_element::<Box<RawValue>>()? {
            let outcome = self.push(row.get());
            self.pass(outcome)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let (mut found, mut others) = (false, Vec::new());
        while let Some(key) = map.next_key::<String>()? {
            if key != "rows" {
                self.pass(within_nesting(map.next_value::<Box<RawValue>>()?.get()))?;
                others.push(key);
            } else if std::mem::replace(&mut found, true) {
                return Err(Error::custom("found the key `rows` again, expected each key once"));
            } else {
                map.next_value_seed(&mut *self)?;
            }
        }
        if !found {
            let has = |key: &str| others.iter().any(|other| other == key);
            let what = match () {
                () if has("bidlists") => "product-mix bids",
                () if has("evidence") => "a certificate",
                () => "an object",
            };
            return Err(Error::custom(format!(
                "found {what}, expected a table with the key \"rows\""
            )));
        }
        if !others.is_empty() {
            self.context
                .notes
                .push(format!("keys other than \"rows\" ignored: {}", quote(&others.join(", "))));
        }
        Ok(())
    }
}
