//! `generate`.

use super::error::Error;
use super::report::Report;
use crate::decide::verdict::Verdict;
use crate::generate::{Kind, Options, labelled};
use crate::model::limits::Limits;
use crate::model::table::Table;

/// What to generate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GenerateOptions {
    /// What the table is to be.
    pub kind: Kind,
    /// Φ, the most units in a bundle.
    pub phi: usize,
    /// The number of goods.
    pub goods: usize,
    /// The same seed gives the same table on every machine.
    pub seed: u64,
    /// Use whole weights up to 10^6, in place of ties, fractions and huge numbers.
    pub plain: bool,
}

impl GenerateOptions {
    /// A table of this kind and size in two goods, from the seed 0.
    pub fn new(kind: Kind, phi: usize) -> GenerateOptions {
        GenerateOptions { kind, phi, goods: 2, seed: 0, plain: false }
    }
}

/// A random table. The checker has confirmed that it is of the kind that was asked for.
pub fn generate(options: &GenerateOptions, limits: &Limits) -> Result<Report<Table>, Error> {
    let wanted = Options { hard: !options.plain, ..Options::new(options.kind, options.phi) };
    let sample = labelled::from_seed(options.goods, &wanted, options.seed, limits)?;
    Verdict::accept(&sample.table, sample.evidence, limits)?;
    Ok(sample.table.into())
}
