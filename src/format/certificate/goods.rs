//! `assignval/2`, read strictly and written. Only its form is judged here; `verify` judges the rest.

use std::io::{self, Read, Seek, Write};

use num_rational::BigRational;

use super::triangle::{self, COUNT, rational};
use crate::format::ReadOptions;
use crate::format::error::{ReadError, Result};
use crate::format::json::node::Node;
use crate::format::number::Evaluator;
use crate::format::source::Source;
use crate::format::write::{array, line, write_certificate};
use crate::model::goods::bid::Bid;
use crate::model::goods::certificate::{AnyCertificate, Certificate, Evidence, Exchange};
use crate::model::goods::shape::Shape;

const VERSION: &str = "assignval/2";

/// Reads an `assignval/1` or `assignval/2` certificate, which may still be wrong: that is for
/// [`verify`](crate::goods::verify()) to say.
///
/// An unknown version, an unknown or repeated key, a value of the wrong type and a vector of the
/// wrong length are errors. Of the options only `max_digits` counts.
pub fn read_any_certificate(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<AnyCertificate> {
    read(&Source::open(&mut input, &mut Vec::new())?.whole_text()?, options)
}

pub(crate) fn read(text: &str, options: &ReadOptions) -> Result<AnyCertificate> {
    if text.trim().is_empty() {
        return Err(ReadError::new("found an empty file, expected a certificate"));
    }
    let mut object = Node::parse(text)?.object("a certificate, which is a JSON object")?;
    let format = object.take("format")?;
    match &*format.string("a version in quotes")? {
        VERSION => {}
        triangle::VERSION => return triangle::read(text, options).map(AnyCertificate::Triangle),
        _ => {
            let first = triangle::VERSION;
            return Err(format.expected(format!("the format version \"{first}\" or \"{VERSION}\"")));
        }
    }
    let caps = object.optional("caps").map(|caps| counts(caps, "an array [a, b]")).transpose()?;
    let [goods, phi, verdict, evidence] =
        object.exactly(["goods", "phi", "assignment_valuation", "evidence"])?;
    let goods: usize = goods.integer(COUNT)?;
    // A step sums multiples of two values and of each price, which sums two values and another.
    let terms = 8 + 4 * goods.min(Shape::MOST_GOODS);
    let numbers = Evaluator::new(options.max_digits.saturating_mul(terms).saturating_add(100));
    Ok(AnyCertificate::Other(Certificate {
        goods,
        phi: phi.integer(COUNT)?,
        caps,
        assignment_valuation: verdict
            .text
            .parse()
            .map_err(|_| verdict.expected("true or false"))?,
        evidence: Reader { goods, numbers }.evidence(evidence)?,
    }))
}

fn counts<const N: usize>(node: Node, what: &str) -> Result<[usize; N]> {
    let counts = node.array(what)?.into_iter().map(|count| count.integer(COUNT));
    counts.collect::<Result<Vec<_>>>()?.try_into().map_err(|_| node.expected(what))
}

struct Reader {
    goods: usize,
    numbers: Evaluator,
}

impl Reader {
    fn evidence(&mut self, node: Node) -> Result<Evidence> {
        const KINDS: &str = r#""bids", "origin", "exchange" or "prices""#;
        let mut object = node.object("the evidence, as an object")?;
        let kind = object.take("kind")?;
        match &*kind.string(KINDS)? {
            "bids" => {
                let [bids] = object.exactly(["bids"])?;
                let bids = bids.array("an array of bids")?.into_iter();
                bids.map(|bid| self.bid(bid)).collect::<Result<_>>().map(Evidence::Bids)
            }
            "origin" => object.exactly([]).map(|[]| Evidence::Origin),
            "exchange" => {
                let [at, goods] = object.exactly(["at", "goods"])?;
                let at = self.vector(at)?.into_iter().map(|units| units.integer(COUNT));
                let (at, goods) =
                    (at.collect::<Result<_>>()?, counts(goods, "an array [i, j, k, l]")?);
                Ok(Evidence::Exchange(Exchange { at, goods }))
            }
            "prices" => {
                let [price, step] = object.exactly(["price", "step"])?;
                let price = self.rationals(price)?;
                Ok(Evidence::Prices { price, step: rational(step, &mut self.numbers)? })
            }
            _ => Err(kind.expected(KINDS)),
        }
    }

    fn bid(&mut self, node: Node) -> Result<Bid> {
        let [weights, supply] =
            node.object("a bid, as an object")?.exactly(["weights", "supply"])?;
        let supply = supply.integer("a JSON integer of at most 38 digits")?;
        Ok(Bid { weights: self.rationals(weights)?, supply })
    }

    fn rationals(&mut self, node: Node) -> Result<Vec<BigRational>> {
        self.vector(node)?.into_iter().map(|entry| rational(entry, &mut self.numbers)).collect()
    }

    fn vector<'a>(&self, node: Node<'a>) -> Result<Vec<Node<'a>>> {
        let what = format!("an array of length {}, one entry for each good", self.goods);
        let entries = node.array(&what)?;
        if entries.len() == self.goods { Ok(entries) } else { Err(node.expected(what)) }
    }
}

/// Writes a certificate of either version as one line of JSON.
pub fn write_any_certificate(out: &mut dyn Write, certificate: &AnyCertificate) -> io::Result<()> {
    let Certificate { goods, phi, caps, assignment_valuation: verdict, evidence } =
        match certificate {
            AnyCertificate::Triangle(certificate) => return write_certificate(out, certificate),
            AnyCertificate::Other(certificate) => certificate,
        };
    line(out, |out| {
        write!(out, r#"{{"format": "{VERSION}", "goods": {goods}, "phi": {phi}, "#)?;
        if let Some(caps) = caps {
            write!(out, r#""caps": {caps:?}, "#)?;
        }
        write!(out, r#""assignment_valuation": {verdict}, "evidence": {{"kind": "#)?;
        match evidence {
            Evidence::Bids(bids) => {
                write!(out, r#""bids", "bids": "#)?;
                array(out, bids, |out, bid| {
                    write!(out, r#"{{"weights": "#)?;
                    quoted(out, &bid.weights)?;
                    write!(out, r#", "supply": {}}}"#, bid.supply)
                })
            }
            Evidence::Origin => write!(out, r#""origin""#),
            Evidence::Exchange(Exchange { at, goods }) => {
                write!(out, r#""exchange", "at": {at:?}, "goods": {goods:?}"#)
            }
            Evidence::Prices { price, step } => {
                write!(out, r#""prices", "price": "#)?;
                quoted(out, price)?;
                write!(out, r#", "step": "{step}""#)
            }
        }?;
        write!(out, "}}}}")
    })
}

/// A JSON array of rationals in quotes.
pub(in crate::format) fn quoted(out: &mut dyn Write, vector: &[BigRational]) -> io::Result<()> {
    array(out, vector, |out, number| write!(out, "\"{number}\""))
}
