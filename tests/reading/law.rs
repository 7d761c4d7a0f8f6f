//! `laws::parsers` on the sample files, whole and damaged.

use assignval::laws::{self, Violation};
use quickcheck::{Gen, QuickCheck};

use crate::corpus;

const SAMPLES: [&str; 12] = [
    "grid.csv",
    "long.csv",
    "table.json",
    "bids.csv",
    "product-mix.json",
    "certificate-bids.json",
    "certificate-prices.json",
    "certificate-rhombus.json",
    "saved/numpy-long.csv",
    "saved/pandas-frame-semicolons.csv",
    "saved/pandas-pivot.csv",
    "saved/pandas-pivot-printed.txt",
];

#[test]
fn damaged_samples_are_refused_or_survive_writing() {
    fn law(sample: usize, edits: Vec<(usize, usize)>, options: (u8, u8)) -> Result<(), Violation> {
        const BYTES: &[u8] = b"0123456789,;. \t\n\"#-/e[]x\xa0";
        let mut file = corpus(&format!("formats/{}", SAMPLES[sample % SAMPLES.len()]));
        for (at, byte) in edits {
            let at = at % file.len();
            file.splice(at..at + byte % 2, BYTES.get(byte / 2 % (BYTES.len() + 4)).copied());
        }
        laws::parsers(&file)?;
        file.extend([options.0, options.1]);
        laws::parsers(&file)
    }
    let law: fn(_, _, _) -> _ = law;
    QuickCheck::new().rng(Gen::from_size_and_seed(4, 2023)).tests(5000).quickcheck(law);
}
