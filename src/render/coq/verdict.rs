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

/// A file whose last theorem, `verdict`, is the verdict. A no has `verdict_real` before it, which
/// excludes bids with weights in any ordered field.
pub(crate) fn theorem<'a>(verdict: &'a Verdict, options: &'a Options) -> impl Display {
    let domain = verdict.table().domain();
    let (goods, phi, caps) = (domain.goods(), domain.phi(), domain.caps());
    let (theory, sizes) = match domain.kind() {
        DomainKind::Triangle => (&TRIANGLE, vec![phi.to_string()]),
        DomainKind::Rectangle => {
            (&RECTANGLE, [phi, caps[0], caps[1]].map(|it| it.to_string()).into())
        }
        DomainKind::Simplex => (&GOODS, vec![goods.to_string(), phi.to_string()]),
        DomainKind::Box => (&BOX, vec![phi.to_string(), point(caps)]),
    };
    let (needs, over) =
        if verdict.is_assignment_valuation() { (theory.yes, "") } else { (theory.no, "_over") };
    let last_definition = format!("{}assignment_valuation{over}", theory.prefix);
    let claim = Displayed(move |out: &mut Formatter<'_>| claim(out, theory, &sizes, verdict));
    file(options, needs, last_definition, Values::Whole(verdict.table()), claim)
}

/// The evidence and the theorem. `sizes` are the arguments that come before the table.
///
/// In two goods a vector is written as two arguments, and otherwise as a list.
fn claim(
    out: &mut Formatter<'_>,
    theory: &Theory,
    sizes: &[String],
    verdict: &Verdict,
) -> fmt::Result {
    let Theory { prefix, kind_prefix, bid_type, .. } = theory;
    let (blanks, sizes) = ("_ ".repeat(sizes.len() + 1), joined(sizes, " "));
    let in_two_goods = verdict.table().domain().goods() == 2;
    let argument = |number| format!("({})", Fraction(number));
    let vector = |numbers: &[Number]| row(numbers.iter().map(Fraction)).to_string();
    let evidence = match verdict.evidence() {
        Evidence::Bids(bids) => {
            let bid = |(weights, supply): (&[Number], i128)| match in_two_goods {
                true => format!("({}, {supply}%Z)", joined(weights.iter().map(Fraction), ", ")),
                false => format!("({}, {supply}%Z)", vector(weights)),
            };
            define_list(out, "the_bids", bid_type, bids.entries().map(bid))?;
            return write!(
                out,
                "\
Theorem verdict : {prefix}assignment_valuation {sizes} the_table.
Proof. apply ({prefix}check_yes {blanks}the_bids). vm_compute. reflexivity. Qed.

Print Assumptions verdict.
"
            );
        }
        Evidence::Origin => "Origin".into(),
        Evidence::Rhombus(Rhombus { inequality: which, k, h }) => {
            format!("Rhombus {} {k} {h}", inequality(*which))
        }
        Evidence::Exchange(Exchange { at, goods }) => {
            let at = if in_two_goods { joined(at, " ") } else { point(at) };
            format!("Exchange {at} {}", joined(goods, " "))
        }
        Evidence::Prices { price, step } if in_two_goods => {
            format!("Prices {} {}", joined(price.iter().map(argument), " "), argument(step))
        }
        Evidence::Prices { price, step } => format!("Prices {} {}", vector(price), argument(step)),
        Evidence::Sets { price, step, sets } => {
            format!("Sets {} {} {}%nat", vector(price), argument(step), row(sets.iter().map(row)))
        }
    };
    write!(
        out,
        "\
Definition the_evidence : {prefix}evidence := {kind_prefix}{evidence}.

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
    )
}
