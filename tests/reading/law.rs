//! `laws::parsers` on damaged sample files, on decorated tables and bid lists, and on numbers.

use assignval::laws::{self, Violation};
use quickcheck::{Arbitrary, Gen, QuickCheck};

use crate::corpus;

const SAMPLES: [&str; 17] = [
    "grid.csv",
    "long.csv",
    "table.json",
    "bids.csv",
    "product-mix.json",
    "certificate-bids.json",
    "certificate-prices.json",
    "certificate-rhombus.json",
    "../goods/formats/certificate-bids.json",
    "../goods/formats/certificate-exchange.json",
    "../goods/formats/certificate-rectangle.json",
    "../fit/cents.json",
    "../fit/prices.json",
    "saved/numpy-long.csv",
    "saved/pandas-frame-semicolons.csv",
    "saved/pandas-pivot.csv",
    "saved/pandas-pivot-printed.txt",
];

#[test]
fn damaged_samples_are_refused_or_survive_writing() {
    fn law(
        sample: usize,
        edits: Vec<(usize, usize)>,
        options: (u8, u8, u8),
    ) -> Result<(), Violation> {
        const BYTES: &[u8] = b"0123456789,;. \t\n\"#-/e[]x\xa0";
        let mut file = corpus(&format!("formats/{}", SAMPLES[sample % SAMPLES.len()]));
        for (at, byte) in edits {
            let at = at % file.len();
            file.splice(at..at + byte % 2, BYTES.get(byte / 2 % (BYTES.len() + 4)).copied());
        }
        laws::parsers(&file)?;
        file.extend([options.0, options.1, options.2]);
        laws::parsers(&file)
    }
    let law: fn(_, _, _) -> _ = law;
    QuickCheck::new().rng(Gen::from_size_and_seed(4, 2023)).tests(1500).quickcheck(law);
}

#[test]
fn decorated_tables_and_bids_are_never_misread_in_silence() {
    let mut source = Gen::from_size_and_seed(256, 12);
    for _ in 0..500 {
        let choices = (0..200).map(|_| u8::arbitrary(&mut source));
        laws::parsers(&Vec::from_iter([1].into_iter().chain(choices))).unwrap();
    }
}

#[test]
fn numbers_at_machine_edges_are_read_exactly_in_each_notation() {
    let mut source = Gen::from_size_and_seed(256, 13);
    for _ in 0..1000 {
        let choices = (0..100).map(|_| u8::arbitrary(&mut source));
        laws::parsers(&Vec::from_iter([14].into_iter().chain(choices))).unwrap();
    }
}

#[test]
fn names_lots_and_bidders_come_back_as_they_were_written() {
    let mut source = Gen::from_size_and_seed(256, 23);
    for _ in 0..400 {
        let choices = (0..200).map(|_| u8::arbitrary(&mut source));
        laws::parsers(&Vec::from_iter([22].into_iter().chain(choices))).unwrap();
    }
}
