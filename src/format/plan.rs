//! What one pass over a table's file assumes.
//!
//! Rows are not kept in memory, yet some things show only at the end of a file, such as that its
//! quantities are lots of 50. So a pass that fails may leave plans for further passes. A file in a
//! plain form needs only the first.

use crate::model::domain::Domain;
use crate::model::number::Number;

/// Which form of table a pass looks for.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Form {
    /// The one that the first rows suggest.
    #[default]
    Likeliest,
    /// A long table in which every column of numbers but the value is a good.
    AnyNames,
    /// A grid, even under a title that looks like a header.
    Grid,
    /// Lists nested three or more levels deep, one level for each good.
    Nested,
}

#[derive(Clone, Default)]
pub(crate) struct Plan {
    pub form: Form,
    /// Any set of bundles will do.
    pub allows_gaps: bool,
    /// The pass keeps no values. It only finds `lots` or `bounds` for the next one.
    pub measures: bool,
    pub lots: Option<Vec<Number>>,
    /// A box that holds all the bundles, if the simplex around them is too large to hold.
    pub bounds: Option<Domain>,
    /// If this pass fails too, its error explains the failure better than the earlier ones.
    pub explains: bool,
}

impl Plan {
    /// Whether no earlier pass has made this plan.
    pub fn is_first(&self) -> bool {
        self.form == Form::Likeliest
            && !self.measures
            && self.lots.is_none()
            && self.bounds.is_none()
    }
}
