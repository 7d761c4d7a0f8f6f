//! The release's output and exit codes, byte for byte.

use std::path::Path;
use std::process::Command;

#[test]
fn commands_print_what_the_release_printed() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release");
    let replayed =
        Command::new(folder.join("replay")).arg(env!("CARGO_BIN_EXE_assignval")).output();
    let replayed = String::from_utf8(replayed.unwrap().stdout).unwrap();
    let recorded = include_str!("outputs.txt");
    for (now, then) in replayed.split("\n$ ").zip(recorded.split("\n$ ")) {
        assert_eq!(now, then);
    }
    assert_eq!(replayed.len(), recorded.len());
}
