//! Every number in a LaTeX export is read back and recomputed from the definitions.

use std::collections::BTreeMap;

use assignval::Table;
use assignval::generate::Kind;
use assignval::render::{Format, View};

use crate::tables::{Point, Q, assorted, demand, excess, f, points, q, sample, try_export};

struct Paper(String);

impl Paper {
    fn all_of(kind: Kind) -> Vec<(Table, Paper)> {
        let tables = assorted().into_iter().filter(|(label, _)| *label == kind);
        tables.map(|(_, table)| (table.clone(), Paper::of(&table))).collect()
    }

    fn of(table: &Table) -> Paper {
        Paper(try_export(table, Format::Latex, View::Cells).unwrap())
    }

    fn between(&self, start: &str, end: &str) -> &str {
        let (_, rest) = self.0.split_once(start).unwrap_or_else(|| panic!("{start}: {}", self.0));
        rest.split_once(end).unwrap().0
    }

    fn number(&self, tex: &str) -> Q {
        let tex = tex.trim_matches([' ', '(', ')', '\n']);
        let text = match tex.starts_with("c_") {
            true => self.between(&format!("${tex} =$"), r"\par").replace(r"\big", ""),
            false => tex.replace(r"\frac{", "").replace("}{", "/"),
        };
        crate::picture::number(&text.replace(['$', ' ', '\n', '}'], ""))
            .unwrap_or_else(|| panic!("{tex}"))
    }

    fn pair(&self, tex: &str) -> [Q; 2] {
        <[&str; 2]>::from(tex.split_once(',').unwrap()).map(|part| self.number(part))
    }

    /// The heading and rows of each array whose heading starts like this.
    fn arrays(&self, start: &str) -> Vec<Vec<Vec<&str>>> {
        let bodies = self.0.split(r"$\begin{array}").skip(1);
        let bodies =
            bodies.map(|rest| rest.split_once(r"\end").unwrap().0.split_once('\n').unwrap().1);
        let rows = |body| {
            str::lines(body)
                .map(|row| row.split(r" \\").next().unwrap().split(" & ").collect())
                .collect()
        };
        bodies.filter(|body| body.starts_with(start)).map(rows).collect()
    }

    /// The display after these words, cut at its equals signs.
    fn display(&self, words: &str) -> Vec<&str> {
        let display = self.between(&format!("{words}\n\\[ "), r" \]");
        display.trim_end_matches([',', '.']).split(" = ").collect()
    }

    /// Asserts that the display ends in these terms and their sum, and returns that.
    fn sum(&self, words: &str, expected: &[Q]) -> Q {
        let [.., terms, total] = self.display(words)[..] else { panic!("{}", self.0) };
        assert_eq!(terms.split(" + ").map(|term| self.number(term)).collect::<Vec<_>>(), expected);
        assert_eq!(self.number(total), expected.iter().sum());
        self.number(total)
    }
}

fn point(tex: &str) -> Point {
    let (x1, x2) = tex.trim_matches(['f', '(', ')']).split_once(',').unwrap();
    (x1.parse().unwrap(), x2.trim().parse().unwrap())
}

#[test]
fn the_table_and_the_claim_are_the_given_ones() {
    let many_blocks = (Kind::Assignment, sample(Kind::Assignment, 45, 1));
    for (kind, table) in assorted().into_iter().chain([many_blocks]) {
        let paper = Paper::of(&table);
        let mut printed = Vec::new();
        for block in paper.arrays("x_2") {
            for row in &block[1..] {
                for (x1, value) in block[0].iter().zip(row).skip(1) {
                    printed.push((point(&format!("{x1},{}", row[0])), paper.number(value)));
                }
            }
        }
        printed.sort_by_key(|((x1, x2), _)| (*x2, *x1));
        assert_eq!(printed, points(table.phi()).map(|x| (x, f(&table, x))).collect::<Vec<_>>());
        let claim = paper.between("The function $f$ is ", "an assignment valuation");
        assert_eq!(claim, if kind == Kind::Assignment { "" } else { "not " });
        assert_eq!(paper.between(r"x_1 + x_2 \le ", r"\}"), table.phi().to_string());
    }
}

