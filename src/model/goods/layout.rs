//! Where each point's value lies, in the order of [`Shape::points`].

use std::ops::Range;

use super::shape::{Shape, ShapeError};
use crate::model::number::Number;

/// The index of each point of a shape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Layout {
    shape: Shape,
    /// `sizes[k − 2][m]` is the number of points in k ≥ 2 goods with at most m units.
    sizes: Vec<Vec<usize>>,
}

impl Layout {
    /// The layout and room for its values, or an error in place of a failed allocation.
    pub(crate) fn reserve(shape: Shape) -> Result<(Layout, Vec<Number>), ShapeError> {
        let mut values = Vec::new();
        values.try_reserve_exact(shape.count()).map_err(|_| ShapeError::TooLarge(shape))?;
        Ok((Layout::new(shape), values))
    }

    /// For a shape whose points are known to be few enough to hold.
    pub(crate) fn new(shape: Shape) -> Layout {
        let size = |goods| (0..=shape.phi()).map(move |m| Shape::uncapped(goods, m).count());
        Layout { shape, sizes: (2..=shape.goods()).map(|goods| size(goods).collect()).collect() }
    }

    pub(crate) fn shape(&self) -> Shape {
        self.shape
    }

    /// The index of `x`, or `None` outside the shape. `x` has a coordinate for each good.
    #[inline]
    pub(crate) fn index(&self, x: &[usize]) -> Option<usize> {
        self.rest_of_row(x).map(|row| row.start)
    }

    /// The indices of x, x + e1, x + 2·e1 and so on to the end of the row.
    #[inline(always)]
    pub(crate) fn rest_of_row(&self, x: &[usize]) -> Option<Range<usize>> {
        let (mut start, mut room) = (0, self.shape.phi());
        for (sizes, units) in self.sizes.iter().zip(&x[1..]).rev() {
            let left = room.checked_sub(*units)?;
            start += sizes[room] - sizes[left];
            room = left;
        }
        if let Some([a, b]) = self.shape.caps() {
            if x[1] > b {
                return None;
            }
            // The triangle's earlier rows, less what they have beyond x1 = a.
            let beyond = |rows: usize| rows * (rows + 1) / 2;
            start -= beyond(self.shape.phi() - a) - beyond(room.saturating_sub(a));
            room = room.min(a);
        }
        (x[0] <= room).then(|| start + x[0]..start + room + 1)
    }
}
