//! The plane of prices: the bids, the lines across which demand changes, and what is demanded.

use super::canvas::{Canvas, badge_size};
use super::demand::{Corner, DemandMap};
use super::frame::Frame;
use super::goods::Goods;
use super::key::{self, Entry, Symbol};
use super::numbers::{brief, exact};
use super::rays;
use super::space::Rect;
use super::style::{LABEL, SMALL};
use super::{Align, Colour, Paint, Text, Xy};
use crate::model::number::Number;
use crate::render::BidMarks;

/// Up to this many bids have their prices written beside them.
const MOST_PRICED: usize = 12;

/// A bid on the page.
struct Spot<'a> {
    bid: &'a Corner,
    centre: Xy,
    quantity: Text,
}

impl Spot<'_> {
    /// The room that it takes with its quantity, and so much more on each side.
    fn badge(&self, margin: f64) -> Rect {
        let half = badge_size(&self.quantity, LABEL).map(|half| half + margin);
        Rect { centre: self.centre, half }
    }
}

/// The bid at the price `ringed` gets a ring.
pub(super) fn draw(
    map: &DemandMap,
    marks: &BidMarks,
    ringed: Option<&[Number; 2]>,
    goods: &Goods,
) -> Canvas {
    let shown = map.corners.iter().map(|corner| &corner.price).chain(&marks.clearing);
    let frame = Frame::around(&shown.collect::<Vec<_>>(), marks.blank.as_ref(), goods);
    let mut canvas = Canvas::default();
    let tints = tint_regions(&mut canvas, &frame, map, goods);
    rays::draw(&mut canvas, &frame, &map.corners);

    let lot = goods.naming.common_lot();
    let bids = map.corners.iter().filter(|corner| corner.supply != 0);
    let spots = Vec::from_iter(bids.map(|bid| {
        let quantity = lot.unwrap_or(&Number::ONE) * &bid.supply.into();
        Spot { bid, centre: frame.at(&bid.price), quantity: Text::formula(brief(&quantity)) }
    }));
    let rects: Vec<Rect> = spots.iter().map(|spot| spot.badge(1.5)).collect();
    let badges = rects.iter().enumerate().all(|(i, a)| !rects[..i].iter().any(|b| a.meets(b)));
    // A mark goes around the badge at its price, if there is one.
    let around = |price: &[Number; 2]| {
        let spot = spots.iter().find(|spot| badges && spot.bid.price == *price);
        spot.map_or(Rect { centre: frame.at(price), half: [5.5; 2] }, |spot| spot.badge(2.5))
    };

    let meaning = match (badges, lot) {
        (false, _) => "bid",
        (true, Some(_)) => "bid and its quantity",
        (true, None) => "bid and its lots",
    };
    let mut entries = vec![(Symbol::Disc(Colour::Positive), Text::new(meaning))];
    if spots.iter().any(|spot| spot.bid.supply < 0) {
        entries.push((Symbol::Disc(Colour::Negative), Text::new("negative bid")));
    }
    if let Some(price) = &marks.clearing {
        let Rect { centre, half } = around(price);
        let half = half.map(|half| 1.4 * half);
        canvas.diamond(centre, half, Paint::filled(Colour::Clearing, 0.6));
        let meaning = Text::new(&format!("clearing prices ${}$", goods.price(price, brief)));
        entries.push((Symbol::Diamond(Colour::Clearing), meaning));
    }
    draw_bids(&mut canvas, &spots, badges);
    if let Some(price) = ringed {
        canvas.oval(around(price), Paint::RING);
    }
    frame.draw_axes(&mut canvas, goods);
    if label_regions(&mut canvas, &frame, map, goods) {
        let names = Text::words(&format!("demand for {} and {}", goods.name(0), goods.name(1)));
        let fits = names.width(LABEL) < 280.0;
        entries.push((Symbol::Pair(Colour::Muted), if fits { names } else { Text::new("demand") }));
    }
    if spots.len() <= MOST_PRICED {
        spots.iter().for_each(|spot| label_price(&mut canvas, &frame, spot, goods));
    }
    if spots.iter().any(|spot| frame.only_good(&spot.bid.price).is_some()) {
        canvas.note("A bid for just one good stands by that good's axis.");
    }
    key::underneath(&mut canvas, &entries);
    key::underneath(&mut canvas, &tints);
    if map.is_capped {
        canvas.note("Demand is the table's. The bids alone may buy past its caps.");
    }
    canvas
}

/// Each bid is a badge with its quantity, or else a dot.
fn draw_bids(canvas: &mut Canvas, spots: &[Spot], badges: bool) {
    let radius = if spots.len() <= 100 { 2.4 } else { 1.2 };
    // Negative bids go on top, so that a neighbour cannot hide them.
    for sign in [1, -1] {
        let paint = Paint::filled(Colour::of(sign), 0.4);
        for spot in spots.iter().filter(|spot| spot.bid.supply.signum() == sign) {
            match badges {
                true => canvas.badge(spot.centre, spot.quantity.clone(), LABEL, paint),
                false => canvas.circle(spot.centre, radius, paint),
            }
        }
    }
}

/// Writes a bid's prices at one of its corners, if one is free.
fn label_price(canvas: &mut Canvas, frame: &Frame, spot: &Spot, goods: &Goods) {
    let price = match frame.only_good(&spot.bid.price) {
        Some(good) => brief(&goods.per_unit(good, &spot.bid.price[good])),
        None => goods.price(&spot.bid.price, brief),
    };
    let text = Text::new(&format!("at ${price}$"));
    let (Rect { centre: [x, y], half: [_, up] }, width) = (spot.badge(4.5), text.width(SMALL));
    let (right, left) = (x + 4.0 + width / 2.0, x - 4.0 - width / 2.0);
    let is_free = |at: &Xy| {
        (width / 2.0..frame.size[0] + 20.0 - width / 2.0).contains(&at[0])
            && canvas.has_room(*at, Align::Centre, &text, SMALL)
            && !canvas.is_crossed(*at, Align::Centre, &text, SMALL)
    };
    if let Some(at) = [[right, y + up], [left, y + up], [right, y - up]].into_iter().find(is_free) {
        canvas.label(at, Align::Centre, text, SMALL, Colour::Ink);
    }
}

/// Tints the regions in which just one of the goods is demanded, and gives their key.
fn tint_regions(canvas: &mut Canvas, frame: &Frame, map: &DemandMap, goods: &Goods) -> Vec<Entry> {
    let mut entries = Vec::new();
    for (good, colour) in [(0, Colour::First), (1, Colour::Second)] {
        let alone = map.regions.iter().filter(|(x, _)| x[good] > 0 && x[1 - good] == 0);
        let polygons = alone.flat_map(|(_, prices)| frame.region(prices)).map(|it| it.corners());
        for corners in polygons.filter(|corners| corners.len() > 2) {
            canvas.polygon(corners, Paint::tint(colour));
        }
        let meaning = Text::words(&format!("only {}", goods.name(good)));
        entries.extend((!map.regions.is_empty()).then_some((Symbol::Square(colour), meaning)));
    }
    entries
}

/// Writes in each region the bundle that is demanded there, and says whether any had room.
fn label_regions(canvas: &mut Canvas, frame: &Frame, map: &DemandMap, goods: &Goods) -> bool {
    let mut any = false;
    for (bundle, prices) in &map.regions {
        let Some(region) = frame.region(prices) else { continue };
        let labels = [exact, brief].map(|write| Text::formula(goods.bundle(*bundle, write)));
        any |= labels.into_iter().any(|text| canvas.label_in(&region, text, SMALL, Colour::Muted));
    }
    any
}
