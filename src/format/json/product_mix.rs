//! The JSON of E. Lock's `product-mix` package, whose `weight` is our supply and `vector` our
//! weights.

use num_traits::{One, ToPrimitive};

use super::node::{Node, unquote};
use crate::format::context::Context;
use crate::format::error::Result;
use crate::format::listed::{BidFileKind, Bidder, Listed, chosen_bidder};
use crate::format::number::Evaluator;
use crate::model::message::Setting;
use crate::model::number::Number;
use crate::model::words::counted;

pub(crate) fn read(kind: BidFileKind, text: &str, context: &mut Context) -> Result<Listed> {
    let options = context.options;
    for (given, setting) in [
        (options.sheet.is_some(), Setting::Sheet),
        (options.range.is_some(), Setting::Range),
        (options.columns.is_some(), Setting::Columns),
        (options.down.is_some(), Setting::Down),
        (options.delimiter.is_some(), Setting::Delimiter),
        (options.labels.is_some(), Setting::Labels),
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
    let lists = lists_node.array("an array with one list of bids for each bidder")?;
    let bidders = lists.len();
    if let Some(stated) = file.optional("bidders")
        && whole(stated, numbers)? != bidders as i128
    {
        return Err(stated.expected(format!("{bidders}, the number of bid lists")));
    }
    let mut bids = Listed { goods, ..Listed::default() };
    let what = format!("a vector for {}", counted(goods, "good"));
    if let Some(node) = file.optional("supply").filter(|_| kind == BidFileKind::BidsWithBlanks) {
        bids.supply = Some(node.vector(goods, &what, |units| whole(units, numbers)));
    }
    let chosen = chosen_bidder(&vec![None; bidders], context)?;
    let numbers = &mut context.numbers.evaluator;
    for (at, list) in
        lists.into_iter().enumerate().filter(|(at, _)| chosen.is_none_or(|it| it == *at))
    {
        let (list, first) = (list.array("a list of bids")?, bids.supplies.len());
        let places = (first..first + list.len()).collect();
        bids.bidders.push(Bidder { name: None, number: at + 1, bids: places });
        for bid in list {
            bids.reserve()?;
            let mut bid = bid.object(r#"a bid with the keys "weight" and "vector""#)?;
            bids.weights
                .extend(bid.take("vector")?.vector(goods, &what, |it| number(it, numbers))?);
            bids.blanks.resize(bids.weights.len(), false);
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
