//! Price space: the bids, the lines and the demand labels agree with the table's demand.

use assignval::render::{ExportError, Format, View};
use assignval::{Bid, Bids, BigInt, Table};
use num_traits::ToPrimitive;

use crate::picture::{Picture, Xy, sign_of};
use crate::tables::{Q, demand, named, q, try_export};

const INK: &str = "#000000";
const MUTED: &str = "#555555";

/// Signed bids, as (w1, w2, supply). The least weight of each good is 0, and the greatest differs.
const LISTS: [&[(i64, i64, i128)]; 4] = [
    &[(0, 2, 1), (1, 0, 2), (2, 3, 1)],
    &[(0, 1, 1), (1, 0, 1), (1, 1, -1), (2, 2, 1)],
    &[(0, 1, 2), (1, 0, 2), (1, 1, -1), (2, 2, 2)],
    &[(0, 2, 1), (2, 0, 1), (2, 2, -1), (2, 4, 1), (3, 3, 1), (4, 2, 3)],
];

fn table_of(bids: &[(i64, i64, i128)]) -> Table {
    Bids::new(bids.iter().map(|&(w1, w2, supply)| Bid::new(w1, w2, supply)))
        .unwrap()
        .table()
        .unwrap()
}

/// The place of the price (0, 0), and the length of a unit, from the leftmost and lowest bids.
fn scale(picture: &Picture, bids: &[(i64, i64, i128)]) -> (Xy, f64) {
    let filled = picture.ovals.iter().filter(|(_, fill)| fill != "none").take(bids.len());
    let centres: Vec<Xy> = filled.map(|(at, _)| *at).collect();
    let origin = [0, 1].map(|i| centres.iter().map(|at| at[i]).fold(f64::MAX, f64::min));
    let right = centres.iter().map(|at| at[0]).fold(f64::MIN, f64::max);
    (origin, (right - origin[0]) / bids.iter().map(|bid| bid.0).max().unwrap() as f64)
}

#[test]
fn bids_stand_at_their_weights_with_their_supplies_and_ticks() {
    for bids in LISTS {
        let picture = Picture::of(&table_of(bids), View::Prices);
        let (origin, unit) = scale(&picture, bids);
        for &(w1, w2, supply) in bids {
            let at = [origin[0] + unit * w1 as f64, origin[1] + unit * w2 as f64];
            assert_eq!(picture.label_at(at), Some(supply.to_string().as_str()));
            let (_, fill) =
                picture.ovals.iter().find(|oval| crate::picture::near(oval.0, at)).unwrap();
            assert_eq!(i128::from(sign_of(fill)), supply.signum());
            for (i, weight) in [w1, w2].into_iter().enumerate() {
                let mut ticks = picture.labels.iter().filter(|label| label.fill == MUTED);
                assert!(ticks.any(
                    |tick| tick.text == weight.to_string() && (tick.at[i] - at[i]).abs() < 0.05
                ));
            }
        }
    }
}

#[test]
fn lines_are_drawn_exactly_where_demand_is_tied() {
    for bids in LISTS {
        let table = table_of(bids);
        let picture = Picture::of(&table, View::Prices);
        let (origin, unit) = scale(&picture, bids);
        let [across, up] = [|bid: &(i64, i64, i128)| bid.0, |bid: &(i64, i64, i128)| bid.1]
            .map(|weight| 4 * bids.iter().map(weight).max().unwrap());
        for quarters in (-1..=across + 1).flat_map(|a| (-1..=up + 1).map(move |b| [a, b])) {
            let price = quarters.map(|quarters| Q::new(quarters.into(), 4.into()));
            let at = [0, 1].map(|i| origin[i] + unit * price[i].to_f64().unwrap());
            let distance = |a: Xy, b: Xy| (a[0] - b[0]).hypot(a[1] - b[1]);
            let on_a_line = picture.lines.iter().any(|&([a, b], ref stroke)| {
                stroke == INK && distance(a, at) + distance(at, b) - distance(a, b) < 0.03
            });
            assert_eq!(on_a_line, demand(&table, &price).1.len() > 1, "{bids:?} at {quarters:?}/4");
        }
    }
}

#[test]
fn each_region_is_labelled_with_what_is_demanded_there() {
    for bids in LISTS {
        let table = table_of(bids);
        let picture = Picture::of(&table, View::Prices);
        let (origin, unit) = scale(&picture, bids);
        assert!(picture.pairs().count() >= 6);
        for (label, bundle) in picture.pairs() {
            for at in [label.low, label.high] {
                let price = [0, 1].map(|i| Q::from_float((at[i] - origin[i]) / unit).unwrap());
                let (_, set) = demand(&table, &price);
                assert_eq!(
                    set.iter().map(|x| [q(x.0), q(x.1)]).collect::<Vec<_>>(),
                    std::slice::from_ref(&bundle)
                );
            }
        }
    }
}

#[test]
fn weights_beyond_floating_point_are_told_apart() {
    let huge = num_traits::pow(BigInt::from(10), 400);
    let bids = [(0, 2), (1, 1), (2, 3)].map(|(w1, w2)| Bid::new(&huge + w1, w2, 1));
    let picture = Picture::of(&Bids::new(bids).unwrap().table().unwrap(), View::Prices);
    assert!(picture.says("p1, less a1") && picture.says("a1 = 1.00×10400"));
    assert!(picture.says("bid and its quantity") && !picture.says("too close"));
}

#[test]
fn lines_that_run_together_are_owned_up_to() {
    assert!(
        Picture::of(&named("no/negative-tenths-as-doubles.csv"), View::Prices).says("too close")
    );
}

#[test]
fn a_table_without_bids_has_no_price_view() {
    for format in [Format::Svg, Format::Tikz] {
        let error = |name| try_export(&named(name), format, View::Prices).unwrap_err();
        assert_eq!(error("no/origin-entry-fee.csv"), ExportError::WrongOrigin);
        assert!(matches!(error("no/rhombus-complements.csv"), ExportError::NotConcave(_)));
    }
}
