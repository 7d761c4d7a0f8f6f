//! xlsx and ods.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::samples::SAMPLE;
use crate::{bids, corpus, refused, table};

/// One workbook as LibreOffice saves it in each format, with a sheet for each case.
fn workbooks() -> [Vec<u8>; 2] {
    ["xlsx", "ods"].map(|format| corpus(&format!("formats/saved/libreoffice.{format}")))
}

pub fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// An ods file with these sheets, each given as the XML of its rows.
fn ods(sheets: &[&str]) -> Vec<u8> {
    let sheet = |(n, rows)| format!(r#"<table:table table:name="S{n}">{rows}</table:table>"#);
    archive(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", ""),
        ("content.xml", &sheets.iter().enumerate().map(sheet).collect::<String>()),
    ])
}

/// A row that is repeated `down` times, of a cell that is repeated `across` times.
fn block(down: u64, across: u64, cell: &str) -> String {
    format!(
        r#"<table:table-row table:number-rows-repeated="{down}"><table:table-cell
        table:number-columns-repeated="{across}" {cell}/></table:table-row>"#
    )
}

const ONE: &str = r#"office:value="1""#;

#[test]
fn a_sheet_is_chosen_by_name_or_place() {
    for book in workbooks() {
        for flags in ["--sheet Grid", "--sheet grid", "--sheet 2"] {
            assert_eq!(table(&book, flags).unwrap(), SAMPLE);
        }
        assert_eq!(bids(&book, "--sheet Bids").unwrap(), "1/2,3,1 / 2,5/4,1");
        refused(table(&book, ""), "the sheets `Grid`, `Bids`, … --sheet");
        refused(table(&book, "--sheet Other"), "no sheet `Other` … `About`, `Grid`");
    }
}

