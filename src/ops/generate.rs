//! `generate`.

use super::error::{Error, require_one_each};
use super::report::Report;
use crate::decide::verdict::Verdict;
use crate::generate::{Kind, Options, capped, labelled};
use crate::model::domain::Domain;
use crate::model::limits::Limits;
use crate::model::message::Setting;
use crate::model::table::Table;

/// What to generate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GenerateOptions {
    /// What the table is to be.
    pub kind: Kind,
    /// Φ, the most units in a bundle. With caps it is lowered to their sum, if that is less.
    pub phi: usize,
    /// The number of goods. With caps it may be left at 2.
    pub goods: usize,
    /// The most units of each good, which also gives the number of goods.
    pub caps: Option<Vec<usize>>,
    /// The same seed gives the same table on every machine.
    pub seed: u64,
    /// Use whole weights up to 10^6, in place of ties, fractions and huge numbers.
    pub plain: bool,
}

impl GenerateOptions {
    /// A table of this kind and size in two goods, from the seed 0.
    pub fn new(kind: Kind, phi: usize) -> GenerateOptions {
        GenerateOptions { kind, phi, goods: 2, caps: None, seed: 0, plain: false }
    }
}

/// A random table. The checker has confirmed that it is of the kind that was asked for.
pub fn generate(options: &GenerateOptions, limits: &Limits) -> Result<Report<Table>, Error> {
    let &GenerateOptions { kind, mut phi, mut goods, ref caps, seed, plain } = options;
    let mut with_caps = None;
    if let Some(caps) = caps {
        if goods != 2 {
            require_one_each(caps, goods, Setting::Caps)?;
        }
        let domain = Domain::capped(caps, phi).map_err(|it| Error::from(it).at(Setting::Caps))?;
        (goods, phi) = (domain.goods(), domain.phi());
        with_caps = domain.is_capped().then_some(domain);
    }
    let sample = match with_caps {
        Some(domain) => capped::from_seed(&domain.within(limits)?, kind, !plain, seed, limits)?,
        None => {
            let wanted = Options { hard: !plain, ..Options::new(kind, phi) };
            labelled::from_seed(goods, &wanted, seed, limits)?
        }
    };
    Verdict::accept(&sample.table, sample.evidence, limits)?;
    Ok(sample.table.into())
}
