//! One description of a figure, which `tikz` and `svg` each write out.
//!
//! Floating point places things on the page. Every number that is printed is computed exactly.

mod axis;
mod canvas;
mod cells;
mod frame;
mod key;
mod lattice;
mod prices;
mod rays;
mod space;
mod style;
mod text;

use super::{Options, RenderError, View, change, escape};
use crate::decide::verdict::Verdict;
use crate::model::certificate::Evidence;
use crate::model::triangle::Triangle;

pub(super) use canvas::{Align, Figure, Shape, Xy, decimal};
pub(super) use style::{Colour, Paint};
pub(super) use text::{Span, Text};

/// The widest that a line of text may be, in points.
const LINE: f64 = 330.0;

pub(super) fn draw(verdict: &Verdict, options: &Options) -> Result<Figure, RenderError> {
    let domain = verdict.table().domain();
    let table =
        &verdict.table().as_triangle().ok_or_else(|| RenderError::NoFigure(domain.clone()))?;
    let mut canvas = match options.view {
        View::Cells => cells::draw(table, verdict),
        View::Prices => prices::draw(table, verdict)?,
    };
    let (answer, reason) = caption(table, verdict, options.view);
    let mut lines = vec![Text::new(answer)];
    lines.extend(reason);
    lines.append(&mut canvas.notes);
    if let Some(sentence) = change(options) {
        lines.extend(escape::ascii_lines(&sentence, 60).into_iter().map(Text::words));
    }
    Ok(canvas.finish(answer, lines))
}

/// The verdict, and the reason for a no: with its numbers, if they fit on a line.
fn caption(table: &Triangle, verdict: &Verdict, view: View) -> (&'static str, Option<Text>) {
    let (full, short) = match (verdict.evidence(), verdict.negative_cell()) {
        (Evidence::Origin, _) => (
            format!("$f(0, 0) = {}$ is not $0$.", table.at((0, 0))),
            "$f(0, 0)$ is not $0$.".into(),
        ),
        (Evidence::Rhombus(rhombus), _) => {
            let points = rhombus.points();
            let [a, b, c, d] = points.map(|(x1, x2)| format!("f({x1}, {x2})"));
            let broken = format!("{a} + {b} > {c} + {d}");
            let [a, b, c, d] = points.map(|x| table.at(x));
            (format!("${broken}$, as ${} > {}$.", a + b, c + d), format!("${broken}$."))
        }
        (_, Some(cell)) if view == View::Prices => (
            format!("The bid at ${}$ is negative.", cell.slope()),
            "The ringed bid is negative.".into(),
        ),
        (_, Some(cell)) => (
            format!("The cell of slope ${}$ is of negative type.", cell.slope()),
            "The marked cell is of negative type.".into(),
        ),
        (_, None) => return ("An assignment valuation.", None),
    };
    let fits = |text: &Text| text.width(style::CAPTION) <= LINE;
    let reason = Some(Text::new(&full)).filter(fits).unwrap_or_else(|| Text::new(&short));
    ("Not an assignment valuation.", Some(reason))
}
