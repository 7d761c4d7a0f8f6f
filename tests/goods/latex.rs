//! LaTeX for other shapes.

use std::fs;
use std::process::Command;

use assignval::generate::goods::Sample;
use assignval::generate::{self, Kind};
use assignval::goods::{AnyTable, Shape, check};
use assignval::render::{ExportError, Format, Options, export_any};

use crate::{LIMITS, block, simplex, smallest_whole_no, table};

fn latex(table: &AnyTable) -> Result<String, ExportError> {
    export_any(&check(table, LIMITS).unwrap(), Format::Latex, &Options::default())
}

#[test]
fn the_proofs_hold_the_numbers_of_the_known_answers() {
    let rectangle = block(&[[0, 2, 2], [2, 3, 3], [2, 3, 3]]);
    for (table, parts) in [
        (smallest_whole_no(), &[r"\[ 28. \]", r"\[ 29. \]", "(1,1) & 3 & 4 \\\\", "is not an"][..]),
        (rectangle, &["2 + 2 + 0 = 4", "1 + 1 + 3 = 5", "No assignment valuation agrees"]),
        (block(&[[0, 2], [2, 3]]), &["Some assignment valuation agrees", "Other bids may"]),
        (block(&[[0, 2], [2, 7]]), &[r"f(\emptyset) + f(\{1, 2\})", "0 + 7 = 7", "2 + 2 = 4"]),
        (table(simplex(1, 2), |x| 5 * x[0] as i64), &["f & 0 & 5 & 10", "1 & 5 & 2"]),
        (table(simplex(4, 1), |_| -3), &["f(0) = -3"]),
    ] {
        let text = latex(&table).unwrap();
        assert!(parts.iter().all(|part| text.contains(part)), "{parts:?} in {text}");
    }
}

#[test]
fn a_table_too_large_to_read_is_refused() {
    let large = table(simplex(3, 38), |_| 1);
    assert!(matches!(latex(&large), Err(ExportError::TooLarge { found: 10_660, .. })));
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_sets_every_kind_within_the_page() {
    let mut tables = Vec::new();
    for (goods, phi) in [(1, 40), (2, 9), (3, 12), (4, 3), (7, 2), (12, 2)] {
        let kinds = [Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];
        for (kind, seed) in kinds.into_iter().take(goods + 2).flat_map(|it| [(it, 1), (it, 4)]) {
            let sample = Sample::from_seed(goods, &generate::Options::new(kind, phi), seed, LIMITS);
            let whole = sample.unwrap().table;
            let shape =
                if goods == 2 { Shape::rectangle([8, 7], 9).unwrap() } else { whole.shape() };
            tables.push(AnyTable::from_fn(shape, |x| whole.value(x).unwrap()).unwrap());
        }
    }
    require_it_fits_the_page(tables.iter().map(|table| latex(table).unwrap()).collect());
}

pub fn require_it_fits_the_page(pages: Vec<String>) {
    let body = pages.join("\\clearpage\n");
    let folder = tempfile::tempdir().unwrap();
    let document =
        format!("\\documentclass{{article}}\\begin{{document}}\n{body}\\end{{document}}");
    fs::write(folder.path().join("goods.tex"), document).unwrap();
    let mut command = Command::new("pdflatex");
    command.args(["-interaction=nonstopmode", "-halt-on-error", "goods.tex"]).current_dir(&folder);
    let output = command.output().expect("pdflatex is missing: install texlive-latex-base");
    let log = String::from_utf8_lossy(&output.stdout);
    assert!(
        output.status.success() && !log.contains("Overfull") && !log.contains("Warning"),
        "{log}"
    );
}
