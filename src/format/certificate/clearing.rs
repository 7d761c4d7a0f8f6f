//! `assignval-clearing/1`, read strictly and written.

use std::io::{self, Write};

use super::parts::{COUNT, SUPPLY, number, vector};
use crate::format::error::Result;
use crate::format::json::node::{Node, Object};
use crate::format::json::write::{array, line};
use crate::format::number::Evaluator;
use crate::format::options::ReadOptions;
use crate::model::clearing::certificate::{
    Award, ClearingCertificate, Demanded, Fill, Pin, Rule, Share, Witness,
};

pub(super) const VERSION: &str = "assignval-clearing/1";

/// `object` is the certificate, less its `format`.
pub(super) fn read(object: Object, options: &ReadOptions) -> Result<ClearingCertificate> {
    const RULES: &str = r#""lowest" or "highest""#;
    let [goods, rule, prices, bidders, sold, pins] =
        object.exactly(["goods", "rule", "prices", "bidders", "sold", "pins"])?;
    let goods: usize = goods.integer(COUNT)?;
    // A price sums two weights for each pin in its chain. A share is a ratio of determinants that
    // have a row for each good.
    let digits = options.max_digits.saturating_add(200).saturating_mul(goods.saturating_add(1));
    let mut reader = Reader { goods, numbers: Evaluator::new(digits.saturating_mul(4)) };
    let prices = vector(prices, goods)?.into_iter();
    Ok(ClearingCertificate {
        rule: match &*rule.string(RULES)? {
            "lowest" => Rule::Lowest,
            "highest" => Rule::Highest,
            _ => return Err(rule.expected(RULES)),
        },
        prices: prices.map(|price| number(price, &mut reader.numbers)).collect::<Result<_>>()?,
        bidders: each(bidders, "an array of bidders", |award| reader.award(award))?,
        sold: fills(sold, "an array [offer, good, units]")?,
        pins: each(pins, "an array of pins", |pin| reader.pin(pin))?,
    })
}

fn each<T>(node: Node, what: &str, read: impl FnMut(Node) -> Result<T>) -> Result<Vec<T>> {
    let items = node.array(what)?;
    let mut values = Vec::with_capacity(items.len());
    items.into_iter().map(read).try_for_each(|value| value.map(|value| values.push(value)))?;
    Ok(values)
}

fn fills(node: Node, what: &str) -> Result<Vec<Fill>> {
    each(node, "an array of arrays of three numbers", |fill| {
        let [line, good, units] = fill.array(what)?.try_into().map_err(|_| fill.expected(what))?;
        let (line, good) = (line.integer(COUNT)?, good.integer(COUNT)?);
        Ok(Fill { line, good, units: units.integer(SUPPLY)? })
    })
}

struct Reader {
    goods: usize,
    numbers: Evaluator,
}

impl Reader {
    fn award(&mut self, node: Node) -> Result<Award> {
        let mut object = node.object("a bidder, as an object")?;
        let bundle = vector(object.take("bundle")?, self.goods)?.into_iter();
        let bundle = bundle.map(|units| units.integer(SUPPLY)).collect::<Result<_>>()?;
        let proof = match object.optional("mix") {
            Some(mix) => object.exactly([]).and_then(|[]| self.mix(mix)).map(Demanded::Mix)?,
            None => {
                let [list] = object.exactly(["fills"])?;
                Demanded::Fills(fills(list, "an array [bid, good, units]")?)
            }
        };
        Ok(Award { bundle, proof })
    }

    fn mix(&mut self, node: Node) -> Result<Vec<Share>> {
        each(node, "an array of shares", |part| {
            let [share, order] =
                part.object("a share, as an object")?.exactly(["share", "order"])?;
            let order = each(order, "an array of goods", |good| good.integer(COUNT))?;
            Ok(Share { share: number(share, &mut self.numbers)?, order })
        })
    }

    fn pin(&mut self, node: Node) -> Result<Pin> {
        let mut object = node.object("a pin, as an object")?;
        let (good, by) = (object.take("good")?.integer(COUNT)?, object.take("by")?.integer(COUNT)?);
        let witness = if let Some(offer) = object.optional("offer") {
            object.exactly([]).and_then(|[]| offer.integer(COUNT)).map(Witness::Offer)?
        } else if let Some(mix) = object.optional("mix") {
            let [bidder] = object.exactly(["bidder"])?;
            Witness::Mix { bidder: bidder.integer(COUNT)?, mix: self.mix(mix)? }
        } else {
            let [bidder, bid] = object.exactly(["bidder", "bid"])?;
            Witness::Bid { bidder: bidder.integer(COUNT)?, bid: bid.integer(COUNT)? }
        };
        Ok(Pin { good, by, witness })
    }
}

pub(crate) fn write(out: &mut dyn Write, certificate: &ClearingCertificate) -> io::Result<()> {
    let ClearingCertificate { rule, prices, bidders, sold, pins } = certificate;
    line(out, |out| {
        let goods = prices.len();
        write!(out, r#"{{"format": "{VERSION}", "goods": {goods}, "rule": "{rule}", "prices": "#)?;
        array(out, prices, |out, price| write!(out, r#""{price}""#))?;
        write!(out, r#", "bidders": "#)?;
        array(out, bidders, |out, Award { bundle, proof }| {
            write!(out, r#"{{"bundle": {bundle:?}, "#)?;
            match proof {
                Demanded::Fills(fills) => write_fills(out, "fills", fills)?,
                Demanded::Mix(mix) => write_mix(out, mix)?,
            }
            write!(out, "}}")
        })?;
        write!(out, ", ")?;
        write_fills(out, "sold", sold)?;
        write!(out, r#", "pins": "#)?;
        array(out, pins, |out, Pin { good, by, witness }| {
            write!(out, r#"{{"good": {good}, "by": {by}, "#)?;
            match witness {
                Witness::Bid { bidder, bid } => write!(out, r#""bidder": {bidder}, "bid": {bid}"#)?,
                Witness::Offer(offer) => write!(out, r#""offer": {offer}"#)?,
                Witness::Mix { bidder, mix } => {
                    write!(out, r#""bidder": {bidder}, "#)?;
                    write_mix(out, mix)?;
                }
            }
            write!(out, "}}")
        })?;
        write!(out, "}}")
    })
}

fn write_fills(out: &mut dyn Write, key: &str, fills: &[Fill]) -> io::Result<()> {
    write!(out, r#""{key}": "#)?;
    array(out, fills, |out, Fill { line, good, units }| write!(out, "[{line}, {good}, {units}]"))
}

fn write_mix(out: &mut dyn Write, mix: &[Share]) -> io::Result<()> {
    write!(out, r#""mix": "#)?;
    array(out, mix, |out, Share { share, order }| {
        write!(out, r#"{{"share": "{share}", "order": {order:?}}}"#)
    })
}
