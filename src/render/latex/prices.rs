//! The checker's argument for evidence of prices, with the numbers put in.

use super::numbers::Numbers;
use super::phrases::{ROOM, definition};
use super::tables;
use crate::decide::explain::{are_summed_by_size, set_terms};
use crate::model::domain::Domain;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::triangle::cell::{Bounds, Cell};
use crate::verify::six_prices::{SixMaxima, six_prices};

/// In other than two goods.
pub(super) fn by_sets(
    domain: &Domain,
    p: &[Number],
    step: &Number,
    maxima: &[Number],
    numbers: &mut Numbers,
) -> String {
    let (n, phi) = (domain.goods(), domain.phi());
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
    let definition = definition(domain);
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

/// In two goods.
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
";

/// The six prices, their maxima and the two sides.
fn six_price_values(
    table: &Table,
    centre: &[Number],
    step: &Number,
    maxima: &SixMaxima,
    numbers: &mut Numbers,
) -> String {
    let [p1, p2, epsilon] = [&centre[0], &centre[1], step].map(|n| numbers.set(n, ROOM + 6).tex);
    let prices = six_prices(centre, step);
    let rows = prices.iter().zip(maxima).map(|([q1, q2], (utility, x))| {
        let [q1, q2, value, utility] =
            [q1, q2, table.at(&[x.0, x.1]), utility].map(|number| numbers.set(number, ROOM).tex);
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
