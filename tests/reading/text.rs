//! Encodings, line ends, delimiters and quotes.

use std::io::{Cursor, Seek, SeekFrom};

use assignval::format::read_table;

use crate::{TABLE, all_read_as, all_refused, options, read, refused, table};

#[test]
fn any_line_ends_and_blank_lines() {
    all_read_as(
        TABLE,
        "",
        &[
            "0,2,3\n4,5\n7\n",
            "0,2,3\r\n4,5\r\n7\r\n",
            "0,2,3\r4,5\r7",
            "0,2,3\r\n4,5\r7\n",
            "\n\n0,2,3\n  \n4,5\n,,\n7\n\n\n",
            "0,2,3\r\r\n4,5\r\r\n7\r\r\n",
            "```csv\n0,2,3\n4,5\n7\n```\n",
        ],
    );
}

#[test]
fn lines_are_counted_as_an_editor_counts_them() {
    for end in ["\n", "\r\n", "\r"] {
        refused(table("# a\n\n0,2,3\n\n4,x\n7\n".replace('\n', end), ""), "line 5, column 2:");
    }
    // The CR and the LF of one line end fall into different buffers.
    let file = format!("# {}\r\n0,1\r\nx\r\n", "a".repeat((1 << 16) - 3));
    refused(table(file, ""), "line 3, column 1:");
}

#[test]
fn any_delimiter() {
    all_read_as(
        TABLE,
        "",
        &[
            "0;2;3\n4;5\n7",
            "0\t2\t3\n4\t5\n7",
            "0 2 3\n4 5\n7",
            "  0   2   3\n  4   5\n  7\n",
            "0, 2, 3\n4, 5\n7",
            "0 , 2 , 3\n4 , 5\n7",
            "0,\t2,\t3\n4,\t5\n7",
            "0; 2; 3\n4; 5\n7",
            "0,2,3,\n4,5,\n7,",
            "0 2\t3\n4\t5\n7",
            "0\u{a0}2\u{a0}3\n4\u{a0}5\n7",
            "0 4 / 2 3\n4 10/ 2\n7",
            "sep=;\n0;2;3\n4;5\n7",
            "\"sep=;\"\n0;2;3\n4;5\n7",
            "sep=\t\n0\t2\t3\n4\t5\n7",
            "0,0;2,0;3,0\n4,0;5,0\n7,0",
            "0,0 2,0 3,0\n4,0 5,0\n7,0",
            "0 2 3\n4 5\n7,0",
            "7,0\n4,0;5,0\n0,0;2,0;3,0",
        ],
    );
    all_refused("--delimiter comma", &[("0;2;3\n4;5\n7", "line 1, column 1: found `0;2;3`")]);
}

#[test]
fn a_line_that_commas_or_spaces_could_split_needs_the_flag() {
    let file = "0,1 1/2\n3\n";
    refused(table(file, ""), "line 1, column 2: … mixed number or two numbers … --delimiter space");
    all_read_as("1/10,1/2 / 3", "--delimiter space", &[file]);
    refused(table("0,2,3\n4 5\n7\n", ""), "line 2, column 1: found `4 5`");
    refused(table("0,1 234\n3\n", ""), "line 1, column 2: … --delimiter space");
    refused(table("0\t1 1/2\n3\t4\n5\n", ""), "line 1, column 2: … mixed number");
}

#[test]
fn the_delimiter_of_long_rows() {
    let expected: Vec<String> =
        (1..=300).rev().map(|length| vec!["3/2"; length].join(",")).collect();
    for (cell, delimiter) in
        [("1,5", ";"), ("1,5", "  "), ("\"1,5\"", ","), ("\"1,5\"", " "), ("1.5", ", ")]
    {
        let rows: Vec<String> =
            (1..=300).rev().map(|length| vec![cell; length].join(delimiter)).collect();
        assert!(table(rows.join("\n"), "") == Ok(expected.join(" / ")), "{cell}{delimiter}");
    }
}

#[test]
fn quotes() {
    all_read_as(
        TABLE,
        "",
        &[
            "\"0\",\"2\",\"3\"\n\"4\",\"5\"\n\"7\"",
            "\"0\", \"2\", \"3\"\n4, \"5\" \n7",
            "\"0\"  \"2\" \"3\" \n\"4\" \"5\"\n7",
            "\"A title,\nin two lines\"\n0,2,3\n4,5\n7",
            "# a 5,\" screen\n0,2,3\n4,5\n7",
        ],
    );
    all_refused(
        "",
        &[
            ("0,2,3\n4,\"5\n7\n", "line 2, column 2: found an opening quote"),
            ("\"Title\n1,1,1,1\"\n0,2,3\n4,5\n7", "line 1, column 1: found an opening quote"),
        ],
    );
}

#[test]
fn encodings() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let (text, json) = ("0\t\u{2212}2\r\n4\r\n", "\u{feff}[[0, -2], [4]]");
    let files: [Vec<u8>; 8] = [
        format!("\u{feff}{text}").into(),
        json.into(),
        utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        utf16(json, u16::to_le_bytes),
        b"Pr\xe9f\xe9rences en \x80\n0;\x962\xa0\n4\n".into(),
    ];
    for file in files {
        assert_eq!(table(&file, "").as_deref(), Ok("0,-2 / 4"), "{file:?}");
    }
}

#[test]
fn other_kinds_of_file_are_named() {
    refused(table(b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", ""), "xls workbook");
    refused(table(b"\x1f\x8b\x08", ""), "gzip");
    refused(table(b"0,1\n2\0\n", ""), "line 2: found a zero byte");
    all_refused(
        "",
        &[
            ("", "empty file"),
            ("\u{feff}\n \n# none\n", "empty file"),
            ("hello\n", "line 1, column 1: found `hello`"),
        ],
    );
}

#[test]
fn notes_say_what_was_not_the_default() {
    let notes = |file: &[u8], flags| read(file, flags).unwrap().notes;
    assert_eq!(notes(b"# a comment\r\n0,2.5\r\n4\r\n", ""), [""; 0]);
    assert_eq!(
        notes(b"Caf\xe9\n4\n0;2,5\n", "--transpose"),
        [
            "semicolon-separated",
            "line 1 skipped as a title, `Café`",
            "the rows counted from the bottom",
            "Windows-1252 text",
            "decimal commas",
            "the goods swapped",
        ]
    );
}

#[test]
fn reading_starts_where_the_input_stands() {
    let mut input = Cursor::new("9,9,9\n0,2\n4\n");
    input.seek(SeekFrom::Start(6)).unwrap();
    assert_eq!(read_table(input, &options("")).unwrap().value.to_string(), "0,2\n4\n");
}

#[test]
#[cfg(feature = "cli")]
fn a_pipe_that_goes_to_a_temporary_file_is_read_whole() {
    use std::io::Write;
    use std::process::{Command, Stdio};

    let file = format!("0,2\n{}4\n", "# a long remark\n".repeat(300_000));
    let mut command = Command::new(env!("CARGO_BIN_EXE_assignval"));
    command.args(["bids", "-"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(file.as_bytes()).unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, b"w1,w2,supply\n2,4,1\n");
}
