//! The theorem that no bids are nearer to a table than a bound.

use std::fmt::{self, Display, Formatter};

use super::file;
use super::terms::{Values, bid, define_list, inequality, rational, row};
use crate::model::fit::{FitCertificate, Node, Proof};
use crate::model::triangle::Triangle;
use crate::model::triangle::rhombus::Rhombus;
use crate::model::words::Displayed;
use crate::render::Options;

/// A file whose theorem `verdict` is the certificate's lower bound, and whose `verdict_distance` is
/// the distance of its bids.
pub(crate) fn theorem<'a>(
    table: &'a Triangle,
    certificate: &'a FitCertificate,
    options: &'a Options,
) -> impl Display + 'a {
    let claim = Displayed(move |out: &mut Formatter<'_>| claim(out, certificate));
    let (needs, values) = (["Distance", "FitSoundness"], Values::Whole(table.table()));
    file(options, needs, "no_bids_nearer".into(), values, claim)
}

fn claim(out: &mut Formatter<'_>, certificate: &FitCertificate) -> fmt::Result {
    let FitCertificate { phi, bids, distance, lower_bound, proof } = certificate;
    define_list(out, "the_bids", "bid", bids.iter().map(bid))?;
    let proof = match proof {
        Proof::Origin => "FitOrigin".into(),
        Proof::Prices { price, step } => {
            let [p1, p2, step] = [&price.p1, &price.p2, step].map(rational);
            format!("FitPrices ({p1}) ({p2}) ({step})")
        }
        Proof::Tree(nodes) => {
            define_list(out, "the_nodes", "node", nodes.iter().map(node))?;
            "FitTree the_nodes".into()
        }
    };
    let [distance, bound] = [distance, lower_bound].map(rational);
    write!(
        out,
        "\
Definition the_proof : fit_proof := {proof}.

Lemma accepted : fit_check {phi} the_table the_bids ({distance}) ({bound}) the_proof = true.
Proof. vm_compute. reflexivity. Qed.

Theorem verdict_distance : bids_at_distance {phi} the_bids the_table ({distance}).
Proof. exact (fit_check_distance _ _ _ _ _ _ accepted). Qed.

Theorem verdict : no_bids_nearer {phi} the_table ({bound}).
Proof. exact (fit_check_sound _ _ _ _ _ _ accepted). Qed.

Print Assumptions verdict_distance.
Print Assumptions verdict.
"
    )
}

fn node(node: &Node) -> String {
    match node {
        Node::Split(split) => format!("Split {}", rhombus(split)),
        Node::Sum(terms) => {
            let terms = terms.iter().map(|(r, y)| format!("({}, {})", rhombus(r), rational(y)));
            format!("Sum {}", row(terms))
        }
        Node::Hall(triangles) => {
            format!("Hall {}%nat", row(triangles.iter().map(|(k, h)| format!("({k}, {h})"))))
        }
    }
}

fn rhombus(Rhombus { inequality: which, k, h }: &Rhombus) -> String {
    format!("({}, {k}, {h})%nat", inequality(*which))
}
