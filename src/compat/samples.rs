//! Random tables in any number of goods, labelled by construction.

use super::any_bids::BuildError;
use super::any_certificate::AnyCertificate;
use super::any_table::AnyTable;
use super::evidence;
use crate::generate::labelled::{DrawError, Labelled, from_seed};
use crate::generate::{self, GenerateError, Kind, Options};
use crate::model::certificate::Certificate;
use crate::model::limits::Limits;

/// A generated table with its label.
///
/// ```
/// use assignval::generate::goods::Sample;
/// use assignval::generate::{Kind, Options};
/// use assignval::{Limits, goods};
///
/// let limits = Limits::default();
/// let sample = Sample::from_seed(4, &Options::new(Kind::NegativeCell, 3), 1, &limits)?;
/// assert!(goods::verify(&sample.table, &sample.certificate, &limits).is_ok());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sample {
    /// What the table is, by construction.
    pub kind: Kind,
    /// The table.
    pub table: AnyTable,
    /// The certificate of the label, which follows from the construction.
    pub certificate: AnyCertificate,
}

/// Why there is no sample.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SampleError {
    /// The options allow none in any number of goods.
    #[error(transparent)]
    Options(#[from] GenerateError),
    /// [`Kind::NegativeCell`] needs two goods.
    #[error("{}", DrawError::KindNeedsMoreGoods)]
    KindNeedsMoreGoods,
    /// The table cannot be made.
    #[error(transparent)]
    Table(#[from] BuildError),
}

impl Sample {
    /// The sample of a seed, which is the same on every machine. In two goods it is that of
    /// [`generate::Sample::from_seed`](generate::Sample::from_seed).
    pub fn from_seed(
        goods: usize,
        options: &Options,
        seed: u64,
        limits: &Limits,
    ) -> Result<Sample, SampleError> {
        let Labelled { kind, table, evidence } =
            from_seed(goods, options, seed, limits).map_err(|error| match error {
                DrawError::Options(error) => error.into(),
                DrawError::KindNeedsMoreGoods => SampleError::KindNeedsMoreGoods,
                DrawError::Domain(error) => BuildError::of(error).into(),
            })?;
        let certificate = AnyCertificate::of(&Certificate::new(table.domain(), evidence));
        Ok(Sample { kind, table: AnyTable::of(table), certificate })
    }
}

impl generate::Sample {
    /// The certificate of the label, which follows from the construction.
    pub fn certificate(&self) -> evidence::Certificate {
        evidence::Certificate::of(&Certificate::new(self.table().table().domain(), self.evidence()))
    }
}
