//! Testing a conjecture on many tables.

use super::check::decide;
use super::error::Error;
use super::input::Input;
use super::report::Report;
use crate::decide::search;
use crate::decide::verdict::{self, Verdict};
use crate::model::domain::Domain;
use crate::model::limits::Limits;
use crate::model::table::Table;

/// The most bundles in a search. The inequalities between them are all held in memory.
const MOST_BUNDLES: usize = 5000;

/// Every concave table of whole numbers that is 0 at the origin, and in which each unit adds from 0
/// to `w`. They come in order of the most that a unit adds. Each is made only when it is asked for.
pub fn concave_tables(
    domain: &Domain,
    w: u32,
) -> Result<impl Iterator<Item = Table> + Send + use<>, Error> {
    if domain.count() > MOST_BUNDLES {
        return Err(Error::unusable(format!(
            "found more than {MOST_BUNDLES} bundles ({domain}), expected at most that many for a search"
        )));
    }
    Ok(search::concave_tables(domain, w))
}

/// The verdict on the first of [`concave_tables`] for which the conjecture is false, if there is one.
///
/// ```
/// use assignval::ops;
///
/// // Is every concave function on the sets of three items OXS? And on those of four?
/// let search = |items| {
///     let domain = ops::domain(items, items, Some(&vec![1; items]))?;
///     ops::counterexample(&domain, 2, |verdict| verdict.is_assignment_valuation())
/// };
/// assert!(search(3)?.is_none());
/// assert_eq!(search(4)?.unwrap().is_oxs(), Some(false));
/// # Ok::<(), ops::Error>(())
/// ```
pub fn counterexample(
    domain: &Domain,
    w: u32,
    mut conjecture: impl FnMut(&Verdict) -> bool,
) -> Result<Option<Verdict>, Error> {
    for table in concave_tables(domain, w)? {
        let verdict = verdict::check(&table, &Limits::default())?;
        if !conjecture(&verdict) {
            return Ok(Some(verdict));
        }
    }
    Ok(None)
}

/// For each table, whether a list of bids gives it. The checker has accepted each answer.
///
/// Of the remarks that [`check`](super::check()) would make, only the warnings are kept.
pub fn check_all<'a>(
    tables: impl IntoIterator<Item = &'a Input<Table>>,
    limits: &Limits,
) -> Result<Report<Vec<bool>>, Error> {
    let mut all = Report::from(Vec::new());
    for (index, table) in tables.into_iter().enumerate() {
        let report = table.run_within(limits, |remarks| decide(table, limits, remarks));
        let report = report.map_err(|error| error.at(format!("the table at index {index}")))?;
        all.answer.push(report.answer.is_assignment_valuation());
        all.remarks.extend(report.remarks);
    }
    Ok(all)
}
