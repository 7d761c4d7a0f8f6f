//! The checker's argument for the inequality of sets, with the numbers put in. Evidence of prices
//! on a simplex is the case in which the sets are the single goods.

use super::numbers::Numbers;
use super::phrases::{ROOM, definition, name};
use super::{bundles, tables};
use crate::model::number::Number;
use crate::model::table::Table;
use crate::model::words::listed;
use crate::verify::sets::SetTerm;

/// The most maxima that are listed one by one.
const MOST_TERMS: usize = 128;

/// A failure of the inequality.
pub(super) struct Failure<'a> {
    pub(super) table: &'a Table,
    pub(super) price: &'a [Number],
    pub(super) step: &'a Number,
    /// `None` for the single goods.
    pub(super) sets: Option<&'a [Vec<usize>]>,
    pub(super) terms: &'a [SetTerm],
}

/// It follows the sentence that defines V.
const INEQUALITY: &str = r"For any sets $S_1, \ldots, S_k$ of goods with $k \ge 1$,
\[ \sum_{\emptyset \ne J \subseteq \{1, \ldots, k\}} (-1)^{|J| + 1}\,
V\Bigl(\bigcup_{i \in J} S_i\Bigr) \ge V(\emptyset). \]
Indeed, $V(S)$ is a sum with one term $v(S)$ for each unit of supply: the greatest of the numbers
$a_j + \varepsilon\,[j \in S]$, where $a_j = w(i,j) - p_j$ and $a_0 = 0$. So $v$ of a union is the
greatest $v$ of its parts. Number the sets so that $v(S_1) \le \cdots \le v(S_k)$. Each $J$ with last
member $m$ then contributes $\pm v(S_m)$, and these signs cancel unless $m = 1$. So for one unit the
left side is $v(S_1)$, which is at least $v(\emptyset)$.
";

const WITHIN_THE_CAPS: &str =
    "First take the maxima over $B$ alone, where $g = f$, and call them $U(S)$.";

const CONTRADICTION: &str = "This contradiction shows that $f$ is not an assignment valuation.";

const BEYOND_THE_CAPS: &str = r"Over all bundles the right side can only grow. The left side cannot.
For each of its maxima and each capped good~$j$, some best bundle $x$ in $B$ is below the cap of~$j$.
Take a best bundle $y$ of $g$ that passes the caps by as few units as possible, and suppose that it
passes that of~$j$. Since $g$ is M$^\natural$-concave, there is a good $l \ge 0$ with $y_l < x_l$ such
that $y - e_j + e_l$ and $x + e_j - e_l$ have together at least the value of $x$ and~$y$. The second
lies in $B$, so it is no better than $x$. Hence the first is a best bundle too, and it passes the caps
by less. So $y$ lies in~$B$.
This contradiction shows that there is no such $g$.";

