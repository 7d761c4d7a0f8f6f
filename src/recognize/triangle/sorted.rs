//! The cells of a concave table one at a time, by slope, in O(Φ) memory.
//!
//! Along a strip p1 rises from right to left, and among triangles of one p1, p2 rises from strip to
//! strip downwards. So a heap merges the strips' runs into the order of their slopes, in which the
//! runs of one cell follow each other from the top down.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::patch::Patch;
use crate::model::number::Number;
use crate::model::progress;
use crate::model::triangle::Triangle;
use crate::model::triangle::cell::Bounds;

/// What is left of the strip above the row x2 = h: its triangles `0..end`, numbered as in a
/// [`Strip`](super::rhombi::Strip).
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Rest {
    /// That of the last triangle.
    p1: Reverse<Number>,
    h: usize,
    end: usize,
}

/// The slope and bounds of each cell, sorted by slope.
#[derive(Clone)]
pub(super) struct Sorted<'a> {
    rows: Vec<&'a [Number]>,
    strips: BinaryHeap<Rest>,
    triangles_done: usize,
    cells_done: usize,
}

impl<'a> Sorted<'a> {
    /// For a concave table.
    pub(super) fn new(table: &'a Triangle) -> Sorted<'a> {
        let rows: Vec<_> = table.rows().collect();
        let whole = |h| {
            let end = 2 * (table.phi() - h) - 1;
            Rest { p1: Reverse(p1_of(&rows[h..], end - 1)), h, end }
        };
        let strips = (0..table.phi()).map(whole).collect();
        Sorted { rows, strips, triangles_done: 0, cells_done: 0 }
    }

    /// The slope of the next run.
    #[inline]
    fn next_slope(&self) -> Option<(&Number, Number)> {
        let Rest { p1: Reverse(p1), h, end } = self.strips.peek()?;
        Some((p1, &self.rows[h + 1][end / 2] - &self.rows[*h][end / 2]))
    }

    #[inline]
    fn take_run(&mut self) -> Option<Patch> {
        let mut rest = self.strips.peek_mut()?;
        let (h, end) = (rest.h, rest.end);
        // Neighbours agree along the edge that they share, so their slopes are equal if their p1 are.
        let mut before = (1..end).rev().map(|start| (start, p1_of(&self.rows[h..], start - 1)));
        let other = before.find(|(_, p1)| *p1 != rest.p1.0);
        let start = other.as_ref().map_or(0, |(start, _)| *start);
        match other {
            Some((_, p1)) => (rest.p1, rest.end) = (Reverse(p1), start),
            None => drop(PeekMut::pop(rest)),
        }
        self.triangles_done += end - start;
        Some(Patch::run(h, start, end))
    }
}

/// For a triangle between the first two of these rows.
#[inline]
fn p1_of(rows: &[&[Number]], triangle: usize) -> Number {
    let row = rows[triangle % 2];
    &row[triangle / 2 + 1] - &row[triangle / 2]
}

impl Iterator for Sorted<'_> {
    type Item = ([Number; 2], Bounds);

    fn next(&mut self) -> Option<Self::Item> {
        if self.cells_done.is_multiple_of(256) {
            progress::report("finding cells", self.triangles_done, (self.rows.len() - 1).pow(2));
        }
        self.cells_done += 1;
        let (p1, p2) = self.next_slope().map(|(p1, p2)| (p1.clone(), p2))?;
        let mut cell = self.take_run()?;
        while self.next_slope().is_some_and(|next| *next.0 == p1 && next.1 == p2) {
            cell.lower = self.take_run()?.lower;
        }
        Some(([p1, p2], cell.bounds()))
    }
}
