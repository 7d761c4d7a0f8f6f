//! The binary, run as a user runs it.

mod auction;
mod check;
mod clearing;
mod clearing_checker;
mod docs;
mod examples;
mod flags;
mod limits;
mod output;
mod sheets;
mod verify;

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use tempfile::TempDir;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const TOOL: &str = env!("CARGO_BIN_EXE_assignval");

const YES: &str = "0,2,3,3\n3,4,5\n5,6\n6\n";
const NEGATIVE: &str = "0,2,2\n2,3\n2\n";
const RHOMBUS: &str = "0,1,1\n1,3\n1\n";
const ORIGIN: &str = "5,6\n7\n";

/// A working folder that starts with the four tables above.
struct Folder(TempDir);

#[derive(Debug)]
struct Run {
    exit: i32,
    out: String,
    err: String,
}

impl Folder {
    fn new() -> Folder {
        let folder = Folder(TempDir::new().unwrap());
        for (name, table) in
            [("yes", YES), ("negative", NEGATIVE), ("rhombus", RHOMBUS), ("origin", ORIGIN)]
        {
            folder.write(&format!("{name}.csv"), table);
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(TOOL);
        command.args(arguments.split_whitespace()).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn run(&self, arguments: &str) -> Run {
        self.pipe("", arguments)
    }

    fn pipe(&self, input: &str, arguments: &str) -> Run {
        let mut child = self.command(arguments).spawn().unwrap();
        // A command that refuses its arguments reads nothing.
        _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        Run { exit: output.status.code().expect(&err), out, err }
    }
}

impl Run {
    /// The result of a run with this exit code.
    #[track_caller]
    fn gives(self, exit: i32) -> String {
        assert_eq!(self.exit, exit, "{self:?}");
        self.out
    }

    /// No result, and a message with each of these parts.
    #[track_caller]
    fn refuses(self, exit: i32, parts: &[&str]) {
        assert!(parts.iter().all(|part| self.err.contains(part)), "{parts:?} in {self:?}");
        assert_eq!(self.gives(exit), "");
    }
}

fn json(text: &str) -> serde_json::Value {
    serde_json::from_str(text).unwrap()
}
