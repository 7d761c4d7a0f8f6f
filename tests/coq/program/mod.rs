//! `assignval-check`, the program that is extracted from the proofs, beside `assignval verify`.

mod alter;
mod auctions;
mod corpus;
mod reading;
mod seeded;
mod statements;

use std::collections::BTreeMap;
use std::fs;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

use crate::coqc::root;

/// What a certificate speaks of, in the plain form that the proved checker reads.
#[derive(Clone, Debug)]
struct Subject {
    /// The name and the text of each file.
    files: Vec<(&'static str, String)>,
    /// The arguments that `verify` needs before the certificate.
    arguments: Vec<&'static str>,
}

impl Subject {
    fn table(text: impl Into<String>, flags: &[&'static str]) -> Subject {
        let arguments = [&["table.csv"], flags].concat();
        Subject { files: vec![("table.csv", text.into())], arguments }
    }

    fn auction(bids: impl Into<String>, offers: impl Into<String>) -> Subject {
        let files = vec![("bids.csv", bids.into()), ("offers.csv", offers.into())];
        Subject { files, arguments: vec!["bids.csv", "--offers", "offers.csv"] }
    }
}

/// Six items in three pairs. A set is worth the number of pairs that it meets, up to 2. No bids
/// express this, although it passes every exchange inequality.
fn three_pairs() -> Subject {
    let line = |set: usize| {
        let point: String = (0..6).map(|item| format!("{},", set >> item & 1)).collect();
        let pairs = (0..3).filter(|pair| set >> (2 * pair) & 3 != 0).count();
        format!("{point}{}\n", pairs.min(2))
    };
    Subject::table(
        format!("x1,x2,x3,x4,x5,x6,value\n{}", (0..64).map(line).collect::<String>()),
        &[],
    )
}

/// The certificate with the value at this JSON pointer replaced.
fn with(certificate: &Value, pointer: &str, value: Value) -> String {
    let mut changed = certificate.clone();
    *changed.pointer_mut(pointer).unwrap() = value;
    changed.to_string()
}

/// Runs both programs in a folder of its own, and counts what they have agreed on.
struct Comparison {
    folder: TempDir,
    /// For each format and kind of evidence, the number of times that both exited 0, 1 and 2.
    exits: BTreeMap<String, [usize; 3]>,
}

impl Comparison {
    fn new() -> Comparison {
        Comparison { folder: TempDir::new().unwrap(), exits: BTreeMap::new() }
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.folder.path().join(name), text).unwrap();
    }

    fn assignval(&self, arguments: &[&str]) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_assignval"));
        command.args(arguments).current_dir(&self.folder).output().unwrap()
    }

    /// What `assignval` prints for a yes or a no.
    fn printed(&self, arguments: &[&str]) -> String {
        let output = self.assignval(arguments);
        assert!(matches!(output.status.code(), Some(0 | 1)), "{arguments:?}: {output:?}");
        String::from_utf8(output.stdout).unwrap()
    }

    /// The certificate that a command such as `check` writes for the subject.
    fn certificate(&self, command: &[&str], subject: &Subject) -> Value {
        subject.files.iter().for_each(|(name, text)| self.write(name, text));
        serde_json::from_str(&self.printed(&[command, &subject.arguments, &["--json"]].concat()))
            .unwrap()
    }

    /// An auction as `read` prints it.
    fn plain(&self, auction: &Subject) -> Subject {
        auction.files.iter().for_each(|(name, text)| self.write(name, text));
        Subject::auction(
            self.printed(&["read", "--bids", "bids.csv", "--to", "bidders"]),
            self.printed(&["read", "--offers", "offers.csv"]),
        )
    }

    /// The exit code of the proved checker, and all that it prints.
    fn proved(&self, subject: &Subject, certificate: &str) -> (i32, String) {
        subject.files.iter().for_each(|(name, text)| self.write(name, text));
        self.write("certificate.json", certificate);
        let output = Command::new(root("target/proofs/assignval-check"))
            .args(subject.files.iter().map(|(name, _)| name))
            .arg("certificate.json")
            .current_dir(&self.folder)
            .output()
            .expect("the proved checker is not built: run proofs/check");
        let message = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into();
        (output.status.code().expect("a signal ended the proved checker"), message)
    }

    /// The exit code, which must be the same for both programs.
    fn agreed(&mut self, subject: &Subject, certificate: &str) -> i32 {
        let (exit, message) = self.proved(subject, certificate);
        let ours =
            self.assignval(&[&["verify"], &subject.arguments[..], &["certificate.json"]].concat());
        assert_eq!(ours.status.code(), Some(exit), "{subject:?}\n{certificate}\n{message}{ours:?}");
        if let Ok(json) = serde_json::from_str::<Value>(certificate) {
            for kind in kinds(&json) {
                self.exits.entry(kind).or_default()[exit as usize] += 1;
            }
        }
        exit
    }

    /// Each of these kinds was found right `least` times or more, and as often wrong.
    fn assert_varied(&self, format: &str, kinds: &[&str], least: usize) {
        for kind in kinds {
            let exits = self.exits.get(&format!("{format} {kind}")).copied().unwrap_or_default();
            println!("{format} {kind}: {exits:?}");
            assert!(exits[0] >= least && exits[1] >= least, "{format} {kind}: {exits:?}");
        }
    }
}

/// The format with each kind of evidence, node or rule that the certificate holds.
fn kinds(certificate: &Value) -> Vec<String> {
    const KINDS: &str = "bids origin rhombus exchange prices sets split sum hall mix cover fills bid offer lowest highest";
    let (Some(format), text) = (certificate["format"].as_str(), certificate.to_string()) else {
        return Vec::new();
    };
    let held = KINDS.split(' ').filter(|kind| text.contains(&format!("\"{kind}\"")));
    held.map(|kind| format!("{format} {kind}")).collect()
}
