//! The limits on what a command may make.

use std::fmt::Display;

use super::exit::Failure;
use crate::format::past_max_phi;

pub fn within_max_phi(place: impl Display, phi: i128, max_phi: usize) -> Result<(), Failure> {
    match phi <= max_phi as i128 {
        true => Ok(()),
        false => Err(Failure::unusable(place, past_max_phi(format_args!("Φ = {phi}"), max_phi))),
    }
}
