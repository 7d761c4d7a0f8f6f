//! Colours, line widths and type sizes.

use crate::model::triangle::cell::CellType;

/// Type sizes, in points.
pub(super) const CAPTION: f64 = 9.0;
pub(super) const LABEL: f64 = 8.0;
pub(super) const SMALL: f64 = 7.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::render) enum Colour {
    Ink,
    Muted,
    Faint,
    Paper,
    Positive,
    Negative,
}

impl Colour {
    pub(in crate::render) const ALL: [Colour; 6] =
        [Self::Ink, Self::Muted, Self::Faint, Self::Paper, Self::Positive, Self::Negative];

    /// A name and the sRGB value. In greyscale the three cell types are white, light and dark.
    pub(in crate::render) fn definition(self) -> (&'static str, &'static str) {
        match self {
            Colour::Ink => ("ink", "000000"),
            Colour::Muted => ("muted", "555555"),
            Colour::Faint => ("faint", "BBBBBB"),
            Colour::Paper => ("paper", "FFFFFF"),
            Colour::Positive => ("positive", "B3D0EA"),
            Colour::Negative => ("negative", "B5402F"),
        }
    }

    pub(super) fn of(cell_type: CellType) -> Colour {
        match cell_type {
            CellType::Positive => Colour::Positive,
            CellType::Zero => Colour::Paper,
            CellType::Negative => Colour::Negative,
        }
    }

    /// The colour of text on this background.
    pub(super) fn contrast(self) -> Colour {
        if self == Colour::Negative { Colour::Paper } else { Colour::Ink }
    }
}

#[derive(Clone, Copy)]
pub(in crate::render) struct Paint {
    pub(in crate::render) fill: Option<Colour>,
    pub(in crate::render) stroke: Colour,
    pub(in crate::render) width: f64,
}

impl Paint {
    /// Around the evidence.
    pub(super) const RING: Paint = Paint::line(Colour::Negative, 1.2);

    pub(super) const fn line(stroke: Colour, width: f64) -> Paint {
        Paint { fill: None, stroke, width }
    }

    pub(super) const fn filled(fill: Colour, width: f64) -> Paint {
        Paint { fill: Some(fill), stroke: Colour::Ink, width }
    }
}
