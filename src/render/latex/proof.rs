//! The checker's argument for each kind of evidence, with the numbers put in.

use super::numbers::Numbers;
use super::tables;
use crate::decide::check::Checked;
use crate::model::bid::Bid;
use crate::model::cell::{Bounds, Cell};
use crate::model::certificate::{Inequality, Rhombus};
use crate::model::number::Number;
use crate::model::table::{Point, Table};
use crate::model::verdict::Verdict;
use crate::verify::six_prices;

pub(super) const PAPER: &str = "Otsuka and Shioura (2023)";

/// An open square at the right margin, which the LaTeX kernel has no symbol for.
pub(super) const END: &str =
    r"\unskip\nobreak\hfill{\setlength{\fboxsep}{0.3em}\raisebox{0.3em}{\fbox{}}}\par";

/// The digits that a number may take up in a line that holds five.
pub(super) const ROOM: usize = 9;

pub(super) fn write(checked: &Checked, numbers: &mut Numbers) -> String {
    let table = checked.table();
    match checked.verdict() {
        Verdict::Assignment(list) => bids(table.phi(), list.as_slice(), numbers),
        Verdict::WrongOrigin => origin(table, numbers),
        Verdict::NotConcave(broken) => rhombus(table, *broken, numbers),
        Verdict::NegativeCell { cell, step } => {
            prices(checked, cell, &step.into(), numbers) + &remark(cell)
        }
    }
}

fn bids(phi: usize, bids: &[Bid], numbers: &mut Numbers) -> String {
    let bids = tables::bids(bids, numbers);
    let points = (phi + 1) * (phi + 2) / 2;
    format!(
        r"Take these weights $w$ and supplies $\varphi$. The supplies sum to ${phi}$.
{bids}At each of the ${points}$ points $x$ of $T_{{{phi}}}$, the value $f(x)$ is the maximum of
\[ \sum_i \bigl(w(i,1)\,y(i,1) + w(i,2)\,y(i,2)\bigr) \]
over the integers $y(i,j) \ge 0$ such that $\sum_i y(i,j) = x_j$ for both goods~$j$ and
$y(i,1) + y(i,2) \le \varphi(i)$ for every~$i$.
This is the definition, equation~(2.1) of {PAPER}.
{END}
"
    )
}

fn origin(table: &Table, numbers: &mut Numbers) -> String {
    let value = numbers.set(table.at((0, 0)), 50).tex;
    format!(
        r"In the definition, equation~(2.1) of {PAPER},
only the empty assignment is feasible at $x = (0,0)$.
So an assignment valuation is $0$ there, whereas
\[ f(0,0) = {value}. \]
Hence $f$ is not one.
{END}
"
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
        let sum = numbers.sum(&side.map(|x| table.at(x).clone()), ROOM + 3);
        format!("{first} + {second} = {sum}")
    });
    let phi = table.phi();
    format!(
        r"By Propositions~2.1 and~2.2 of {PAPER}, an assignment valuation is
M$^\natural$-concave, and so satisfies their inequality~({inequality}),
\[ {general}, \]
whenever $k + h + 2 \le {phi}$. At $(k,h) = ({k},{h})$ the left side is
\[ {left}, \]
which is greater than the right side,
\[ {right}. \]
Hence $f$ is not M$^\natural$-concave, and not an assignment valuation.
{END}
"
    )
}

/// It follows a sentence that defines u and names the bids.
pub(super) const SIX_PRICES: &str = r"\[ u(q) = \sum_i \varphi(i) \max\{0,\ w(i,1) - q_1,\ w(i,2) - q_2\}. \]
For every $p$ and every $\varepsilon > 0$, each term of this sum, and therefore $u$, satisfies
\[ \begin{array}{l}
u(p_1 - \varepsilon, p_2) + u(p_1, p_2 - \varepsilon) + u(p_1 + \varepsilon, p_2 + \varepsilon) \\[3pt]
\qquad \ge u(p_1 + \varepsilon, p_2) + u(p_1, p_2 + \varepsilon) + u(p_1 - \varepsilon, p_2 - \varepsilon).
\end{array} \]
";

fn prices(checked: &Checked, cell: &Cell, step: &Number, numbers: &mut Numbers) -> String {
    let (table, centre) = (checked.table(), cell.slope().numbers());
    let values = six_price_values(&centre, step, checked.maxima(), &|x| table.at(x), numbers);
    let phi = table.phi();
    format!(
        r"For a price $q$, let $u(q)$ be the maximum of $f(x) - q \cdot x$ over $x \in T_{{{phi}}}$.
Suppose that $f$ is an assignment valuation, with weights $w$ and supplies $\varphi$ as in
equation~(2.1) of {PAPER}. Then
{SIX_PRICES}{values}This contradiction shows that $f$ is not an assignment valuation.
{END}
"
    )
}

/// The six prices, their maxima and the two sides.
pub(super) fn six_price_values<'a>(
    centre: &[Number; 2],
    step: &Number,
    maxima: &[(Number, Point)],
    f: &dyn Fn(Point) -> &'a Number,
    numbers: &mut Numbers,
) -> String {
    let [p1, p2, epsilon] = [&centre[0], &centre[1], step].map(|n| numbers.set(n, ROOM + 6).tex);
    let prices = six_prices(centre, step);
    let rows = prices.iter().zip(maxima).map(|([q1, q2], (utility, x))| {
        let [q1, q2, value, utility] =
            [q1, q2, f(*x), utility].map(|number| numbers.set(number, ROOM).tex);
        vec![format!("({q1}, {q2})"), format!("({}, {})", x.0, x.1), value, utility]
    });
    let heading = ["q", "x", "f(x)", "u(q)"].map(String::from);
    let array = tables::array("c|crr", &heading, rows.collect());
    let maxima: Vec<Number> = maxima.iter().map(|(utility, _)| utility.clone()).collect();
    let [left, right] = [&maxima[..3], &maxima[3..]].map(|side| numbers.sum(side, ROOM));
    format!(
        r"Take
\[ p = \left({p1}, {p2}\right), \qquad \varepsilon = {epsilon}. \]
Here are the six prices in order, each with a point $x$ that attains the maximum.
{array}The left side is
\[ {left}, \]
which is less than the right side,
\[ {right}. \]
"
    )
}

/// Where the price came from. The proof does not depend on it.
fn remark(cell: &Cell) -> String {
    let Bounds { x1: [l1, m1], x2: [l2, m2], sum: [l0, m0] } = cell.bounds();
    let excess = cell.excess();
    format!(
        r"
\medskip\noindent\emph{{Remark.}}
The function $f$ is M$^\natural$-concave, but its maximizer set
\[ D_f(p) = \{{x : {l1} \le x_1 \le {m1},\ {l2} \le x_2 \le {m2},\ {l0} \le x_1 + x_2 \le {m0}\}} \]
is of negative type, with $\ell_{{\mathrm{{LH}}}} - \ell_{{\mathrm{{UH}}}} = {excess}$.\par
"
    )
}
