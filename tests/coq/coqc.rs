//! Running Coq.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn root(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// What `coqc` prints, or its complaint. It runs in an empty folder.
fn coqc(source: &str, arguments: &[&str]) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("Test.v"), source).unwrap();
    let output = Command::new("coqc").args(arguments).arg("Test.v").current_dir(&folder).output();
    let output = output.expect("coqc is missing: run proofs/check");
    let [out, error] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() { Ok(out) } else { Err(error) }
}

/// The same, after the definitions and checkers as `proofs/build` compiled them.
fn coqc_after_proofs(source: &str) -> Result<String, String> {
    let built = root("target/proofs");
    assert!(
        built.join("fit/FitSoundness.vo").exists(),
        "the proofs are not built: run proofs/check"
    );
    let prelude = "\
From Coq Require Import List ZArith QArith.
From Assignval Require Import Definitions OrderedField FieldWeights Goods FieldGoods Rectangles
  FieldRectangles Distance Checker Soundness Recognizer GoodsChecker RectangleChecker
  RectangleSoundness FieldSoundness GoodsField RectangleField FitChecker FitSoundness.
Import ListNotations.
Open Scope Q_scope.
";
    coqc(&format!("{prelude}{source}"), &["-Q", built.to_str().unwrap(), "Assignval"])
}

/// What an export adds to the proofs.
fn own_part(export: &str) -> &str {
    &export[export.rfind("(** The table").unwrap()..]
}

/// The last theorem is `verdict : claim`, and each of the export's own is closed.
fn assert_closed(export: &str, claim: &str, printed: Result<String, String>) {
    let (_, last) = export.rsplit_once("Theorem ").unwrap();
    assert!(last.starts_with(&format!("verdict : {claim}.\n")), "{last}");
    let theorems = own_part(export).matches("\nTheorem ").count();
    assert_eq!(printed, Ok("Closed under the global context\n".repeat(theorems)));
}

/// The export compiles with no other file.
pub fn assert_alone(export: &str, claim: &str) {
    assert_closed(export, claim, coqc(export, &[]));
}

/// Its own part compiles, which saves proving the rest again.
pub fn assert_proves(export: &str, claim: &str) {
    assert_closed(export, claim, coqc_after_proofs(own_part(export)));
}

/// Coq's checker refuses the export once the first `old` of its own part is `new`.
pub fn assert_spoiled(export: &str, old: &str, new: &str) {
    let (_, own) = own_part(export).split_once("Open Scope Q_scope.").unwrap();
    let complaint = coqc_after_proofs(&own.replacen(old, new, 1)).expect_err(new);
    assert!(complaint.contains(r#"Unable to unify "true" with "false""#), "{complaint}");
}

/// Boolean terms, each with the value that it should have.
#[derive(Default)]
pub struct Cases {
    definitions: Vec<String>,
    terms: Vec<(String, bool)>,
}

impl Cases {
    /// A name for a long term that many cases share.
    pub fn name(&mut self, term: String) -> String {
        let name = format!("shared_{}", self.definitions.len());
        self.definitions.push(format!("Definition {name} := {term}.\n"));
        name
    }

    pub fn expect(&mut self, term: String, value: bool) {
        self.terms.push((term, value));
    }

    /// The number that should be true and the number that should be false, of those with `word`.
    pub fn count(&self, word: &str) -> [usize; 2] {
        let with =
            |value| self.terms.iter().filter(|it| it.1 == value && it.0.contains(word)).count();
        [true, false].map(with)
    }

    /// Each word must be in at least `least` true cases, and in as many false ones.
    pub fn assert_varied(&self, words: &[&str], least: usize) {
        for word in words {
            let counts = self.count(word);
            assert!(counts.iter().all(|count| *count >= least), "{word}: {counts:?}");
        }
    }

    /// Has the compiled proofs evaluate each term.
    pub fn assert_evaluate(&self) {
        let mut source = self.definitions.concat();
        source.extend(self.terms.iter().map(|(term, _)| format!("Eval vm_compute in {term}.\n")));
        let output = coqc_after_proofs(&source).unwrap();
        let answers: Vec<&str> =
            output.lines().filter_map(|line| line.trim().strip_prefix("= ")).collect();
        assert_eq!(answers.len(), self.terms.len());
        for ((term, expected), answer) in self.terms.iter().zip(answers) {
            let defines =
                |text: &&String| term.split(' ').any(|word| text.split(' ').nth(1) == Some(word));
            let shared = || self.definitions.iter().find(defines);
            assert_eq!(answer, expected.to_string(), "{term}\n{:?}", shared());
        }
    }
}
