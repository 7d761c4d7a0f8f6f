//! Every certificate in corpus/, and the one that `check` writes for each table there.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use super::{Comparison, Subject};
use crate::coqc::root;

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// The file as a table, if it is one.
fn table(comparison: &Comparison, path: &Path, flags: &[&'static str]) -> Option<Subject> {
    let output =
        comparison.assignval(&[&["read", path.to_str().unwrap(), "--to", "long"], flags].concat());
    output
        .status
        .success()
        .then(|| Subject::table(String::from_utf8(output.stdout).unwrap(), flags))
}

fn size(certificate: &Value) -> [&Value; 3] {
    ["goods", "phi", "caps"].map(|key| &certificate[key])
}

#[test]
#[ignore = "needs Coq"]
fn they_agree_on_every_certificate() {
    let mut comparison = Comparison::new();
    let files = files_under(&root("corpus"));

    // The folders `saved` and `sheets` hold a few tables in many spellings, and are left out.
    let mut tables = Vec::new();
    for path in files.iter().filter(|path| path.extension().is_some_and(|it| it == "csv")) {
        let folder = path.parent().unwrap();
        if !folder.ends_with("saved")
            && !folder.ends_with("sheets")
            && let Some(subject) = table(&comparison, path, &[])
        {
            let own = comparison.certificate(&["check"], &subject);
            assert_eq!(comparison.agreed(&subject, &own.to_string()), 0, "{path:?}");
            tables.push((subject, own));
        }
    }

    for path in &files {
        let text = fs::read_to_string(path).unwrap_or_default();
        if !text.contains(r#""format": "assignval"#) {
            continue;
        }
        let beside = |name| fs::read_to_string(path.with_file_name(name)).unwrap();
        if text.contains("assignval-clearing") && !path.starts_with(root("corpus/fuzz")) {
            let auction =
                comparison.plain(&Subject::auction(beside("bids.csv"), beside("offers.csv")));
            assert_eq!(comparison.agreed(&auction, &text), 0, "{path:?}");
        } else if path.starts_with(root("corpus/fit")) {
            let read = |flags| table(&comparison, &path.with_extension("csv"), flags);
            let subject = read(&[]).or_else(|| read(&["--partial"])).unwrap();
            assert_eq!(comparison.agreed(&subject, &text), 0, "{path:?}");
        } else {
            // Nothing says which table this one is for, so it meets all of its size, and one more.
            let json = serde_json::from_str(&text).unwrap_or_default();
            let alike = tables.iter().filter(|(_, own)| size(own) == size(&json));
            for (subject, _) in alike.chain(tables.first()) {
                comparison.agreed(subject, &text);
            }
        }
    }
    let formats = ["/1", "/2", "/3", "-fit/1", "-fit/2"].map(|it| format!("assignval{it} bids"));
    for kind in formats.iter().map(String::as_str).chain(["assignval-clearing/1 fills"]) {
        assert!(comparison.exits.get(kind).is_some_and(|exits| exits[0] > 0), "{kind}");
    }
}
