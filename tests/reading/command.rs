//! `assignval read`, and the warnings that every command prints.

use std::io::Write;
use std::process::{Command, Stdio};

/// The exit code, standard output and standard error.
pub fn run(arguments: &str, input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_assignval"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    // A command with a wrong flag does not wait for its input.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn a_table_in_each_plain_form() {
    let file = "9,9,9,9\n9,,0,1\n9,0,0,4\n9,1,2.5";
    for (to, plain) in [
        ("grid", "0,5/2\n4\n"),
        ("long", "x1,x2,value\n0,0,0\n1,0,5/2\n0,1,4\n"),
        ("json", "{\"rows\": [[\"0\",\"5/2\"],[\"4\"]]}\n"),
    ] {
        let how = "note: standard input was read as: the range B2:D4; a grid with row and column \
                   labels, x1 down and x2 across\n";
        let arguments = format!("read - --range B2:D4 --down x1 --to {to}");
        assert_eq!(run(&arguments, file), (0, plain.into(), how.into()));
    }
    let (code, out, _) = run("read - --rectangle", "0,2\n4,5");
    assert_eq!((code, &*out), (0, "x1,x2,value\n0,0,0\n1,0,2\n0,1,4\n1,1,5\n"));
    assert_eq!(run("read - --to grid", "x1,value\n0,0\n1,1").0, 2);
    assert_eq!(run("read - --range E5:A1", "0,2\n4").0, 2);
}

#[test]
fn bids_are_sorted_and_merged_but_not_judged() {
    let (code, out, how) = run("read --bids - --columns supply=n", "w1,w2,n\n5,5,-1\n1,2,1\n1,2,2");
    assert_eq!((code, &*out), (0, "w1,w2,supply\n1,2,3\n5,5,-1\n"));
    assert!(how.starts_with("note: standard input was read as: "), "{how}");
}

#[test]
fn warnings_go_to_standard_error() {
    let (code, _, said) = run("build -", "w1,w2,supply\n1,2,1\n3,1,1\n4,3,2");
    assert!(code == 0 && said.starts_with("warning: standard input: line 4: "), "{said}");
    let (code, _, said) = run("bids - --to product-mix", "0,0.5\n0.2");
    assert!(code == 0 && said.starts_with("warning: ") && said.contains("by 10,"), "{said}");
    assert_eq!(run("bids - --to product-mix", "0,5\n2").2, "");
}
