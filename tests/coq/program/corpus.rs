//! Every certificate in corpus/, and one for every table there.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Comparison, Subject};
use crate::coqc::root;

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// The file as a table, if it is one.
fn table(comparison: &Comparison, path: &Path) -> Option<Subject> {
    let output = comparison.assignval(&["read", path.to_str().unwrap(), "--to", "long"]);
    output.status.success().then(|| Subject::table(String::from_utf8(output.stdout).unwrap(), &[]))
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_on_every_certificate_with_every_table() {
    let mut comparison = Comparison::new();
    let files = files_under(&root("corpus"));
    let tables: Vec<Subject> = (files.iter())
        .filter(|path| path.extension().is_some_and(|extension| extension == "csv"))
        .filter(|path| !path.starts_with(root("corpus/formats/saved")))
        .filter_map(|path| table(&comparison, path))
        .collect();
    let certificates: Vec<String> = (files.iter())
        .filter_map(|path| fs::read_to_string(path).ok())
        .filter(|text| text.contains(r#""format": "assignval"#))
        .collect();
    assert!(tables.len() >= 20 && certificates.len() >= 13);

    for subject in &tables {
        let own = comparison.certificate(&["check"], subject).to_string();
        assert_eq!(comparison.agreed(subject, &own), 0, "{own}");
        for certificate in &certificates {
            comparison.agreed(subject, certificate);
        }
    }
    comparison.assert_varied("assignval/1", &["bids", "origin", "rhombus", "prices"], 1);
    comparison.assert_varied("assignval/2", &["bids", "origin", "exchange", "prices"], 1);
    comparison.assert_varied("assignval-fit/1", &["origin", "prices", "split", "sum", "hall"], 1);
}
