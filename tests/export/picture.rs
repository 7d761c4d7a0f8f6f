//! An SVG export, parsed as XML.

use assignval::Table;
use assignval::render::{Format, View};
use num_traits::Signed;

use crate::tables::{Q, q, try_export};

pub type Xy = [f64; 2];

#[derive(Debug)]
pub struct Label {
    pub text: String,
    pub fill: String,
    /// Where the text is anchored, at half its height.
    pub at: Xy,
    /// Its corners, in a font whose digits are half an em wide, as in Times and Computer Modern.
    pub low: Xy,
    pub high: Xy,
}

/// Here y runs upwards from the top of the page, so it is negative.
#[derive(Default)]
pub struct Picture {
    pub size: Xy,
    pub labels: Vec<Label>,
    pub lines: Vec<([Xy; 2], String)>,
    pub polygons: Vec<(Vec<Xy>, String)>,
    /// The centres and fills of circles and badges.
    pub ovals: Vec<(Xy, String)>,
}

impl Picture {
    pub fn of(table: &Table, view: View) -> Picture {
        Picture::parse(&try_export(table, Format::Svg, view).unwrap())
    }

    pub fn parse(svg: &str) -> Picture {
        let document = roxmltree::Document::parse(svg).unwrap();
        let mut picture = Picture::default();
        for node in document.root_element().children().filter(|node| node.is_element()) {
            let word = |name| node.attribute(name).unwrap().to_string();
            let number = |name| word(name).parse::<f64>().ok().filter(|n| n.is_finite()).unwrap();
            let xy = |x, y| [number(x), -number(y)];
            match node.tag_name().name() {
                "title" | "desc" => {}
                "rect" if !node.has_attribute("x") => {
                    assert_eq!(word("fill"), "#FFFFFF");
                    picture.size = [number("width"), number("height")];
                }
                "rect" => {
                    let [x, y] = xy("x", "y");
                    let centre = [x + number("width") / 2.0, y - number("height") / 2.0];
                    picture.ovals.push((centre, word("fill")));
                }
                "line" => picture.lines.push(([xy("x1", "y1"), xy("x2", "y2")], word("stroke"))),
                "polygon" => {
                    let points = word("points");
                    let corners = points.split(' ').map(|pair| pair.split_once(',').unwrap());
                    let corners =
                        corners.map(|(x, y)| [x.parse().unwrap(), -y.parse::<f64>().unwrap()]);
                    picture.polygons.push((corners.collect(), word("fill")));
                }
                "text" => {
                    let pieces = node.descendants().filter(|node| node.is_text());
                    let text: String = pieces.filter_map(|node| node.text()).collect();
                    let ([x, y], size) = (xy("x", "y"), number("font-size"));
                    let ems =
                        text.chars().map(|c| if " ,.()ijlft".contains(c) { 0.3 } else { 0.5 });
                    let width = size * ems.sum::<f64>();
                    let anchor =
                        ["start", "middle", "end"].iter().position(|a| *a == word("text-anchor"));
                    let left = x - width * anchor.unwrap() as f64 / 2.0;
                    picture.labels.push(Label {
                        text: text.replace('−', "-"),
                        fill: word("fill"),
                        at: [x, y + 0.32 * size],
                        low: [left, y - 0.2 * size],
                        high: [left + width, y + 0.75 * size],
                    });
                }
                other => panic!("unexpected element {other}"),
            }
        }
        picture
    }

    pub fn says(&self, words: &str) -> bool {
        self.labels.iter().any(|label| label.text.contains(words))
    }

    pub fn label_at(&self, at: Xy) -> Option<&str> {
        self.labels.iter().find(|label| near(label.at, at)).map(|label| label.text.as_str())
    }

    /// The labels that are pairs of exact numbers.
    pub fn pairs(&self) -> impl Iterator<Item = (&Label, [Q; 2])> {
        self.labels.iter().filter_map(|label| {
            let (a, b) = label.text.strip_prefix('(')?.strip_suffix(')')?.split_once(", ")?;
            Some((label, [number(a)?, number(b)?]))
        })
    }
}

/// The value of an exact label, such as `-1/3`, `21.78` or `2.5m`.
pub fn number(label: &str) -> Option<Q> {
    let ten_to = |power: usize| Q::from_integer(num_traits::pow(10.into(), power));
    for (suffix, power) in [("k", 3), ("m", 6), ("bn", 9), ("tn", 12)] {
        if let Some(digits) = label.strip_suffix(suffix) {
            return Some(number(digits)? * ten_to(power));
        }
    }
    // The exponent is raised on the page, which its plain text does not show.
    if let Some((digits, power)) = label.split_once("×10") {
        let factor = ten_to(power.trim_start_matches('-').parse().ok()?);
        return Some(
            number(digits)? * if power.starts_with('-') { factor.recip() } else { factor },
        );
    }
    let places = label.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    Some(label.replace('.', "").parse::<Q>().ok()? / ten_to(places))
}

/// Whether a label is the value, or says that it is rounded and is right to three digits.
pub fn stands_for(label: &str, value: &Q) -> bool {
    match label.strip_prefix('≈') {
        None => number(label).as_ref() == Some(value),
        Some(rounded) => {
            number(rounded).is_some_and(|it| (it - value).abs() * q(200) <= value.abs())
        }
    }
}

pub fn near(a: Xy, b: Xy) -> bool {
    (a[0] - b[0]).abs() < 0.05 && (a[1] - b[1]).abs() < 0.05
}

/// The sign of the excess that a fill stands for in greyscale: white, light or dark.
pub fn sign_of(fill: &str) -> i64 {
    let channel = |i: usize| f64::from(u8::from_str_radix(&fill[i..i + 2], 16).unwrap());
    match 0.3 * channel(1) + 0.59 * channel(3) + 0.11 * channel(5) {
        250.0.. => 0,
        170.0..220.0 => 1,
        ..120.0 => -1,
        grey => panic!("{fill} is the ambiguous grey {grey}"),
    }
}
