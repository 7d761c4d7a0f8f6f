//! The fuzzers' seeds, replayed on stable Rust.

use std::fs;
use std::path::Path;

use assignval::laws::fuzzing::Target;
use assignval::laws::{self, Violation};

fn names(folder: &str) -> Vec<String> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

fn run(target: &str, bytes: &[u8]) -> Result<(), Violation> {
    let run = |target: Target| target.run(bytes, &mut |_| {});
    match target {
        "arithmetic" => laws::arithmetic(bytes),
        "auction" => run(Target::AUCTION),
        "certificates" => run(Target::CERTIFICATES),
        "clearing" => laws::clearing(bytes),
        "fit" => laws::fit::fit(bytes),
        "goods" => laws::goods(bytes),
        "lemma_3_2" => run(Target::LEMMA_3_2),
        "non_examples" => run(Target::NON_EXAMPLES),
        "paper" => run(Target::PAPER),
        "parsers" => laws::parsers(bytes),
        "roundtrip" => run(Target::ROUNDTRIP),
        _ => panic!("the target {target} is not replayed"),
    }
}

#[test]
fn every_fuzz_target_has_seeds_and_passes_them() {
    for file in names("fuzz/fuzz_targets") {
        let target = file.trim_end_matches(".rs");
        let seeds = names(&format!("corpus/fuzz/{target}"));
        assert!(!seeds.is_empty(), "{target} has no seeds");
        for seed in seeds {
            let path = format!("{}/corpus/fuzz/{target}/{seed}", env!("CARGO_MANIFEST_DIR"));
            run(target, &fs::read(&path).unwrap()).expect(&path);
        }
    }
}
