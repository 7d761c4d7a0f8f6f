//! Claims as Coq theorems. Each is one file, which `coqc` checks with no other: the definitions, a
//! checker and its soundness proof from `proofs/`, then the table, the evidence and the theorem.
//!
//! The text is made as it is displayed, so that a large table is never held twice.

pub(super) mod fit;
mod library;
pub(super) mod points;
mod terms;
pub(super) mod verdict;

use std::fmt::{self, Display};

use super::{Options, change, escape, provenance};
use crate::model::words::Displayed;
use terms::Values;

/// A whole file. `needs` names the file of `proofs/` that states `claim`, which ends with
/// `last_definition`, and the one that proves it.
fn file(
    options: &Options,
    needs: [&'static str; 2],
    last_definition: String,
    values: Values<'_>,
    claim: impl Display,
) -> impl Display {
    let provenance = escape::coq(&provenance(options));
    let changed = change(options).map_or(String::new(), |sentence| {
        format!("(* {} *)\n", escape::coq(&escape::line(&sentence)))
    });
    Displayed(move |out: &mut fmt::Formatter<'_>| {
        let (proofs, name, layout) = (library::joined(&needs), values.name(), values.layout());
        write!(
            out,
            "\
(* {provenance} *)
{changed}
(* Check this file with coqc. To see what it proves, read the definitions down
   to [{last_definition}], and then from [{name}] to the end. *)

{proofs}
(** The table: {layout}. *)

Import ListNotations.
Open Scope Q_scope.

{changed}{values}{claim}"
        )
    })
}
