//! Output files and closed pipes.

use std::fs;

use crate::{Folder, YES};

const BIDS: &str = "w1,w2,supply\n0,2,1\n1,1,1\n2,3,1\n";

#[test]
fn a_failed_run_leaves_the_file_as_it_was_and_no_draft() {
    let folder = Folder::new();
    for command in
        ["bids rhombus.csv", "build missing.csv", "check missing.csv --json", "shrink yes.csv"]
    {
        for target in ["yes.csv", "new.csv"] {
            assert_ne!(folder.run(&format!("{command} -o {target}")).exit, 0);
        }
        assert_eq!(folder.read("yes.csv"), YES);
        assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 4);
    }
}

#[test]
fn the_output_may_be_the_input_or_standard_output() {
    let folder = Folder::new();
    assert_eq!(folder.run("bids yes.csv -o -").gives(0), BIDS);
    assert_eq!(folder.run("bids yes.csv -o yes.csv").gives(0), "");
    assert_eq!(folder.read("yes.csv"), BIDS);
}

#[test]
fn places_that_cannot_be_written() {
    let folder = Folder::new();
    folder
        .run("bids yes.csv -o missing/bids.csv")
        .refuses(2, &["missing/bids.csv", "cannot write"]);
    folder.run("bids yes.csv -o .").refuses(2, &["cannot write"]);
}

#[test]
#[cfg(unix)]
fn links_permissions_and_named_pipes_are_kept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::new();
    fs::set_permissions(folder.path("origin.csv"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("origin.csv", folder.path("link")).unwrap();
    folder.run("bids yes.csv -o link").gives(0);
    assert!(folder.path("link").is_symlink());
    assert_eq!(folder.read("origin.csv"), BIDS);
    assert_eq!(
        fs::metadata(folder.path("origin.csv")).unwrap().permissions().mode() & 0o777,
        0o640
    );

    assert!(
        std::process::Command::new("mkfifo").arg(folder.path("pipe")).status().unwrap().success()
    );
    let mut writer = folder.command("bids yes.csv -o pipe").spawn().unwrap();
    assert_eq!(folder.read("pipe"), BIDS);
    assert!(writer.wait().unwrap().success() && !folder.path("pipe").is_file());
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_verdict() {
    let folder = Folder::new();
    for (command, exit) in [("generate assignment --phi 300", 0), ("check yes.csv negative.csv", 1)]
    {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = folder.command(command).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(exit), Vec::new()));
    }
}
