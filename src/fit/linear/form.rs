//! A table that is flat on a whole tiling, as a linear function of the weights of its bids.

use crate::fit::lattice::Lattice;
use crate::fit::scalar::Scalar;
use crate::fit::tiling::Tiling;

/// How the value at a point follows from that at an earlier one.
#[derive(Clone, Copy, Default)]
pub(in crate::fit) struct Step {
    pub from: Option<usize>,
    /// The variable that is added.
    pub gain: Option<usize>,
    /// One more that is added and one that is taken away, as when a unit changes goods.
    pub exchange: Option<[usize; 2]>,
}

impl Step {
    /// The variables of the step, with their signs.
    pub fn terms(&self) -> impl Iterator<Item = (usize, f64)> + use<> {
        let exchange = self.exchange.into_iter().flat_map(|pair| pair.into_iter().zip([1.0, -1.0]));
        self.gain.map(|gain| (gain, 1.0)).into_iter().chain(exchange)
    }
}

#[derive(Clone)]
pub(in crate::fit) struct Form {
    pub variables: usize,
    /// One for each point.
    pub steps: Vec<Step>,
}

impl Form {
    /// The tables that are flat on a tiling. The variables 2b and 2b + 1 are the slope of each hole
    /// i with `bid_of[i]` = b.
    ///
    /// Opposite edges of a flat rhombus rise alike, so each edge of a hole sends its rise along a
    /// chain of rhombi to the border. Every other upright triangle lies on two such chains.
    pub fn flat(lattice: &Lattice, tiling: &Tiling, bid_of: &[usize]) -> Form {
        let mut chains = vec![[None; 3]; lattice.points.len()];
        for (hole, &bid) in tiling.holes(lattice).into_iter().zip(bid_of) {
            for edge in [0, 1, 2] {
                let mut upright = Some(hole);
                while let Some(at) = upright {
                    chains[at][edge] = Some(2 * bid);
                    upright = lattice.across(at)[edge].map(|t| lattice.upright[tiling.tiles[t]]);
                }
            }
        }
        let step = |&(x1, x2): &(usize, usize)| {
            let Some(before) = x1.checked_sub(1) else {
                let from = x2.checked_sub(1).map(|below| lattice.point((0, below)));
                let gain = from.and_then(|from| chains[from][1]).map(|w1| w1 + 1);
                return Step { from, gain, exchange: None };
            };
            let from = lattice.point((before, x2));
            let (gain, exchange) = match chains[from] {
                [None, Some(vertical), Some(w1)] => (Some(vertical + 1), Some([w1, w1 + 1])),
                [horizontal, ..] => (horizontal, None),
            };
            Step { from: Some(from), gain, exchange }
        };
        let variables = bid_of.iter().max().map_or(0, |last| 2 * last + 2);
        Form { variables, steps: lattice.points.iter().map(step).collect() }
    }

    /// The table's values.
    pub fn apply<T: Scalar>(&self, variables: &[T]) -> Vec<T> {
        let mut values: Vec<T> = Vec::with_capacity(self.steps.len());
        for step in &self.steps {
            let mut rise = step.gain.map_or_else(T::default, |gain| variables[gain].clone());
            if let Some([plus, minus]) = step.exchange {
                rise += &variables[plus];
                rise -= &variables[minus];
            }
            if let Some(from) = step.from {
                rise += &values[from];
            }
            values.push(rise);
        }
        values
    }

    /// The coefficients on the variables of a sum of values.
    pub fn coefficients(&self, sum: impl Iterator<Item = (usize, f64)>) -> Vec<f64> {
        let mut coefficients = vec![0.0; self.variables];
        for (point, factor) in sum {
            for at in std::iter::successors(Some(point), |&at| self.steps[at].from) {
                for (variable, sign) in self.steps[at].terms() {
                    coefficients[variable] += sign * factor;
                }
            }
        }
        coefficients
    }
}
