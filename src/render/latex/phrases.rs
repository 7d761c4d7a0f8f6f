//! The names that every part of a proof uses.

use crate::model::domain::{Domain, DomainKind};

pub(super) const PAPER: &str = "Otsuka and Shioura (2023)";

/// The digits that a number may take up in a line that holds five.
pub(super) const ROOM: usize = 9;

/// Where the paper defines assignment valuations. It numbers the definition only in two goods.
pub(super) fn definition(domain: &Domain) -> String {
    format!("{} of {PAPER}", if domain.goods() == 2 { "equation~(2.1)" } else { "Section~1" })
}

/// The letter for the set of bundles.
pub(super) fn name(domain: &Domain) -> String {
    match domain.kind() {
        DomainKind::Triangle => format!("T_{{{}}}", domain.phi()),
        DomainKind::Simplex => "T".into(),
        DomainKind::Rectangle => "R".into(),
        DomainKind::Box => "B".into(),
    }
}
