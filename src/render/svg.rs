//! A figure as SVG.

use super::figure::{Align, Colour, Figure, Paint, Shape, Span, Text, Xy, decimal};
use super::{Options, escape, provenance};
use crate::model::words::joined;

/// Pixels to a point, which makes the smallest type legible on a screen.
const ZOOM: f64 = 2.0;

const FONTS: &str = "'Latin Modern Roman', 'Times New Roman', Times, 'Liberation Serif', serif";

pub(super) fn write(figure: &Figure, options: &Options) -> String {
    let Figure { title, shapes, low, high } = figure;
    let [width, height] = [0, 1].map(|i| high[i] - low[i]);
    let [pixels_across, pixels_down] = [width, height].map(|length| length * ZOOM);
    let title = escape::xml(title);
    let provenance = escape::xml(&provenance(options));
    let place = |[x, y]: Xy| [x - low[0], high[1] - y].map(decimal);
    let shapes: String = shapes.iter().map(|shape| element(shape, place) + "\n").collect();
    format!(
        r##"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{pixels_across}" height="{pixels_down}" viewBox="0 0 {width} {height}" role="img" xml:space="preserve" font-family="{FONTS}" stroke-linejoin="round">
<title>{title}</title>
<desc>{provenance}</desc>
<rect width="{width}" height="{height}" fill="#FFFFFF"/>
{shapes}</svg>
"##
    )
}

fn element(shape: &Shape, place: impl Fn(Xy) -> Xy) -> String {
    match shape {
        Shape::Line { ends, paint } => {
            let [[x1, y1], [x2, y2]] = ends.map(place);
            format!(r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" {}/>"#, attributes(paint))
        }
        Shape::Polygon { corners, paint } => {
            let points = corners.iter().map(|&at| place(at)).map(|[x, y]| format!("{x},{y}"));
            let points = joined(points, " ");
            format!(r#"<polygon points="{points}" {}/>"#, attributes(paint))
        }
        Shape::Oval { centre, half, paint } => {
            let [x, y] = place([centre[0] - half[0], centre[1] + half[1]]);
            let [width, height, radius] = [2.0 * half[0], 2.0 * half[1], half[1]].map(decimal);
            let paint = attributes(paint);
            format!(
                r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}" {paint}/>"#
            )
        }
        Shape::Label { at, align, size, colour, text } => {
            let ([x, y], fill, text) = (place(*at), hex(*colour), spans(text, *size));
            let anchor = match align {
                Align::Left => "start",
                Align::Centre => "middle",
                Align::Right => "end",
            };
            format!(
                r#"<text x="{x}" y="{y}" text-anchor="{anchor}" font-size="{size}" fill="{fill}">{text}</text>"#
            )
        }
    }
}

fn attributes(paint: &Paint) -> String {
    let (fill, stroke) = (paint.fill.map_or("none".into(), hex), hex(paint.stroke));
    format!(r#"fill="{fill}" stroke="{stroke}" stroke-width="{}""#, decimal(paint.width))
}

fn hex(colour: Colour) -> String {
    format!("#{}", colour.definition().1)
}

/// Scripts move by `dy`, since not every browser knows `baseline-shift`.
fn spans(Text(spans): &Text, size: f64) -> String {
    let mut out = String::new();
    let (mut level, mut previous) = (0.0, None);
    for span in spans {
        let script = format!(r#" font-size="{}""#, decimal(0.72 * size));
        let (text, mut style, wanted) = match span {
            Span::Words(text) | Span::Signs(text) => (escape::xml(text), String::new(), 0.0),
            Span::Variable(letter) => (letter.to_string(), r#" font-style="italic""#.into(), 0.0),
            Span::Subscript(text) => (text.clone(), script, 0.18 * size),
            Span::Exponent(text) => (text.clone(), script, -0.38 * size),
        };
        if wanted != level {
            style += &format!(r#" dy="{}""#, decimal(wanted - level));
            level = wanted;
        }
        // An italic f leans into whatever follows it.
        if previous == Some(&Span::Variable('f')) {
            style += &format!(r#" dx="{}""#, decimal(0.15 * size));
        }
        previous = Some(span);
        out += &if style.is_empty() { text } else { format!("<tspan{style}>{text}</tspan>") };
    }
    out
}
