//! The values of a table, once their places are known.

use crate::format::error::Result;
use crate::model::goods::layout::Layout;
use crate::model::goods::shape::Shape;
use crate::model::number::Number;
use crate::model::table::{points, row_start};

/// The values of a table in the order of its shape's points, before rounding.
pub(crate) struct Values {
    pub shape: Shape,
    pub values: Vec<Number>,
}

impl Values {
    /// Swaps the goods, of which there are two.
    pub fn transpose(&mut self) -> Result<()> {
        let phi = self.shape.phi();
        let Some([a, b]) = self.shape.caps() else {
            for (x1, x2) in points(phi).filter(|(x1, x2)| x1 < x2) {
                self.values.swap(row_start(phi, x2) + x1, row_start(phi, x1) + x2);
            }
            return Ok(());
        };
        let (old, shape) = (Layout::new(self.shape), Shape::rectangle([b, a], phi)?);
        let (_, mut values) = Layout::reserve(shape)?;
        let places = shape.points().filter_map(|x| old.index(&[x[1], x[0]]));
        values.extend(places.map(|at| self.values[at].clone()));
        *self = Values { shape, values };
        Ok(())
    }
}
