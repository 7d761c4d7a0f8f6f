//! The theorem that no bids are nearer than a bound to the values of any set of bundles.

use std::fmt::{self, Display, Formatter};

use num_rational::BigRational;

use super::file;
use super::terms::{Values, define_list, point, rational, row};
use crate::model::bid::Bid;
use crate::model::certificate::Exchange;
use crate::model::fit::{PointsCertificate, PointsProof, Rule};
use crate::model::partial::PartialTable;
use crate::model::words::{Displayed, joined};
use crate::render::Options;

/// Coq counts the units of a bundle one by one, and warns about any number above this.
const MOST_UNITS: usize = 5_000;

/// The table has a bundle of this many units, which is more than Coq can count.
#[derive(Clone, Debug, thiserror::Error)]
#[error("too large for Coq: found a bundle of {0} units, expected at most {MOST_UNITS}")]
pub(crate) struct LargeBundle(usize);

/// A file whose theorem `verdict` is the certificate's lower bound, and whose `verdict_distance` is
/// the distance of its bids. Coq accepts it only if the certificate is right for the table.
pub(crate) fn theorem<'a>(
    table: &'a PartialTable,
    certificate: &'a PointsCertificate,
    options: &'a Options,
) -> Result<impl Display + 'a, LargeBundle> {
    if table.most_units() > MOST_UNITS {
        return Err(LargeBundle(table.most_units()));
    }
    let claim = Displayed(move |out: &mut Formatter<'_>| claim(out, certificate));
    let needs = ["GoodsDistance", "GoodsFitSoundness"];
    Ok(file(options, needs, "no_goods_bids_nearer".into(), Values::Listed(table), claim))
}

fn claim(out: &mut Formatter<'_>, certificate: &PointsCertificate) -> fmt::Result {
    let PointsCertificate { goods, phi, bids, distance, lower_bound, proof } = certificate;
    let bid = |Bid { weights, supply }: &Bid| {
        format!("({}, {supply}%Z)", row(weights.iter().map(rational)))
    };
    define_list(out, "the_bids", "goods_bid", bids.iter().map(bid))?;
    let proof = match proof {
        PointsProof::Origin => "GoodsFitOrigin".into(),
        PointsProof::Exchange(Exchange { at, goods }) => {
            format!("GoodsFitExchange {} {}", point(at), joined(goods, " "))
        }
        PointsProof::Sum(terms) => {
            let terms = terms.iter().map(|(r, y)| format!("({}, {})", rule(r), rational(y)));
            define_list(out, "the_terms", "(fit_rule * Q)", terms)?;
            "GoodsFitSum the_terms".into()
        }
    };
    let [distance, bound] = [distance, lower_bound].map(rational);
    write!(
        out,
        "\
Definition the_proof : goods_fit_proof := {proof}.

Lemma accepted :
  goods_fit_check {goods} {phi} the_entries the_bids ({distance}) ({bound}) the_proof = true.
Proof. vm_compute. reflexivity. Qed.

Theorem verdict_distance :
  goods_bids_at_distance {goods} (Z.to_nat {phi}) the_bids the_entries ({distance}).
Proof. exact (goods_fit_check_distance _ _ _ _ _ _ _ accepted). Qed.

Theorem verdict : no_goods_bids_nearer {goods} the_entries ({bound}).
Proof. exact (goods_fit_check_sound _ _ _ _ _ _ _ accepted). Qed.

Print Assumptions verdict_distance.
Print Assumptions verdict.
"
    )
}

fn rule(rule: &Rule) -> String {
    let part =
        |(y, share): &(Vec<usize>, BigRational)| format!("({}, {})", point(y), rational(share));
    match rule {
        Rule::Rhombus { at, goods } => format!("RhombusRule {} {}", point(at), joined(goods, " ")),
        Rule::Mix { at, of } => format!("MixRule {} {}", point(at), row(of.iter().map(part))),
        Rule::Cover { at, of } => format!("CoverRule {} {}", point(at), row(of.iter().map(part))),
    }
}
