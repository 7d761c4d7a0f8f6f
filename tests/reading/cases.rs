//! The files in `corpus/formats/sheets/`, each held to what `CASES.tsv` demands of it.

use crate::command::run;
use crate::corpus;

/// The flags that a message advises, each with its value if it has one.
fn advised_flags(message: &str) -> Vec<String> {
    let words: Vec<&str> = message.split_whitespace().collect();
    let flags = words.iter().enumerate().filter(|(_, word)| word.starts_with("--"));
    let with_value = |(at, flag): (usize, &&str)| match flag.trim_end_matches([',', ';']) {
        "--rectangle" => "--rectangle".into(),
        flag => format!("{flag} {}", words.get(at + 1).unwrap_or(&"").trim_end_matches([',', ';'])),
    };
    flags.map(with_value).collect()
}

#[test]
fn every_sheet_is_read_right_or_not_in_silence() {
    let cases = String::from_utf8(corpus("formats/sheets/CASES.tsv")).unwrap();
    assert_eq!(cases.lines().count(), 22);
    for case in cases.lines().skip(1) {
        let [file, holds, truth, demand] = case.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{case}")
        };
        let read = |file: &str, flag: &str| {
            let bids = if holds == "bids" { "--bids " } else { "" };
            run(format!("read {bids}corpus/formats/sheets/{file} {flag}").trim_end(), "")
        };
        let truth = (truth != "-")
            .then(|| read(truth, ""))
            .inspect(|it| assert_eq!(it.0, 0))
            .map(|it| it.1);
        let (code, out, said) = read(file, "");
        if demand == "same" {
            assert_eq!((code, Some(out)), (0, truth), "{file}: {said}");
            assert!(!said.contains("warning: "), "{file}: {said}");
            continue;
        }
        for flag in advised_flags(&said).into_iter().chain([String::new()]) {
            let (code, out, said) = read(file, &flag);
            let is_warned = said.lines().any(|line| line.starts_with("warning: "));
            assert!(
                code == 2 || code == 0 && (Some(out) == truth || is_warned),
                "{file} {flag}: {said}"
            );
        }
    }
}
