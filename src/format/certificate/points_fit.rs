//! `assignval-fit/2` as JSON. It is read strictly, but only its form is judged here.

use std::io::{self, Write};

use num_rational::BigRational;

use super::parts::{COUNT, SUPPLY, counts, rational, vector};
use crate::format::error::Result;
use crate::format::json::node::{Node, Object};
use crate::format::json::write::{array, line, quoted};
use crate::format::number::Evaluator;
use crate::format::options::ReadOptions;
use crate::model::bid::Bid;
use crate::model::certificate::Exchange;
use crate::model::domain::Domain;
use crate::model::fit::{PointsCertificate, PointsProof, Rule};

pub(super) const VERSION: &str = "assignval-fit/2";

/// `object` is the certificate, less its `format`.
pub(super) fn read(object: Object, options: &ReadOptions) -> Result<PointsCertificate> {
    let [goods, phi, bids, distance, lower_bound, proof] =
        object.exactly(["goods", "phi", "bids", "distance", "lower_bound", "proof"])?;
    let goods: usize = goods.integer(COUNT)?;
    // A weight or a bound combines many of the table's fractions, so their lengths add up.
    let terms = 8 + 4 * goods.min(Domain::MOST_CAPPED_GOODS);
    let numbers = Evaluator::new(options.max_digits.saturating_mul(terms).saturating_add(3000));
    let mut reader = Reader { goods, numbers };
    let bids = bids.array("an array of bids")?.into_iter();
    Ok(PointsCertificate {
        goods,
        phi: phi.integer(COUNT)?,
        bids: bids.map(|bid| reader.bid(bid)).collect::<Result<_>>()?,
        distance: rational(distance, &mut reader.numbers)?,
        lower_bound: rational(lower_bound, &mut reader.numbers)?,
        proof: reader.proof(proof)?,
    })
}

struct Reader {
    goods: usize,
    numbers: Evaluator,
}

impl Reader {
    fn bid(&mut self, node: Node) -> Result<Bid> {
        let [weights, supply] =
            node.object("a bid, as an object")?.exactly(["weights", "supply"])?;
        let weights = vector(weights, self.goods)?.into_iter();
        let weights = weights.map(|weight| rational(weight, &mut self.numbers));
        Ok(Bid { weights: weights.collect::<Result<_>>()?, supply: supply.integer(SUPPLY)? })
    }

    fn proof(&mut self, node: Node) -> Result<PointsProof> {
        const KINDS: &str = r#""origin", "exchange" or "sum""#;
        let mut object = node.object("the proof, as an object")?;
        let kind = object.take("kind")?;
        match &*kind.string(KINDS)? {
            "origin" => object.exactly([]).map(|[]| PointsProof::Origin),
            "exchange" => {
                let [at, goods] = object.exactly(["at", "goods"])?;
                let (at, goods) = (self.bundle(at)?, counts(goods, "an array [i, j, k, l]")?);
                Ok(PointsProof::Exchange(Exchange { at, goods }))
            }
            "sum" => {
                let [terms] = object.exactly(["terms"])?;
                self.weighted(terms, "a rule and its multiplier", Reader::rule)
                    .map(PointsProof::Sum)
            }
            _ => Err(kind.expected(KINDS)),
        }
    }

    fn rule(&mut self, node: Node) -> Result<Rule> {
        const RULE: &str = r#"a rule: an object with the key "rhombus", "mix" or "cover""#;
        let mut object = node.object(RULE)?;
        if let Some(at) = object.optional("rhombus") {
            let [goods] = object.exactly(["goods"])?;
            let goods = counts(goods, "an array [i, k, l]")?;
            return Ok(Rule::Rhombus { at: self.bundle(at)?, goods });
        }
        let mix = object.optional("mix");
        let at = mix.or_else(|| object.optional("cover")).ok_or_else(|| node.expected(RULE))?;
        let ([of], at) = (object.exactly(["of"])?, self.bundle(at)?);
        let of = self.weighted(of, "a bundle and its share", |reader, node| reader.bundle(node))?;
        Ok(if mix.is_some() { Rule::Mix { at, of } } else { Rule::Cover { at, of } })
    }

    fn bundle(&self, node: Node) -> Result<Vec<usize>> {
        vector(node, self.goods)?.into_iter().map(|units| units.integer(COUNT)).collect()
    }

    /// An array of pairs, each of which has an item and a number.
    fn weighted<T>(
        &mut self,
        node: Node,
        pair: &str,
        item: impl Fn(&mut Reader, Node) -> Result<T>,
    ) -> Result<Vec<(T, BigRational)>> {
        let pairs = node.array(&format!("an array in which each entry is {pair}"))?.into_iter();
        let read = |node: Node| {
            let [first, number] = node.pair(&format!("an array of {pair}"))?;
            Ok((item(self, first)?, rational(number, &mut self.numbers)?))
        };
        pairs.map(read).collect()
    }
}

/// Writes it as one line of JSON.
pub(super) fn write(out: &mut dyn Write, certificate: &PointsCertificate) -> io::Result<()> {
    let PointsCertificate { goods, phi, bids, distance, lower_bound, proof } = certificate;
    line(out, |out| {
        write!(out, r#"{{"format": "{VERSION}", "goods": {goods}, "phi": {phi}, "bids": "#)?;
        array(out, bids, |out, bid| {
            write!(out, r#"{{"weights": "#)?;
            quoted(out, &bid.weights)?;
            write!(out, r#", "supply": {}}}"#, bid.supply)
        })?;
        write!(out, r#", "distance": "{distance}", "lower_bound": "{lower_bound}", "#)?;
        write!(out, r#""proof": {{"kind": "#)?;
        match proof {
            PointsProof::Origin => write!(out, r#""origin""#),
            PointsProof::Exchange(Exchange { at, goods }) => {
                write!(out, r#""exchange", "at": {at:?}, "goods": {goods:?}"#)
            }
            PointsProof::Sum(terms) => {
                write!(out, r#""sum", "terms": "#)?;
                array(out, terms, |out, (rule, multiplier)| {
                    write!(out, "[")?;
                    write_rule(out, rule)?;
                    write!(out, r#", "{multiplier}"]"#)
                })
            }
        }?;
        write!(out, "}}}}")
    })
}

fn write_rule(out: &mut dyn Write, rule: &Rule) -> io::Result<()> {
    let (name, at, of) = match rule {
        Rule::Rhombus { at, goods } => {
            return write!(out, r#"{{"rhombus": {at:?}, "goods": {goods:?}}}"#);
        }
        Rule::Mix { at, of } => ("mix", at, of),
        Rule::Cover { at, of } => ("cover", at, of),
    };
    write!(out, r#"{{"{name}": {at:?}, "of": "#)?;
    array(out, of, |out, (bundle, share)| write!(out, r#"[{bundle:?}, "{share}"]"#))?;
    write!(out, "}}")
}
