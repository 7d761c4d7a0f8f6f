//! Writing cells. There may be millions, so each is put together by hand, without `format!`.

use std::borrow::Borrow;
use std::io::{self, Write};

use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::model::triangle::cell::{Bounds, Cell};

/// Writes cells as one line of JSON, in the order in which they come. `out` needs no buffer of its own.
pub fn stream_cells(
    out: &mut dyn Write,
    cells: impl IntoIterator<Item = impl Borrow<Cell>>,
) -> io::Result<()> {
    let mut text = CellText::default();
    text.word(r#"{"cells": ["#);
    for (index, cell) in cells.into_iter().enumerate() {
        let cell = cell.borrow();
        let (price, bounds) = (cell.slope(), cell.bounds());
        let Bounds { x1: [l1, m1], x2: [l2, m2], sum: [l0, m0] } = bounds;
        let [lh, uh, lv, rv, urd, lld] = bounds.lengths();
        text.word(if index > 0 { ", " } else { "" });
        text.word(r#"{"slope": [""#).rational(&price.p1).word(r#"",""#).rational(&price.p2);
        text.word(r#""], "bounds": {"x1": ["#).integer(l1).word(",").integer(m1);
        text.word(r#"], "x2": ["#).integer(l2).word(",").integer(m2);
        text.word(r#"], "sum": ["#).integer(l0).word(",").integer(m0);
        text.word(r#"]}, "edges": {"lh": ""#).integer(lh).word(r#"", "uh": ""#).integer(uh);
        text.word(r#"", "lv": ""#).integer(lv).word(r#"", "rv": ""#).integer(rv);
        text.word(r#"", "urd": ""#).integer(urd).word(r#"", "lld": ""#).integer(lld);
        text.word(r#""}, "type": ""#).word(cell.cell_type().name()).word(r#""}"#);
        text.spill(out)?;
    }
    out.write_all(&text.word("]}\n").0)?;
    out.flush()
}

/// Text that is still to be written.
#[derive(Default)]
pub(crate) struct CellText(pub(crate) Vec<u8>);

impl CellText {
    #[inline(always)]
    pub(crate) fn word(&mut self, word: &str) -> &mut CellText {
        self.0.extend_from_slice(word.as_bytes());
        self
    }

    #[inline]
    pub(crate) fn integer(&mut self, value: i128) -> &mut CellText {
        if !(0..10_000).contains(&value) {
            return self.long_integer(value);
        }
        // A copy of fixed length, cut back, is quicker than one of varying length.
        let n = value as u32;
        let digits = u32::from_le_bytes(
            [n / 1000, n / 100 % 10, n / 10 % 10, n % 10].map(|digit| digit as u8 | b'0'),
        );
        let zeros = usize::from(n < 10) + usize::from(n < 100) + usize::from(n < 1000);
        self.0.extend_from_slice(&(digits >> (8 * zeros)).to_le_bytes());
        self.0.truncate(self.0.len() - zeros);
        self
    }

    fn long_integer(&mut self, value: i128) -> &mut CellText {
        match i64::try_from(value) {
            Ok(value) => self.word(itoa::Buffer::new().format(value)),
            Err(_) => self.word(itoa::Buffer::new().format(value)),
        }
    }

    pub(crate) fn rational(&mut self, value: &BigRational) -> &mut CellText {
        match (value.numer().to_i128(), value.denom().to_i128()) {
            (Some(num), Some(1)) => self.integer(num),
            (Some(num), Some(den)) => self.integer(num).word("/").integer(den),
            _ => self.word(&value.to_string()),
        }
    }

    /// Writes the text out, once there is enough of it.
    pub(crate) fn spill(&mut self, out: &mut dyn Write) -> io::Result<()> {
        if self.0.len() >= 1 << 16 {
            out.write_all(&self.0)?;
            self.0.clear();
        }
        Ok(())
    }
}
