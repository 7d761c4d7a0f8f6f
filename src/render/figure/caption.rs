//! The verdict and its reason, as the caption of a figure.

use super::goods::Goods;
use super::numbers::exact;
use super::style::CAPTION;
use super::{LINE, Text};
use crate::decide::verdict::Verdict;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::number::Number;
use crate::render::View;

pub(super) fn answer(verdict: &Verdict) -> &'static str {
    match (verdict.table().domain().is_capped(), verdict.is_assignment_valuation()) {
        (false, true) => "An assignment valuation.",
        (false, false) => "Not an assignment valuation.",
        (true, true) => "Some assignment valuation agrees with the table.",
        (true, false) => "No assignment valuation agrees with the table.",
    }
}

/// The reason for a no. It has its numbers if they fit on a line.
pub(super) fn reason(verdict: &Verdict, view: View, goods: &Goods) -> Option<Text> {
    let table = verdict.table();
    let mut wordings = Vec::new();
    if let Evidence::Origin = verdict.evidence() {
        wordings.push(format!("$f(0, 0) = {}$ is not $0$.", exact(table.origin())));
        wordings.push("$f(0, 0)$ is not $0$.".into());
    } else if let Some(corners) = broken_rhombus(verdict) {
        let [a, b, c, d] = corners.map(|x| goods.bundle(x.map(|lots| lots as i128), exact));
        let broken = format!("f{a} + f{b} > f{c} + f{d}");
        let [a, b, c, d] = corners.map(|x| table.at(&x));
        wordings.push(format!("${broken}$, as ${} > {}$.", exact(&(a + b)), exact(&(c + d))));
        wordings.push(format!("${broken}$."));
        wordings.push("The table is not concave on the marked rhombus.".into());
    } else {
        let price = goods.price(&negative_bid(verdict)?, exact);
        if view == View::Prices {
            wordings.push(format!("The bid at ${price}$ is negative."));
            wordings.push("The ringed bid is negative.".into());
        } else {
            let fault = match table.domain().is_capped() {
                true => "needs a negative bid",
                false => "is of negative type",
            };
            wordings.push(format!("The cell of slope ${price}$ {fault}."));
            wordings.push(format!("The marked cell {fault}."));
        }
    }
    wordings.iter().map(|wording| Text::new(wording)).find(|text| text.width(CAPTION) <= LINE)
}

/// The bundles a, b, c and d of the evidence, if it is that f(a) + f(b) > f(c) + f(d).
pub(super) fn broken_rhombus(verdict: &Verdict) -> Option<[[usize; 2]; 4]> {
    let exchange = match verdict.evidence() {
        Evidence::Rhombus(rhombus) => Exchange::from(*rhombus),
        Evidence::Exchange(exchange) => exchange.clone(),
        _ => return None,
    };
    // In two goods, both sums on the right of a failed exchange are the same.
    let [[a, b], [c, d], _] = exchange.points();
    Some([a, b, c, d].map(|x| [x[0], x[1]]))
}

/// The weights of the negative bid that the evidence points to. They are also its cell's slope.
pub(super) fn negative_bid(verdict: &Verdict) -> Option<[Number; 2]> {
    let Evidence::Prices { price, .. } = verdict.evidence() else { return None };
    price.clone().try_into().ok()
}
