//! The JSON of E. Lock's `product-mix` package, whose `weight` is our supply and `vector` our
//! weights.

use num_traits::{One, ToPrimitive};

use super::node::{Node, unquote};
use crate::format::context::Context;
use crate::format::error::{Result, count};
use crate::format::listed::Listed;
use crate::format::number::Evaluator;
use crate::model::message::{Setting, message};
use crate::model::number::Number;

pub(crate) fn read(text: &str, context: &mut Context) -> Result<Listed> {
    let options = context.options;
    for (given, setting) in [
        (options.sheet.is_some(), Setting::Sheet),
        (options.range.is_some(), Setting::Range),
        (options.columns.is_some(), Setting::Columns),
        (options.down.is_some(), Setting::Down),
    ] {
        context.warn_if_unused(given, setting, "this is product-mix JSON");
    }
    let mut file = Node::parse(text)?.object(r#"a product-mix object with the key "bidlists""#)?;
    let lists_node = file.take("bidlists")?;
    let numbers = &mut context.numbers.evaluator;
    let goods = file.take("goods")?;
    let Ok(goods @ 1..=1_000_000) = usize::try_from(whole(goods, numbers)?) else {
        return Err(goods.expected("from 1 to a million goods"));
    };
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
            let message = message!(
                "found {found}, counted from 1, expected one for ",
                Setting::Bidder.number(bidder)
            );
            return Err(lists_node.error(message));
        }
        None => {}
    }
    let (mut bids, vector) = (Listed::new(goods), format!("a vector for {}", count(goods, "good")));
    for list in lists {
        let list = list.array("a list of bids")?;
        bids.bidders.push(list.len());
        for bid in list {
            bids.reserve()?;
            let mut bid = bid.object(r#"a bid with the keys "weight" and "vector""#)?;
            let node = bid.take("vector")?;
            let weights = node.array(&vector)?;
            if weights.len() != goods {
                return Err(node.expected(vector));
            }
            for weight in weights {
                bids.weights.push(number(weight, numbers)?);
            }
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
