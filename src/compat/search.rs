//! Testing a conjecture on every small concave table.
//!
//! ```
//! // Is every concave table an assignment valuation?
//! let found = assignval::search::counterexample(2, 5, |checked| {
//!     checked.verdict().is_assignment_valuation()
//! })?;
//! assert_eq!(found.unwrap().0.to_string(), "0,2,2\n2,3\n2\n");
//! # Ok::<(), assignval::search::SearchError>(())
//! ```

use super::checked::{Checked, check};
use super::evidence::Certificate;
use super::triangle::TableError;
use crate::decide::search::{Level, numbers};
use crate::decide::verdict::Fault;
use crate::model::domain::Domain;
use crate::model::triangle::Triangle as Table;

/// Why a search did not finish.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SearchError {
    /// There is no table with this Φ.
    #[error(transparent)]
    Table(#[from] TableError),
    /// A table could not be certified.
    #[error(transparent)]
    Fault(#[from] Fault),
}

/// Every concave integer table with f(0,0) = 0 whose increments along both axes lie in 0..=`w`.
///
/// They come in order of size: by their largest increment, then by the sum of their values. The
/// tables that share a largest increment are held in memory together.
pub fn concave_tables(phi: usize, w: u32) -> Result<impl Iterator<Item = Table>, TableError> {
    Table::from_fn(phi, |_, _| 0)?;
    Ok((0..=w).flat_map(move |largest| {
        let mut level: Vec<_> = Level::new(&Domain::uncapped(2, phi), largest.into()).collect();
        level.sort_by_cached_key(|values| values.iter().sum::<i64>());
        level.into_iter().map(move |values| Table::of_values(phi, numbers(values)))
    }))
}

/// The first of [`concave_tables`] for which `conjecture` is false, with its certificate.
pub fn counterexample(
    phi: usize,
    w: u32,
    mut conjecture: impl FnMut(&Checked) -> bool,
) -> Result<Option<(Table, Certificate)>, SearchError> {
    for table in concave_tables(phi, w)? {
        let checked = check(&table)?;
        if !conjecture(&checked) {
            let certificate = checked.certificate().clone();
            return Ok(Some((table, certificate)));
        }
    }
    Ok(None)
}
