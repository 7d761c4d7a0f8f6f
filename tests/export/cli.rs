//! `assignval export`, and the gallery that it draws.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const BINARY: &str = env!("CARGO_BIN_EXE_assignval");

/// The exit code, standard output and standard error.
fn export(arguments: &str) -> (i32, String, String) {
    let mut command = Command::new(BINARY);
    let output =
        command.arg("export").args(arguments.split(' ')).current_dir(ROOT).output().unwrap();
    let [out, error] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, error)
}

#[test]
fn each_form_is_exit_0_even_for_a_no_and_names_its_source() {
    for (flags, sign, document) in [
        ("latex", "Claim.", false),
        ("latex --standalone", "Claim.", true),
        ("tikz", "negative type", false),
        ("tikz --standalone --view prices", "negative bid", true),
        ("svg", "</svg>", false),
        ("coq", "Theorem verdict", false),
    ] {
        let (code, out, error) = export(&format!("corpus/no/negative-smallest.csv --to {flags}"));
        assert_eq!((code, error.as_str()), (0, ""));
        assert!(out.contains(sign) && out.contains("corpus/no/negative-smallest.csv"), "{out}");
        assert_eq!(out.contains(r"\documentclass"), document);
    }
}

#[test]
fn rounding_is_stated_in_each_form() {
    for form in ["latex", "tikz", "svg", "coq"] {
        let table = "corpus/no/negative-tenths-as-doubles.csv";
        assert!(
            export(&format!("{table} --to {form} --round 3"))
                .1
                .contains("5 values were changed by rounding")
        );
        assert!(!export(&format!("{table} --to {form}")).1.contains("rounding"));
    }
}

#[test]
fn a_refusal_has_its_exit_code_and_reason_and_no_output() {
    let folder = tempfile::tempdir().unwrap();
    let large = folder.path().join("large.csv");
    fs::write(&large, crate::tables::generic(101).to_string()).unwrap();
    for (arguments, expected, reason) in [
        ("corpus/no/origin-entry-fee.csv --to svg --view prices", 1, "no bids"),
        ("corpus/no/rhombus-complements.csv --to tikz --view prices", 1, "no bids"),
        ("corpus/yes/tenths.csv --to coq --view prices", 2, "only a figure"),
        ("corpus/yes/tenths.csv", 2, "--to"),
        (&format!("{} --to latex", large.display()), 2, "found 102 rows, expected at most 101"),
    ] {
        let (code, out, error) = export(arguments);
        assert_eq!((code, out.as_str()), (expected, ""));
        assert!(error.contains(reason), "{error}");
    }
}

#[test]
fn the_gallery_is_current() {
    let figures = |folder: &Path| -> BTreeMap<String, String> {
        let names = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name());
        let names =
            names.map(|name| name.into_string().unwrap()).filter(|name| name.ends_with(".svg"));
        names.map(|name| (name.clone(), fs::read_to_string(folder.join(name)).unwrap())).collect()
    };
    let (gallery, fresh) = (Path::new(ROOT).join("docs/gallery"), tempfile::tempdir().unwrap());
    let mut make = Command::new(gallery.join("make"));
    assert!(make.arg(fresh.path()).env("ASSIGNVAL", BINARY).status().unwrap().success());
    let fresh = figures(fresh.path());
    assert!(fresh == figures(&gallery), "the gallery is out of date: run docs/gallery/make");

    let page = fs::read_to_string(gallery.with_extension("md")).unwrap();
    let mut shown: Vec<&str> =
        page.split("(gallery/").skip(1).filter_map(|rest| rest.split(')').next()).collect();
    shown.sort_unstable();
    shown.dedup();
    assert_eq!(shown, fresh.keys().collect::<Vec<_>>());
}
