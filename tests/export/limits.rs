//! Long numbers and large tables.

use assignval::render::{ExportError, Format, View};
use assignval::{BigInt, Table};

use crate::picture::Picture;
use crate::tables::{fibonacci, generic, strictly_concave, try_export};

#[test]
fn ratios_of_fibonacci_numbers_are_exported_in_full_or_left_out() {
    for (table, has_bids) in fibonacci().iter().zip([true, false, false, true]) {
        let denominator = table.value(1, 0).unwrap().denom().to_string();
        for format in [Format::Latex, Format::Coq] {
            let text = try_export(table, format, View::Cells).unwrap();
            assert!(text.replace([' ', '\n'], "").contains(&denominator));
        }
        for format in [Format::Svg, Format::Tikz] {
            assert!(try_export(table, format, View::Cells).unwrap().len() < 10_000);
            let prices = try_export(table, format, View::Prices);
            assert_eq!(prices.is_ok_and(|text| text.len() < 10_000), has_bids);
        }
    }
}

#[test]
fn a_figure_says_which_cells_it_leaves_out() {
    let polygons = |table: &Table, note| {
        let picture = Picture::of(table, View::Cells);
        assert!(picture.says(note), "{note}");
        picture.polygons.len()
    };
    assert!(polygons(&strictly_concave(70), "Not an assignment valuation") > 4_900);
    assert!(polygons(&strictly_concave(71), "The 5041 cells are too many to draw.") < 10);
    assert!((150..160).contains(&polygons(&generic(150), "those with no bid are not drawn.")));
}

#[test]
fn what_would_not_print_is_refused() {
    let refusal = |table: &Table, format, view| match try_export(table, format, view) {
        Err(ExportError::TooLarge { what, found, .. }) => (what, found),
        other => panic!("{:?}", other.map(|text| text.len())),
    };
    assert_eq!(refusal(&generic(101), Format::Latex, View::Cells), ("rows", 102));
    assert_eq!(refusal(&strictly_concave(32), Format::Tikz, View::Prices), ("bids", 1024));
    let huge = num_traits::pow(BigInt::from(10), 5_000);
    let long = Table::from_fn(20, |x1, x2| &huge * (x1 + 21 * x2)).unwrap();
    assert_eq!(refusal(&long, Format::Latex, View::Cells).0, "characters of LaTeX");
}
