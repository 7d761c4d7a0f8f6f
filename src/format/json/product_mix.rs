//! The JSON of E. Lock's `product-mix` package, whose `weight` is our supply and `vector` our
//! weights.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

use super::node::{Node, unquote};
use crate::format::Context;
use crate::format::bids::BidList;
use crate::format::error::{Result, count};
use crate::format::number::Evaluator;
use crate::model::bid::Bid;
use crate::model::bids::Bids;
use crate::model::number::Number;

pub(in crate::format) fn read(text: &str, context: &mut Context) -> Result<BidList> {
    let mut file = Node::parse(text)?.object(r#"a product-mix object with the key "bidlists""#)?;
    let lists_node = file.take("bidlists")?;
    let numbers = &mut context.numbers.evaluator;
    let goods = file.take("goods")?;
    match whole(goods, numbers)? {
        2 => {}
        other => {
            return Err(goods.error(format!("found {other} goods, expected exactly two goods")));
        }
    }
    let mut lists = lists_node.array("an array with one list of bids for each bidder")?;
    let bidders = lists.len();
    if let Some(stated) = file.optional("bidders")
        && whole(stated, numbers)? != bidders as i128
    {
        return Err(stated.expected(format!("{bidders}, the number of bid lists")));
    }
    match context.options.bidder {
        Some(bidder) if (1..=bidders).contains(&bidder) => {
            lists = vec![lists[bidder - 1]];
            context.notes.push(format!("bidder {bidder} of {bidders}"));
        }
        Some(bidder) => {
            let found = count(bidders, "bidder");
            let message =
                format!("found {found}, counted from 1, expected one for --bidder {bidder}");
            return Err(lists_node.error(message));
        }
        None if bidders > 1 => context.notes.push(format!("the bids of {bidders} bidders joined")),
        None => {}
    }
    let mut bids = BidList::default();
    for list in lists {
        for bid in list.array("a list of bids")? {
            let mut bid = bid.object(r#"a bid with the keys "weight" and "vector""#)?;
            let [w1, w2] = bid.take("vector")?.pair("a vector for exactly two goods")?;
            bids.weights.push([number(w1, numbers)?, number(w2, numbers)?]);
            bids.supplies.push(whole(bid.take("weight")?, numbers)?);
        }
    }
    Ok(bids)
}

fn number(node: Node, numbers: &mut Evaluator) -> Result<Number> {
    let text = unquote(node.text).unwrap_or(node.text.into());
    numbers.plain(text.trim()).map_err(|message| node.error(message))
}

fn whole(node: Node, numbers: &mut Evaluator) -> Result<i128> {
    let value = number(node, numbers)?.to_rational();
    let whole = value.numer().to_i128().filter(|_| value.denom().is_one());
    whole.ok_or_else(|| node.expected("a whole number of at most 38 digits"))
}

/// A weight, such as 1/3, that no JSON number equals.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "the bid {bid} has a weight with no exact decimal form, which product-mix JSON needs; \
     CSV holds any fraction"
)]
pub struct InexactWeight {
    bid: Box<Bid>,
}

/// The bids as one bidder's product-mix JSON, ending in a newline. `supply` is the auctioneer's.
pub fn product_mix(bids: &Bids, supply: [u64; 2]) -> Result<String, InexactWeight> {
    let written = bids.as_slice().iter().map(|bid| match (decimal(&bid.w1), decimal(&bid.w2)) {
        (Some(w1), Some(w2)) => {
            Ok(format!(r#"{{"weight": {}, "vector": [{w1}, {w2}]}}"#, bid.supply))
        }
        _ => Err(InexactWeight { bid: Box::new(bid.clone()) }),
    });
    let (list, [s1, s2]) = (written.collect::<Result<Vec<_>, _>>()?.join(", "), supply);
    Ok(format!(r#"{{"goods": 2, "bidders": 1, "supply": [{s1}, {s2}], "bidlists": [[{list}]]}}"#)
        + "\n")
}

/// The finite decimal of a fraction in lowest terms, if it has one.
fn decimal(value: &BigRational) -> Option<String> {
    if value.denom().is_one() {
        return Some(value.numer().to_string());
    }
    // 2^a · 5^b divides 10^max(a, b), and b is less than half the length in bits.
    let places = value.denom().trailing_zeros()?.max(value.denom().bits() / 2) as usize;
    let (scaled, rest) =
        (value.numer().abs() * Pow::pow(BigInt::from(10), places)).div_rem(value.denom());
    let digits = scaled.to_string();
    let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    let (whole, fraction) = digits.split_at(digits.len() - places);
    let sign = if value.is_negative() { "-" } else { "" };
    rest.is_zero().then(|| format!("{sign}{whole}.{}", fraction.trim_end_matches('0')))
}
