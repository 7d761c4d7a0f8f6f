//! The certificate of a verdict, in each version of its format.
//!
//! `assignval/1` is for triangles, and uses the paper's names: `w1` and `w2`, and rhombi.

use std::io::{self, Write};

use super::parts::{COUNT, SUPPLY, counts, inequality, number, read_bid, vector};
use crate::format::error::Result;
use crate::format::json::node::{Node, Object};
use crate::format::json::write::{array, line, quoted};
use crate::format::number::Evaluator;
use crate::format::options::ReadOptions;
use crate::model::bid::BidList;
use crate::model::certificate::{Certificate, Evidence, Exchange, Version};
use crate::model::domain::Domain;
use crate::model::number::Number;
use crate::model::triangle::rhombus::Rhombus;

/// `object` is the certificate, less its `format`.
pub(super) fn read(
    version: Version,
    mut object: Object,
    options: &ReadOptions,
) -> Result<Certificate> {
    let (goods, caps) = match version {
        Version::One => (2, Vec::new()),
        Version::Two => {
            let caps = object.optional("caps").map(|caps| counts::<2>(caps, "an array [a, b]"));
            let caps = caps.transpose()?.map_or(Vec::new(), Vec::from);
            (object.take("goods")?.integer(COUNT)?, caps)
        }
        Version::Three => {
            let goods = object.take("goods")?.integer(COUNT)?;
            let caps = object.optional("caps").map(|caps| whole_numbers(vector(caps, goods)?));
            (goods, caps.transpose()?.unwrap_or_default())
        }
    };
    let [phi, verdict, evidence] = object.exactly(["phi", "assignment_valuation", "evidence"])?;
    // A step sums multiples of two values and of each price, which sums two values and another.
    let terms = match version {
        Version::One => 8,
        _ => 8 + 4 * Domain::MOST_CAPPED_GOODS.min(goods),
    };
    let numbers = Evaluator::new(options.max_digits.saturating_mul(terms).saturating_add(100));
    Ok(Certificate {
        version,
        goods,
        phi: phi.integer(COUNT)?,
        caps,
        assignment_valuation: verdict.boolean()?,
        evidence: Reader { version, goods, numbers }.evidence(evidence)?,
    })
}

struct Reader {
    version: Version,
    goods: usize,
    numbers: Evaluator,
}

impl Reader {
    fn evidence(&mut self, node: Node) -> Result<Evidence> {
        let kinds = match self.version {
            Version::One => r#""bids", "origin", "rhombus" or "prices""#,
            Version::Two => r#""bids", "origin", "exchange" or "prices""#,
            Version::Three => r#""bids", "origin", "exchange" or "sets""#,
        };
        let mut object = node.object("the evidence, as an object")?;
        let kind = object.take("kind")?;
        match (&*kind.string(kinds)?, self.version) {
            ("bids", _) => {
                let [bids] = object.exactly(["bids"])?;
                // A certificate may state 0 goods. It is then wrong whatever its bids are.
                let mut list = BidList::empty(self.goods.max(1));
                for bid in bids.array("an array of bids")? {
                    let (mut weights, supply) = self.bid(bid)?;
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
                let [at, goods] = object.exactly(["at", "goods"])?;
                let at = whole_numbers(vector(at, self.goods)?)?;
                let goods = counts(goods, "an array [i, j, k, l]")?;
                Ok(Evidence::Exchange(Exchange { at, goods }))
            }
            ("prices", Version::One | Version::Two) => {
                let [price, step] = object.exactly(["price", "step"])?;
                let price = self.numbers(price)?;
                Ok(Evidence::Prices { price, step: number(step, &mut self.numbers)? })
            }
            ("sets", Version::Three) => {
                let [price, step, sets] = object.exactly(["price", "step", "sets"])?;
                let (price, step) = (self.numbers(price)?, number(step, &mut self.numbers)?);
                let set = |set: Node| whole_numbers(set.array("a set, as an array of goods")?);
                let sets = sets.array("an array of sets")?.into_iter().map(set);
                Ok(Evidence::Sets { price, step, sets: sets.collect::<Result<_>>()? })
            }
            _ => Err(kind.expected(kinds)),
        }
    }

    fn bid(&mut self, node: Node) -> Result<(Vec<Number>, i128)> {
        if self.version == Version::One {
            return read_bid(node, &mut self.numbers).map(|bid| (bid.weights().into(), bid.supply));
        }
        let [weights, supply] =
            node.object("a bid, as an object")?.exactly(["weights", "supply"])?;
        let supply = supply.integer(SUPPLY)?;
        Ok((self.numbers(weights)?, supply))
    }

    fn numbers(&mut self, node: Node) -> Result<Vec<Number>> {
        vector(node, self.goods)?.into_iter().map(|it| number(it, &mut self.numbers)).collect()
    }
}

fn whole_numbers(nodes: Vec<Node>) -> Result<Vec<usize>> {
    nodes.into_iter().map(|node| node.integer(COUNT)).collect()
}

/// Writes it as one line of JSON.
pub(crate) fn write(out: &mut dyn Write, certificate: &Certificate) -> io::Result<()> {
    let Certificate { version, goods, phi, caps, assignment_valuation, evidence } = certificate;
    line(out, |out| {
        write!(out, r#"{{"format": "{version}", "#)?;
        if *version != Version::One {
            write!(out, r#""goods": {goods}, "#)?;
        }
        write!(out, r#""phi": {phi}, "#)?;
        if !caps.is_empty() {
            write!(out, r#""caps": {caps:?}, "#)?;
        }
        write!(out, r#""assignment_valuation": {assignment_valuation}, "evidence": {{"kind": "#)?;
        match evidence {
            Evidence::Bids(bids) => {
                write!(out, r#""bids", "bids": "#)?;
                array(out, bids.entries(), |out, (weights, supply)| {
                    match (version, weights) {
                        (Version::One, [w1, w2]) => write!(out, r#"{{"w1": "{w1}", "w2": "{w2}""#),
                        _ => write!(out, r#"{{"weights": "#).and_then(|()| quoted(out, weights)),
                    }?;
                    write!(out, r#", "supply": {supply}}}"#)
                })
            }
            Evidence::Origin => write!(out, r#""origin""#),
            Evidence::Rhombus(Rhombus { inequality, k, h }) => {
                write!(out, r#""rhombus", "inequality": "{inequality}", "at": [{k}, {h}]"#)
            }
            Evidence::Exchange(Exchange { at, goods }) => {
                write!(out, r#""exchange", "at": {at:?}, "goods": {goods:?}"#)
            }
            Evidence::Prices { price, step } => {
                write!(out, r#""prices", "price": "#)?;
                quoted(out, price)?;
                write!(out, r#", "step": "{step}""#)
            }
            Evidence::Sets { price, step, sets } => {
                write!(out, r#""sets", "price": "#)?;
                quoted(out, price)?;
                write!(out, r#", "step": "{step}", "sets": {sets:?}"#)
            }
        }?;
        write!(out, "}}}}")
    })
}
