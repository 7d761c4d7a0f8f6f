//! The bid sheet and workbooks.

use calamine::{Data, Reader, Xlsx, open_workbook};

use crate::{Folder, json};

const DESK: &str =
    "Gilts,RMBS,Value\n0,0,0\n50,0,1089\n100,0,2178\n0,50,262.5\n50,50,1351.5\n0,100,525\n";
const SHEET: &str = "Gilts,RMBS,quantity\n21.78,5.25,100\n";

fn desk() -> Folder {
    let folder = Folder::new();
    folder.write("desk.csv", DESK);
    folder
}

/// The cells of a workbook that has one sheet and no formula. Text is in quotes.
fn cells(folder: &Folder, name: &str) -> Vec<String> {
    let mut workbook: Xlsx<_> = open_workbook(folder.path(name)).unwrap();
    let [sheet] = &workbook.sheet_names()[..] else { panic!("not one sheet") };
    assert!(workbook.worksheet_formula(sheet).unwrap().is_empty());
    let cell = |cell: &Data| match cell {
        Data::String(text) => format!("{text:?}"),
        other => other.to_string(),
    };
    let range = workbook.worksheet_range(sheet).unwrap();
    range.rows().map(|row| Vec::from_iter(row.iter().map(cell)).join(" ")).collect()
}

