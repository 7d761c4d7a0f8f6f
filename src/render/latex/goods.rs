//! The table, the claim and the checker's argument for other shapes than the two-good triangle.

use super::numbers::Numbers;
use super::proof::{END, PAPER, ROOM, SIX_PRICES, six_price_values};
use super::{Parts, assemble, claim, tables};
use crate::decide::goods::check::Accepted;
use crate::decide::goods::explain::{are_summed_by_size, exchange_sums, set_terms};
use crate::model::goods::bid::{Bid, numbers as vector};
use crate::model::goods::certificate::{Evidence, Exchange};
use crate::model::goods::shape::Shape;
use crate::model::goods::table::Table;
use crate::model::goods::{joined, tuple};
use crate::model::number::Number;
use crate::render::{ExportError, Options, at_most};
use crate::verify::SixMaxima;
use crate::verify::goods::prices::Maxima;

/// As many as a square with the most rows that a triangle may have.
const MOST_VALUES: usize = super::MOST_ROWS * super::MOST_ROWS;

pub(in crate::render) fn write(
    accepted: &Accepted,
    options: &Options,
) -> Result<String, ExportError> {
    let Accepted { table, certificate, maxima } = accepted;
    let (shape, yes) = (table.shape(), certificate.assignment_valuation);
    at_most(MOST_VALUES, shape.count(), "values")?;
    let mut numbers = Numbers::default();
    let values = values(table, &mut numbers);
    let argument = match (&certificate.evidence, maxima) {
        (Evidence::Bids(list), _) => bids(shape, list, &mut numbers),
        (Evidence::Exchange(broken), _) => exchange(table, broken, &mut numbers),
        (Evidence::Prices { price, step }, Some(Maxima::Sets(maxima))) => {
            prices(shape, &vector(price), &step.into(), maxima, &mut numbers)
        }
        (Evidence::Prices { price, step }, Some(Maxima::Six(maxima))) => {
            six_prices(table, &vector(price), &step.into(), maxima, &mut numbers)
        }
        _ => origin(table, &mut numbers),
    };
    let claim = match (shape.caps(), yes) {
        (None, _) => claim(yes),
        (Some(_), true) => "Some assignment valuation agrees with $f$ on $R$.",
        (Some(_), false) => "No assignment valuation agrees with $f$ on $R$.",
    };
    let proof = format!("{argument}\n{END}\n");
    assemble(Parts { domain: domain(shape), values, claim, proof }, numbers, options)
}

/// The paper numbers its definition only in two goods.
fn definition(shape: Shape) -> String {
    format!("{} of {PAPER}", if shape.goods() == 2 { "equation~(2.1)" } else { "Section~1" })
}

fn name(shape: Shape) -> &'static str {
    if shape.caps().is_some() { "R" } else { "T" }
}

fn domain(shape: Shape) -> String {
    let (n, phi) = (shape.goods(), shape.phi());
    let caps = shape.caps().map(|[a, b]| format!(r"x_1 \le {a},\ x_2 \le {b},\ "));
    let (name, caps) = (name(shape), caps.unwrap_or_default());
    let sum = match n {
        ..4 => format!("x_{}", joined(1..=n, " + x_")),
        _ => format!(r"x_1 + \cdots + x_{{{n}}}"),
    };
    format!(r"\[ {name} = \{{x \in \mathbf{{Z}}_+^{{{n}}} : {caps}{sum} \le {phi}\}} \]")
}

fn values(table: &Table, numbers: &mut Numbers) -> String {
    let down = match table.shape().goods() {
        1 => String::new(),
        2 => "x_2".into(),
        3 => "(x_2, x_3)".into(),
        n => format!(r"(x_2, \ldots, x_{{{n}}})"),
    };
    let label = |x: &[usize]| match x {
        [_] => "f".into(),
        [_, x2] => x2.to_string(),
        _ => format!("({})", joined(&x[1..], ",")),
    };
    tables::values(&down, table.rows("writing").map(|(x, row)| (label(&x), row)).collect(), numbers)
}

fn bids(shape: Shape, bids: &[Bid], numbers: &mut Numbers) -> String {
    let (n, phi, points, name) = (shape.goods(), shape.phi(), shape.count(), name(shape));
    let weights = (1..=n).map(|j| format!("w(i,{j})"));
    let headings: Vec<String> = weights.chain([r"\varphi(i)".into()]).collect();
    let row = |bid: &Bid| [vector(&bid.weights), vec![bid.supply.into()]].concat();
    let rows: Vec<Vec<Number>> = bids.iter().map(row).collect();
    let rows = rows.iter().zip(1..).map(|(row, i): (_, usize)| (i.to_string(), &row[..]));
    let bids = tables::grid("i", &headings, rows.collect(), numbers);
    let others = if shape.caps().is_some() { "\nOther bids may agree with $f$ too." } else { "" };
    let definition = definition(shape);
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
    let value = numbers.set(&table.values()[0], 50).tex;
    let definition = definition(table.shape());
    format!(
        r"By the definition, in {definition},
only the empty assignment is feasible at $x = 0$.
So an assignment valuation is $0$ there, whereas
\[ f(0) = {value}. \]
Hence none agrees with $f$."
    )
}