#[test]
fn the_only_sheet_with_numbers_needs_no_flag() {
    let notes = block(1, 1, r#"office:string-value="Notes""#);
    let triangle = block(1, 2, ONE) + &block(1, 1, ONE) + &block(1_000_000, 1024, "");
    assert_eq!(table(ods(&[&notes, &triangle, ""]), "").unwrap(), "1,1 / 1");
    refused(table(ods(&[&notes, ""]), ""), "no sheet with a row of numbers");
}

#[test]
fn a_double_is_its_shortest_decimal() {
    for book in workbooks() {
        let exact = "0,1/10,617/500 / 1/10000000,10000000000000000000000 / -2";
        assert_eq!(table(&book, "--sheet Doubles").unwrap(), exact);
        assert_eq!(table(&book, "--sheet Doubles --decimal comma").unwrap(), exact);
    }
    let noisy = block(1, 2, r#"office:value="0.30000000000000004441""#) + &block(1, 1, ONE);
    let reading = crate::read(ods(&[&noisy]), "").unwrap();
    assert_eq!(
        reading.value.value(0, 0).unwrap().to_string(),
        "7500000000000001/25000000000000000"
    );
    assert!(reading.long_decimals);
}

#[test]
fn dates_errors_and_uncalculated_formulas_are_named() {
    for book in workbooks() {
        refused(table(&book, "--sheet Date"), "cell B1: found … date");
        refused(table(&book, "--sheet Error"), "cell A1: found the spreadsheet error `#DIV/0!`");
    }
    let unsaved = "cell A1: found a formula with no saved result";
    refused(table(corpus("formats/saved/openpyxl-formulas.xlsx"), ""), unsaved);
    let formulas = block(1, 3, r#"table:formula="of:=1""#) + &block(1, 2, ONE) + &block(1, 1, ONE);
    refused(table(ods(&[&formulas]), ""), unsaved);
}

#[test]
fn a_small_file_that_stands_for_a_huge_one_is_refused() {
    refused(table(ods(&[&block(1_000_000, 16_384, ONE)]), ""), "past the limit");
    refused(table(ods(&[&block(1, 16_384, ONE).repeat(300)]), ""), "past the limit");
    let long = format!(r#"office:string-value="{}""#, "a".repeat(100_000));
    refused(table(ods(&[&block(100, 100, &long)]), ""), "past the limit");

    let mut zip = archive(&[("xl/workbook.xml", "0123456789")]);
    let entry = zip.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    for (stated, message) in [(1u32 << 30, "past the limit of 256 MiB"), (5, "cannot be read")] {
        zip[entry + 24..entry + 28].copy_from_slice(&stated.to_le_bytes());
        refused(table(&zip, ""), message);
    }
}

#[test]
fn other_archives_and_damaged_ones_are_refused() {
    refused(table(archive(&[("table.csv", "0,1\n1")]), ""), "found a zip archive");
    for book in workbooks() {
        refused(table(&book[..book.len() / 2], ""), "a workbook that cannot be read");
    }
}

#[test]
fn ods_as_its_specification_allows() {
    let triangle = |more: &str| block(1, 2, ONE) + &block(1, 1, ONE) + more;
    let styled = block(1_000_000, 1024, r#"table:style-name="value""#);
    assert_eq!(table(ods(&[&triangle(&styled)]), "").unwrap(), "1,1 / 1");

    let blank = "<table:table-row><table:table-cell table:formula='of:=&quot;&quot;'><text:p/>\
                 </table:table-cell></table:table-row>";
    assert_eq!(table(ods(&[&triangle(blank)]), "").unwrap(), "1,1 / 1");

    let hidden =
        triangle("").replacen("<table:table-row", "<table:table-row table:visibility='filter'", 1);
    let columns = "<table:table-column/><table:table-column table:visibility='collapse'/>";
    let notes = crate::read(ods(&[&(columns.to_owned() + &hidden)]), "").unwrap().notes;
    assert_eq!(notes, ["sheet `S0`", "hidden row 1 read too", "hidden column B read too"]);
}

/// The ods file of the rows `0, cell` and `5`, where `cell` is attributes, `>` and contents.
fn with_cell(styles: &str, cell: &str) -> Vec<u8> {
    let content = format!(
        "{styles}<table:table table:name='S'><table:table-row><table:table-cell office:value='0'/>\
         <table:table-cell {cell}</table:table-cell></table:table-row>{}</table:table>",
        block(1, 1, "table:formula='of:=5' office:value='5'")
    );
    // It has neither of the parts `mimetype` and `META-INF/manifest.xml`.
    archive(&[("content.xml", &content)])
}

#[test]
fn an_ods_cell_is_what_it_shows_if_its_stored_value_cannot_be_trusted() {
    for (cell, cause) in [
        ("office:value='0'><text:p>#DIV/0!</text:p>", "the spreadsheet error `#DIV/0!`"),
        ("office:value='0'><text:p>Err:502</text:p>", "the spreadsheet error `Err:502`"),
        ("office:value='0' calcext:value-type='error'>", "the spreadsheet error"),
        ("table:formula='of:=1' office:value-type='float'>", "a formula with no saved result"),
        ("table:formula='of:=1' office:value-type='string'>", "a formula with no saved result"),
        ("><text:p>a&amp;b</text:p>", "`a&b`"),
    ] {
        refused(table(with_cell("", cell), ""), &format!("cell B1: found {cause}"));
    }
    let comment = "<office:annotation><text:p>#NV</text:p></office:annotation>";
    for cell in ["><text:p>2</text:p>".into(), format!(">{comment}<text:p>2</text:p>")] {
        assert_eq!(table(with_cell("", &cell), "").unwrap(), "0,2 / 5");
    }
}

#[test]
fn struck_out_ods_cells_get_a_warning() {
    let style = "<style:style style:name='gone'>\
                 <style:text-properties style:text-line-through-style='solid'/></style:style>";
    for cell in [
        "office:value='2' table:style-name='gone'>",
        "office:value='2'><text:p><text:span text:style-name='gone'>2</text:span></text:p>",
    ] {
        crate::warned(crate::read(with_cell(style, cell), ""), "struck-out cells in row 1");
    }
}

#[test]
fn a_password_is_named() {
    let manifest = "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>";
    let ods = archive(&[("META-INF/manifest.xml", manifest), ("content.xml", "<\0")]);
    let name = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes);
    let xlsx = [0xd0, 0xcf, 0x11, 0xe0].into_iter().chain(name).collect();
    for book in [ods, xlsx] {
        refused(table(book, ""), "protected by a password");
    }
}