impl Failure<'_> {
    pub(super) fn write(&self, numbers: &mut Numbers) -> String {
        let domain = self.table.domain();
        let (n, phi, name, definition) =
            (domain.goods(), domain.phi(), name(domain), definition(domain));
        let epsilon = numbers.typeset(self.step, 40).tex;
        let goods: Vec<String> = (1..=n).map(|j| j.to_string()).collect();
        let price = tables::grid("j", &goods, vec![("p_j".into(), self.price)], numbers);
        let sets = match self.sets {
            None => format!(r"the single goods $\{{0\}}, \ldots, \{{{n}\}}$"),
            Some(sets) => {
                let set = |set: &Vec<usize>| bundles::set(self.table, set.iter().copied()).tex;
                let sets = listed(sets.iter().map(|it| format!("${}$", set(it))), "and");
                let sets = sets.replace("$, ", "$,\n");
                format!("these.\n\\begin{{flushleft}}\n{sets}.\n\\end{{flushleft}}\n")
            }
        };
        let (stop, maxima, end) = match domain.is_capped() {
            true => ("", WITHIN_THE_CAPS, BEYOND_THE_CAPS),
            false => (".\n", "Here $g = f$. Call its maxima $U(S)$.", CONTRADICTION),
        };
        let sides = self.sides(numbers);
        format!(
            r"Suppose that an assignment valuation $g$, with weights $w$ and ${phi}$ units of supply as in
{definition}, agrees with $f$ on ${name}$.
Add a good $0$ with $x_0 = {phi} - \sum_{{j \ge 1}} x_j$.
For a price $p$, a step $\varepsilon > 0$ and a set $S$ of goods, let
\[ V(S) = \max_x \Bigl( g(x) - p \cdot x + \varepsilon \sum_{{j \in S}} x_j \Bigr), \]
over all bundles $x$ of at most ${phi}$ units.
{INEQUALITY}
Take $\varepsilon = {epsilon}$ and this price.
{price}As the sets take {sets}{stop}Collect equal unions, and move the negative terms to the right.
{maxima}
{sides}{end}"
        )
    }

    fn sides(&self, numbers: &mut Numbers) -> String {
        let is_listed = self.terms.len() <= MOST_TERMS;
        let [left, right] = SetTerm::sides(self.terms).map(|terms| {
            let total = numbers.typeset(&terms.iter().map(|term| term.value()).sum(), 40).tex;
            if !is_listed {
                return format!("sums to\n\\[ {total}. \\]");
            }
            format!("has the terms\n{}which sum to\n\\[ {total}. \\]", self.list(&terms, numbers))
        });
        let how = match is_listed {
            true => "Each term is shown with its coefficient $c$, and with a bundle $x$ that attains it.".into(),
            false => format!("There are ${}$ terms, and at most ${MOST_TERMS}$ would be listed.", self.terms.len()),
        };
        format!("{how}\nThe left side {left}\nThe right side {right}\nThat is more.\n")
    }

    fn list(&self, terms: &[&SetTerm], numbers: &mut Numbers) -> String {
        let mut rows = Vec::new();
        for term in terms {
            let (set, maximum) =
                (bundles::set(self.table, term.goods()), numbers.typeset(&term.maximum, ROOM));
            let mut start = [term.coefficient.abs().to_string(), set.tex, maximum.tex];
            for x in self.witnesses(term) {
                let value = numbers.typeset(self.table.at(&x), ROOM).tex;
                let row = std::mem::take(&mut start).into_iter();
                rows.push(row.chain([bundles::one(self.table, &x), value]).collect());
            }
        }
        let heading = ["c", "S", "U(S)", "x", "f(x)"].map(String::from);
        let size = if self.price.len() > 8 { r"\scriptsize" } else { "" };
        format!("{{{size}{}}}\n", tables::array("rlr|lr", &heading, rows))
    }

    /// A bundle that attains the maximum. On the left side there are as many as it takes to leave
    /// each capped good below its cap.
    fn witnesses(&self, term: &SetTerm) -> Vec<Vec<usize>> {
        let (phi, caps) = (self.table.domain().phi(), self.table.domain().caps());
        let goods: Vec<usize> = term.goods().collect();
        let mut best: Vec<Vec<usize>> = Vec::new();
        self.table.for_each_utility(self.price, |x, utility| {
            let units = |j: &usize| if *j == 0 { phi - x.iter().sum::<usize>() } else { x[j - 1] };
            let raise = self.step * &goods.iter().map(units).sum::<usize>().into();
            if &utility + &raise == term.maximum {
                best.push(x.to_vec());
            }
        });
        let matters = |index: &usize| term.coefficient > 0 && caps[*index] < phi;
        // The capped goods that are at their caps in every bundle that is chosen so far.
        let mut open: Vec<usize> = (0..caps.len()).filter(matters).collect();
        let mut chosen = Vec::new();
        // The checker has found a best bundle below each cap, so each round removes a good.
        while let Some(x) =
            best.iter().min_by_key(|x| open.iter().filter(|j| x[**j] == caps[**j]).count())
        {
            chosen.push(x.clone());
            open.retain(|index| x[*index] == caps[*index]);
            if open.is_empty() {
                break;
            }
        }
        chosen
    }
}
