//! The checker's argument for each kind of evidence, with the numbers put in.

use super::numbers::Numbers;
use super::phrases::{PAPER, ROOM, definition, name};
use super::sets::Failure;
use super::{bundles, prices, tables};
use crate::decide::verdict::Verdict;
use crate::model::bid::BidList;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::domain::Domain;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::rhombus::{Inequality, Rhombus};
use crate::model::words::tuple;
use crate::verify::verdict::Maxima;

/// An open square at the right margin, which the LaTeX kernel has no symbol for.
const END: &str =
    r"\unskip\nobreak\hfill{\setlength{\fboxsep}{0.3em}\raisebox{0.3em}{\fbox{}}}\par";

pub(super) fn write(verdict: &Verdict, numbers: &mut Numbers) -> String {
    let table = verdict.table();
    let argument = match (verdict.evidence(), verdict.maxima()) {
        (Evidence::Bids(list), _) => bids(table.domain(), list, numbers),
        (Evidence::Origin, _) => origin(table, numbers),
        (Evidence::Rhombus(failed), _) => rhombus(table, *failed, numbers),
        (Evidence::Exchange(failed), _) => exchange(table, failed, numbers),
        (Evidence::Prices { price, step }, Maxima::Six(maxima)) => {
            prices::six(table, price, step, maxima, numbers)
        }
        (Evidence::Prices { price, step }, Maxima::BySet(terms)) => {
            Failure { table, price, step, sets: None, terms }.write(numbers)
        }
        (Evidence::Sets { price, step, sets }, Maxima::BySet(terms)) => {
            Failure { table, price, step, sets: Some(sets), terms }.write(numbers)
        }
        (Evidence::Prices { .. } | Evidence::Sets { .. }, _) => {
            unreachable!("accepted prices and sets have maxima")
        }
    };
    let remark = verdict.negative_cell().map(prices::remark).unwrap_or_default();
    format!("{argument}\n{END}\n{remark}")
}

fn bids(domain: &Domain, bids: &BidList, numbers: &mut Numbers) -> String {
    let (n, phi, points, name) = (domain.goods(), domain.phi(), domain.count(), name(domain));
    let weights = (1..=n).map(|j| format!("w(i,{j})"));
    let headings: Vec<String> = weights.chain([r"\varphi(i)".into()]).collect();
    let row = |(weights, supply): (&[Number], i128)| [weights, &[supply.into()]].concat();
    let rows: Vec<Vec<Number>> = bids.entries().map(row).collect();
    let rows = rows.iter().zip(1..).map(|(row, i): (_, usize)| (i.to_string(), &row[..]));
    let bids = match n {
        ..=2 => tables::narrow("i", &headings, rows.collect(), numbers),
        _ => tables::grid("i", &headings, rows.collect(), numbers),
    };
    const NOT_UNIQUE: &str =
        "\nOther bids may agree with $f$ too, and these may buy beyond the caps.";
    let others = if domain.is_capped() { NOT_UNIQUE } else { "" };
    let definition = definition(domain);
    format!(
        r"Take these weights $w$ and supplies $\varphi$. The supplies sum to ${phi}$.
{bids}At each of the ${points}$ points $x$ of ${name}$, the value $f(x)$ is the maximum of
\[ \sum_i \sum_j w(i,j)\,y(i,j) \]
over the integers $y(i,j) \ge 0$ such that $\sum_i y(i,j) = x_j$ for every good~$j$ and
$\sum_j y(i,j) \le \varphi(i)$ for every~$i$.
This is the definition, in {definition}.{others}"
    )
}

fn origin(table: &Table, numbers: &mut Numbers) -> String {
    let value = numbers.typeset(table.origin(), 50).tex;
    let definition = definition(table.domain());
    format!(
        r"By the definition, in {definition},
only the empty assignment is feasible at $x = 0$.
So an assignment valuation is $0$ there, whereas
\[ f(0) = {value}. \]
Hence none agrees with $f$."
    )
}

fn rhombus(table: &Table, rhombus: Rhombus, numbers: &mut Numbers) -> String {
    let Rhombus { inequality, k, h } = rhombus;
    let general = match inequality {
        Inequality::Eq2_3 => r"f(k,h) + f(k+1,h+1) \le f(k+1,h) + f(k,h+1)",
        Inequality::Eq2_4 => r"f(k,h+1) + f(k+2,h) \le f(k+1,h+1) + f(k+1,h)",
        Inequality::Eq2_5 => r"f(k+1,h) + f(k,h+2) \le f(k+1,h+1) + f(k,h+1)",
    };
    let [a, b, c, d] = rhombus.points();
    let [left, right] = [[a, b], [c, d]].map(|side| {
        let [first, second] = side.map(|(x1, x2)| format!("f({x1},{x2})"));
        let sum = numbers.sum(&side.map(|(x1, x2)| table.at(&[x1, x2]).clone()), ROOM + 3);
        format!("{first} + {second} = {sum}")
    });
    let phi = table.domain().phi();
    format!(
        r"By Propositions~2.1 and~2.2 of {PAPER}, an assignment valuation is
M$^\natural$-concave, and so satisfies their inequality~({inequality}),
\[ {general}, \]
whenever $k + h + 2 \le {phi}$. At $(k,h) = ({k},{h})$ the left side is
\[ {left}, \]
which is greater than the right side,
\[ {right}. \]
Hence $f$ is not M$^\natural$-concave, and not an assignment valuation."
    )
}

fn exchange(table: &Table, exchange: &Exchange, numbers: &mut Numbers) -> String {
    let (at, goods) = (bundles::one(table, &exchange.at), tuple(exchange.goods));
    let room = table.domain().phi() - 2;
    let display = |sum: [Vec<usize>; 2]| {
        let [x, y] = sum.each_ref().map(|x| bundles::f_of(table, x));
        let sum = numbers.sum(&sum.map(|x| table.at(&x).clone()), ROOM + 3);
        format!("\\[ \\begin{{array}}{{l}} {x} + {y} \\\\ \\qquad = {sum} \\end{{array}} \\]\n")
    };
    let sums: Vec<String> = exchange.different_sums().into_iter().map(display).collect();
    let (left, right) = (&sums[0], sums[1..].join("and than\n"));
    let definition = definition(table.domain());
    format!(
        r"Let $e_j$ be one unit of good~$j$, let $e_0 = 0$, and write $F(ij) = f(z + e_i + e_j)$.
An assignment valuation, as in {definition}, is M$^\natural$-concave, and so satisfies
\[ F(ij) + F(kl) \le \max\{{F(ik) + F(jl),\ F(il) + F(jk)\}} \]
whenever $z$ has at most ${room}$ units. Indeed, give each idle unit of supply to good~$0$, and take best
assignments for the two bundles on the left. They differ by paths of units, from the goods $i$ and $j$
to the goods $k$ and~$l$. Swapping one path between them keeps the sum of their values, and makes
assignments for one of the two pairs on the right. Take
\[ z = {at}, \qquad (i, j, k, l) = {goods}. \]
The left side is
{left}which is greater than
{right}on the right. Hence no assignment valuation agrees with $f$."
    )
}
