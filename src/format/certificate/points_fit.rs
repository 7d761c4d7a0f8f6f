//! `assignval-fit/2`: the certificate of a fit to any set of bundles.

use std::fmt::{self, Formatter};

use num_rational::BigRational;

use super::parts::{Reader, bid_json, counts, exchange_json};
use crate::format::error::Result;
use crate::format::json::node::{Node, Object};
use crate::format::json::write::array;
use crate::format::options::ReadOptions;
use crate::model::bid::Bid;
use crate::model::domain::Domain;
use crate::model::fit::{PointsCertificate, PointsProof, Rule};

pub(super) const VERSION: &str = "assignval-fit/2";

/// `object` is the certificate, less its `format`.
pub(super) fn read(object: Object, options: &ReadOptions) -> Result<PointsCertificate> {
    let [goods, phi, bids, distance, lower_bound, proof] =
        object.exactly(["goods", "phi", "bids", "distance", "lower_bound", "proof"])?;
    let goods = goods.count()?;
    // A weight or a bound combines many of the table's fractions, so their lengths add up.
    let terms = 8 + 4 * goods.min(Domain::MOST_CAPPED_GOODS);
    let digits = options.max_digits.saturating_mul(terms).saturating_add(3000);
    let reader = &mut Reader::new(goods, digits);
    let bid = |node: Node| reader.bid(node).map(|(weights, supply)| Bid::at(&weights, supply));
    Ok(PointsCertificate {
        goods,
        phi: phi.count()?,
        bids: bids.each("an array of bids", bid)?,
        distance: reader.rational(distance)?,
        lower_bound: reader.rational(lower_bound)?,
        proof: read_proof(proof, reader)?,
    })
}

fn read_proof(node: Node, reader: &mut Reader) -> Result<PointsProof> {
    const KINDS: &str = r#""origin", "exchange" or "sum""#;
    let mut object = node.object("the proof, as an object")?;
    let kind = object.take("kind")?;
    match &*kind.string(KINDS)? {
        "origin" => object.exactly([]).map(|[]| PointsProof::Origin),
        "exchange" => reader.exchange(object).map(PointsProof::Exchange),
        "sum" => {
            let [terms] = object.exactly(["terms"])?;
            weighted(terms, "a rule and its multiplier", reader, read_rule).map(PointsProof::Sum)
        }
        _ => Err(kind.expected(KINDS)),
    }
}

fn read_rule(node: Node, reader: &mut Reader) -> Result<Rule> {
    const RULE: &str = r#"a rule: an object with the key "rhombus", "mix" or "cover""#;
    let mut object = node.object(RULE)?;
    if let Some(at) = object.optional("rhombus") {
        let [goods] = object.exactly(["goods"])?;
        let goods = counts(goods, "an array [i, k, l]")?;
        return Ok(Rule::Rhombus { at: reader.bundle(at)?, goods });
    }
    let mix = object.optional("mix");
    let at = mix.or_else(|| object.optional("cover")).ok_or_else(|| node.expected(RULE))?;
    let ([of], at) = (object.exactly(["of"])?, reader.bundle(at)?);
    let of = weighted(of, "a bundle and its share", reader, |node, reader| reader.bundle(node))?;
    Ok(if mix.is_some() { Rule::Mix { at, of } } else { Rule::Cover { at, of } })
}

/// An array of pairs, each of which has an item and a number. `pair` describes one in words.
fn weighted<T>(
    node: Node,
    pair: &str,
    reader: &mut Reader,
    read_item: impl Fn(Node, &mut Reader) -> Result<T>,
) -> Result<Vec<(T, BigRational)>> {
    node.each(&format!("an array in which each entry is {pair}"), |entry| {
        let [item, number] = entry.tuple(&format!("an array of {pair}"))?;
        Ok((read_item(item, reader)?, reader.rational(number)?))
    })
}

pub(super) fn write(out: &mut Formatter<'_>, certificate: &PointsCertificate) -> fmt::Result {
    let PointsCertificate { goods, phi, bids, distance, lower_bound, proof } = certificate;
    let bids = array(bids.iter().map(|bid| bid_json(&bid.weights, bid.supply)));
    write!(out, r#"{{"format": "{VERSION}", "goods": {goods}, "phi": {phi}, "bids": {bids}, "#)?;
    write!(
        out,
        r#""distance": "{distance}", "lower_bound": "{lower_bound}", "proof": {{"kind": "#
    )?;
    match proof {
        PointsProof::Origin => write!(out, r#""origin""#),
        PointsProof::Exchange(exchange) => out.write_str(&exchange_json(exchange)),
        PointsProof::Sum(terms) => {
            let terms = terms.iter().map(|(rule, y)| format!(r#"[{}, "{y}"]"#, rule_json(rule)));
            write!(out, r#""sum", "terms": {}"#, array(terms))
        }
    }?;
    write!(out, "}}}}")
}

fn rule_json(rule: &Rule) -> String {
    let (name, at, of) = match rule {
        Rule::Rhombus { at, goods } => {
            return format!(r#"{{"rhombus": {at:?}, "goods": {goods:?}}}"#);
        }
        Rule::Mix { at, of } => ("mix", at, of),
        Rule::Cover { at, of } => ("cover", at, of),
    };
    let of = array(of.iter().map(|(bundle, share)| format!(r#"[{bundle:?}, "{share}"]"#)));
    format!(r#"{{"{name}": {at:?}, "of": {of}}}"#)
}