#[test]
fn each_command_writes_the_sheet_in_units_and_it_is_read_back() {
    let folder = desk();
    folder.write("sheet.csv", SHEET);
    for command in [
        "bids desk.csv",
        "fit desk.csv --tick 0.01",
        "read --bids sheet.csv --names Gilts,RMBS",
        "read --bids sheet.csv --names Gilts,RMBS --lot 50",
    ] {
        assert_eq!(folder.run(&format!("{command} --to sheet")).gives(0), SHEET, "{command}");
        folder.run(&format!("{command} -o bids.XLSX")).gives(0);
        assert_eq!(cells(&folder, "bids.XLSX"), [r#""Gilts" "RMBS" "quantity""#, "21.78 5.25 100"]);
    }
    let rebuilt = folder.run("build bids.XLSX --names Gilts,RMBS --lot 50").gives(0);
    assert_eq!(rebuilt, folder.run("read desk.csv").gives(0));
    assert_eq!(folder.run("bids desk.csv").gives(0), "w1,w2,supply\n1089,525/2,2\n");
}

#[test]
fn goods_with_no_names_and_a_good_named_quantity_are_read_back() {
    let folder = Folder::new();
    let sheet = folder.run("bids negative.csv --to sheet").gives(0);
    assert!(sheet.starts_with("w1,w2,quantity\n"));
    assert_eq!(folder.pipe(&sheet, "build -").gives(0), folder.read("negative.csv"));
    let sheet = folder.pipe("quantity,value\n0,0\n1,9\n", "bids - --names quantity --to sheet");
    assert_eq!(sheet.gives(0), "quantity (good 1),quantity\n9,1\n");
}

#[test]
fn a_price_is_that_of_one_unit() {
    // At 21 and 5, each of 100 units gains 0.78 as Gilts and 0.25 as RMBS.
    let folder = desk();
    folder.write("sheet.csv", SHEET);
    for input in ["desk.csv", "--bids sheet.csv --names Gilts,RMBS --lot 50"] {
        let answer = folder.run(&format!("demand {input} --price 21,5 --json")).gives(0);
        assert_eq!(json(&answer)["utility"], "78");
    }
}

#[test]
fn a_price_with_no_decimal_stays_a_fraction() {
    let run = Folder::new().pipe("a,b,value\n0,0,0\n3,0,1\n0,3,6\n", "bids - --to sheet");
    assert!(run.err.contains("warning: the price 1/3") && run.err.contains("--tick"), "{run:?}");
    assert_eq!(run.gives(0), "a,b,quantity\n1/3,2,3\n");
}

#[test]
fn lots_that_differ_have_no_sheet() {
    let (folder, table) = (Folder::new(), "a,b,value\n0,0,0\n5,0,1\n0,100,6\n");
    for to in ["--to sheet", "-o bids.xlsx"] {
        folder
            .pipe(table, &format!("bids - {to}"))
            .refuses(2, &["5 of a and 100 of b", "--to csv"]);
    }
    assert!(!folder.path("bids.xlsx").exists());
    folder.pipe(table, "bids - --to csv -o bids.xlsx").gives(0);
    assert_eq!(cells(&folder, "bids.xlsx"), [r#""w1" "w2" "supply""#, "1 6 1"]);
}

#[test]
fn a_number_that_a_double_would_change_is_text() {
    let folder = Folder::new();
    let numbers =
        ["0.1", "9007199254740992", "0.30000000000000004", "9007199254740993", "1/3", "1e-320"];
    let bids = format!("w1,w2,w3,w4,w5,w6,supply\n{},1\n", numbers.join(","));
    let run = folder.pipe(&bids, "read --bids - -o bids.xlsx");
    assert!(run.err.contains("warning: cell D2 and 2 more are text"), "{run:?}");
    let start = r#"0.1 9007199254740992 0.30000000000000004 "9007199254740993" "1/3" "0.000"#;
    assert!(cells(&folder, "bids.xlsx")[1].starts_with(start));
    let expected = folder.pipe(&bids, "read --bids -").gives(0);
    assert_eq!(folder.run("read --bids bids.xlsx").gives(0), expected);
}

#[test]
fn a_name_never_becomes_a_formula() {
    let (folder, names) = (Folder::new(), r#"--names==1+1,"@a,b""#);
    let sheet = folder.run(&format!("bids yes.csv {names} --to sheet")).gives(0);
    assert!(sheet.starts_with("'=1+1,\"'@a,b\",quantity\n"), "{sheet}");
    assert_eq!(folder.pipe(&sheet, &format!("read --bids - {names} --to sheet")).gives(0), sheet);
    folder.run(&format!("bids yes.csv {names} -o bids.xlsx")).gives(0);
    assert_eq!(cells(&folder, "bids.xlsx")[0], r#""=1+1" "@a,b" "quantity""#);
}

#[test]
fn a_table_in_a_workbook_is_read_back_with_its_names_and_lots() {
    let folder = desk();
    folder.write("rectangle.csv", "x2,0,1,2\n0,0,3,5\n1,4,7,9\n");
    folder
        .write("three.csv", &folder.run("generate assignment --goods 3 --phi 2 --plain").gives(0));
    for (table, forms) in [("desk", 3), ("yes", 3), ("rectangle", 3), ("three", 2)] {
        for to in &["", "--to long", "--to grid"][..forms] {
            folder.run(&format!("read {table}.csv {to} -o table.xlsx")).gives(0);
            let run = folder.run("bids table.xlsx --to sheet");
            assert!(!run.err.contains("warning: table.xlsx"), "{table} {to}: {run:?}");
            assert_eq!(run.gives(0), folder.run(&format!("bids {table}.csv --to sheet")).gives(0));
        }
    }
    folder.run("read desk.csv -o table.xlsx").gives(0);
    assert_eq!(cells(&folder, "table.xlsx")[5], "50 50 1351.5");
}

#[test]
fn text_is_not_passed_off_as_a_workbook() {
    let folder = Folder::new();
    for command in ["check yes.csv", "bids yes.csv --to product-mix", "read yes.csv --to json"] {
        folder.run(&format!("{command} -o out.xlsx")).refuses(2, &["a workbook cannot hold"]);
        assert!(!folder.path("out.xlsx").exists());
    }
}

#[test]
fn product_mix_warns_of_weights_that_its_solver_mistakes() {
    for (table, negative, large) in [
        ("0,9007199254740992\n0\n", false, false),
        ("0,9007199254740993\n0\n", false, true),
        ("0,9007199254740992\n0.5\n", false, true),
        ("0,3\n-1\n", true, false),
    ] {
        let run = Folder::new().pipe(table, "bids - --to product-mix");
        assert_eq!((run.err.contains("is negative"), run.err.contains("2^53")), (negative, large));
        run.gives(0);
    }
}
