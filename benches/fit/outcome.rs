//! One run of `assignval fit`, and the worst of several.

use std::fmt::Display;
use std::fs;

use assignval::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use crate::process;

pub struct Outcome {
    pub distance: BigRational,
    /// Distance ÷ lower bound. It is `None` if only the bound is 0.
    ratio: Option<BigRational>,
    /// Processor time.
    pub seconds: f64,
    pub runs: usize,
    /// The runs in which the bids that made the table are nearer to it than those that were found.
    pub beaten: usize,
}

impl Outcome {
    /// `made_at` is the distance of the bids that made the table, if any did.
    pub fn of(
        name: &str,
        table: impl Display,
        flags: &[&str],
        made_at: Option<BigRational>,
    ) -> Outcome {
        let [input, output] =
            ["csv", "json"].map(|end| format!("{}/fit.{end}", env!("CARGO_TARGET_TMPDIR")));
        fs::write(&input, table.to_string()).unwrap();
        let words = [&["fit", &input, "--json", "-o", &output], flags].concat();
        let seconds = process::tool(&words, 0).run(&[]).milliseconds / 1e3;
        let json: serde_json::Value = serde_json::from_slice(&fs::read(output).unwrap()).unwrap();
        let [distance, bound] = ["distance", "lower_bound"]
            .map(|key| json[key].as_str().unwrap().parse::<BigRational>().unwrap());
        let outcome = Outcome {
            ratio: match distance == bound {
                true => Some(BigRational::one()),
                false => (!bound.is_zero()).then(|| &distance / bound),
            },
            beaten: made_at.is_some_and(|made_at| made_at < distance).into(),
            distance,
            seconds,
            runs: 1,
        };
        eprintln!("{name}: {}", outcome.cell());
        outcome
    }

    pub fn worst(self, other: Outcome) -> Outcome {
        Outcome {
            distance: self.distance.max(other.distance),
            ratio: self.ratio.zip(other.ratio).map(|(a, b)| a.max(b)),
            seconds: self.seconds.max(other.seconds),
            runs: self.runs + other.runs,
            beaten: self.beaten + other.beaten,
        }
    }

    /// Whether distance ÷ lower bound is at most so many hundredths.
    pub fn is_within_ratio(&self, hundredths: u32) -> bool {
        self.ratio.as_ref().is_some_and(|it| *it <= BigRational::new(hundredths.into(), 100.into()))
    }

    pub fn ratio(&self) -> String {
        match &self.ratio {
            None => "∞".into(),
            Some(ratio) if ratio.is_one() => "1".into(),
            Some(ratio) => format!("{:.3}", ratio.to_f64().unwrap()),
        }
    }

    pub fn cell(&self) -> String {
        let beaten = if self.beaten > 0 { ", farther than its makers" } else { "" };
        format!("{} in {:.1} s{beaten}", self.ratio(), self.seconds)
    }
}
