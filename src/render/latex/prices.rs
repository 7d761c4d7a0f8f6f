//! The checker's argument for evidence of prices in two goods, with the numbers put in.

use super::numbers::Numbers;
use super::phrases::{ROOM, definition};
use super::tables;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::cell::{Bounds, Cell};
use crate::verify::six_prices::{SixMaxima, six_prices};

pub(super) fn six(
    table: &Table,
    price: &[Number],
    step: &Number,
    maxima: &SixMaxima,
    numbers: &mut Numbers,
) -> String {
    let (phi, definition) = (table.domain().phi(), definition(table.domain()));
    let values = six_price_values(table, price, step, maxima, numbers);
    if !table.domain().is_capped() {
        return format!(
            r"For a price $q$, let $u(q)$ be the maximum of $f(x) - q \cdot x$ over $x \in T_{{{phi}}}$.
Suppose that $f$ is an assignment valuation, with weights $w$ and supplies $\varphi$ as in
{definition}. Then
{SIX_PRICES}{values}This contradiction shows that $f$ is not an assignment valuation."
        );
    }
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

/// It follows a sentence that defines u and names the bids.
const SIX_PRICES: &str = r"\[ u(q) = \sum_i \varphi(i) \max\{0,\ w(i,1) - q_1,\ w(i,2) - q_2\}. \]
For every $p$ and every $\varepsilon > 0$, each term of this sum, and therefore $u$, satisfies
\[ \begin{array}{l}
u(p_1 - \varepsilon, p_2) + u(p_1, p_2 - \varepsilon) + u(p_1 + \varepsilon, p_2 + \varepsilon) \\[3pt]
\qquad \ge u(p_1 + \varepsilon, p_2) + u(p_1, p_2 + \varepsilon) + u(p_1 - \varepsilon, p_2 - \varepsilon).
\end{array} \]
To see this for one term, let $a_0 = 0$ and $a_j = w(i,j) - p_j$, and let $m$ be the greatest of the
three. Adding $\varepsilon$ to one of them changes $m$ to $\alpha$, $\beta$ or $\gamma$, where
$m \le \alpha \le \beta \le \gamma = m + \varepsilon$. Adding it to two gives the greater of their
results. So the left side is $\alpha + \beta + \gamma - \varepsilon$, the right side is
$\beta + 2\gamma - 2\varepsilon$, and they differ by $\alpha - m \ge 0$.

";

/// The six prices, their maxima and the two sides.
fn six_price_values(
    table: &Table,
    centre: &[Number],
    step: &Number,
    maxima: &SixMaxima,
    numbers: &mut Numbers,
) -> String {
    let [p1, p2, epsilon] =
        [&centre[0], &centre[1], step].map(|n| numbers.typeset(n, ROOM + 6).tex);
    let prices = six_prices(centre, step);
    let rows = prices.iter().zip(maxima).map(|([q1, q2], (utility, x))| {
        let [q1, q2, value, utility] = [q1, q2, table.at(&[x.0, x.1]), utility]
            .map(|number| numbers.typeset(number, ROOM).tex);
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
pub(super) fn remark(cell: &Cell) -> String {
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
