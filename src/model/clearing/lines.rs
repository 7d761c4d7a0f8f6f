//! Bids or offers, as they are listed.

use crate::model::number::Number;

/// One bid or one offer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line<'a> {
    /// A bid's weight, or an offer's reserve, for each of the goods 0 to n. A blank is `None`.
    pub values: &'a [Option<Number>],
    /// A bid's supply, or an offer's quantity.
    pub units: i128,
}

/// A list of bids, or of offers, in one number of goods.
#[derive(Clone, Debug)]
pub(crate) struct Lines {
    goods: usize,
    /// Line by line, with good 0 first in each.
    pub(super) values: Vec<Option<Number>>,
    units: Vec<i128>,
}

impl Lines {
    pub(crate) fn new(goods: usize) -> Lines {
        Lines { goods, values: Vec::new(), units: Vec::new() }
    }

    /// Adds a line. It must have a value or a blank for each of the goods 1 to n.
    pub(crate) fn push(&mut self, values: impl IntoIterator<Item = Option<Number>>, units: i128) {
        self.values.push(Some(Number::ZERO));
        self.values.extend(values);
        self.units.push(units);
        assert_eq!(self.values.len(), self.units.len() * (self.goods + 1));
    }

    pub(crate) fn goods(&self) -> usize {
        self.goods
    }

    pub(crate) fn len(&self) -> usize {
        self.units.len()
    }

    /// The line at this place, counted from 0.
    #[inline]
    pub(crate) fn at(&self, place: usize) -> Line<'_> {
        let width = self.goods + 1;
        Line { values: &self.values[place * width..][..width], units: self.units[place] }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Line<'_>> + Clone {
        (0..self.len()).map(|place| self.at(place))
    }
}
