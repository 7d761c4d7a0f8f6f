//! Coq terms, written apart from the exports.

use assignval::{Bid, BigRational, Table};

fn rational(number: &BigRational) -> String {
    format!("({} # {})", number.numer(), number.denom())
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join("; "))
}

/// Φ and the table, as two arguments.
pub fn table_term(table: &Table) -> String {
    let phi = table.phi();
    let row = |x2| list((0..=phi - x2).map(|x1| rational(&table.value(x1, x2).unwrap())));
    format!("{phi} (table_of_rows {})", list((0..=phi).map(row)))
}

pub fn bids_term(bids: &[Bid]) -> String {
    list(
        bids.iter()
            .map(|b| format!("({}, {}, ({})%Z)", rational(&b.w1), rational(&b.w2), b.supply)),
    )
}

pub fn whole(number: i64) -> BigRational {
    BigRational::from_integer(number.into())
}
