//! The paper's statements, and this library's own promises, as functions that test them.
//!
//! Such a function is called a *law*. It takes a generated table, or bytes to generate one from,
//! and returns a [`Violation`] if the statement fails there. Each law is written once, and both
//! `cargo test` and the fuzzers call it. It computes the expected answer from the definitions, by
//! brute force, so laws suit small tables. `docs/paper.md` lists the law for each statement.

mod arithmetic;
mod auction;
mod clearing;
mod definition;
mod facts;
pub mod fit;
#[doc(hidden)]
pub mod fuzzing;
mod goods;
mod parsers;
mod recognition;
mod section_2;
mod section_3;
mod section_5;
mod sets;
mod valuation;

use std::fmt;

use crate::generate::Sample;

pub use arithmetic::arithmetic;
pub use auction::{auction, cells_from_bids, demand_from_bids, learning, table_from_signed_bids};
pub use clearing::clearing;
pub use facts::{fact_a, fact_b, fact_c, fact_e, fact_f};
pub use goods::goods;
pub use parsers::parsers;
pub use recognition::{non_examples, roundtrip};
pub use section_2::{
    proposition_2_1, proposition_2_2, proposition_2_3, proposition_2_4, proposition_2_5,
};
pub use section_3::{equation_4_3, lemma_3_2, lemma_3_2_i, lemma_3_2_ii, lemma_3_4, theorem_1_2};
pub use section_5::{
    proposition_5_1, proposition_5_2, proposition_5_3, proposition_5_4, proposition_5_5,
};

/// A law does not hold. It displays as a comment, then the table in a form that `assignval` reads.
#[derive(Clone)]
pub struct Violation(String);

impl Violation {
    fn new(message: impl Into<String>) -> Violation {
        Violation(message.into())
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

// `unwrap` and quickcheck print this form, and escaped line ends would make the table unreadable.
impl fmt::Debug for Violation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "\n{self}")
    }
}

impl std::error::Error for Violation {}

type Outcome = Result<(), Violation>;
type Law = fn(&Sample) -> Outcome;

/// Returns a violation that shows the message and `$table`, unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $table:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::laws::violation(&$table, format_args!($($message)+)));
        }
    };
}
use ensure;

/// The value of a step that must not fail, or else a violation that shows its error and `$table`.
macro_rules! succeed {
    ($result:expr, $table:expr) => {
        $result.map_err(|error| $crate::laws::violation(&$table, error))?
    };
}
use succeed;

fn violation(table: &impl fmt::Display, message: impl fmt::Display) -> Violation {
    Violation::new(format!("# violated: {message}\n{table}"))
}

/// The checker accepts an altered certificate, or one for an altered table, exactly when brute
/// force finds it right. What it accepts has the verdict that a search over bid lists gives.
pub fn certificates(sample: &Sample) -> Outcome {
    goods::checker::certificates(&sample.into())
}

/// Tests the statements of `docs/paper.md` that have no fuzz target of their own.
pub fn paper(sample: &Sample) -> Outcome {
    PAPER_LAWS.iter().try_for_each(|law| law(sample))
}

const PAPER_LAWS: [Law; 18] = [
    proposition_2_1,
    proposition_2_2,
    proposition_2_3,
    proposition_2_4,
    proposition_2_5,
    theorem_1_2,
    equation_4_3,
    lemma_3_4,
    proposition_5_1,
    proposition_5_2,
    proposition_5_3,
    proposition_5_4,
    proposition_5_5,
    fact_a,
    fact_b,
    fact_c,
    fact_e,
    fact_f,
];