fn exchange(table: &Table, exchange: &Exchange, numbers: &mut Numbers) -> String {
    let (at, goods, room) = (tuple(&exchange.at), tuple(exchange.goods), table.shape().phi() - 2);
    let display = |[(x, first), (y, second)]: [(String, Number); 2]| {
        let sum = numbers.sum(&[first, second], ROOM + 3);
        let (x, y) = (x.replace(' ', ""), y.replace(' ', ""));
        format!("\\[ \\begin{{array}}{{l}} {x} + {y} \\\\ \\qquad = {sum} \\end{{array}} \\]\n")
    };
    let sums: Vec<String> = exchange_sums(table, exchange).into_iter().map(display).collect();
    let (left, right) = (&sums[0], sums[1..].join("and than\n"));
    let definition = definition(table.shape());
    format!(
        r"Let $e_j$ be one unit of good~$j$, let $e_0 = 0$, and write $F(ij) = f(z + e_i + e_j)$.
An assignment valuation, as in {definition}, is M$^\natural$-concave, and so satisfies
\[ F(ij) + F(kl) \le \max\{{F(ik) + F(jl),\ F(il) + F(jk)\}} \]
whenever $z$ has at most ${room}$ units. Take
\[ z = {at}, \qquad (i, j, k, l) = {goods}. \]
The left side is
{left}which is greater than
{right}on the right. Hence no assignment valuation agrees with $f$."
    )
}

fn prices(
    shape: Shape,
    p: &[Number],
    step: &Number,
    maxima: &[Number],
    numbers: &mut Numbers,
) -> String {
    let (n, phi) = (shape.goods(), shape.phi());
    let epsilon = numbers.set(step, 40).tex;
    let goods: Vec<String> = (1..=n).map(|j| j.to_string()).collect();
    let price = tables::grid("j", &goods, vec![("p_j".into(), p)], numbers);
    let sizes = match are_summed_by_size(maxima) {
        true => "Let $U[m]$ be the sum of $U(S)$ over the sets of $m$ goods.\n",
        false => "",
    };
    let [odd, even] = set_terms(maxima).map(|terms| {
        let sum = terms.iter().map(|(_, value)| value.clone()).sum();
        let total = numbers.set(&sum, 40).tex;
        let row = |(name, value): &(String, Number)| {
            vec![name.replace('{', r"(\{").replace('}', r"\})"), numbers.set(value, 40).tex]
        };
        let heading = [r"\mbox{term}", r"\mbox{value}"].map(String::from);
        let array = tables::array("l|r", &heading, terms.iter().map(row).collect());
        format!("{array}which sum to\n\\[ {total}. \\]")
    });
    let definition = definition(shape);
    format!(
        r"Let $x_0 = {phi} - \sum_{{j \ge 1}} x_j$. For a price $p$, a step $\varepsilon > 0$ and
$S \subseteq \{{0, \ldots, {n}\}}$, let
\[ U(S) = \max_{{x \in T}} \Bigl( f(x) - p \cdot x + \varepsilon \sum_{{j \in S}} x_j \Bigr). \]
Suppose that $f$ is an assignment valuation, as in {definition}.
Then $U(S)$ is a sum with one term for each unit of supply: the greatest $a_j + \varepsilon\,[j \in S]$,
where $a_j = w(i,j) - p_j$ and $a_0 = 0$.
Such a term exceeds a level $t$ with $\max a \le t < \max a + \varepsilon$ exactly when $S$ meets
$\{{j : a_j + \varepsilon > t\}}$, and at least as many odd sets as even ones meet any given set. Therefore
\[ \sum_{{|S| \ \mathrm{{odd}}}} U(S) \ge \sum_{{|S| \ \mathrm{{even}}}} U(S). \]
Take $\varepsilon = {epsilon}$ and this price.
{price}{sizes}The left side has the terms
{odd}
The right side has the terms
{even}
That is more, and this contradiction shows that $f$ is not an assignment valuation."
    )
}

fn six_prices(
    table: &Table,
    p: &[Number],
    step: &Number,
    maxima: &SixMaxima,
    numbers: &mut Numbers,
) -> String {
    let value = |(x1, x2)| table.at(&[x1, x2]);
    let values = six_price_values(&[p[0].clone(), p[1].clone()], step, maxima, &value, numbers);
    let phi = table.shape().phi();
    let definition = definition(table.shape());
    format!(
        r"Suppose that an assignment valuation $g$ on $T_{{{phi}}}$ agrees with $f$ on $R$, with weights $w$
and supplies $\varphi$ as in {definition}.
For a price $q$, let $u(q)$ be the maximum of $g(x) - q \cdot x$ over $T_{{{phi}}}$. Then
{SIX_PRICES}First take the maxima over $R$ alone, where $g = f$.
{values}Over all of $T_{{{phi}}}$ the right side can only grow. The left side cannot: each of its
three points lies below both caps, so it beats all its neighbours in $T_{{{phi}}}$, and $g$ is
M$^\natural$-concave. This contradiction shows that there is no such $g$."
    )
}
