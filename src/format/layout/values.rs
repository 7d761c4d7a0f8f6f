//! The values of a table, once their places are known.

use crate::format::error::Result;
use crate::model::domain::Domain;
use crate::model::layout::Layout;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::{points, row_start};

/// The values of a table in the order of its domain's bundles, before rounding.
pub(crate) struct Values {
    pub domain: Domain,
    pub values: Vec<Number>,
    /// If the table has gaps, the bundle of each value. The domain then only encloses them.
    pub bundles: Option<Vec<Vec<usize>>>,
}

impl Values {
    /// Swaps the goods, of which there are two.
    pub fn transpose(&mut self) -> Result<()> {
        if let Some(bundles) = &mut self.bundles {
            bundles.iter_mut().for_each(|x| x.reverse());
            return Ok(());
        }
        let (phi, caps) = (self.domain.phi(), self.domain.caps());
        if !self.domain.is_capped() {
            for (x1, x2) in points(phi).filter(|(x1, x2)| x1 < x2) {
                self.values.swap(row_start(phi, x2) + x1, row_start(phi, x1) + x2);
            }
            return Ok(());
        }
        let domain = Domain::capped(&[caps[1], caps[0]], phi)?;
        let (old, mut values) = (Layout::new(self.domain.clone()), Table::reserve(&domain)?);
        let places = domain.points().filter_map(|x| old.index(&[x[1], x[0]]));
        values.extend(places.map(|at| self.values[at].clone()));
        *self = Values { domain, values, bundles: None };
        Ok(())
    }
}
