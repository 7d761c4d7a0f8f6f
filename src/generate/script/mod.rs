//! A fuzzer's bytes as a script that places bids one by one.
//!
//! A header of fixed length gives the kind of table, and the flaw that makes it a non-example. Each
//! [`Step`](step::Step) after it takes one to five bytes, and any byte can begin one. So a byte that
//! is changed, inserted or removed alters a step or two, and leaves the others as they were.

mod amount;
mod budget;
mod domain;
mod draft;
mod on_domain;
mod step;

use super::covered::CoveredBid;
use super::dice::hash;
use super::edit::{Bend, Edit, choose_exchange};
use super::recipe::{Flaw, Recipe};
use super::{Dice, GenerateError, Kind, Options};
use crate::model::domain::Domain;
use crate::model::number::Number;
use crate::model::triangle::Triangle;
use crate::model::triangle::bid::TwoGoodBid;
use amount::amount;
use draft::{Draft, Piece};
use step::take;

pub(crate) use budget::resize;
pub(crate) use domain::Goods;
pub(crate) use on_domain::DomainSample;

/// Further scalings are ignored, or a short script could ask for numbers of any length.
const MOST_SCALINGS: usize = 2;

struct Header {
    kind: Kind,
    /// The least and the greatest Φ.
    least: usize,
    most: usize,
    flaw: [u8; 4],
    /// `None` for the triangle of a [`Sample`](super::Sample).
    goods: Option<Goods>,
}

impl Header {
    /// It reads no bytes for what the options settle.
    fn read(
        options: &Options,
        goods: Option<Goods>,
        bytes: &mut &[u8],
    ) -> Result<Header, GenerateError> {
        let choice = if options.kind.is_none() { take(bytes) } else { [0] };
        let (mut kind, least, mut most) = options.settle(&mut Dice::steered(&choice, None))?;
        let flaw = if options.kind == Some(Kind::Assignment) { [0; 4] } else { take(bytes) };
        if let Some(goods) = &goods {
            most = most.min(goods.most_units());
            // One good has no negative cell.
            if goods.count() == 1 && kind == Kind::NegativeCell {
                kind = Kind::NotConcave;
            }
        }
        Ok(Header { kind, least, most, flaw, goods })
    }
}

/// The edit that four bytes stand for, in a table with a wrong origin or one that is not concave.
/// One byte gives its form and one its amount. Two more choose the inequality and its place.
pub(crate) fn edit_of(kind: Kind, [form, size, a, b]: [u8; 4], domain: &Domain) -> Edit {
    let size = amount(size).value.clone();
    if kind == Kind::WrongOrigin {
        let shift = if form & 1 == 0 { size } else { -&size };
        return Edit::Origin { shift, everywhere: form & 2 != 0 };
    }
    let bend = match form % 10 {
        corner @ ..4 => Bend::Corner(corner.into()),
        4 => Bend::Crease,
        _ => Bend::Alone,
    };
    let exchange = choose_exchange(&mut Dice::seeded(hash(0, &[form / 10, a, b])), domain);
    Edit::Exchange { exchange, margin: size, bend }
}

/// The recipe for a triangle. Bytes that its largest Φ leaves no room for are not taken.
pub(super) fn read(options: &Options, bytes: &mut &[u8]) -> Result<Recipe, GenerateError> {
    let all = *bytes;
    let header = Header::read(options, None, bytes)?;
    Triangle::reserve(header.least).map_err(|_| GenerateError::TooLarge)?;
    let (phi, mut pieces) = Draft::follow_all(&header, bytes);
    let flaw = match header.kind {
        Kind::Assignment => Flaw::None,
        Kind::NegativeCell => covered_bid(&pieces.remove(0)).map_or(Flaw::None, Flaw::CoveredBid),
        kind => Flaw::Edit(edit_of(kind, header.flaw, &Domain::uncapped(2, phi))),
    };
    let mut bids = Vec::new();
    for piece in pieces {
        match covered_bid(&piece) {
            Some(it) => bids.extend(it.covering_bids().into_iter().chain([it.negative_bid()])),
            None => bids.push(TwoGoodBid::at(&two_weights(&piece), piece.supply as i128)),
        }
    }
    Ok(Recipe { bids, flaw, law_seed: hash(0, &all[..all.len() - bytes.len()]) })
}

fn two_weights(piece: &Piece) -> [Number; 2] {
    [0, 1].map(|index| piece.weights[index].clone())
}

fn covered_bid(piece: &Piece) -> Option<CoveredBid> {
    let covers = piece.covers.first_chunk()?.each_ref().map(|it| (it.distance.clone(), it.spare));
    Some(CoveredBid { centre: two_weights(piece), depth: piece.supply, covers })
}
