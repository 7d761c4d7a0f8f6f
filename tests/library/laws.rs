//! Every law under quickcheck, from a fixed seed.

use assignval::generate::Sample;
use assignval::laws::{self, Violation};
use quickcheck::{Gen, QuickCheck, Testable};

fn holds(law: impl Testable, cases: u64) {
    let source = Gen::from_size_and_seed(64, 2023);
    QuickCheck::new().rng(source).tests(cases).min_tests_passed(cases).quickcheck(law);
}

macro_rules! laws {
    ($cases:literal cases of $($law:ident),*) => {$(
        #[test]
        fn $law() {
            let law: fn(Sample) -> Result<(), Violation> = |sample| laws::$law(&sample);
            holds(law, $cases);
        }
    )*};
}

laws!(2000 cases of roundtrip, non_examples, certificates);
laws!(500 cases of lemma_3_2, lemma_3_2_i, lemma_3_2_ii, theorem_1_2, lemma_3_4, learning);
laws!(200 cases of proposition_2_1, proposition_2_2, proposition_2_3, proposition_2_4, proposition_2_5);
laws!(200 cases of proposition_5_1, proposition_5_2, proposition_5_3, proposition_5_4, proposition_5_5);
laws!(200 cases of equation_4_3, fact_a, fact_b, fact_c, fact_e, fact_f, auction);

#[test]
fn arithmetic() {
    let law: fn(Vec<u8>) -> Result<(), Violation> = |bytes| laws::arithmetic(&bytes);
    holds(law, 10_000);
}

#[test]
fn clearing() {
    let law: fn(Vec<u8>) -> Result<(), Violation> = |bytes| laws::clearing(&bytes);
    holds(law, 500);
}
