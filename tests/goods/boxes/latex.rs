//! Proofs on paper.

use assignval::ops::{self, ExportOptions, Format, Input, Table};

use super::{cut, four_items, full, k4, random_yes, size, table};
use crate::latex::require_it_fits_the_page;
use crate::{Dice, LIMITS};

fn latex(table: &Input<Table>) -> String {
    ops::export(table, &ExportOptions::new(Format::Latex), LIMITS)
        .unwrap()
        .answer
        .into_string()
        .unwrap()
}

/// The goods of a set such as `\{1, 2\}`.
fn goods(set: &str) -> Vec<usize> {
    set.split(|c: char| !c.is_ascii_digit()).filter_map(|good| good.parse().ok()).collect()
}

/// At p = (1, …, 1) and ε = 1, a set x is worth its rank, less its goods outside S.
#[test]
fn each_maximum_of_k4_comes_with_sets_that_attain_it() {
    let (text, rank) = (latex(&k4()), super::values(&k4()));
    let (mut terms, mut set, mut maximum) = (0, Vec::new(), 0);
    for line in text.lines().filter(|line| line.matches('&').count() == 4 && !line.contains("U(S)"))
    {
        let [c, s, u, x, f] =
            Vec::from_iter(line.trim_end_matches('\\').split('&').map(str::trim))[..]
        else {
            panic!()
        };
        if !c.is_empty() {
            (terms, set, maximum) = (terms + 1, goods(s), u.parse().unwrap());
        }
        let value =
            rank[&Vec::from_iter((1..=6).map(|good| usize::from(goods(x).contains(&good))))];
        assert_eq!(f, value.to_string());
        assert_eq!(
            value - goods(x).iter().filter(|good| !set.contains(good)).count() as i64,
            maximum
        );
    }
    assert_eq!(terms, 12);
    assert!(
        [r"\[ 17. \]", r"\[ 18. \]", "is not OXS", r"\{1, 2, 4\} & 2"]
            .iter()
            .all(|it| text.contains(it))
    );
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_sets_boxes_within_the_page() {
    let mut tables =
        vec![k4(), table(&full(&[1; 10]), four_items), table(&cut(&[1; 16], 3), four_items)];
    for domain in [full(&[1; 5]), full(&[2, 3, 2, 1]), cut(&[2, 1, 3, 1, 1, 2, 1, 1, 1], 3)] {
        tables.push(random_yes(&mut Dice::new(), &domain, 999));
        tables.extend([
            table(&domain, four_items),
            table(&domain, |x| size(x).pow(2)),
            table(&domain, |_| 1),
        ]);
    }
    require_it_fits_the_page(tables.iter().map(latex).collect());
}
