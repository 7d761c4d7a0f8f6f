//! Samples in any number of goods.

use std::collections::BTreeSet;

use assignval::generate::goods::{Sample, SampleError};
use assignval::generate::{self, GenerateError, Kind, Options};
use assignval::goods::{AnyCertificate, BuildError, Evidence, ShapeError, check, verify};
use assignval::{LimitError, Limits};

use crate::LIMITS;

const KINDS: [Kind; 4] =
    [Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];

#[test]
fn each_kind_is_what_it_says() {
    for (goods, phi) in [(1, 2), (1, 9), (3, 2), (3, 7), (6, 3), (9, 2)] {
        for kind in KINDS.into_iter().take(goods + 2) {
            let mut tables = BTreeSet::new();
            for seed in 0..4 {
                let mut options = Options::new(kind, phi);
                options.hard = seed > 0;
                let Sample { table, certificate, .. } =
                    Sample::from_seed(goods, &options, seed, LIMITS).unwrap();
                assert_eq!((table.shape().goods(), table.shape().phi()), (goods, phi));
                verify(&table, &certificate, LIMITS).unwrap();
                let AnyCertificate::Other(found) = check(&table, LIMITS).unwrap().certificate()
                else {
                    panic!()
                };
                let found = match found.evidence {
                    Evidence::Bids(_) => Kind::Assignment,
                    Evidence::Origin => Kind::WrongOrigin,
                    Evidence::Exchange(_) => Kind::NotConcave,
                    _ => Kind::NegativeCell,
                };
                assert_eq!(found, kind, "{table}");
                assert!(tables.insert(table.to_string()));
            }
        }
    }
}

#[test]
fn two_goods_keep_their_tables() {
    for options in KINDS.map(|kind| Options::new(kind, 5)) {
        let released = generate::Sample::from_seed(&options, 3).unwrap().table().clone();
        assert_eq!(Sample::from_seed(2, &options, 3, LIMITS).unwrap().table, released.into());
    }
}

#[test]
fn what_does_not_exist_is_refused() {
    let error = |goods, kind, phi| {
        Sample::from_seed(goods, &Options::new(kind, phi), 0, &Limits::default()).unwrap_err()
    };
    assert_eq!(error(1, Kind::NegativeCell, 5), SampleError::KindNeedsMoreGoods);
    assert_eq!(error(3, Kind::NotConcave, 1), GenerateError::KindNeedsLargerPhi.into());
    assert_eq!(error(3, Kind::Assignment, 0), GenerateError::NoPhi.into());
    for goods in [0, 13, usize::MAX] {
        assert_eq!(
            error(goods, Kind::Assignment, 2),
            BuildError::from(ShapeError::Goods { goods }).into()
        );
    }
    let too_many = error(12, Kind::Assignment, 10_000);
    assert!(matches!(too_many, SampleError::Table(BuildError::Limit(LimitError::Values { .. }))));
}
