//! The names that every part of a proof uses.

use crate::model::domain::{Domain, DomainKind};
use crate::model::words::joined;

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

/// The set of bundles, as a displayed formula.
pub(super) fn bundles(domain: &Domain) -> String {
    let (n, phi, name) = (domain.goods(), domain.phi(), name(domain));
    let caps = (1..).zip(domain.caps()).filter(|_| domain.is_capped());
    let caps: String = caps.map(|(good, cap)| format!(r"x_{{{good}}} \le {cap},\ ")).collect();
    let sum = match n {
        ..4 => format!("x_{}", joined(1..=n, " + x_")),
        _ => format!(r"x_1 + \cdots + x_{{{n}}}"),
    };
    format!(r"\[ {name} = \{{x \in \mathbf{{Z}}_+^{{{n}}} : {caps}{sum} \le {phi}\}} \]")
}
