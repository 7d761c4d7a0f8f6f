//! `verify`: right is 0, wrong is 1, and unreadable is 2.

use crate::Folder;

const BY_HAND: &str = r#"{
  "evidence": {"bids": [{"supply": 1, "w1": "4/2", "w2": "3"}, {"w1": "0", "w2": "2", "supply": 1},
                        {"w1": "1", "w2": "1", "supply": 1}], "kind": "bids"},
  "assignment_valuation": true, "phi": 3, "format": "assignval/1"}"#;

#[test]
fn a_certificate_from_elsewhere() {
    let text = Folder::new().pipe(BY_HAND, "verify yes.csv -").gives(0);
    assert_eq!(text, "The certificate is right: f is an assignment valuation (Φ = 3).\n");
}

#[test]
fn a_flag_may_stand_anywhere_among_the_files() {
    for line in ["verify --phi 3 yes.csv -", "verify yes.csv --phi 3 -", "verify yes.csv - --phi 3"]
    {
        Folder::new().pipe(BY_HAND, line).gives(0);
    }
    assert_eq!(Folder::new().pipe("", "verify yes.csv").exit, 2);
}

#[test]
fn wrong_certificates_are_told_why() {
    let folder = Folder::new();
    for (from, to, reason) in [
        ("\"phi\": 3", "\"phi\": 4", "has Φ = 4"),
        ("true", "false", "does not match the evidence"),
        ("4/2", "5/2", "f(1, 0) = 2, but the bids give 5/2"),
        ("{\"supply\": 1", "{\"supply\": 1000000000000000000", "at most Φ = 3"),
        ("{\"supply\": 1", "{\"supply\": -1", "expected a positive supply"),
    ] {
        let text = folder.pipe(&BY_HAND.replace(from, to), "verify yes.csv -").gives(1);
        assert!(text.contains(reason), "{text}");
    }
}

#[test]
fn unreadable_certificates_are_neither_right_nor_wrong() {
    let folder = Folder::new();
    for (from, to, part) in [
        ("assignval/1", "assignval/9", "assignval/9"),
        ("assignval/1", "assignval/2", "goods"),
        ("\"phi\": 3", "\"phi\": 3, \"phi\": 3", "phi"),
        ("\"phi\": 3", "\"phi\": 3, \"note\": 1", "note"),
        ("\"kind\"", "\"step\": \"1\", \"kind\"", "step"),
        ("\"4/2\"", "\"4/0\"", "4/0"),
    ] {
        folder.pipe(&BY_HAND.replace(from, to), "verify yes.csv -").refuses(2, &[part]);
    }
    folder.run("verify yes.csv missing.json").refuses(2, &["missing.json"]);
    folder.run("verify - -").refuses(2, &["at most once"]);
}
