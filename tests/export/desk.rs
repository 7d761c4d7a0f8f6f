//! Figures with names, lots and caps, and figures of bids alone. All are held to brute force.

use std::io::Cursor;

use assignval::ops::{self, ExportOptions, Format, Input, Kind, Limits, ReadOptions, Source};
use assignval::ops::{GenerateOptions, Table, View};
use num_traits::ToPrimitive;

use crate::picture::{Picture, Xy, number, sign_of};
use crate::tables::{Q, q};
use crate::user_text::AWKWARD;

const DESK: &str =
    "Gilts,RMBS,Value\n0,0,0\n50,0,1089\n100,0,1989\n0,50,762.5\n50,50,1851.5\n0,100,1025\n";

fn read(text: &str) -> Input<Table> {
    ops::read_table(Source::new(Cursor::new(text)), &ReadOptions::default()).unwrap().answer
}

fn export(table: &Input<Table>, options: &ExportOptions) -> String {
    ops::export(table, options, &Limits::default()).unwrap().answer.into_string().unwrap()
}

fn figure(table: &Input<Table>, view: View) -> Picture {
    let mut options = ExportOptions::new(Format::Svg);
    options.view = Some(view);
    Picture::parse(&export(table, &options))
}

fn bid_figure(text: &str) -> Picture {
    let bids = ops::read_bidders(Source::new(Cursor::new(text)), &ReadOptions::default());
    let svg = ops::export_bids(&bids.unwrap().answer, &ExportOptions::new(Format::Svg));
    Picture::parse(&svg.unwrap().answer.into_string().unwrap())
}

fn rectangles(kind: Kind) -> impl Iterator<Item = Input<Table>> {
    (0..12).map(move |seed: usize| {
        let caps = vec![2 + seed % 3, 2 + seed / 3 % 2];
        let mut options = GenerateOptions::new(kind, caps[0] + caps[1] - seed % 2);
        (options.caps, options.seed, options.plain) = (Some(caps), seed as u64, true);
        ops::generate(&options, &Limits::default()).unwrap().answer.into()
    })
}

/// The price at a place in the figure, as a reader would find it from the ticks.
fn scale(picture: &Picture) -> impl Fn(Xy) -> [Q; 2] {
    let ticks = picture.labels.iter().filter(|label| label.fill == "#555555");
    let ticks = Vec::from_iter(ticks.filter_map(|it| Some((it.at, number(&it.text)?))));
    let axes = [0, 1].map(|i| {
        let edge = ticks.iter().map(|(at, _)| at[1 - i]).fold(f64::MAX, f64::min);
        let own = Vec::from_iter(ticks.iter().filter(|(at, _)| at[1 - i] == edge));
        assert!(own.len() >= 2, "too few ticks");
        [own[0], own[own.len() - 1]].map(|(at, price)| (at[i], price.clone()))
    });
    move |at| {
        [0, 1].map(|i| {
            let [(a, low), (b, high)] = &axes[i];
            low + (high - low) * Q::from_float((at[i] - a) / (b - a)).unwrap()
        })
    }
}

