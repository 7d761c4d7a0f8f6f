//! `assignval/2`, read strictly and written. Only its form is judged here; `verify` judges the rest.

use std::io::{self, Write};

use num_rational::BigRational;

use super::triangle::{COUNT, rational};
use crate::format::error::Result;
use crate::format::json::node::{Node, Object};
use crate::format::json::write::{array, line, quoted};
use crate::format::number::Evaluator;
use crate::format::options::ReadOptions;
use crate::model::goods::bid::Bid;
use crate::model::goods::certificate::{Certificate, Evidence, Exchange};
use crate::model::goods::shape::Shape;

pub(super) const VERSION: &str = "assignval/2";

/// `object` is the certificate, less its `format`.
pub(super) fn read(mut object: Object, options: &ReadOptions) -> Result<Certificate> {
    let caps = object.optional("caps").map(|caps| counts(caps, "an array [a, b]")).transpose()?;
    let [goods, phi, verdict, evidence] =
        object.exactly(["goods", "phi", "assignment_valuation", "evidence"])?;
    let goods: usize = goods.integer(COUNT)?;
    // A step sums multiples of two values and of each price, which sums two values and another.
    let terms = 8 + 4 * goods.min(Shape::MOST_GOODS);
    let numbers = Evaluator::new(options.max_digits.saturating_mul(terms).saturating_add(100));
    Ok(Certificate {
        goods,
        phi: phi.integer(COUNT)?,
        caps,
        assignment_valuation: verdict.boolean()?,
        evidence: Reader { goods, numbers }.evidence(evidence)?,
    })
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

pub(super) fn write(out: &mut dyn Write, certificate: &Certificate) -> io::Result<()> {
    let Certificate { goods, phi, caps, assignment_valuation: verdict, evidence } = certificate;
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
