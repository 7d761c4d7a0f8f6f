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
  RectangleSoundness FieldSoundness GoodsField RectangleField FitChecker FitSoundness Boxes
  FieldBoxes BoxChecker BoxSoundness BoxField GoodsDistance GoodsFitChecker GoodsFitSoundness.
Import ListNotations.
Open Scope Q_scope.
";
    coqc(&format!("{prelude}{source}"), &["-Q", built.to_str().unwrap(), "Assignval"])
}

/// What an export adds to the proofs.
fn own_part(export: &str) -> &str {
    &export[export.rfind("(** The table").unwrap()..]
}

/// What Coq prints if each of the export's own theorems is closed. The last must be
/// `verdict : claim`.
fn all_closed(export: &str, claim: &str) -> String {
    let (_, last) = export.rsplit_once("Theorem ").unwrap();
    assert!(last.starts_with(&format!("verdict : {claim}.\n")), "{last}");
    let theorems = own_part(export).matches("\nTheorem ").count();
    "Closed under the global context\n".repeat(theorems)
}

/// The export compiles with no other file.
pub fn assert_alone(export: &str, claim: &str) {
    assert_eq!(coqc(export, &[]), Ok(all_closed(export, claim)));
}

/// Its own part compiles, which saves proving the rest again.
pub fn assert_proves(export: &str, claim: &str) {
    assert_each_proves(&[(export.into(), claim.into())]);
}

/// The same for many exports, each with its claim, in one run of `coqc`.
pub fn assert_each_proves(exports: &[(String, String)]) {
    let module = |(k, (export, _)): (usize, &(String, String))| {
        format!("Module Export{k}.\n{}End Export{k}.\n", own_part(export))
    };
    let source: String = exports.iter().enumerate().map(module).collect();
    let expected = exports.iter().map(|(export, claim)| all_closed(export, claim)).collect();
    assert_eq!(coqc_after_proofs(&source), Ok(expected));
}

/// Coq's checker refuses the export once the first `old` of its own part is `new`.
pub fn assert_spoiled(export: &str, old: &str, new: &str) {
    let (_, own) = own_part(export).split_once("Open Scope Q_scope.").unwrap();
    let complaint = coqc_after_proofs(&own.replacen(old, new, 1)).expect_err(new);
    assert!(complaint.contains(r#"Unable to unify "true" with "false""#), "{complaint}");
}

/// The compiled proofs evaluate each of these boolean terms to true.
pub fn assert_all_true(terms: &[String]) {
    let source: String = terms.iter().map(|term| format!("Eval vm_compute in {term}.\n")).collect();
    let output = coqc_after_proofs(&source).unwrap();
    let answers: Vec<&str> =
        output.lines().filter_map(|line| line.trim().strip_prefix("= ")).collect();
    assert_eq!(answers.len(), terms.len());
    for (term, answer) in terms.iter().zip(answers) {
        assert_eq!(answer, "true", "{term}");
    }
}
