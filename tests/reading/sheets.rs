//! Which sheet of an xlsx workbook is read, and what its settings mean.

use crate::workbooks::archive;
use crate::{BIDS, TABLE, bids, read, read_list, refused, table, warned};

/// The XML of a sheet with these rows. `=0` is a formula with the saved result 0, `=` one with none.
fn sheet(csv: &str) -> String {
    let cell = |text: &str| match text.strip_prefix('=') {
        Some("\"\"") => "<c t='str'><f>A9</f><v></v></c>".into(),
        Some(saved) => format!("<c><f>A9</f><v>{saved}</v></c>"),
        None if text.is_empty() || text.parse::<f64>().is_ok() => format!("<c><v>{text}</v></c>"),
        None => format!("<c t='inlineStr'><is><t>{text}</t></is></c>"),
    };
    let row = |line: &str| format!("<row>{}</row>", line.split(',').map(cell).collect::<String>());
    format!("<sheetData>{}</sheetData>", csv.lines().map(row).collect::<String>())
}

fn link(id: usize, kind: &str, target: &str) -> String {
    format!(
        "<Relationship Id='r{id}' Type='http://example.org/relationships/{kind}' Target='{target}'/>"
    )
}

/// The parts of a workbook whose sheets have these names and XML. A name in brackets is hidden.
fn parts(settings: &str, sheets: &[(&str, String)]) -> Vec<(String, String)> {
    let (mut parts, mut tabs, mut links) =
        (Vec::new(), String::new(), link(99, "sharedStrings", "words.xml"));
    for (id, (name, xml)) in sheets.iter().enumerate() {
        let state = if name.starts_with('(') { "hidden" } else { "visible" };
        tabs += &format!(
            "<sheet name='{}' state='{state}' r:id='r{id}'/>",
            name.trim_matches(['(', ')'])
        );
        links += &link(id, "worksheet", &format!("tabs/{id}.xml"));
        parts.push((format!("book/tabs/{id}.xml"), format!("<worksheet>{xml}</worksheet>")));
    }
    let root = link(0, "officeDocument", "/book/main.xml");
    parts.extend([
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        ("book/_rels/main.xml.rels".into(), format!("<Relationships>{links}</Relationships>")),
        (
            "book/main.xml".into(),
            format!("<workbook><sheets>{tabs}</sheets><calcPr {settings}/></workbook>"),
        ),
        ("book/words.xml".into(), "<sst><si><t>x1</t></si></sst>".into()),
    ]);
    parts
}

fn pack(parts: &[(String, String)]) -> Vec<u8> {
    archive(&parts.iter().map(|(name, xml)| (&**name, &**xml)).collect::<Vec<_>>())
}

fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    pack(&parts("", &sheets.iter().map(|(name, csv)| (*name, sheet(csv))).collect::<Vec<_>>()))
}

const GRID: &str = "0,2,3\n4,5\n7";
const WORDY: &str = "who,desk,unit,state,w1,w2,supply\na,b,c,d,1,2,3\na,b,c,d,4.5,5,1";

#[test]
fn no_sheet_is_chosen_over_one_that_could_be_meant() {
    let other = "w1,w2,supply\n9,9,9";
    assert_eq!(bids(xlsx(&[("Now", WORDY), ("(Then)", other), ("Empty", "")]), "").unwrap(), BIDS);
    assert_eq!(
        table(xlsx(&[("Bids", WORDY), ("Grid", GRID), ("Notes", "Version,3")]), "").unwrap(),
        TABLE
    );
    refused(bids(xlsx(&[("Now", WORDY), ("Example", other)]), ""), "`Now`, `Example` … --sheet");
    refused(bids(xlsx(&[("Now", "w1,w2,supply"), ("Example", other)]), ""), "--sheet");
    refused(table(xlsx(&[("Cover", "Hello"), ("(Then)", GRID)]), ""), "`Then` (hidden) … --sheet");
    refused(table(xlsx(&[("Now", "=,=\n="), ("Then", GRID)]), ""), "`Now`, `Then` … --sheet");
    warned(read_list(xlsx(&[("Form", "w1,w2,supply"), ("Mine", other)]), ""), "`Mine` is read");
}

#[test]
fn a_place_counts_hidden_sheets_and_says_so() {
    let book = xlsx(&[("First", GRID), ("(Old)", "0,1\n1"), ("Last", GRID)]);
    assert!(read(&book, "--sheet 1").unwrap().warnings.is_empty());
    assert_eq!(table(&book, "--sheet 3").unwrap(), TABLE);
    warned(read(&book, "--sheet 2"), "--sheet 2 is `Old` (hidden)");
    warned(read(&book, "--sheet 3"), "--sheet 3 is `Last`");
    assert_eq!(read(&book, "--sheet old").unwrap().notes, ["hidden sheet `Old`"]);
}

#[test]
fn formulas_that_were_never_calculated() {
    let book = |settings, csv| pack(&parts(settings, &[("S", sheet(csv))]));
    for settings in ["calcMode='manual'", "fullCalcOnLoad='true'", "fullCalcOnLoad='1'"] {
        for csv in ["=0,=0\n=0", "=0,2\n=\"\"", "=\"\",=\"\"\n=\"\""] {
            refused(
                table(book(settings, csv), ""),
                "cell A1: found a formula with no saved result",
            );
        }
        for csv in ["=0,=2,=3\n=4,=5,=\"\"\n=7,=", "0,2,3\n4,5,=\"\"\n7,=\"\""] {
            assert_eq!(table(book(settings, csv), "").as_deref(), Ok(TABLE));
        }
        warned(read(book(settings, "=0,=2\n=0"), ""), "cells A1, A2: … a placeholder");
    }
    assert_eq!(table(book("", "=0,=0\n=0"), "").unwrap(), "0,0 / 0");
}

