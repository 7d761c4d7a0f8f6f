//! The nearest bids to a table, with proof of how near. `docs/fit.md` describes the method.
//!
//! ```
//! use assignval::fit::{FitOptions, fit};
//! use assignval::{BigRational, Table};
//!
//! let table = Table::from_rows(&[vec![0, 2, 2], vec![2, 3], vec![2]])?;
//! let fitted = fit(&table, &FitOptions::default())?;
//! assert_eq!(*fitted.distance(), BigRational::new(1.into(), 4.into()));
//! assert!(fitted.is_optimal());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The search uses floating point, but only to propose. The distance and the bound are exact, and
//! pass [`verify_fit`] before they are returned.

mod fitted;
mod lattice;
mod linear;
mod lower;
mod options;
mod record;
mod scalar;
mod scale;
mod search;
mod target;
mod tiling;
mod upper;
mod work;

use num_traits::Signed;

use crate::Bids;
use crate::Verdict;
use crate::model::number::Number;
use crate::model::triangle::Triangle as Table;
use crate::recognize;
use lower::Bound;
use record::Record;
use search::Search;
use target::Target;
use upper::trial::Gauge;
use work::Work;

pub use crate::model::fit::{FitCertificate, Node, Proof};
pub use crate::verify::fit::{FitRejection, NodeFlaw, verify_fit};
pub use fitted::Fitted;
pub use options::FitOptions;

/// The largest Φ for which bids are searched.
const MOST_PHI: usize = 500;

/// Why there is no fit.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FitError {
    /// An option is out of its range.
    #[error("found {option} = {found}, expected {expected}")]
    #[non_exhaustive]
    Option {
        /// The field of [`FitOptions`].
        option: &'static str,
        /// Its value.
        found: String,
        /// Its range, in words.
        expected: &'static str,
    },
    /// The table needs a search, and Φ is above 500.
    #[error("found Φ = {phi}, expected at most {MOST_PHI} where bids must be searched for")]
    #[non_exhaustive]
    TooLarge {
        /// The table's Φ.
        phi: usize,
    },
    /// The table needs a search, and its values are too long for one.
    #[error(
        "found values that need more than 80 million digits in all once they are equally long, \
         expected fewer where bids must be searched for: round them first"
    )]
    TooLong,
    /// The checker refused the search's certificate. This is a bug in `assignval`.
    #[error("assignval is at fault: its checker refused its own certificate: {0}")]
    Fault(FitRejection),
}

/// Finds bids near the table, and proves a lower bound on the distance of all bids.
///
/// The same table and options always give the same answer. An assignment valuation gets its own
/// bids with no search, at any Φ, unless they break a limit of the options.
pub fn fit(table: &Table, options: &FitOptions) -> Result<Fitted, FitError> {
    options.validate()?;
    let own = own_bids(table);
    if let Some(bids) = own.as_ref().filter(|bids| options.allow(bids.as_slice())) {
        let origin = table.at((0, 0)).to_rational().abs();
        let bound = Bound { value: origin.clone(), proof: Proof::Origin };
        return Fitted::new(table, bids.clone(), origin, bound);
    }
    if table.phi() > MOST_PHI {
        return Err(FitError::TooLarge { phi: table.phi() });
    }
    let target = Target::new(table).ok_or(FitError::TooLong)?;
    let work = Work::new(options.work(table.phi()));
    let gauge = Gauge::new(&target, &work);
    let mut record = Record::new(table, &target, &gauge, options);
    let reserve = if options.has_limits() { work.total() / 4 } else { 0 };
    match own {
        Some(bids) => {
            let units = bids.as_slice().iter().flat_map(|bid| (0..bid.supply).map(move |_| bid));
            record.offer(
                units.flat_map(|bid| [&bid.w1, &bid.w2].map(|w| target.inward(w))).collect(),
            );
        }
        None => work.allow(work.total() - reserve, || Search::run(&target, &gauge, &mut record)),
    }
    work.overdraw(if record.is_decided() { 0 } else { reserve }, || record.impose_limits());
    let (units, distance, bound) = record.into_result();
    let bids = Bids::new(units).expect("Φ unit bids are the bids of a table");
    Fitted::new(table, bids, distance, bound)
}

/// The bids of the table with f(0,0) set to 0, if it has any.
fn own_bids(table: &Table) -> Option<Bids> {
    let anchored = |x| if x == (0, 0) { Number::ZERO } else { table.at(x).clone() };
    let verdict = match recognize(table) {
        Verdict::WrongOrigin => recognize(&Table::of(table.phi(), anchored)),
        verdict => verdict,
    };
    if let Verdict::Assignment(bids) = verdict { Some(bids) } else { None }
}
