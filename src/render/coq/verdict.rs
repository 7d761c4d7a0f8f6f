//! The theorem that a table is an assignment valuation, or that it is none.

use std::fmt::{self, Display, Formatter};

use super::file;
use super::terms::{Fraction, Values, define_list, inequality, point, row};
use crate::decide::verdict::Verdict;
use crate::model::certificate::{Evidence, Exchange};
use crate::model::domain::DomainKind;
use crate::model::number::Number;
use crate::model::triangle::rhombus::Rhombus;
use crate::model::words::{Displayed, joined};
use crate::render::Options;

/// What `proofs/` has for one kind of domain.
struct Theory {
    /// What its names start with, as in `goods_check_no`.
    prefix: &'static str,
    /// The same for the kinds of evidence, as in `GoodsOrigin`.
    kind_prefix: &'static str,
    bid_type: &'static str,
    /// The files that state and that prove a yes.
    yes: [&'static str; 2],
    /// The same for a no, which is over every ordered field.
    no: [&'static str; 2],
}

const TRIANGLE: Theory = Theory {
    prefix: "",
    kind_prefix: "",
    bid_type: "bid",
    yes: ["Definitions", "Soundness"],
    no: ["FieldWeights", "FieldSoundness"],
};

const RECTANGLE: Theory = Theory {
    prefix: "rectangle_",
    kind_prefix: "Rectangle",
    bid_type: "bid",
    yes: ["Rectangles", "RectangleSoundness"],
    no: ["FieldRectangles", "RectangleField"],
};

const GOODS: Theory = Theory {
    prefix: "goods_",
    kind_prefix: "Goods",
    bid_type: "goods_bid",
    yes: ["Goods", "GoodsChecker"],
    no: ["FieldGoods", "GoodsField"],
};

const BOX: Theory = Theory {
    prefix: "box_",
    kind_prefix: "Box",
    bid_type: "goods_bid",
    yes: ["Boxes", "BoxSoundness"],
    no: ["FieldBoxes", "BoxField"],
};

/// Evidence, as Coq terms.
enum Terms {
    Bids(Vec<String>),
    Refutation(String),
}

/// A file whose last theorem, `verdict`, is the verdict. A no has `verdict_real` before it, which
/// excludes bids with weights in any ordered field.
pub(crate) fn theorem<'a>(verdict: &'a Verdict, options: &'a Options) -> impl Display {
    let domain = verdict.table().domain();
    let (goods, phi) = (domain.goods(), domain.phi());
    let (theory, sizes) = match domain.kind() {
        DomainKind::Triangle => (&TRIANGLE, vec![phi.to_string()]),
        DomainKind::Rectangle => {
            (&RECTANGLE, [phi].iter().chain(domain.caps()).map(usize::to_string).collect())
        }
        DomainKind::Simplex => (&GOODS, vec![goods.to_string(), phi.to_string()]),
        DomainKind::Box => (&BOX, vec![phi.to_string(), point(domain.caps())]),
    };
    theory.file(
        options,
        sizes,
        Values::Whole(verdict.table()),
        terms(theory, goods, verdict.evidence()),
    )
}

/// In two goods a vector is written as two arguments, and otherwise as a list.
fn terms(theory: &Theory, goods: usize, evidence: &Evidence) -> Terms {
    let argument = |number| format!("({})", Fraction(number));
    let vector = |numbers: &[Number]| row(numbers.iter().map(Fraction)).to_string();
    let refutation = match evidence {
        Evidence::Bids(bids) => {
            let bid = |(weights, supply): (&[Number], i128)| match goods {
                2 => format!("({}, {supply}%Z)", joined(weights.iter().map(Fraction), ", ")),
                _ => format!("({}, {supply}%Z)", vector(weights)),
            };
            return Terms::Bids(bids.entries().map(bid).collect());
        }
        Evidence::Origin => "Origin".into(),
        Evidence::Rhombus(Rhombus { inequality: which, k, h }) => {
            format!("Rhombus {} {k} {h}", inequality(*which))
        }
        Evidence::Exchange(Exchange { at, goods: four }) => {
            let at = if goods == 2 { joined(at, " ") } else { point(at) };
            format!("Exchange {at} {}", joined(four, " "))
        }
        Evidence::Prices { price, step } => {
            let p =
                if goods == 2 { joined(price.iter().map(argument), " ") } else { vector(price) };
            format!("Prices {p} {}", argument(step))
        }
        Evidence::Sets { price, step, sets } => {
            format!("Sets {} {} {}%nat", vector(price), argument(step), row(sets.iter().map(row)))
        }
    };
    Terms::Refutation(format!("{}{refutation}", theory.kind_prefix))
}

impl Theory {
    /// `sizes` are the arguments that come before the table in its definition.
    fn file<'a>(
        &'static self,
        options: &'a Options,
        sizes: Vec<String>,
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

    fn claim(&self, out: &mut Formatter<'_>, sizes: &[String], terms: &Terms) -> fmt::Result {
        let (prefix, blanks, sizes) =
            (self.prefix, "_ ".repeat(sizes.len() + 1), joined(sizes, " "));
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
