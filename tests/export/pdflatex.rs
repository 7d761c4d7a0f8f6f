//! pdflatex accepts the exports, and nothing sticks out of the page.

use std::fs;
use std::process::Command;

use assignval::generate::Kind;
use assignval::render::{Format, Options, View, export};
use assignval::{Table, check};

use crate::desk::awkwardly_named;
use crate::tables::{
    KINDS, assorted, corpus, fibonacci, generic, sample, strictly_concave, try_export,
};
use crate::user_text::{AWKWARD, exported};

/// The number of pages.
fn compile(document: &str) -> usize {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("export.tex"), document).unwrap();
    let output = Command::new("pdflatex")
        .args(["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "export.tex"])
        .current_dir(&folder)
        .output()
        .expect("pdflatex is missing: install texlive-latex-base and texlive-pictures");
    let log = fs::read(folder.path().join("export.log")).unwrap();
    let log = String::from_utf8_lossy(&log);
    assert!(output.status.success(), "{log}");
    // A font that ends in pk is a bitmap.
    for complaint in ["Overfull", "Missing character", "Warning", "pk>"] {
        assert!(!log.contains(complaint), "{complaint}: {log}");
    }
    let (_, pages) = log.split_once("Output written on export.pdf (").unwrap();
    pages.split(' ').next().unwrap().parse().unwrap()
}

fn article(preamble: &str, fragments: &[String]) -> String {
    let body = fragments.join("\\clearpage\\noindent\n");
    format!(
        "\\documentclass{{article}}{preamble}\\begin{{document}}\\noindent\n{body}\\end{{document}}"
    )
}

fn hard_tables() -> impl Iterator<Item = Table> {
    let tables = assorted().into_iter().map(|(_, table)| table);
    tables.chain(fibonacci()).chain(KINDS.map(|kind| sample(kind, 40, 1)))
}

#[test]
#[ignore = "needs pdflatex"]
fn latex_fragments_need_no_package() {
    let tables = hard_tables().chain([generic(100)]);
    let fragments: Vec<_> =
        tables.map(|table| try_export(&table, Format::Latex, View::Cells).unwrap()).collect();
    assert!(compile(&article("", &fragments)) >= fragments.len());
}

#[test]
#[ignore = "needs pdflatex"]
fn tikz_fragments_fit_a_page() {
    let views =
        |table| [View::Cells, View::Prices].map(|view| try_export(&table, Format::Tikz, view));
    let fragments: Vec<String> = hard_tables().flat_map(views).flatten().collect();
    assert_eq!(compile(&article(r"\usepackage{tikz}", &fragments)), fragments.len());
}

#[test]
#[ignore = "needs pdflatex"]
fn the_largest_figures_fit_in_tex_s_memory() {
    let largest = [
        (strictly_concave(70), View::Cells),
        (generic(99), View::Cells),
        (generic(1_000), View::Prices),
        (sample(Kind::NotConcave, 1_000, 1), View::Cells),
    ];
    let fragments = largest.map(|(table, view)| try_export(&table, Format::Tikz, view).unwrap());
    assert_eq!(compile(&article(r"\usepackage{tikz}", &fragments)), 4);
}

#[test]
#[ignore = "needs pdflatex"]
fn standalone_documents_of_each_kind_compile() {
    let mut options = Options::default();
    options.standalone = true;
    for kind in KINDS {
        let (_, table) = corpus().into_iter().find(|(label, _)| *label == kind).unwrap();
        let document = |format| export(&check(&table).unwrap(), format, &options).unwrap();
        assert!(compile(&document(Format::Latex)) <= 2);
        assert_eq!(compile(&document(Format::Tikz)), 1);
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn awkward_text_compiles() {
    assert!(compile(&exported(Format::Latex, View::Cells, AWKWARD)) <= 2);
    for document in [Format::Latex, Format::Tikz].into_iter().flat_map(awkwardly_named) {
        assert!(compile(&document) <= 2);
    }
    for text in [AWKWARD, &"W".repeat(300_000)] {
        assert_eq!(compile(&exported(Format::Tikz, View::Cells, text)), 1);
    }
}
