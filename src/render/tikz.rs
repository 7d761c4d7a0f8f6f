//! A figure as TikZ, which needs none of its libraries.

use super::figure::{Align, Colour, Figure, Paint, Shape, Span, Text, Xy, decimal};
use super::{Options, escape, provenance};

pub(super) fn write(figure: &Figure, options: &Options) -> String {
    let colours = Colour::ALL.map(|colour| {
        let (name, value) = colour.definition();
        format!("\\definecolor{{{name}}}{{HTML}}{{{value}}}\n")
    });
    let colours = colours.concat();
    let (low, high) = (point(figure.low), point(figure.high));
    let shapes: String = figure.shapes.iter().map(|shape| command(shape) + ";\n").collect();
    let picture = format!(
        r"\begin{{tikzpicture}}[x=1pt, y=1pt, line join=round, inner sep=0pt]
{colours}\useasboundingbox {low} rectangle {high};
{shapes}\end{{tikzpicture}}%
"
    );
    let provenance = provenance(options);
    if !options.standalone {
        return format!("% {provenance}\n% It needs \\usepackage{{tikz}}.\n{picture}");
    }
    let [width, height] = [0, 1].map(|i| figure.high[i] - figure.low[i] + 1.0);
    format!(
        r"% {provenance}
\documentclass{{article}}
\usepackage[paperwidth={width}pt, paperheight={height}pt, margin=0pt]{{geometry}}
\usepackage{{tikz}}
\pagestyle{{empty}}
\begin{{document}}
\noindent
{picture}\end{{document}}
"
    )
}

fn command(shape: &Shape) -> String {
    match shape {
        Shape::Line { ends: [from, to], paint } => {
            format!("\\draw[{}] {} -- {}", keys(paint), point(*from), point(*to))
        }
        Shape::Polygon { corners, paint } => {
            let path: String = corners.iter().map(|&corner| point(corner) + " -- ").collect();
            format!("\\draw[{}] {path}cycle", keys(paint))
        }
        Shape::Oval { centre: [x, y], half: [across, radius], paint } => {
            let (keys, straight, r) = (keys(paint), across - radius, decimal(*radius));
            if straight <= 0.0 {
                return format!("\\draw[{keys}] {} circle ({r})", point([*x, *y]));
            }
            let [right, left] = [[x + straight, y - radius], [x - straight, y + radius]].map(point);
            format!("\\draw[{keys}] {right} arc (-90:90:{r}) -- {left} arc (90:270:{r}) -- cycle")
        }
        Shape::Label { at, align, size, colour, text } => {
            let anchor = match align {
                Align::Left => "base west",
                Align::Centre => "base",
                Align::Right => "base east",
            };
            let (colour, at, text) = (colour.definition().0, point(*at), spans(text));
            let font = format!("\\fontsize{{{size}}}{{{size}}}\\selectfont");
            format!("\\node[anchor={anchor}, text={colour}, font={font}] at {at} {{{text}}}")
        }
    }
}

fn keys(paint: &Paint) -> String {
    let fill = paint.fill.map_or(String::new(), |fill| format!(", fill={}", fill.definition().0));
    format!("draw={}{fill}, line width={}pt", paint.stroke.definition().0, decimal(paint.width))
}

fn point([x, y]: Xy) -> String {
    format!("({},{})", decimal(x), decimal(y))
}

fn spans(Text(spans): &Text) -> String {
    let is_words = |span: &Span| matches!(span, Span::Words(_));
    let tex = |span: &Span| match span {
        Span::Words(text) => escape::tex(text),
        Span::Signs(text) => signs(text),
        Span::Variable(letter) => letter.to_string(),
        Span::Subscript(text) => format!("_{{{}}}", signs(text)),
        Span::Exponent(text) => format!("^{{{}}}", signs(text)),
    };
    let runs = spans.chunk_by(|a, b| is_words(a) == is_words(b)).map(|run| {
        let dollar = if run.iter().all(is_words) { "" } else { "$" };
        format!("{dollar}{}{dollar}", run.iter().map(tex).collect::<String>())
    });
    runs.collect()
}

fn signs(text: &str) -> String {
    let commands = [('−', "-"), ('≈', "\\approx "), ('×', "{\\times}")];
    commands.iter().fold(text.into(), |text, (sign, command)| text.replace(*sign, command))
}
