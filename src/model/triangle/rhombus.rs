//! The paper's three inequalities of concavity. Each compares the four corners of a rhombus.

use std::fmt;

use super::Point;

/// One of the three local conditions of M♮-concavity. It displays as its number, such as `2.3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inequality {
    /// (2.3): f(k, h) + f(k+1, h+1) ≤ f(k+1, h) + f(k, h+1).
    Eq2_3,
    /// (2.4): f(k, h+1) + f(k+2, h) ≤ f(k+1, h+1) + f(k+1, h).
    Eq2_4,
    /// (2.5): f(k+1, h) + f(k, h+2) ≤ f(k+1, h+1) + f(k, h+1).
    Eq2_5,
}

impl Inequality {
    pub(crate) const ALL: [Inequality; 3] = [Self::Eq2_3, Self::Eq2_4, Self::Eq2_5];

    /// The goods (i, j, k, l) of the same inequality as an exchange.
    pub(crate) fn goods(self) -> [usize; 4] {
        match self {
            Inequality::Eq2_3 => [0, 0, 1, 2],
            Inequality::Eq2_4 => [0, 2, 1, 1],
            Inequality::Eq2_5 => [0, 1, 2, 2],
        }
    }
}

impl fmt::Display for Inequality {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Inequality::Eq2_3 => "2.3",
            Inequality::Eq2_4 => "2.4",
            Inequality::Eq2_5 => "2.5",
        })
    }
}

/// An inequality at one place (k, h). It lies in T_Φ when k + h + 2 ≤ Φ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rhombus {
    /// Which of the three.
    pub inequality: Inequality,
    /// The paper's k, along x1.
    pub k: usize,
    /// The paper's h, along x2.
    pub h: usize,
}

impl Rhombus {
    /// The points a, b, c, d of f(a) + f(b) ≤ f(c) + f(d), for a rhombus that lies in a table.
    pub(crate) fn points(&self) -> [Point; 4] {
        let Rhombus { inequality, k, h } = *self;
        match inequality {
            Inequality::Eq2_3 => [(k, h), (k + 1, h + 1), (k + 1, h), (k, h + 1)],
            Inequality::Eq2_4 => [(k, h + 1), (k + 2, h), (k + 1, h + 1), (k + 1, h)],
            Inequality::Eq2_5 => [(k + 1, h), (k, h + 2), (k + 1, h + 1), (k, h + 1)],
        }
    }
}

impl fmt::Display for Rhombus {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "inequality ({}) at (k, h) = ({}, {})", self.inequality, self.k, self.h)
    }
}
