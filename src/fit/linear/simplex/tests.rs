//! The solver against closed formulas, and against the duality theorem.

use num_bigint::BigInt;

use super::Simplex;
use crate::fit::lattice::Lattice;
use crate::fit::linear::fold::Fold;
use crate::fit::linear::program::{Program, Shape};
use crate::fit::scale::Scale;
use crate::fit::work::Work;

/// The program for the concave table that is nearest to these values and is 0 at the origin.
fn nearest_concave<'a>(lattice: &'a Lattice, values: &[BigInt]) -> Program<'a> {
    let shape = Shape::Values(Fold::new(lattice, &[], true));
    Program::new(lattice, shape, lattice.slacks(values).collect(), vec![BigInt::ZERO; values.len()])
}

#[test]
fn one_broken_rhombus_is_shared_among_its_three_movable_corners() {
    let lattice = Lattice::new(2);
    let program = nearest_concave(&lattice, &[0, 0, -99, 0, 6, -99].map(BigInt::from));
    let mut simplex = Simplex::new(&program, Scale(0));
    simplex.solve(f64::INFINITY, &Work::new(u64::MAX)).unwrap();
    assert!((simplex.bound() - 2.0).abs() < 1e-9);
}

/// A point that breaks no row, and multipliers that prove its z, are both optimal.
#[test]
fn the_point_is_feasible_and_the_multipliers_prove_its_bound() {
    let lattice = Lattice::new(6);
    for seed in 1..30 {
        let values: Vec<BigInt> = (0..28).map(|at| (at * at * seed % 31).into()).collect();
        let program = nearest_concave(&lattice, &values);
        let mut simplex = Simplex::new(&program, Scale(0));
        simplex.solve(f64::INFINITY, &Work::new(u64::MAX)).unwrap();
        let constant = |row: usize| Scale(0).float(&program.constants[row]);
        for row in 0..program.rows() {
            let terms = program.row(row).into_iter().zip(&simplex.point).map(|(a, x)| a * x);
            assert!(constant(row) + terms.sum::<f64>() > -1e-7, "row {row} is broken");
        }
        let (mut combined, mut proved) = (vec![0.0; program.variables()], 0.0);
        for (row, y) in simplex.multipliers() {
            assert!(y > -1e-7);
            combined.iter_mut().zip(program.row(row)).for_each(|(sum, a)| *sum += y * a);
            proved -= y * constant(row);
        }
        assert!((combined.pop().unwrap() - 1.0).abs() < 1e-7);
        assert!(combined.iter().all(|sum| sum.abs() < 1e-7));
        assert!(proved > 0.0 && (proved - simplex.bound()).abs() < 1e-7);
    }
}
