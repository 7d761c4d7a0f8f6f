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

#[test]
#[cfg(unix)]
fn a_dangling_link_is_written_through_and_a_loop_refused() {
    use std::os::unix::fs::symlink;
    let folder = Folder::new();
    fs::create_dir(folder.path("deep")).unwrap();
    symlink("deep/second", folder.path("first")).unwrap();
    symlink("../new.csv", folder.path("deep/second")).unwrap();
    folder.run("bids yes.csv -o first").gives(0);
    assert!(folder.path("first").is_symlink() && folder.path("deep/second").is_symlink());
    assert_eq!(folder.read("new.csv"), BIDS);

    symlink("loop", folder.path("loop")).unwrap();
    folder.run("bids yes.csv -o loop").refuses(2, &["loop", "cannot write"]);
}

#[test]
#[cfg(unix)]
fn a_log_behind_a_descriptor_is_added_to() {
    let folder = Folder::new();
    std::os::unix::fs::symlink("/dev/stderr", folder.path("link")).unwrap();
    for redirection in ["/dev/stderr 2", "link 2", "/dev/fd/1 1", "/dev/fd/7 7"] {
        folder.write("log", "before\n");
        let line = format!("\"$0\" bids yes.csv -o {redirection}>>log");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &line, crate::TOOL]).current_dir(folder.path(""));
        assert!(shell.status().unwrap().success());
        assert_eq!(folder.read("log"), format!("before\n{BIDS}"), "{redirection}");
    }
}

/// `python/tests/test_front_ends.py` has the signal that comes while the file is put in its place.
#[test]
#[cfg(unix)]
fn a_signal_during_the_work_leaves_no_draft() {
    use std::io::{BufRead, BufReader};
    let folder = Folder::new();
    for signal in ["HUP", "TERM", "KILL"] {
        let mut child = folder.command("check yes.csv missing.csv - -o yes.csv").spawn().unwrap();
        // By the time that it complains of the second file it has written a line, and it then waits.
        BufReader::new(child.stderr.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
        let kill = format!("kill -s {signal} {}", child.id());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        // Under `nohup` it outlives a hangup, and then ends on its empty input.
        let is_killed = child.wait().unwrap().code().is_none();
        assert!(is_killed || signal == "HUP");
        assert!(!is_killed || folder.read("yes.csv") == YES);
        assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 4);
        folder.write("yes.csv", YES);
    }
}
