//! The parts that several kinds of certificate have.

use num_rational::BigRational;

use crate::format::error::Result;
use crate::format::json::node::Node;
use crate::format::number::Evaluator;
use crate::model::number::Number;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::rhombus::Inequality;

pub(super) const COUNT: &str = "a JSON integer from 0 to 2^64 − 1";
pub(super) const SUPPLY: &str = "a JSON integer of at most 38 digits";

pub(super) fn number(node: Node, numbers: &mut Evaluator) -> Result<Number> {
    let text = node.string(r#"a rational in quotes, such as "1/2""#)?;
    numbers.plain(&text).map_err(|message| node.error(message))
}

pub(super) fn rational(node: Node, numbers: &mut Evaluator) -> Result<BigRational> {
    number(node, numbers).map(|number| number.to_rational())
}

pub(super) fn read_bid(node: Node, numbers: &mut Evaluator) -> Result<TwoGoodBid> {
    let [w1, w2, supply] = node.object("a bid, as an object")?.exactly(["w1", "w2", "supply"])?;
    let supply = supply.integer(SUPPLY)?;
    Ok(TwoGoodBid { w1: rational(w1, numbers)?, w2: rational(w2, numbers)?, supply })
}

pub(super) fn inequality(node: Node) -> Result<Inequality> {
    const NAMES: &str = r#""2.3", "2.4" or "2.5""#;
    let name = node.string(NAMES)?;
    let known = Inequality::ALL.into_iter().find(|known| known.to_string() == name);
    known.ok_or_else(|| node.expected(NAMES))
}

/// An array of exactly N whole numbers.
pub(super) fn counts<const N: usize>(node: Node, what: &str) -> Result<[usize; N]> {
    let counts = node.array(what)?.into_iter().map(|count| count.integer(COUNT));
    counts.collect::<Result<Vec<_>>>()?.try_into().map_err(|_| node.expected(what))
}

/// An array with one entry for each good.
pub(super) fn vector(node: Node<'_>, goods: usize) -> Result<Vec<Node<'_>>> {
    let what = format!("an array of length {goods}, one entry for each good");
    let entries = node.array(&what)?;
    if entries.len() == goods { Ok(entries) } else { Err(node.expected(what)) }
}
