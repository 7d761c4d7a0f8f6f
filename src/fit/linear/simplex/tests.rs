//! The solver against closed formulas, and against the duality theorem.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::Simplex;
use crate::fit::linear::Program;
use crate::fit::linear::refine::exact_weights;
use crate::fit::linear::rows::Rows;
use crate::fit::random::Random;
use crate::fit::scale::Scale;
use crate::fit::work::Work;

/// Adds the rows for |a·variables − b| ≤ z.
fn keep_near(simplex: &mut Simplex<Rows>, a: &[i32], b: BigInt) {
    for sign in [1, -1] {
        let terms = a.iter().map(|a| sign * a).chain([1]).enumerate().collect();
        simplex.add_row(terms, -sign * &b);
    }
}

/// The line that is nearest to x² on 0, 1, …, n is n·x − n²/8, for an even n.
#[test]
fn the_line_nearest_to_a_parabola_is_exact_beyond_the_precision_of_doubles() {
    let (tilt, work) = (BigInt::from(10).pow(40), Work::new(u64::MAX));
    let mut simplex = Simplex::new(Rows::new(2), Scale(140));
    (0..=6).for_each(|x| keep_near(&mut simplex, &[x, 1], &tilt * x + x * x));
    let line = exact_weights(simplex, &[BigInt::ZERO, BigInt::ZERO], &work).unwrap();
    assert_eq!(line, [(tilt + 6u8).into(), BigRational::new((-36).into(), 8.into())]);
}

/// A point that breaks no row, and multipliers that prove its z, are both optimal.
#[test]
fn as_rows_are_added_the_point_is_feasible_and_the_multipliers_prove_its_bound() {
    let (mut random, work) = (Random::new(), Work::new(u64::MAX));
    for variables in 1..12 {
        let mut simplex = Simplex::new(Rows::new(variables), Scale(0));
        for _ in 0..40 {
            // Small coefficients make many ties.
            let a: Vec<i32> = (0..variables).map(|_| random.pick(&[-1, 0, 0, 1, 2])).collect();
            keep_near(&mut simplex, &a, random.below(4).into());
            simplex.solve(f64::INFINITY, &work).unwrap();
            assert_optimal(&simplex);
        }
        assert!(simplex.bound() > 0.1);
    }
}

fn assert_optimal(simplex: &Simplex<Rows>) {
    let program = &simplex.program;
    let constant = |row: usize| Scale(0).float(&program.constants()[row]);
    for row in 0..program.constants().len() {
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
    assert!((proved - simplex.bound()).abs() < 1e-7);
}

#[test]
fn rows_that_contradict_each_other_or_too_little_work_give_no_answer() {
    let mut simplex = Simplex::new(Rows::new(1), Scale(0));
    simplex.add_row(vec![(0, 1)], (-1).into());
    assert!(simplex.solve(f64::INFINITY, &Work::new(0)).is_none());
    simplex.add_row(vec![(0, -1)], 0.into());
    assert!(simplex.solve(f64::INFINITY, &Work::new(u64::MAX)).is_none());
}