#[test]
fn the_printed_bids_give_the_table() {
    for (table, paper) in Paper::all_of(Kind::Assignment) {
        // (2.1), one unit at a time: it stays idle, or takes one of the goods.
        let mut best = BTreeMap::from([((0, 0), q(0))]);
        for row in paper.arrays("i &").iter().flat_map(|block| &block[1..]) {
            let [w1, w2] = [row[1], row[2]].map(|weight| paper.number(weight));
            for _ in 0..row[3].parse().unwrap() {
                for ((x1, x2), value) in best.clone() {
                    for (x, value) in [((x1 + 1, x2), &value + &w1), ((x1, x2 + 1), &value + &w2)] {
                        best.entry(x)
                            .and_modify(|old| *old = value.clone().max(old.clone()))
                            .or_insert(value);
                    }
                }
            }
        }
        assert_eq!(best, points(table.phi()).map(|x| (x, f(&table, x))).collect());
        assert_eq!(paper.between("At each of the $", "$"), best.len().to_string());
        assert_eq!(paper.between("supplies sum to $", "$"), table.phi().to_string());
    }
}

#[test]
fn the_printed_origin_is_the_table_s() {
    for (table, paper) in Paper::all_of(Kind::WrongOrigin) {
        assert_eq!(paper.number(paper.display("whereas")[1]), f(&table, (0, 0)));
    }
}

#[test]
fn the_printed_rhombus_is_the_paper_s_and_fails() {
    for (table, paper) in Paper::all_of(Kind::NotConcave) {
        let (k, h) = point(paper.between("At $(k,h) = ", "$"));
        let sides = match paper.between("inequality~(", ")") {
            "2.3" => [[(k, h), (k + 1, h + 1)], [(k + 1, h), (k, h + 1)]],
            "2.4" => [[(k, h + 1), (k + 2, h)], [(k + 1, h + 1), (k + 1, h)]],
            "2.5" => [[(k + 1, h), (k, h + 2)], [(k + 1, h + 1), (k, h + 1)]],
            other => panic!("{other}"),
        };
        let offset = |by| ["", "+1", "+2"][by];
        let general = sides.map(|side| {
            side.map(|(x1, x2)| format!("f(k{},h{})", offset(x1 - k), offset(x2 - h))).join(" + ")
        });
        assert!(paper.0.contains(&general.join(r" \le ")));
        let [left, right] =
            [("left side is", sides[0]), ("right side,", sides[1])].map(|(words, side)| {
                assert_eq!(
                    paper.display(words)[0].split(" + ").map(point).collect::<Vec<_>>(),
                    side
                );
                paper.sum(words, &side.map(|x| f(&table, x)))
            });
        assert!(left > right);
    }
}

#[test]
fn the_six_maxima_are_attained_and_break_the_inequality() {
    for (table, paper) in Paper::all_of(Kind::NegativeCell) {
        let p = paper.pair(paper.between(r"p = \left(", r"\right)"));
        let step = paper.number(paper.between(r"\qquad \varepsilon = ", r". \]"));
        assert!(step > q(0));
        let rows = &paper.arrays("q &")[0][1..];
        assert_eq!(rows.len(), 6);
        let mut maxima = Vec::new();
        for (row, moves) in rows.iter().zip([[-1, 0], [0, -1], [1, 1], [1, 0], [0, 1], [-1, -1]]) {
            let price = [0, 1].map(|i| &p[i] + &step * Q::from_integer(moves[i].into()));
            let (utility, set) = demand(&table, &price);
            assert_eq!(paper.pair(row[0]), price);
            assert!(set.contains(&point(row[1])));
            assert_eq!(paper.number(row[2]), f(&table, point(row[1])));
            assert_eq!(paper.number(row[3]), utility);
            maxima.push(utility);
        }
        assert!(paper.sum("left side is", &maxima[..3]) < paper.sum("right side,", &maxima[3..]));

        let (_, set) = demand(&table, &p);
        let words = paper.between(r"D_f(p) = \{x : ", r"\}").split([' ', ',']);
        let bounds: Vec<usize> = words.filter_map(|word| word.parse().ok()).collect();
        let within = |&(x1, x2): &Point| {
            [x1, x2, x1 + x2]
                .iter()
                .zip(bounds.chunks(2))
                .all(|(x, ends)| (ends[0]..=ends[1]).contains(x))
        };
        assert_eq!(points(table.phi()).filter(within).collect::<Vec<_>>(), set);
        assert_eq!(paper.between(r"{UH}} = ", "$"), excess(&set).to_string());
    }
}
