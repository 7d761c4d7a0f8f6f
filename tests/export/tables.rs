//! Tables to export, and the definitions that exports are held against.

use std::fs::{self, File};
use std::path::Path;

use assignval::format::{ReadOptions, read_table};
use assignval::generate::{self, Kind, Sample};
use assignval::render::{ExportError, Format, Options, View, export};
use assignval::{Bid, Bids, BigInt, BigRational, Table, check};

pub type Q = BigRational;
pub type Point = (usize, usize);

pub const KINDS: [Kind; 4] =
    [Kind::Assignment, Kind::WrongOrigin, Kind::NotConcave, Kind::NegativeCell];

pub fn q(integer: usize) -> Q {
    Q::from_integer(integer.into())
}

pub fn try_export(table: &Table, format: Format, view: View) -> Result<String, ExportError> {
    let mut options = Options::default();
    options.view = view;
    export(&check(table).unwrap(), format, &options)
}

pub fn named(name: &str) -> Table {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(name);
    read_table(File::open(path).unwrap(), &ReadOptions::default()).unwrap().value
}

/// The named tables of the corpus, labelled by where they are filed.
pub fn corpus() -> Vec<(Kind, Table)> {
    let mut tables = Vec::new();
    for folder in ["yes", "no"] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(folder);
        for entry in fs::read_dir(path).unwrap() {
            let name = entry.unwrap().file_name().into_string().unwrap();
            let kind = match (folder, name.split('-').next().unwrap()) {
                ("yes", _) => Kind::Assignment,
                (_, "origin") => Kind::WrongOrigin,
                (_, "rhombus") => Kind::NotConcave,
                _ => Kind::NegativeCell,
            };
            tables.push((kind, named(&format!("{folder}/{name}"))));
        }
    }
    tables
}

pub fn sample(kind: Kind, phi: usize, seed: u64) -> Table {
    Sample::from_seed(&generate::Options::new(kind, phi), seed).unwrap().table().clone()
}

/// The corpus, and hard tables of every kind with Φ from 2 to 9.
pub fn assorted() -> Vec<(Kind, Table)> {
    let seeds = 0..24;
    let hard =
        seeds.flat_map(|seed| KINDS.map(|kind| (kind, sample(kind, 2 + seed % 8, seed as u64))));
    corpus().into_iter().chain(hard).collect()
}

/// Φ unit bids, no two on a line, which make Φ(Φ + 1)/2 cells.
pub fn generic(phi: i64) -> Table {
    let bids = (0..phi).map(|i| Bid::new(i * i * 7919 % 1_000_003, i * i * i * 31 % 999_983, 1));
    Bids::new(bids).unwrap().table().unwrap()
}

/// Each of the Φ² unit triangles is a cell.
pub fn strictly_concave(phi: usize) -> Table {
    Table::from_fn(phi, |x1, x2| -((x1 * x1 + x1 * x2 + x2 * x2) as i64)).unwrap()
}

/// A table of each kind whose values are multiples of a ratio of 5,000-digit Fibonacci numbers.
pub fn fibonacci() -> [Table; 4] {
    let (mut a, mut b) = (BigInt::from(1), BigInt::from(1));
    for _ in 0..23_925 {
        (a, b) = (b.clone(), a + b);
    }
    assert!(a.to_string().len() >= 5_000);
    [[0, 2, 2, 2, 2, 2], [1, 2, 2, 2, 2, 2], [0, 1, 1, 1, 3, 1], [0, 2, 2, 2, 3, 2]].map(|values| {
        let values = values.map(|factor| Q::new_raw(&b * factor, a.clone()));
        Table::from_rows(&[values[..3].to_vec(), values[3..5].to_vec(), values[5..].to_vec()])
            .unwrap()
    })
}

pub fn points(phi: usize) -> impl Iterator<Item = Point> {
    (0..=phi).flat_map(move |x2| (0..=phi - x2).map(move |x1| (x1, x2)))
}

pub fn f(table: &Table, (x1, x2): Point) -> Q {
    table.value(x1, x2).unwrap()
}

/// u(p) and D_f(p), by trying every point.
pub fn demand(table: &Table, [p1, p2]: &[Q; 2]) -> (Q, Vec<Point>) {
    let surplus = |x: Point| f(table, x) - p1 * q(x.0) - p2 * q(x.1);
    let utility = points(table.phi()).map(surplus).max().unwrap();
    let set = points(table.phi()).filter(|&x| surplus(x) == utility).collect();
    (utility, set)
}

/// ℓ_LH − ℓ_UH: the points in the set's lowest row less those in its highest.
pub fn excess(set: &[Point]) -> i64 {
    let in_row = |x2: Option<usize>| set.iter().filter(|x| Some(x.1) == x2).count() as i64;
    in_row(set.iter().map(|x| x.1).min()) - in_row(set.iter().map(|x| x.1).max())
}
