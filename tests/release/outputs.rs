//! Each release's output for programs and its exit codes, byte for byte.

use std::path::Path;
use std::process::Command;

fn assert_replays(release: &str, recorded: &str) {
    let replay = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release/replay");
    let replayed = Command::new(replay).args([env!("CARGO_BIN_EXE_assignval"), release]).output();
    let replayed = String::from_utf8(replayed.unwrap().stdout).unwrap();
    for (now, then) in replayed.split("\n$ ").zip(recorded.split("\n$ ")) {
        assert_eq!(now, then);
    }
    assert_eq!(replayed.len(), recorded.len());
}

#[test]
fn commands_print_what_10f0c2a_printed() {
    assert_replays("10f0c2a", include_str!("10f0c2a.txt"));
}

#[test]
fn commands_print_what_fdfdf42_printed() {
    assert_replays("fdfdf42", include_str!("fdfdf42.txt"));
}
