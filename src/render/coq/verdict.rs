//! The theorem that a table is an assignment valuation, or that it is none.

use std::fmt::{self, Display, Formatter};

use num_rational::BigRational;

use super::file;
use super::terms::{Displayed, Values, bid, define_list, inequality, rational, row};
use crate::decide::check::Checked;
use crate::decide::goods::check::{self as any, Accepted, Proof};
use crate::model::certificate::{Evidence, Rhombus};
use crate::model::goods::bid::Bid;
use crate::model::goods::certificate::{self as goods, Certificate, Exchange};
use crate::render::Options;

/// What `proofs/` has for one shape of table.
struct Theory {
    /// What its names start with, as in `goods_check_no`.
    prefix: &'static str,
    bid_type: &'static str,
    /// The files that state and that prove a yes.
    yes: [&'static str; 2],
    /// The same for a no, which is over every ordered field.
    no: [&'static str; 2],
}

const TRIANGLE: Theory = Theory {
    prefix: "",
    bid_type: "bid",
    yes: ["Definitions", "Soundness"],
    no: ["FieldWeights", "FieldSoundness"],
};

const RECTANGLE: Theory = Theory {
    prefix: "rectangle_",
    bid_type: "bid",
    yes: ["Rectangles", "RectangleSoundness"],
    no: ["FieldRectangles", "RectangleField"],
};

const GOODS: Theory = Theory {
    prefix: "goods_",
    bid_type: "goods_bid",
    yes: ["Goods", "GoodsChecker"],
    no: ["FieldGoods", "GoodsField"],
};

/// Evidence, as Coq terms.
enum Terms {
    Bids(Vec<String>),
    Refutation(String),
}

/// A file whose last theorem, `verdict`, is the verdict. A no has `verdict_real` before it, which
/// excludes bids with weights in any ordered field.
pub fn verdict<'a>(checked: &'a any::Checked, options: &'a Options) -> impl Display {
    Displayed(move |out: &mut Formatter<'_>| match &checked.proof {
        Proof::Triangle(checked) => triangle(checked, options).fmt(out),
        Proof::Other(accepted) => other(accepted, options).fmt(out),
    })
}

pub(super) fn triangle<'a>(checked: &'a Checked, options: &'a Options) -> impl Display {
    let terms = match &checked.certificate().evidence {
        Evidence::Bids(bids) => Terms::Bids(bids.iter().map(bid).collect()),
        Evidence::Origin => Terms::Refutation("Origin".into()),
        Evidence::Rhombus(Rhombus { inequality: which, k, h }) => {
            Terms::Refutation(format!("Rhombus {} {k} {h}", inequality(*which)))
        }
        Evidence::Prices { price, step } => {
            Terms::Refutation(format!("Prices {}", arguments([&price.p1, &price.p2, step])))
        }
    };
    let table = checked.table();
    TRIANGLE.file(options, vec![table.phi()], Values::Triangle(table), terms)
}

fn other<'a>(
    Accepted { table, certificate, .. }: &'a Accepted,
    options: &'a Options,
) -> impl Display {
    let Certificate { goods, phi, caps, evidence, .. } = certificate;
    match *caps {
        Some([a, b]) => {
            let terms = rectangle_terms(evidence);
            RECTANGLE.file(options, vec![*phi, a, b], Values::Rectangle(table), terms)
        }
        None => {
            GOODS.file(options, vec![*goods, *phi], Values::Goods(table), goods_terms(evidence))
        }
    }
}

fn rectangle_terms(evidence: &goods::Evidence) -> Terms {
    Terms::Refutation(match evidence {
        goods::Evidence::Bids(bids) => {
            return bid_terms(bids, |w: &[_]| {
                w.iter().map(rational).collect::<Vec<_>>().join(", ")
            });
        }
        goods::Evidence::Origin => "RectangleOrigin".into(),
        goods::Evidence::Exchange(Exchange { at, goods }) => {
            format!("RectangleExchange {} {}", spaced(at), spaced(goods))
        }
        goods::Evidence::Prices { price, step } => {
            format!("RectanglePrices {}", arguments(price.iter().chain([step])))
        }
    })
}

fn goods_terms(evidence: &goods::Evidence) -> Terms {
    let vector = |numbers: &[_]| row(numbers.iter().map(rational)).to_string();
    Terms::Refutation(match evidence {
        goods::Evidence::Bids(bids) => return bid_terms(bids, vector),
        goods::Evidence::Origin => "GoodsOrigin".into(),
        goods::Evidence::Exchange(Exchange { at, goods }) => {
            format!("GoodsExchange {}%nat {}", row(at), spaced(goods))
        }
        goods::Evidence::Prices { price, step } => {
            format!("GoodsPrices {} ({})", vector(price), rational(step))
        }
    })
}

fn bid_terms(bids: &[Bid], weights: impl Fn(&[BigRational]) -> String) -> Terms {
    Terms::Bids(
        bids.iter().map(|bid| format!("({}, {}%Z)", weights(&bid.weights), bid.supply)).collect(),
    )
}

fn spaced(items: impl IntoIterator<Item: Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

fn arguments<'a>(numbers: impl IntoIterator<Item = &'a BigRational>) -> String {
    spaced(numbers.into_iter().map(|number| format!("({})", rational(number))))
}

impl Theory {
    /// `sizes` are the arguments that come before the table in its definition.
    fn file<'a>(
        &'static self,
        options: &'a Options,
        sizes: Vec<usize>,
        values: Values<'a>,
        terms: Terms,
    ) -> impl Display + use<'a> {
        let (needs, over) = match terms {
            Terms::Bids(_) => (self.yes, ""),
            Terms::Refutation(_) => (self.no, "_over"),
        };
        let last_definition = format!("{}assignment_valuation{over}", self.prefix);
        let claim = Displayed(move |out: &mut Formatter<'_>| self.claim(out, &sizes, &terms));
        file(options, needs, last_definition, values, claim)
    }

    fn claim(&self, out: &mut Formatter<'_>, sizes: &[usize], terms: &Terms) -> fmt::Result {
        let (prefix, blanks, sizes) = (self.prefix, "_ ".repeat(sizes.len() + 1), spaced(sizes));
        match terms {
            Terms::Bids(bids) => {
                define_list(out, "the_bids", self.bid_type, bids)?;
                write!(
                    out,
                    "\
Theorem verdict : {prefix}assignment_valuation {sizes} the_table.
Proof. apply ({prefix}check_yes {blanks}the_bids). vm_compute. reflexivity. Qed.

Print Assumptions verdict.
"
                )
            }
            Terms::Refutation(evidence) => write!(
                out,
                "\
Definition the_evidence : {prefix}evidence := {evidence}.

Lemma accepted : {prefix}refutes {sizes} the_table the_evidence = true.
Proof. vm_compute. reflexivity. Qed.

Theorem verdict_real :
  forall K : ordered_field, ~ {prefix}assignment_valuation_over K {sizes} the_table.
Proof. exact ({prefix}check_no_real {blanks}_ accepted). Qed.

Theorem verdict : ~ {prefix}assignment_valuation {sizes} the_table.
Proof. exact ({prefix}check_no {blanks}_ accepted). Qed.

Print Assumptions verdict_real.
Print Assumptions verdict.
"
            ),
        }
    }
}
