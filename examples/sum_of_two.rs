//! Refutes "the sum of two assignment valuations is an assignment valuation".

use assignval::search::{concave_tables, counterexample};
use assignval::{Bids, Table, Verdict, check};

const PHI: usize = 2;
const W: u32 = 3;

fn bids_of(table: &Table) -> Option<Bids> {
    match check(table).expect("the checker accepts the verdict").verdict() {
        Verdict::Assignment(bids) => Some(bids.clone()),
        _ => None,
    }
}

/// The bids of two assignment valuations that sum to `sum`, if the search holds the first of them.
fn summands(sum: &Table) -> Option<[Bids; 2]> {
    concave_tables(PHI, W).ok()?.find_map(|f| {
        let value = |table: &Table, x1, x2| table.value(x1, x2).unwrap_or_default();
        let g = Table::from_fn(PHI, |x1, x2| value(sum, x1, x2) - value(&f, x1, x2)).ok()?;
        Some([bids_of(&f)?, bids_of(&g)?])
    })
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let found = counterexample(PHI, W, |checked| {
        checked.verdict().is_assignment_valuation() || summands(checked.table()).is_none()
    })?;
    let (table, certificate) = found.ok_or("the conjecture holds at this size")?;
    print!("This table is no assignment valuation:\n{table}");
    println!("Yet it is the sum of the tables of these two lists:");
    for bids in summands(&table).iter().flatten() {
        let each: Vec<String> = bids.as_slice().iter().map(ToString::to_string).collect();
        println!("  {}", each.join(", "));
    }
    assignval::format::write_certificate(&mut std::io::stdout(), &certificate)?;
    Ok(())
}
