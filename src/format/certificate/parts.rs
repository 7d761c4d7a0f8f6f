//! The parts that several kinds of certificate have.

use std::fmt::Display;

use num_rational::BigRational;

use crate::format::error::Result;
use crate::format::json::node::{Node, Object};
use crate::format::json::write::quoted;
use crate::format::number::Evaluator;
use crate::model::certificate::Exchange;
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::rhombus::Inequality;

/// Reads the numbers and vectors of one certificate.
pub(super) struct Reader {
    /// The number of goods that the certificate states, which is the length of every vector.
    pub goods: usize,
    numbers: Evaluator,
}

impl Reader {
    pub fn new(goods: usize, max_digits: usize) -> Reader {
        Reader { goods, numbers: Evaluator::new(max_digits) }
    }

    pub fn number(&mut self, node: Node) -> Result<Number> {
        let text = node.string(r#"a rational in quotes, such as "1/2""#)?;
        self.numbers.plain(&text).map_err(|message| node.error(message))
    }

    pub fn rational(&mut self, node: Node) -> Result<BigRational> {
        Ok(self.number(node)?.to_rational())
    }

    /// A price or a weight for each good.
    pub fn prices(&mut self, node: Node) -> Result<Vec<Number>> {
        vector(node, self.goods, |price| self.number(price))
    }

    /// The units of each good.
    pub fn bundle(&self, node: Node) -> Result<Vec<usize>> {
        vector(node, self.goods, |units| units.count())
    }

    /// The weights and the supply of a bid.
    pub fn bid(&mut self, node: Node) -> Result<(Vec<Number>, i128)> {
        let [weights, supply] = node.object(BID)?.exactly(["weights", "supply"])?;
        Ok((self.prices(weights)?, supply.units()?))
    }

    /// A bid in the formats for triangles.
    pub fn two_good_bid(&mut self, node: Node) -> Result<TwoGoodBid> {
        let [w1, w2, supply] = node.object(BID)?.exactly(["w1", "w2", "supply"])?;
        Ok(TwoGoodBid { w1: self.rational(w1)?, w2: self.rational(w2)?, supply: supply.units()? })
    }

    /// `object` is the evidence, less its `kind`.
    pub fn exchange(&self, object: Object) -> Result<Exchange> {
        let [at, goods] = object.exactly(["at", "goods"])?;
        Ok(Exchange { at: self.bundle(at)?, goods: counts(goods, "an array [i, j, k, l]")? })
    }
}

const BID: &str = "a bid, as an object";

pub(super) fn inequality(node: Node) -> Result<Inequality> {
    const NAMES: &str = r#""2.3", "2.4" or "2.5""#;
    let name = node.string(NAMES)?;
    let known = Inequality::ALL.into_iter().find(|known| known.to_string() == name);
    known.ok_or_else(|| node.expected(NAMES))
}

/// An array of exactly N whole numbers.
pub(super) fn counts<const N: usize>(node: Node, what: &str) -> Result<[usize; N]> {
    node.each(what, |count| count.count())?.try_into().map_err(|_| node.expected(what))
}

/// What `read` makes of each entry of an array that has one entry for each good.
pub(super) fn vector<T>(
    node: Node,
    goods: usize,
    read: impl FnMut(Node) -> Result<T>,
) -> Result<Vec<T>> {
    node.vector(goods, &format!("an array of length {goods}, one entry for each good"), read)
}

pub(super) fn bid_json(weights: &[impl Display], supply: i128) -> String {
    format!(r#"{{"weights": {}, "supply": {supply}}}"#, quoted(weights))
}

pub(super) fn two_good_bid_json(w1: impl Display, w2: impl Display, supply: i128) -> String {
    format!(r#"{{"w1": "{w1}", "w2": "{w2}", "supply": {supply}}}"#)
}

/// What follows the key `kind` in evidence of this kind.
pub(super) fn exchange_json(Exchange { at, goods }: &Exchange) -> String {
    format!(r#""exchange", "at": {at:?}, "goods": {goods:?}"#)
}
