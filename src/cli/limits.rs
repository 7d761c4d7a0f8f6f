//! The limits on what a command may make.

use clap::Args;

use crate::ops::Limits;

// The limits of every command that reads a file.
#[derive(Args)]
pub struct LimitFlags {
    /// The limit on Φ of a table
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_phi)]
    max_phi: usize,
    /// The limit on the values of a table that is not a two-good triangle
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_values)]
    max_values: usize,
    /// The limit on the digits of all long numbers in a file or a table together
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_total_digits)]
    max_total_digits: u64,
}

impl LimitFlags {
    pub fn get(&self) -> Limits {
        let LimitFlags { max_phi, max_values, max_total_digits } = *self;
        Limits { max_phi, max_values, max_total_digits, ..Limits::default() }
    }
}

// The further limits of a command that lists cells.
#[derive(Args)]
pub struct CellFlags {
    /// The limit on the number of cells
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_cells)]
    max_cells: u64,
    #[command(flatten)]
    steps: StepFlags,
}

impl CellFlags {
    pub fn within(&self, limits: Limits) -> Limits {
        Limits { max_cells: self.max_cells, ..self.steps.within(limits) }
    }
}

// The further limit of a command that decides something about a table.
#[derive(Args)]
pub struct StepFlags {
    /// The limit on the steps of arithmetic with long numbers; a large table is allowed more
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_steps)]
    max_steps: u64,
}

impl StepFlags {
    pub fn within(&self, limits: Limits) -> Limits {
        Limits { max_steps: self.max_steps, ..limits }
    }
}
