//! A certificate of the wrong shape is unusable. One that is merely wrong reaches `verify`.

use std::io::Cursor;

use assignval::format::{read_certificate, write_certificate};
use assignval::{Certificate, Rejection, check, verify};

use crate::{corpus, options, read, refused};

/// The sample certificate of this kind, with one piece of its text replaced.
fn edited(kind: &str, old: &str, new: &str) -> Result<Certificate, String> {
    let text = String::from_utf8(corpus(&format!("formats/certificate-{kind}.json"))).unwrap();
    assert!(text.contains(old), "{old}");
    let file = Cursor::new(text.replacen(old, new, 1));
    read_certificate(file, &options("")).map_err(|error| error.to_string())
}

#[test]
fn the_shape_is_strict() {
    for (kind, old, new, message) in [
        ("origin", "/1\"", "/2\", \"new\": 1", "line 1, column 12: … the format version"),
        ("origin", "\"format\": \"assignval/1\",", "", "without the key \"format\""),
        ("origin", "\"phi\": 1,", "", "without the key \"phi\""),
        ("origin", "\"phi\": 1", "\"phi\": 1, \"note\": 1", "unknown key `note`"),
        ("origin", "\"phi\": 1", "\"phi\": 1, \"ph\\u0069\": 1", "the key `phi` again"),
        ("origin", "\"phi\": 1", "\"phi\": \"1\"", "expected a JSON integer"),
        ("origin", "\"phi\": 1", "\"phi\": 1.0", "expected a JSON integer"),
        ("origin", "\"phi\": 1", "\"phi\": -1", "expected a JSON integer"),
        ("origin", "false", "0", "expected true or false"),
        ("origin", "\"origin\"", "\"cell\"", "expected \"bids\", \"origin\""),
        ("origin", "\"origin\"", "\"origin\", \"step\": \"1\"", "unknown key `step`"),
        ("origin", "\"origin\"", "\"origin\", \"kind\": \"origin\"", "the key `kind` again"),
        ("origin", "{\"kind\": \"origin\"}", "[\"origin\"]", "as an object"),
        ("origin", "}}", "}}{}", "not valid JSON"),
        ("rhombus", "\"2.3\"", "2.3", "expected \"2.3\", \"2.4\" or \"2.5\""),
        ("rhombus", "\"2.3\"", "\"2.6\"", "expected \"2.3\", \"2.4\" or \"2.5\""),
        ("rhombus", "[0, 0]", "[0, 0, 0]", "expected an array [k, h]"),
        ("rhombus", "[0, 0]", "[0, null]", "expected a JSON integer"),
        ("prices", "[\"1\", \"1\"]", "[\"1\"]", "length 2"),
        ("prices", "\"step\": \"1\"", "\"step\": 1", "a rational in quotes"),
        ("prices", "\"step\": \"1\"", "\"step\": \"1/0\"", "not zero"),
        ("prices", "\"step\": \"1\"", "\"step\": \"1,000\"", "expected a number"),
        ("prices", "\"step\": \"1\"", "\"step\": \"1e999999999\"", "--max-digits"),
        ("bids", "\"w2\": \"5/4\"", "\"w2\": \"5/4\", \"w3\": \"0\"", "unknown key `w3`"),
        ("bids", "\"w2\": \"5/4\"", "\"w2\": \"5/4\", \"w2\": \"0\"", "the key `w2` again"),
        ("bids", "\"supply\": 1", "\"supply\": 1.5", "expected a JSON integer"),
        ("bids", "\"supply\": 1", "\"supply\": \"1\"", "expected a JSON integer"),
    ] {
        refused(edited(kind, old, new), message);
    }
}

#[test]
fn a_wrong_certificate_reaches_the_checker() {
    let table = read(corpus("formats/grid.csv"), "").unwrap().value;
    let rejection = |kind, old, new| verify(&table, &edited(kind, old, new).unwrap()).unwrap_err();
    for supply in ["\"supply\": 0", "\"supply\": -1", "\"supply\": 1000000000000000000000000000000"]
    {
        assert!(matches!(
            rejection("bids", "\"supply\": 1", supply),
            Rejection::Supply { index: 0, .. }
        ));
    }
    assert!(matches!(
        rejection("bids", "\"phi\": 2", "\"phi\": 18446744073709551615"),
        Rejection::Phi { .. }
    ));
    assert!(matches!(rejection("bids", "true", "false"), Rejection::Verdict { .. }));
    assert!(matches!(
        rejection("rhombus", "[0, 0]", "[18446744073709551615, 1]"),
        Rejection::RhombusOutside { .. }
    ));
    assert!(matches!(
        rejection("prices", "\"step\": \"1\"", "\"step\": \"-0.5\""),
        Rejection::Step { .. }
    ));
}

#[test]
fn a_certificate_may_have_longer_numbers_than_its_table() {
    let flags = "--max-digits 301";
    // The smallest negative cell, with each value nudged over a long denominator of its own.
    let near = |value: u8, last: u8| format!("{value}{:0>300}/1{last:0>300}", 0);
    let file =
        format!("0,{},{}\n{},{}\n{}", near(3, 1), near(4, 3), near(3, 7), near(5, 9), near(4, 13));
    let table = read(file, flags).unwrap().value;
    let certificate = check(&table).unwrap().certificate().clone();
    let mut text = Vec::new();
    write_certificate(&mut text, &certificate).unwrap();
    assert!(text.split(|byte| !byte.is_ascii_digit()).any(|digits| digits.len() > 2 * 301));
    assert_eq!(read_certificate(Cursor::new(text), &options(flags)).unwrap(), certificate);
}