#[test]
fn merged_and_hidden_cells() {
    let book = |csv, block: &str| {
        let xml = format!("{}<mergeCells><mergeCell ref='{block}'/></mergeCells>", sheet(csv));
        pack(&parts("", &[("S", xml)]))
    };
    let titled = "x2\n,0,1,2\n0,0,4,7\n1,2,5\n2,3";
    assert_eq!(table(book(titled, "A1:D1"), "").unwrap(), TABLE);
    refused(table(book(titled, "F1:G1"), ""), "cell A1: … --down");
    assert_eq!(bids(book("w1,w2,supply\n1,2,3\n,5,1", "A2:A3"), "").unwrap(), "1,2,3 / 1,5,1");
    refused(bids(book("w1,w2,supply\n1,2,3\n4,5,", "C2:C3"), ""), "cell C3: found an empty cell");

    let xml = "<cols><col min='3' max='4' hidden='true'/></cols>".to_owned()
        + &sheet(GRID).replacen("<row>", "<row hidden=\"1\">", 2);
    let hidden = pack(&parts("", &[("S", xml)]));
    assert_eq!(
        read(&hidden, "").unwrap().notes[1..],
        ["hidden rows 1, 2 read too", "hidden column C read too"]
    );
    assert_eq!(read(&hidden, "--range A2:B3").unwrap().notes[2..], ["hidden row 2 read too"]);
}

#[test]
fn parts_are_found_through_their_relationships() {
    let xml = sheet(",0,1,2\n0,0,4,7\n1,2,5\n2,3").replacen("<c><v></v>", "<c t='s'><v>0</v>", 1);
    let spellings: [fn(&str) -> String; 3] =
        [str::to_owned, str::to_uppercase, |name| name.replace('/', "\\")];
    for spelled in spellings {
        let mut parts = parts("", &[("S", xml.clone())]);
        parts.iter_mut().for_each(|(name, _)| *name = spelled(name));
        assert_eq!(table(pack(&parts), "").as_deref(), Ok(TABLE));
    }
}

#[test]
fn one_placeholder_among_calculated_formulas_gets_a_warning() {
    let book = |settings, xml| pack(&parts(settings, &[("S", xml)]));
    let deferred = "fullCalcOnLoad='1'";
    warned(read(book(deferred, sheet("0,=2,=0\n4,5\n7")), ""), "cell C1: … a placeholder");
    warned(read(book("", sheet("0,=2,=\n4,=\n=")), ""), "cells C1, B2, A3: … a placeholder");
    let array = sheet("0,=2,0\n4,0\n7").replace("<f>", "<f t='array' ref='B1:C1'>");
    warned(read(book(deferred, array.clone()), ""), "cell C1: … a placeholder");
    assert!(read(book("", array), "").unwrap().warnings.is_empty());
    let outside = book(deferred, sheet("0,=2,3,=0\n4,5\n7"));
    assert!(read(outside, "--range A:C").unwrap().warnings.is_empty());
}

/// A workbook of one sheet, in which the cells that hold 5 have this font and number format.
fn styled(csv: &str, font: &str, format: &str) -> Vec<u8> {
    let mut parts = parts("", &[("S", sheet(csv).replace("<c><v>5<", "<c s='1'><v>5<"))]);
    let styles = format!(
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts>\
         <fonts><font/><font>{font}</font></fonts><cellStyleXfs><xf fontId='1'/></cellStyleXfs>\
         <cellXfs><xf numFmtId='0'/><xf numFmtId='164' fontId='1'/></cellXfs></styleSheet>"
    );
    parts.push(("book/styles.xml".into(), styles));
    pack(&parts)
}

#[test]
fn a_unit_in_a_number_format_makes_no_date() {
    for format in ["#,##0.00 EUR", "0 USD;-0 USD", "[Red]0.0 bps", "0\\ \"days\""] {
        assert_eq!(table(styled(GRID, "", format), "").as_deref(), Ok(TABLE), "{format}");
    }
    for format in ["mm:ss.00", "[$-409]d-mmm", "d\"0\"mmm", "yyyy;0"] {
        refused(table(styled(GRID, "", format), ""), "cell B2: … date");
    }
}

#[test]
fn struck_out_cells_get_a_warning() {
    warned(read(styled(GRID, "<strike/>", "0"), ""), "struck-out cells in row 2");
    assert!(read(styled(GRID, "<strike val='0'/>", "0"), "").unwrap().warnings.is_empty());
}

#[test]
fn a_sheet_that_may_be_one_slice_of_a_table() {
    let book = xlsx(&[("x3=0", GRID), ("x3=1", "1,2\n3")]);
    refused(table(&book, ""), "--sheet to read one and leave out the others");
    warned(read(&book, "--sheet 1"), "only the sheet `x3=0` is read, and not `x3=1`");
}

#[test]
fn a_binary_workbook_is_named() {
    let root = link(0, "officeDocument", "xl/workbook.bin");
    refused(table(archive(&[("_rels/.rels", &root)]), ""), "found an xlsb workbook");
}
