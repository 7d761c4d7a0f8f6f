//! How far the bundles of a table reach, and so which domain they must fill.

use super::points::Points;
use crate::format::error::{ReadError, Result, full_block};
use crate::format::lots::in_units;
use crate::format::number::lookalike::cause;
use crate::format::options::ReadOptions;
use crate::format::row::{Place, Row};
use crate::model::domain::Domain;
use crate::model::message::{Setting, message};
use crate::model::number::Number;
use crate::model::words::tuple;

/// What the bundles so far show of the size of the table.
#[derive(Default)]
pub(super) struct Extent {
    /// The lot of each good, if that is known. Until it is, every lot is taken to be one unit.
    pub lots: Option<Vec<Number>>,
    /// The first of the bundles with the most units, that number of units, and its row.
    pub farthest: (Vec<usize>, usize, Place),
    /// The largest of each coordinate, among the bundles with a value.
    pub caps: Vec<usize>,
    /// Of the bundles with no value: the least number of units, and the largest coordinate. Each
    /// comes with the error to report if the table needs that value.
    nearest_blank: Option<(usize, ReadError)>,
    widest_blank: Option<(usize, ReadError)>,
}

impl Extent {
    pub fn new(goods: usize) -> Extent {
        let farthest = (vec![0; goods], 0, Place::default());
        Extent { farthest, caps: vec![0; goods], ..Extent::default() }
    }

    /// Records that the bundle `x`, of `sum` units, has a missing value in this cell.
    pub fn add_blank(&mut self, x: &[usize], sum: usize, row: &Row, column: usize) {
        let hole = || row.error(column, cause(row.cell(column)));
        let side = x.iter().copied().max().unwrap_or(0);
        if self.nearest_blank.as_ref().is_none_or(|(least, _)| sum < *least) {
            self.nearest_blank = Some((sum, hole()));
        }
        if self.widest_blank.as_ref().is_none_or(|(most, _)| side > *most) {
            self.widest_blank = Some((side, hole()));
        }
    }

    /// A bundle as the file gives it, for a message.
    pub fn shown(&self, x: &[usize]) -> String {
        let lot = |good: usize| self.lots.as_ref().map_or(Number::ONE, |lots| lots[good].clone());
        tuple(x.iter().enumerate().map(|(good, lots)| in_units(*lots, &lot(good))))
    }

    /// The domain that the bundles fill.
    pub fn domain(&self, points: &Points, options: &ReadOptions) -> Result<Domain> {
        let (goods, phi) = (self.caps.len(), options.phi.unwrap_or(self.farthest.1));
        let fills = |domain: &Domain| domain.count() == points.len();
        let capped = Domain::capped(&self.caps, phi);
        let has_far_corner = options.phi.is_none() && phi == self.caps.iter().sum::<usize>();
        let domain = match capped.clone() {
            _ if options.rectangle && goods == 1 => {
                let cause = message!("found 1 good, expected two or more for ", Setting::Rectangle);
                return Err(ReadError::new(cause));
            }
            capped if options.rectangle => capped?,
            Ok(capped) if has_far_corner => capped,
            _ => Domain::uncapped(goods, phi),
        };
        // Bundles with no value may pad the table to a square or a cube. Any other such bundle is a
        // hole in the table, or in a larger one.
        let side =
            self.caps.iter().copied().fold(if domain.is_capped() { 0 } else { phi }, usize::max);
        let is_padding =
            |sum: usize| sum > phi || domain.is_capped() && sum > side && fills(&domain);
        let hole = match (&self.nearest_blank, &self.widest_blank) {
            _ if options.rectangle => None,
            (Some((sum, hole)), _) if !is_padding(*sum) => Some(hole),
            (_, Some((widest, hole))) if *widest > side => Some(hole),
            _ => None,
        };
        let missing = domain.points().take_while(|_| !fills(&domain)).find(|x| !points.has(x));
        let error = match (hole, missing) {
            (Some(hole), _) => hole.clone(),
            (None, Some(x)) => self.missing(&x, &domain, options),
            (None, None) => {
                return Ok(
                    Domain::capped(domain.caps(), phi).or_else(|_| Domain::simplex(goods, phi))?
                );
            }
        };
        if capped.is_ok_and(|capped| capped.is_capped() && fills(&capped)) {
            let kind = if goods == 2 { "rectangle" } else { "box" };
            let condition = format!("if it is a {kind} without its far corner");
            return Err(error.offer(condition, Setting::Rectangle.on()));
        }
        Err(with_advice_on_gaps(error))
    }

    /// The error for a bundle of the domain that the file does not list.
    fn missing(&self, x: &[usize], domain: &Domain, options: &ReadOptions) -> ReadError {
        let (farthest, _, place) = &self.farthest;
        let (x, farthest, phi) = (self.shown(x), self.shown(farthest), domain.phi());
        let missing = format!("found no value for the point {x}, expected every point with");
        let lots = if self.lots.is_some() { " lots" } else { "" };
        let within = format!("{missing} a sum of at most {phi}{lots}");
        match options.phi {
            _ if domain.is_capped() => ReadError::new(format!("{missing} {domain}")),
            Some(_) => ReadError::new(message!("{within}, as ", Setting::Phi, " asks")),
            None => place.error(format!("{within}, since this row has {farthest}")),
        }
    }
}

/// For an error that comes of bundles which the file leaves out, perhaps on purpose.
pub(super) fn with_advice_on_gaps(error: ReadError) -> ReadError {
    error.advise(message!("if only some bundles have values, use fit ", Setting::Partial.on()))
}

/// Refuses a square or a cube with only zeros beyond the simplex, as a pivot that is filled with
/// zeros has. A table of nothing but zeros is a yes on either reading, so it is taken whole.
pub(super) fn reject_if_padded_with_zeros(domain: &Domain, values: &[Number]) -> Result<()> {
    let side = domain.caps()[0];
    let is_cube = domain.is_capped() && domain.caps().iter().all(|cap| *cap == side);
    let is_padded = |(x, value): (Vec<usize>, &Number)| {
        x.iter().sum::<usize>() <= side || *value == Number::ZERO
    };
    let is_blank = || values.iter().all(|value| *value == Number::ZERO);
    if is_cube && !is_blank() && domain.points().zip(values).all(is_padded) {
        let kind = if domain.goods() == 2 { "square" } else { "box" };
        let found = format!("a full {kind} of points up to {}", tuple(domain.caps()));
        return Err(full_block(&found, side));
    }
    Ok(())
}
