//! `assignval-fit/1`: the certificate of a fit to a triangle.

use std::fmt::{self, Formatter};

use super::parts::{Reader, counts, inequality, two_good_bid_json};
use crate::format::error::Result;
use crate::format::json::node::{Node as Json, Object};
use crate::format::json::write::array;
use crate::format::options::ReadOptions;
use crate::model::fit::{FitCertificate, Node, Proof};
use crate::model::progress;
use crate::model::triangle::price::Price;
use crate::model::triangle::rhombus::Rhombus;

pub(crate) const VERSION: &str = "assignval-fit/1";

/// `object` is the certificate, less its `format`.
pub(crate) fn read(object: Object, options: &ReadOptions) -> Result<FitCertificate> {
    let [phi, bids, distance, lower_bound, proof] =
        object.exactly(["phi", "bids", "distance", "lower_bound", "proof"])?;
    // A weight or a bound combines many of the table's fractions, so their lengths add up.
    let reader = &mut Reader::new(2, options.max_digits.saturating_mul(8).saturating_add(3000));
    Ok(FitCertificate {
        phi: phi.count()?,
        bids: bids.each("an array of bids", |bid| reader.two_good_bid(bid))?,
        distance: reader.rational(distance)?,
        lower_bound: reader.rational(lower_bound)?,
        proof: read_proof(proof, reader)?,
    })
}

fn read_proof(json: Json, reader: &mut Reader) -> Result<Proof> {
    const KINDS: &str = r#""origin", "prices" or "tree""#;
    let mut object = json.object("the proof, as an object")?;
    let kind = object.take("kind")?;
    match &*kind.string(KINDS)? {
        "origin" => object.exactly([]).map(|[]| Proof::Origin),
        "prices" => {
            let [price, step] = object.exactly(["price", "step"])?;
            let [p1, p2] = price.tuple("an array of two prices")?;
            let price = Price { p1: reader.rational(p1)?, p2: reader.rational(p2)? };
            Ok(Proof::Prices { price, step: reader.rational(step)? })
        }
        "tree" => {
            let [nodes] = object.exactly(["nodes"])?;
            nodes.each("an array of nodes", |node| read_node(node, reader)).map(Proof::Tree)
        }
        _ => Err(kind.expected(KINDS)),
    }
}

fn read_node(json: Json, reader: &mut Reader) -> Result<Node> {
    const NODE: &str = r#"a node: an object with the one key "split", "sum" or "hall""#;
    let mut object = json.object(NODE)?;
    let node = if let Some(rhombus) = object.optional("split") {
        Node::Split(read_rhombus(rhombus)?)
    } else if let Some(terms) = object.optional("sum") {
        Node::Sum(terms.each("an array of terms", |term| {
            let [rhombus, y] = term.tuple("an array of a rhombus and its multiplier")?;
            Ok((read_rhombus(rhombus)?, reader.rational(y)?))
        })?)
    } else if let Some(triangles) = object.optional("hall") {
        let place = |triangle: Json| Ok(counts::<2>(triangle, "an array [k, h]")?.into());
        Node::Hall(triangles.each("an array of triangles", place)?)
    } else {
        return Err(json.expected(NODE));
    };
    object.exactly([]).map(|[]| node)
}

fn read_rhombus(json: Json) -> Result<Rhombus> {
    let [name, k, h] = json.tuple(r#"a rhombus, such as ["2.3", 0, 0]"#)?;
    Ok(Rhombus { inequality: inequality(name)?, k: k.count()?, h: h.count()? })
}

pub(super) fn write(out: &mut Formatter<'_>, certificate: &FitCertificate) -> fmt::Result {
    let FitCertificate { phi, bids, distance, lower_bound, proof } = certificate;
    let bids = array(bids.iter().map(|bid| two_good_bid_json(&bid.w1, &bid.w2, bid.supply)));
    write!(out, r#"{{"format": "{VERSION}", "phi": {phi}, "bids": {bids}, "#)?;
    write!(
        out,
        r#""distance": "{distance}", "lower_bound": "{lower_bound}", "proof": {{"kind": "#
    )?;
    match proof {
        Proof::Origin => write!(out, r#""origin""#),
        Proof::Prices { price: Price { p1, p2 }, step } => {
            write!(out, r#""prices", "price": ["{p1}", "{p2}"], "step": "{step}""#)
        }
        Proof::Tree(nodes) => {
            let reported = nodes.iter().enumerate().map(|(index, node)| {
                progress::report("writing", index, nodes.len());
                node_json(node)
            });
            write!(out, r#""tree", "nodes": {}"#, array(reported))
        }
    }?;
    write!(out, "}}}}")
}

fn node_json(node: &Node) -> String {
    let name = |Rhombus { inequality, k, h }: &Rhombus| format!(r#"["{inequality}", {k}, {h}]"#);
    match node {
        Node::Split(rhombus) => format!(r#"{{"split": {}}}"#, name(rhombus)),
        Node::Sum(terms) => {
            let terms = terms.iter().map(|(rhombus, y)| format!(r#"[{}, "{y}"]"#, name(rhombus)));
            format!(r#"{{"sum": {}}}"#, array(terms))
        }
        Node::Hall(triangles) => {
            format!(
                r#"{{"hall": {}}}"#,
                array(triangles.iter().map(|(k, h)| format!("[{k}, {h}]")))
            )
        }
    }
}
