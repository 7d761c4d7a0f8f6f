//! Counts the concave integer tables with increments in 0..=W, and the assignment valuations.

use assignval::check;
use assignval::search::concave_tables;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("Φ  W  concave  assignment");
    for (phi, w) in [(2, 2), (2, 3), (3, 2), (3, 3), (4, 3), (4, 4), (5, 3)] {
        let (mut concave, mut assignment) = (0, 0);
        for table in concave_tables(phi, w)? {
            concave += 1;
            assignment += u32::from(check(&table)?.verdict().is_assignment_valuation());
        }
        println!("{phi}  {w}  {concave:7}  {assignment:10}");
    }
    Ok(())
}
