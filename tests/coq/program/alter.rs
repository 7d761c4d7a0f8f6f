//! Small random changes to a certificate or a file. The result may be right, wrong or unusable.

use assignval::BigRational;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use serde_json::{Value, json};

/// Each name may be changed into another of its line.
const NAMES: [&[&str]; 4] = [
    &[
        "assignval/1",
        "assignval/2",
        "assignval/3",
        "assignval-fit/1",
        "assignval-fit/2",
        "assignval-clearing/1",
    ],
    &["bids", "origin", "rhombus", "exchange", "prices", "sets", "tree", "sum"],
    &["lowest", "highest"],
    &["2.3", "2.4", "2.5"],
];

/// Integers at the limits of the formats, which `Value` cannot hold. `text` drops their quotes.
const EDGES: [&str; 4] = [
    "18446744073709551615",
    "18446744073709551616",
    "170141183460469231731687303715884105727",
    "170141183460469231731687303715884105728",
];

pub struct Alterer(ChaCha8Rng);

impl Alterer {
    pub fn new(seed: u64) -> Alterer {
        Alterer(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0.next_u32() as usize % count
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())].clone()
    }

    /// The certificate with one part changed, as text.
    pub fn certificate(&mut self, certificate: &Value) -> String {
        let mut changed = certificate.clone();
        // Going down from the top gives each key the same chance, however long its value is.
        let mut part = &mut changed;
        let mut at_top = true;
        while parts(part).next().is_some() && self.below(if at_top { 30 } else { 6 }) != 0 {
            // At the top, a list or an object is tried for three times, since it holds the evidence.
            let count = parts(part).count();
            let tries: Vec<usize> =
                (0..if at_top { 3 } else { 1 }).map(|_| self.below(count)).collect();
            let deep =
                tries.iter().find(|at| parts(parts(part).nth(**at).unwrap()).next().is_some());
            let at = *deep.unwrap_or(&tries[0]);
            (part, at_top) = (parts(part).nth(at).unwrap(), false);
        }
        self.change(part);
        let unquote = |text: String, edge: &&str| text.replace(&format!("\"{edge}\""), edge);
        EDGES.iter().fold(changed.to_string(), unquote)
    }

    fn change(&mut self, part: &mut Value) {
        match part {
            Value::Bool(verdict) => *verdict = !*verdict,
            Value::Number(number) => {
                let (k, edge) = (number.as_i64().unwrap(), self.pick(&EDGES));
                let other = self.pick(&[k + 1, k + 1, k - 1, k - 1, k + 2, 0, 1, 2, -k]);
                *part = if self.below(8) == 0 { json!(edge) } else { json!(other) };
            }
            Value::String(text) => match NAMES.iter().find(|line| line.contains(&text.as_str())) {
                Some(line) => *text = self.pick(line).into(),
                None => *text = self.number(text).to_string(),
            },
            Value::Array(items) if !items.is_empty() => {
                let [i, j] = [0, 1].map(|_| self.below(items.len()));
                match self.below(5) {
                    0 => drop(items.remove(i)),
                    1 => items.insert(j, items[i].clone()),
                    2 => items[j] = items[i].clone(),
                    3 => items.swap(i, j),
                    _ => items.reverse(),
                }
            }
            Value::Object(members) if self.below(2) == 0 => {
                let key = self.pick(&members.keys().cloned().collect::<Vec<_>>());
                members.remove(&key);
            }
            Value::Object(members) => drop(members.insert("note".into(), json!(0))),
            _ => *part = json!([1]),
        }
    }

    fn number(&mut self, text: &str) -> BigRational {
        let number: BigRational = text.parse().unwrap();
        let [times, plus] = self.pick(&[
            ["1", "1/1000"],
            ["1", "-1/1000"],
            ["1", "1"],
            ["1", "-1/2"],
            ["1001/1000", "0"],
            ["999/1000", "0"],
            ["1/3", "0"],
            ["2", "0"],
            ["1000", "0"],
            ["-1", "0"],
            ["0", "0"],
        ]);
        number * times.parse::<BigRational>().unwrap() + plus.parse::<BigRational>().unwrap()
    }

    /// The file with the last number of one line changed: a table's value, or an offer's quantity.
    pub fn file(&mut self, file: &str) -> String {
        let mut lines: Vec<String> = file.lines().map(String::from).collect();
        let at = 1 + self.below(lines.len() - 1);
        let (point, value) = lines[at].rsplit_once(',').unwrap();
        lines[at] = format!("{point},{}", self.number(value));
        lines.join("\n") + "\n"
    }
}

fn parts(value: &mut Value) -> Box<dyn Iterator<Item = &mut Value> + '_> {
    match value {
        Value::Array(items) => Box::new(items.iter_mut()),
        Value::Object(members) => Box::new(members.values_mut()),
        _ => Box::new(std::iter::empty()),
    }
}
