//! Certificates, read strictly. Only their shape is judged here; `verify` judges the rest.

use num_rational::BigRational;

use crate::format::error::{ReadError, Result};
use crate::format::json::node::Node;
use crate::format::number::Evaluator;
use crate::format::options::ReadOptions;
use crate::model::bid::Bid;
use crate::model::certificate::{Certificate, Evidence, Inequality, Rhombus};
use crate::model::price::Price;

pub(in crate::format) const VERSION: &str = "assignval/1";

pub(in crate::format) fn read(text: &str, options: &ReadOptions) -> Result<Certificate> {
    if text.trim().is_empty() {
        return Err(ReadError::new("found an empty file, expected a certificate"));
    }
    let mut object = Node::parse(text)?.object("a certificate, which is a JSON object")?;
    // First, because another version may have other keys.
    let format = object.take("format")?;
    if format.string("a version in quotes")? != VERSION {
        return Err(format.expected(format!("the format version \"{VERSION}\"")));
    }
    let [phi, verdict, evidence] = object.exactly(["phi", "assignment_valuation", "evidence"])?;
    // A step sums multiples of up to five of the table's fractions, so their lengths add up.
    let mut numbers = Evaluator::new(options.max_digits.saturating_mul(8).saturating_add(100));
    Ok(Certificate {
        phi: phi.integer(COUNT)?,
        assignment_valuation: verdict.boolean()?,
        evidence: read_evidence(evidence, &mut numbers)?,
    })
}

pub(super) const COUNT: &str = "a JSON integer from 0 to 2^64 − 1";

fn read_evidence(node: Node, numbers: &mut Evaluator) -> Result<Evidence> {
    const KINDS: &str = r#""bids", "origin", "rhombus" or "prices""#;
    let mut object = node.object("the evidence, as an object")?;
    let kind = object.take("kind")?;
    match &*kind.string(KINDS)? {
        "bids" => {
            let [bids] = object.exactly(["bids"])?;
            let bids = bids.array("an array of bids")?.into_iter();
            bids.map(|bid| read_bid(bid, numbers)).collect::<Result<_>>().map(Evidence::Bids)
        }
        "origin" => object.exactly([]).map(|[]| Evidence::Origin),
        "rhombus" => {
            const NAMES: &str = r#""2.3", "2.4" or "2.5""#;
            let [name, at] = object.exactly(["inequality", "at"])?;
            let text = name.string(NAMES)?;
            let inequality = Inequality::ALL.into_iter().find(|known| known.to_string() == text);
            let inequality = inequality.ok_or_else(|| name.expected(NAMES))?;
            let [k, h] = at.pair("an array [k, h]")?;
            Ok(Evidence::Rhombus(Rhombus {
                inequality,
                k: k.integer(COUNT)?,
                h: h.integer(COUNT)?,
            }))
        }
        "prices" => {
            let [price, step] = object.exactly(["price", "step"])?;
            let [p1, p2] = price.pair("an array of two prices")?;
            let price = Price { p1: rational(p1, numbers)?, p2: rational(p2, numbers)? };
            Ok(Evidence::Prices { price, step: rational(step, numbers)? })
        }
        _ => Err(kind.expected(KINDS)),
    }
}

pub(super) fn read_bid(node: Node, numbers: &mut Evaluator) -> Result<Bid> {
    let [w1, w2, supply] = node.object("a bid, as an object")?.exactly(["w1", "w2", "supply"])?;
    let supply = supply.integer("a JSON integer of at most 38 digits")?;
    Ok(Bid { w1: rational(w1, numbers)?, w2: rational(w2, numbers)?, supply })
}

pub(super) fn rational(node: Node, numbers: &mut Evaluator) -> Result<BigRational> {
    let text = node.string(r#"a rational in quotes, such as "1/2""#)?;
    numbers.plain(&text).map(|number| number.to_rational()).map_err(|message| node.error(message))
}
