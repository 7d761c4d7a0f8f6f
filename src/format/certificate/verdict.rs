//! The certificate of a verdict, in each version of its format.
//!
//! `assignval/1` is for triangles, and uses the paper's names: `w1` and `w2`, and rhombi.

use std::fmt::{self, Formatter};

use super::parts::{
    Reader, bid_json, counts, exchange_json, inequality, two_good_bid_json, vector,
};
use crate::format::error::Result;
use crate::format::json::node::{Node, Object};
use crate::format::json::write::{array, quoted};
use crate::format::options::ReadOptions;
use crate::model::bid::BidList;
use crate::model::certificate::{Certificate, Evidence, Version};
use crate::model::domain::Domain;
use crate::model::number::Number;
use crate::model::triangle::rhombus::Rhombus;

/// `object` is the certificate, less its `format`.
pub(crate) fn read(
    version: Version,
    mut object: Object,
    options: &ReadOptions,
) -> Result<Certificate> {
    let is_triangle = version == Version::One;
    let goods = if is_triangle { 2 } else { object.take("goods")?.count()? };
    let caps = match if is_triangle { None } else { object.optional("caps") } {
        None => Vec::new(),
        Some(caps) if version == Version::Two => counts::<2>(caps, "an array [a, b]")?.into(),
        Some(caps) => vector(caps, goods, |cap| cap.count())?,
    };
    let [phi, verdict, evidence] = object.exactly(["phi", "assignment_valuation", "evidence"])?;
    // A step sums multiples of two values and of each price, which sums two values and another.
    let terms = if is_triangle { 8 } else { 8 + 4 * Domain::MOST_CAPPED_GOODS.min(goods) };
    let digits = options.max_digits.saturating_mul(terms).saturating_add(100);
    let (phi, assignment_valuation) = (phi.count()?, verdict.boolean()?);
    let evidence = read_evidence(evidence, version, &mut Reader::new(goods, digits))?;
    Ok(Certificate { version, goods, phi, caps, assignment_valuation, evidence })
}

fn read_evidence(node: Node, version: Version, reader: &mut Reader) -> Result<Evidence> {
    let kinds = match version {
        Version::One => r#""bids", "origin", "rhombus" or "prices""#,
        Version::Two => r#""bids", "origin", "exchange" or "prices""#,
        Version::Three => r#""bids", "origin", "exchange" or "sets""#,
    };
    let mut object = node.object("the evidence, as an object")?;
    let kind = object.take("kind")?;
    match (&*kind.string(kinds)?, version) {
        ("bids", _) => {
            let [bids] = object.exactly(["bids"])?;
            // A certificate may state 0 goods. It is then wrong whatever its bids are.
            let mut list = BidList::empty(reader.goods.max(1));
            for bid in bids.array("an array of bids")? {
                let (mut weights, supply) = match version {
                    Version::One => {
                        reader.two_good_bid(bid).map(|it| (it.weights().into(), it.supply))
                    }
                    _ => reader.bid(bid),
                }?;
                weights.resize(list.goods(), Number::ZERO);
                list.push(&weights, supply);
            }
            Ok(Evidence::Bids(list))
        }
        ("origin", _) => object.exactly([]).map(|[]| Evidence::Origin),
        ("rhombus", Version::One) => {
            let [name, at] = object.exactly(["inequality", "at"])?;
            let (inequality, [k, h]) = (inequality(name)?, counts(at, "an array [k, h]")?);
            Ok(Evidence::Rhombus(Rhombus { inequality, k, h }))
        }
        ("exchange", Version::Two | Version::Three) => {
            reader.exchange(object).map(Evidence::Exchange)
        }
        ("prices", Version::One | Version::Two) => {
            let [price, step] = object.exactly(["price", "step"])?;
            Ok(Evidence::Prices { price: reader.prices(price)?, step: reader.number(step)? })
        }
        ("sets", Version::Three) => {
            let [price, step, sets] = object.exactly(["price", "step", "sets"])?;
            let (price, step) = (reader.prices(price)?, reader.number(step)?);
            let set = |set: Node| set.each("a set, as an array of goods", |good| good.count());
            Ok(Evidence::Sets { price, step, sets: sets.each("an array of sets", set)? })
        }
        _ => Err(kind.expected(kinds)),
    }
}

pub(super) fn write(out: &mut Formatter<'_>, certificate: &Certificate) -> fmt::Result {
    let Certificate { version, goods, phi, caps, assignment_valuation, evidence } = certificate;
    write!(out, r#"{{"format": "{version}", "#)?;
    if *version != Version::One {
        write!(out, r#""goods": {goods}, "#)?;
    }
    write!(out, r#""phi": {phi}, "#)?;
    if !caps.is_empty() {
        write!(out, r#""caps": {caps:?}, "#)?;
    }
    write!(out, r#""assignment_valuation": {assignment_valuation}, "evidence": {{"kind": "#)?;
    let bid = |(weights, supply): (&[Number], i128)| match (version, weights) {
        (Version::One, [w1, w2]) => two_good_bid_json(w1, w2, supply),
        _ => bid_json(weights, supply),
    };
    match evidence {
        Evidence::Bids(bids) => {
            write!(out, r#""bids", "bids": {}"#, array(bids.entries().map(bid)))
        }
        Evidence::Origin => write!(out, r#""origin""#),
        Evidence::Rhombus(Rhombus { inequality, k, h }) => {
            write!(out, r#""rhombus", "inequality": "{inequality}", "at": [{k}, {h}]"#)
        }
        Evidence::Exchange(exchange) => out.write_str(&exchange_json(exchange)),
        Evidence::Prices { price, step } => {
            write!(out, r#""prices", "price": {}, "step": "{step}""#, quoted(price))
        }
        Evidence::Sets { price, step, sets } => {
            write!(out, r#""sets", "price": {}, "step": "{step}", "sets": {sets:?}"#, quoted(price))
        }
    }?;
    write!(out, "}}}}")
}
