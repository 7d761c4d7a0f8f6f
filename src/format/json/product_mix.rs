//! The JSON of E. Lock's `product-mix` package, whose `weight` is our supply and `vector` our
//! weights.

use num_traits::{One, ToPrimitive};

use super::node::{Node, unquote};
use crate::format::Context;
use crate::format::bids::BidList;
use crate::format::error::{Result, count};
use crate::format::number::Evaluator;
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
