//! File names and the sentence on rounding are stated, and stay text.

use assignval::check;
use assignval::render::{Format, Options, View, export};

use crate::picture::Picture;
use crate::tables::named;

/// It holds what is special in TeX, XML and Coq, and what ends a line in any of them.
pub const AWKWARD: &str = "a_b 5% $x^2$ #1 ~ {\\undefined \n\\undefined\r\\undefined ^^M <b>&amp; ]]> *) \"é−Φ\0\u{ffff} (*";

pub fn exported(format: Format, view: View, text: &str) -> String {
    let mut options = Options::default();
    (options.source, options.changed) = (Some(text.into()), Some(text.into()));
    (options.view, options.standalone) = (view, true);
    export(&check(&named("no/negative-smallest.csv")).unwrap(), format, &options).unwrap()
}

#[test]
fn every_export_states_the_change_where_it_is_read() {
    let sentence = "The values were rounded to 2 places.";
    for view in [View::Cells, View::Prices] {
        assert!(Picture::parse(&exported(Format::Svg, view, sentence)).says(sentence));
        for format in [Format::Latex, Format::Tikz] {
            let tex = exported(format, view, sentence);
            assert!(tex.lines().any(|line| !line.starts_with('%') && line.contains(sentence)));
        }
    }
    let beside_the_table = format!("(* {sentence} *)\nDefinition the_rows");
    assert!(exported(Format::Coq, View::Cells, sentence).contains(&beside_the_table));
}

#[test]
fn svg_gives_the_text_back() {
    let svg = exported(Format::Svg, View::Cells, AWKWARD);
    let document = roxmltree::Document::parse(&svg).unwrap();
    let source = document.descendants().find(|node| node.has_tag_name("desc")).unwrap();
    assert!(source.text().unwrap().ends_with(r#"<b>&amp; ]]> *) "é−Φ\u{0}\u{ffff} (*"#));
    assert!(Picture::parse(&svg).says("a_b 5% $x^2$ #1 ~"));
}

#[test]
fn no_command_reaches_tex() {
    for format in [Format::Latex, Format::Tikz] {
        let tex = exported(format, View::Cells, AWKWARD);
        let (comment, rest) = tex.split_once(['\n', '\r']).unwrap();
        assert!(comment.starts_with('%') && comment.ends_with("(*"));
        assert!(rest.is_ascii() && !rest.contains(r"\undefined") && !rest.contains("^^"));
    }
}

#[test]
fn no_delimiter_reaches_coq() {
    let [plain, awkward] = ["plain", AWKWARD].map(|text| exported(Format::Coq, View::Cells, text));
    for delimiter in ["(*", "*)", "\"", "\n"] {
        assert_eq!(awkward.matches(delimiter).count(), plain.matches(delimiter).count());
    }
}
