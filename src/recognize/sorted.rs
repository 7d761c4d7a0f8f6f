//! The cells of a concave table one at a time, by slope, in O(Φ) memory.
//!
//! Along a strip p1 rises from right to left, and among triangles of one p1, p2 rises from strip to
//! strip downwards. So a heap merges the strips' runs into the order of their slopes, in which the
//! runs of one cell follow each other from the top down.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::patch::Patch;
use crate::model::cell::Bounds;
use crate::model::number::Number;
use crate::model::progress;
use crate::model::table::Table;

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
    table: &'a Table,
    strips: BinaryHeap<Rest>,
    triangles_done: usize,
    cells_done: usize,
}

impl<'a> Sorted<'a> {
    /// For a concave table.
    pub(super) fn new(table: &'a Table) -> Sorted<'a> {
        let whole = |h| {
            let end = 2 * (table.phi() - h) - 1;
            Rest { p1: Reverse(p1_of(table, h, end - 1)), h, end }
        };
        let strips = (0..table.phi()).map(whole).collect();
        Sorted { table, strips, triangles_done: 0, cells_done: 0 }
    }

    /// Takes the next run, if its slope is wanted.
    fn run_if(&mut self, wanted: impl Fn([&Number; 2]) -> bool) -> Option<([Number; 2], Patch)> {
        let (table, mut rest) = (self.table, self.strips.peek_mut()?);
        let (h, end) = (rest.h, rest.end);
        let p2 = table.at((end / 2, h + 1)) - table.at((end / 2, h));
        if !wanted([&rest.p1.0, &p2]) {
            return None;
        }
        // Neighbours agree along the edge that they share, so their slopes are equal if their p1 are.
        let mut before = (1..end).rev().map(|start| (start, p1_of(table, h, start - 1)));
        let (start, Reverse(p1)) = match before.find(|(_, p1)| *p1 != rest.p1.0) {
            Some((start, p1)) => {
                rest.end = start;
                (start, std::mem::replace(&mut rest.p1, Reverse(p1)))
            }
            None => (0, PeekMut::pop(rest).p1),
        };
        self.triangles_done += end - start;
        Some(([p1, p2], Patch::run(h, start, end)))
    }
}

fn p1_of(table: &Table, h: usize, triangle: usize) -> Number {
    let row = table.row(h + triangle % 2);
    &row[triangle / 2 + 1] - &row[triangle / 2]
}

impl Iterator for Sorted<'_> {
    type Item = ([Number; 2], Bounds);

    fn next(&mut self) -> Option<Self::Item> {
        if self.cells_done.is_multiple_of(256) {
            progress::report("finding cells", self.triangles_done, self.table.phi().pow(2));
        }
        self.cells_done += 1;
        let (slope, mut cell) = self.run_if(|_| true)?;
        while let Some((_, below)) = self.run_if(|next| next == slope.each_ref()) {
            cell.lower = below.lower;
        }
        Some((slope, cell.bounds()))
    }
}