/// Each region's label is what is demanded there, and demand changes across each line.
/// Two labels with no line between them would be two labels in one region.
fn agrees(picture: &Picture, demand: impl Fn(&[Q; 2]) -> [Q; 2]) {
    let price = scale(picture);
    assert!(picture.pairs().count() >= 2);
    let lines = Vec::from_iter(picture.lines.iter().filter(|(_, stroke)| stroke == "#000000"));
    let side = |a: Xy, b: Xy, c: Xy| (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    for (label, bundle) in picture.pairs() {
        assert_eq!(demand(&price(label.at)), bundle, "{label:?}");
        for (other, _) in picture.pairs().filter(|(other, _)| other.text != label.text) {
            let (c, d) = (label.at, other.at);
            let parts = |&&([a, b], _): &&([Xy; 2], String)| {
                side(a, b, c) * side(a, b, d) <= 0.0 && side(c, d, a) * side(c, d, b) <= 0.0
            };
            assert!(lines.iter().any(parts), "no line between {label:?} and {other:?}");
        }
    }
    for ([a, b], _) in lines {
        let length = (b[0] - a[0]).hypot(b[1] - a[1]);
        let normal = [(a[1] - b[1]) / length, (b[0] - a[0]) / length];
        for share in [0.13, 0.51, 0.93] {
            let [left, right] = [-0.2, 0.2].map(|aside| {
                demand(&price([0, 1].map(|i| a[i] + share * (b[i] - a[i]) + aside * normal[i])))
            });
            assert_ne!(left, right, "a line from {a:?} to {b:?}");
        }
    }
}

/// The best bundle of the table, in units.
fn best(table: &Table, price: &[Q; 2]) -> [Q; 2] {
    let lots = table.naming().lots().unwrap_or(vec![q(1); 2]);
    let bundles = table.entries().map(|(x, value)| ([0, 1].map(|i| q(x[i]) * &lots[i]), value));
    bundles.max_by_key(|([a, b], value)| value - a * &price[0] - b * &price[1]).unwrap().0
}

#[test]
fn the_regions_of_a_table_are_in_units_and_within_its_caps() {
    let unequal_lots = "a,b,value\n0,0,0\n5,0,90\n10,0,130\n0,100,70\n5,100,160\n0,200,90\n";
    let tables = rectangles(Kind::Assignment).chain(rectangles(Kind::NegativeCell));
    for table in tables.chain([DESK, unequal_lots].map(read)) {
        agrees(&figure(&table, View::Prices), |price| best(table.value(), price));
    }
}

#[test]
fn bids_are_drawn_whatever_their_quantities() {
    for bids in [
        &[["101.25", "97.5", "250m"], ["100.4", "98.75", "500m"], ["99.5", "96.1", "1.25bn"]][..],
        &[["21.78", "5.25", "100"]],
        &[["102", "", "40"], ["100.4", "98.75", "50"], ["", "96.1", "70"]],
        &[["-3", "", "40"], ["2", "", "50"]],
        &[["1.25m", "310k", "7"], ["2.4m", "120k", "30tn"]],
        &[["0.0004", "0.0001", "3"], ["0.0002", "0.0003", "1"]],
    ] {
        let cell = |text: &str| number(text).map_or(String::new(), |it| it.to_string());
        let lines: String = bids.iter().map(|bid| bid.map(cell).join(",") + "\n").collect();
        // A good that is left blank is never worth its price.
        let weight = |text: &str| number(text).unwrap_or(-q(1 << 60));
        let exact = Vec::from_iter(bids.iter().map(|bid| bid.map(weight)));
        let picture = bid_figure(&format!("w1,w2,supply\n{lines}"));
        assert!(bids.iter().all(|bid| picture.labels.iter().any(|label| label.text == bid[2])));
        agrees(&picture, |price| {
            let mut bundle = [q(0), q(0)];
            for bid in &exact {
                let good = usize::from(&bid[1] - &price[1] > &bid[0] - &price[0]);
                if bid[good] > price[good] {
                    bundle[good] += &bid[2];
                }
            }
            bundle
        });
    }
}

#[test]
fn the_cells_of_a_rectangle_cover_it_and_are_dark_only_for_a_no() {
    let area = |corners: &[Xy]| {
        let edges = corners.iter().zip(corners.iter().cycle().skip(1));
        edges.map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>().abs()
    };
    for kind in [Kind::Assignment, Kind::NegativeCell] {
        for table in rectangles(kind) {
            let picture = figure(&table, View::Cells);
            let outline = picture.polygons.iter().position(|(_, fill)| fill == "none").unwrap();
            let (cells, whole) = (&picture.polygons[..outline], &picture.polygons[outline].0);
            let covered: f64 = cells.iter().map(|(corners, _)| area(corners)).sum();
            assert!((covered / area(whole) - 1.0).abs() < 0.001);
            assert_eq!(cells.iter().any(|(_, fill)| sign_of(fill) < 0), kind == Kind::NegativeCell);
            // At a cell's slope, the bundles on each side of its label are equally good.
            let unit = (whole[1][0] - whole[0][0]) / table.value().domain().caps()[0] as f64;
            for (label, [p1, p2]) in picture.pairs() {
                let utility = |(x, value): (Vec<usize>, Q)| value - &p1 * q(x[0]) - &p2 * q(x[1]);
                let x = [0, 1].map(|i| ((label.at[i] - whole[0][i]) / unit).to_usize().unwrap());
                for near in [vec![x[0] + 1, x[1]], vec![x[0], x[1] + 1]] {
                    let value = table.value().value(&near).unwrap();
                    assert_eq!(
                        Some(utility((near, value))),
                        table.value().entries().map(utility).max()
                    );
                }
            }
        }
    }
    assert!(rectangles(Kind::NotConcave).all(|it| figure(&it, View::Cells).says("broken rhombus")));
}

#[test]
fn figures_and_latex_have_the_names_and_real_quantities() {
    let table = read(DESK);
    let cells = figure(&table, View::Cells);
    assert!(["Units of Gilts", "100", "762.5", "(21.78, 5.25)"].iter().all(|it| cells.says(it)));
    assert!(figure(&table, View::Prices).says("Price of RMBS, per unit"));
    let latex = export(&table, &ExportOptions::new(Format::Latex));
    for words in
        ["good~1 is Gilts", "50 & 762.5 & 1851.5", "50 units of Gilts at 21.78 or RMBS at 5.25"]
    {
        assert!(latex.contains(words), "{words}: {latex}");
    }
}

/// Exports of a yes and a no whose names and title are hard to print.
pub fn awkwardly_named(format: Format) -> Vec<String> {
    let mut documents = Vec::new();
    for table in [DESK.into(), DESK.replace("1851.5", "1900")].map(|text: String| read(&text)) {
        let lots = table.value().naming().lots();
        let names = vec!["Société Générale £ 日本".into(), AWKWARD.into()];
        let table = table.value().clone().with_goods(Some(names), lots.as_deref()).unwrap().into();
        let mut options = ExportOptions::new(format);
        options.standalone = true;
        options.title = matches!(format, Format::Svg | Format::Tikz).then(|| AWKWARD.repeat(2));
        documents.push(export(&table, &options));
    }
    documents
}

#[test]
fn names_and_titles_stay_text() {
    for svg in awkwardly_named(Format::Svg) {
        let picture = Picture::parse(&svg);
        assert!(picture.says("Société Générale £") && picture.says("<b>&amp;"));
        assert!(picture.size[0] <= 345.0);
    }
    for tex in [Format::Tikz, Format::Latex].into_iter().flat_map(awkwardly_named) {
        assert!(tex.contains(r"Soci\'{e}t\'{e}"));
        assert!(tex.is_ascii() && !tex.contains(r"\undefined") && !tex.contains("^^"));
    }
    assert!(awkwardly_named(Format::Coq).iter().all(|coq| !coq.contains("undefined")));
}
