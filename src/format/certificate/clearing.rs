//! `assignval-clearing/1`: the certificate of an auction's prices and allocation.

use std::fmt::{self, Display, Formatter};

use super::parts::{Reader, vector};
use crate::format::error::Result;
use crate::format::json::node::{Node, Object};
use crate::format::json::write::{array, quoted};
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
    let goods = goods.count()?;
    // A price sums two weights for each pin in its chain. A share is a ratio of determinants that
    // have a row for each good.
    let digits = options.max_digits.saturating_add(200).saturating_mul(goods.saturating_add(1));
    let reader = &mut Reader::new(goods, digits.saturating_mul(4));
    Ok(ClearingCertificate {
        prices: reader.prices(prices)?,
        rule: match &*rule.string(RULES)? {
            "lowest" => Rule::Lowest,
            "highest" => Rule::Highest,
            _ => return Err(rule.expected(RULES)),
        },
        bidders: bidders.each("an array of bidders", |award| read_award(award, reader))?,
        sold: read_fills(sold, "an array [offer, good, units]")?,
        pins: pins.each("an array of pins", |pin| read_pin(pin, reader))?,
    })
}

fn read_fills(node: Node, what: &str) -> Result<Vec<Fill>> {
    node.each("an array of arrays of three numbers", |fill| {
        let [line, good, units] = fill.tuple(what)?;
        Ok(Fill { line: line.count()?, good: good.count()?, units: units.units()? })
    })
}

fn read_award(node: Node, reader: &mut Reader) -> Result<Award> {
    let mut object = node.object("a bidder, as an object")?;
    let bundle = vector(object.take("bundle")?, reader.goods, |units| units.units())?;
    let proof = if let Some(mix) = object.optional("mix") {
        object.exactly([])?;
        Demanded::Mix(read_mix(mix, reader)?)
    } else {
        let [fills] = object.exactly(["fills"])?;
        Demanded::Fills(read_fills(fills, "an array [bid, good, units]")?)
    };
    Ok(Award { bundle, proof })
}

fn read_mix(node: Node, reader: &mut Reader) -> Result<Vec<Share>> {
    node.each("an array of shares", |part| {
        let [share, order] = part.object("a share, as an object")?.exactly(["share", "order"])?;
        let order = order.each("an array of goods", |good| good.count())?;
        Ok(Share { share: reader.number(share)?, order })
    })
}

fn read_pin(node: Node, reader: &mut Reader) -> Result<Pin> {
    let mut object = node.object("a pin, as an object")?;
    let (good, by) = (object.take("good")?.count()?, object.take("by")?.count()?);
    let witness = if let Some(offer) = object.optional("offer") {
        object.exactly([])?;
        Witness::Offer(offer.count()?)
    } else if let Some(mix) = object.optional("mix") {
        let [bidder] = object.exactly(["bidder"])?;
        Witness::Mix { bidder: bidder.count()?, mix: read_mix(mix, reader)? }
    } else {
        let [bidder, bid] = object.exactly(["bidder", "bid"])?;
        Witness::Bid { bidder: bidder.count()?, bid: bid.count()? }
    };
    Ok(Pin { good, by, witness })
}

pub(super) fn write(out: &mut Formatter<'_>, certificate: &ClearingCertificate) -> fmt::Result {
    let ClearingCertificate { rule, prices, bidders, sold, pins } = certificate;
    let (goods, prices, sold) = (prices.len(), quoted(prices), fills_json(sold));
    let (bidders, pins) = (array(bidders.iter().map(award_json)), array(pins.iter().map(pin_json)));
    write!(out, r#"{{"format": "{VERSION}", "goods": {goods}, "rule": "{rule}", "#)?;
    write!(out, r#""prices": {prices}, "bidders": {bidders}, "sold": {sold}, "pins": {pins}}}"#)
}

fn award_json(Award { bundle, proof }: &Award) -> String {
    match proof {
        Demanded::Fills(all) => {
            format!(r#"{{"bundle": {bundle:?}, "fills": {}}}"#, fills_json(all))
        }
        Demanded::Mix(mix) => format!(r#"{{"bundle": {bundle:?}, "mix": {}}}"#, mix_json(mix)),
    }
}

fn pin_json(Pin { good, by, witness }: &Pin) -> String {
    let witness = match witness {
        Witness::Bid { bidder, bid } => format!(r#""bidder": {bidder}, "bid": {bid}"#),
        Witness::Offer(offer) => format!(r#""offer": {offer}"#),
        Witness::Mix { bidder, mix } => format!(r#""bidder": {bidder}, "mix": {}"#, mix_json(mix)),
    };
    format!(r#"{{"good": {good}, "by": {by}, {witness}}}"#)
}

fn fills_json(fills: &[Fill]) -> impl Display {
    array(fills.iter().map(|Fill { line, good, units }| format!("[{line}, {good}, {units}]")))
}

fn mix_json(mix: &[Share]) -> impl Display {
    let share =
        |Share { share, order }: &Share| format!(r#"{{"share": "{share}", "order": {order:?}}}"#);
    array(mix.iter().map(share))
}
