//! Colours, line widths and type sizes.

/// Type sizes, in points.
pub(super) const TITLE: f64 = 12.0;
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
    /// The pale backgrounds of the prices at which only good 1, or only good 2, is demanded.
    First,
    Second,
    Clearing,
}

impl Colour {
    pub(in crate::render) const ALL: [Colour; 9] = [
        Self::Ink,
        Self::Muted,
        Self::Faint,
        Self::Paper,
        Self::Positive,
        Self::Negative,
        Self::First,
        Self::Second,
        Self::Clearing,
    ];

    /// A name and the sRGB value. In greyscale the three cell types are white, light and dark.
    pub(in crate::render) fn definition(self) -> (&'static str, &'static str) {
        match self {
            Colour::Ink => ("ink", "000000"),
            Colour::Muted => ("muted", "555555"),
            Colour::Faint => ("faint", "BBBBBB"),
            Colour::Paper => ("paper", "FFFFFF"),
            Colour::Positive => ("positive", "B3D0EA"),
            Colour::Negative => ("negative", "B5402F"),
            Colour::First => ("firstgood", "FDF3DC"),
            Colour::Second => ("secondgood", "DDEBDF"),
            Colour::Clearing => ("clearing", "F2A900"),
        }
    }

    /// The colour of a bid with this supply, and of its cell.
    pub(super) fn of(supply: i128) -> Colour {
        match supply {
            1.. => Colour::Positive,
            0 => Colour::Paper,
            ..0 => Colour::Negative,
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

    /// A fill with no visible edge.
    pub(super) const fn tint(colour: Colour) -> Paint {
        Paint { fill: Some(colour), stroke: colour, width: 0.1 }
    }

    pub(super) const fn filled(fill: Colour, width: f64) -> Paint {
        Paint { fill: Some(fill), stroke: Colour::Ink, width }
    }
}
