//! `assignval-fit/1` as JSON. It is read strictly, but only its form is judged here.

use std::io::{self, Read, Seek, Write};

use super::parts::{COUNT, inequality, rational, read_bid};
use crate::format::cells::source::Source;
use crate::format::error::{ReadError, Result};
use crate::format::json::node::Node as Json;
use crate::format::json::write::{array, line};
use crate::format::number::Evaluator;
use crate::format::options::ReadOptions;
use crate::model::fit::{FitCertificate, Node, Proof};
use crate::model::progress;
use crate::model::triangle::bid::TwoGoodBid;
use crate::model::triangle::price::Price;
use crate::model::triangle::rhombus::Rhombus;

pub(in crate::format) const VERSION: &str = "assignval-fit/1";

/// Reads the certificate of a fit to a triangle, which may still be wrong: that is for
/// [`verify_fit`](crate::fit::verify_fit) to say.
///
/// It is as strict as [`read_certificate`](crate::format::read_certificate).
pub fn read_fit_certificate(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> std::result::Result<FitCertificate, ReadError> {
    read(&Source::open(&mut input)?.whole_text()?, options)
}

pub(in crate::format) fn read(text: &str, options: &ReadOptions) -> Result<FitCertificate> {
    let mut object = Json::parse(text)?.object("a certificate, which is a JSON object")?;
    let format = object.take("format")?;
    if format.string("a version in quotes")? != VERSION {
        return Err(format.expected(format!("the format version \"{VERSION}\"")));
    }
    let [phi, bids, distance, lower_bound, proof] =
        object.exactly(["phi", "bids", "distance", "lower_bound", "proof"])?;
    // A weight or a bound combines many of the table's fractions, so their lengths add up.
    let numbers = &mut Evaluator::new(options.max_digits.saturating_mul(8).saturating_add(3000));
    Ok(FitCertificate {
        phi: phi.integer(COUNT)?,
        bids: each(bids, "an array of bids", |bid| read_bid(bid, numbers))?,
        distance: rational(distance, numbers)?,
        lower_bound: rational(lower_bound, numbers)?,
        proof: read_proof(proof, numbers)?,
    })
}

fn each<T>(json: Json, what: &str, read: impl FnMut(Json) -> Result<T>) -> Result<Vec<T>> {
    json.array(what)?.into_iter().map(read).collect()
}

fn read_proof(json: Json, numbers: &mut Evaluator) -> Result<Proof> {
    const KINDS: &str = r#""origin", "prices" or "tree""#;
    let mut object = json.object("the proof, as an object")?;
    let kind = object.take("kind")?;
    match &*kind.string(KINDS)? {
        "origin" => object.exactly([]).map(|[]| Proof::Origin),
        "prices" => {
            let [price, step] = object.exactly(["price", "step"])?;
            let [p1, p2] = price.pair("an array of two prices")?;
            let (p1, p2) = (rational(p1, numbers)?, rational(p2, numbers)?);
            Ok(Proof::Prices { price: Price { p1, p2 }, step: rational(step, numbers)? })
        }
        "tree" => {
            let [nodes] = object.exactly(["nodes"])?;
            each(nodes, "an array of nodes", |node| read_node(node, numbers)).map(Proof::Tree)
        }
        _ => Err(kind.expected(KINDS)),
    }
}

fn read_node(json: Json, numbers: &mut Evaluator) -> Result<Node> {
    const NODE: &str = r#"a node: an object with the one key "split", "sum" or "hall""#;
    let mut object = json.object(NODE)?;
    let node = if let Some(rhombus) = object.optional("split") {
        Node::Split(read_rhombus(rhombus)?)
    } else if let Some(terms) = object.optional("sum") {
        Node::Sum(each(terms, "an array of terms", |term| {
            let [rhombus, y] = term.pair("an array of a rhombus and its multiplier")?;
            Ok((read_rhombus(rhombus)?, rational(y, numbers)?))
        })?)
    } else if let Some(triangles) = object.optional("hall") {
        Node::Hall(each(triangles, "an array of triangles", |triangle| {
            let [k, h] = triangle.pair("an array [k, h]")?;
            Ok((k.integer(COUNT)?, h.integer(COUNT)?))
        })?)
    } else {
        return Err(json.expected(NODE));
    };
    object.exactly([]).map(|[]| node)
}

fn read_rhombus(json: Json) -> Result<Rhombus> {
    const RHOMBUS: &str = r#"a rhombus, such as ["2.3", 0, 0]"#;
    let [name, k, h] = json.array(RHOMBUS)?[..] else { return Err(json.expected(RHOMBUS)) };
    Ok(Rhombus { inequality: inequality(name)?, k: k.integer(COUNT)?, h: h.integer(COUNT)? })
}

/// Writes the certificate of a fit to a triangle as one line of JSON.
pub fn write_fit_certificate(out: &mut dyn Write, certificate: &FitCertificate) -> io::Result<()> {
    let FitCertificate { phi, bids, distance, lower_bound, proof } = certificate;
    line(out, |out| {
        write!(out, r#"{{"format": "{VERSION}", "phi": {phi}, "bids": "#)?;
        array(out, bids, |out, TwoGoodBid { w1, w2, supply }| {
            write!(out, r#"{{"w1": "{w1}", "w2": "{w2}", "supply": {supply}}}"#)
        })?;
        write!(out, r#", "distance": "{distance}", "lower_bound": "{lower_bound}", "#)?;
        write!(out, r#""proof": {{"kind": "#)?;
        match proof {
            Proof::Origin => write!(out, r#""origin""#),
            Proof::Prices { price: Price { p1, p2 }, step } => {
                write!(out, r#""prices", "price": ["{p1}", "{p2}"], "step": "{step}""#)
            }
            Proof::Tree(nodes) => {
                write!(out, r#""tree", "nodes": "#)?;
                array(out, nodes.iter().enumerate(), |out, (index, node)| {
                    progress::report("writing", index, nodes.len());
                    write_node(out, node)
                })
            }
        }?;
        write!(out, "}}}}")
    })
}

fn write_node(out: &mut dyn Write, node: &Node) -> io::Result<()> {
    let name = |Rhombus { inequality, k, h }: &Rhombus| format!(r#"["{inequality}", {k}, {h}]"#);
    match node {
        Node::Split(rhombus) => write!(out, r#"{{"split": {}"#, name(rhombus)),
        Node::Sum(terms) => {
            write!(out, r#"{{"sum": "#)?;
            array(out, terms, |out, (rhombus, y)| write!(out, r#"[{}, "{y}"]"#, name(rhombus)))
        }
        Node::Hall(triangles) => {
            write!(out, r#"{{"hall": "#)?;
            array(out, triangles, |out, (k, h)| write!(out, "[{k}, {h}]"))
        }
    }?;
    write!(out, "}}")
}
