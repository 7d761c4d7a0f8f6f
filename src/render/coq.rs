//! The verdict as a Coq theorem, after the checker of `proofs/` and its soundness proof.

use super::{Options, change, escape, provenance};
use crate::decide::check::Checked;
use crate::model::bid::Bid;
use crate::model::certificate::{Evidence, Rhombus};
use crate::model::number::Number;

/// The files of `proofs/export.list`. A test holds the two lists together.
const PROOFS: [&str; 8] = [
    include_str!("../../proofs/Definitions.v"),
    include_str!("../../proofs/Assignments.v"),
    include_str!("../../proofs/Rebuild.v"),
    include_str!("../../proofs/Rhombi.v"),
    include_str!("../../proofs/Exchange.v"),
    include_str!("../../proofs/Utility.v"),
    include_str!("../../proofs/Checker.v"),
    include_str!("../../proofs/Soundness.v"),
];

pub(super) fn write(checked: &Checked, options: &Options) -> String {
    let provenance = escape::coq(&provenance(options));
    let changed = change(options).map_or(String::new(), |sentence| {
        format!("(* {} *)\n", escape::coq(&escape::line(&sentence)))
    });
    let proofs = PROOFS.map(|file| {
        let lines = file.lines().filter(|line| !line.starts_with("From Assignval Require Import"));
        lines.flat_map(|line| [line, "\n"]).collect::<String>()
    });
    let proofs = proofs.join("\n");

    let table = checked.table();
    let rows = list(
        table
            .rows()
            .map(|row| format!("[{}]", row.iter().map(rational).collect::<Vec<_>>().join("; "))),
    );
    let evidence = evidence(&checked.certificate().evidence);
    let (not, soundness) = match checked.certificate().assignment_valuation {
        true => ("", "check_yes _ _ the_bids"),
        false => ("~ ", "check_no _ _ the_evidence"),
    };
    let phi = table.phi();
    format!(
        "\
(* {provenance} *)
{changed}
(* Check this file with coqc. To see what it proves, read the definitions down
   to [assignment_valuation], and then from [the_rows] to the end. *)

{proofs}
(** The table: one row for each x2 from 0, with x1 running across. *)

Import ListNotations.
Open Scope Q_scope.

{changed}Definition the_rows : list (list Q) :={rows}.

Definition the_table : table := table_of_rows the_rows.

{evidence}.

Theorem verdict : {not}assignment_valuation {phi} the_table.
Proof. apply ({soundness}). vm_compute. reflexivity. Qed.

Print Assumptions verdict.
"
    )
}

fn evidence(evidence: &Evidence) -> String {
    let term = match evidence {
        Evidence::Bids(bids) => {
            return format!("Definition the_bids : list bid :={}", list(bids.iter().map(bid)));
        }
        Evidence::Origin => "Origin".into(),
        Evidence::Rhombus(Rhombus { inequality, k, h }) => {
            format!("Rhombus Ineq_{} {k} {h}", inequality.to_string().replace('.', "_"))
        }
        Evidence::Prices { price, step } => {
            let [p1, p2] = price.numbers().each_ref().map(rational);
            format!("Prices ({p1}) ({p2}) ({})", rational(&step.into()))
        }
    };
    format!("Definition the_evidence : evidence := {term}")
}

fn bid(bid: &Bid) -> String {
    let [w1, w2] = bid.weights().each_ref().map(rational);
    format!("({w1}, {w2}, {}%Z)", bid.supply)
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("\n  [{}]", items.collect::<Vec<_>>().join(";\n   "))
}

fn rational(number: &Number) -> String {
    number.to_string().replace('/', " # ")
}
