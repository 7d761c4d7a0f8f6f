//! Long tables: one point a row, in any order.

use super::header::Header;
use super::points::Points;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, full_block};
use crate::format::layout::values::Values;
use crate::format::number::lookalike::{cause, is_missing};
use crate::format::options::ReadOptions;
use crate::format::row::{Place, Row};
use crate::format::rows::Queue;
use crate::format::words::prose::Summary;
use crate::model::domain::Domain;
use crate::model::limits::{LimitError, past_max_phi};
use crate::model::message::{Setting, message};
use crate::model::number::Number;
use crate::model::words::tuple;

struct Long {
    points: Points,
    /// The point in the last row, which also fills the blanks that pandas leaves in an index.
    point: Vec<usize>,
    /// The first point with the largest sum.
    farthest: (Vec<usize>, usize, Place),
    /// The largest of each coordinate, among the points with a value.
    caps: Vec<usize>,
    /// Of the points with no value: the one with the least sum, and the one farthest along an axis,
    /// each with the error that it is a hole.
    nearest_blank: Option<(usize, ReadError)>,
    widest_blank: Option<(usize, ReadError)>,
    /// Whether `--phi` has left out any point.
    cropped: bool,
}

pub(crate) fn read(mut header: Header, rows: &mut Queue, context: &mut Context) -> Result<Values> {
    let goods = header.goods();
    Domain::simplex(goods, 1)?;
    let mut long = Long {
        points: Points::new(goods),
        point: Vec::new(),
        farthest: (vec![0; goods], 0, Place::default()),
        caps: vec![0; goods],
        nearest_blank: None,
        widest_blank: None,
        cropped: false,
    };
    header.for_each(rows, context, |header, row, last, context| {
        let located = long.locate(header, row, context);
        // No last point lies beyond all the others along every axis.
        if last
            && header.summary(row) == Summary::Labelled
            && (located.is_err()
                || goods > 1 && long.point.iter().zip(&long.caps).all(|(x, cap)| x > cap))
        {
            context.notes.push(format!("{} left out as a total", row.place));
            return Ok(());
        }
        long.add(located?, header, row, context)
    })?;
    let domain = long.domain(context.options)?;
    if long.cropped {
        let sum = if goods == 2 { "x1 + x2" } else { "a sum" };
        let caution = if goods == 2 { "" } else { ", which can change the verdict" };
        context.notes.push(format!("points with {sum} > {} left out{caution}", domain.phi()));
    }
    let values = long.points.arrange(&domain)?;
    if domain.is_capped() && domain.caps()[0] == domain.caps()[1] && !context.options.rectangle {
        // As a pivot that was filled with zeros.
        let side = long.caps[0];
        let mut beyond =
            values.iter().enumerate().filter(|(at, _)| at / (side + 1) + at % (side + 1) > side);
        if beyond.all(|(_, value)| *value == Number::ZERO) {
            return Err(full_block(
                &format!("a full square of points up to ({side}, {side})"),
                side,
            ));
        }
    }
    Ok(Values { domain, values })
}

impl Long {
    /// Reads the row's point, and returns the sum of its coordinates.
    fn locate(&mut self, header: &Header, row: &Row, context: &mut Context) -> Result<usize> {
        let (columns, mut sum) = (&header.columns[..header.goods()], 0usize);
        for (good, &column) in columns.iter().enumerate() {
            let is_outer = || columns.iter().any(|other| *other > column);
            if good >= self.point.len() || !row.bytes(column).is_empty() || !is_outer() {
                let units = context.numbers.whole(row, column, format_args!("x{}", good + 1))?;
                if units < 0 {
                    let message = format!("found x{} = {units}, expected at least 0", good + 1);
                    return Err(row.error(column, message));
                }
                self.point.resize(self.point.len().max(good + 1), 0);
                self.point[good] = units.try_into().unwrap_or(usize::MAX);
            }
            sum = sum.saturating_add(self.point[good]);
        }
        Ok(sum)
    }

    fn add(&mut self, sum: usize, header: &Header, row: &Row, context: &mut Context) -> Result<()> {
        let (options, x) = (context.options, &self.point);
        let (first, column) = (header.columns[0], header.columns[x.len()]);
        if options.phi.is_some_and(|phi| sum > phi) {
            self.cropped = true;
            return Ok(());
        }
        if is_missing(row.cell(column)) {
            let hole = || row.error(column, cause(row.cell(column)));
            let side = x.iter().copied().max().unwrap_or(0);
            if self.nearest_blank.as_ref().is_none_or(|(least, _)| sum < *least) {
                self.nearest_blank = Some((sum, hole()));
            }
            if self.widest_blank.as_ref().is_none_or(|(most, _)| side > *most) {
                self.widest_blank = Some((side, hole()));
            }
            return Ok(());
        }
        if sum > self.farthest.1 {
            if sum > options.max_phi {
                let found = format!("the point {}", tuple(x));
                return Err(row.error(first, past_max_phi(found, options.max_phi)));
            }
            let (found, limit) = (Domain::simplex(x.len(), sum)?.count(), options.max_values);
            if x.len() != 2 && found > limit {
                return Err(row.error(first, LimitError::Values { found, limit }.message()));
            }
            self.points.extend_to(sum).map_err(|error| row.error(first, error.to_string()))?;
            self.farthest = (x.clone(), sum, row.place);
        }
        if self.points.has(x) {
            let message = format!("found the point {} again, expected each point once", tuple(x));
            return Err(row.error(first, message));
        }
        self.caps.iter_mut().zip(x).for_each(|(cap, units)| *cap = (*cap).max(*units));
        self.points
            .insert(x, context.numbers.read(row, column)?)
            .map_err(|error| row.place.error(error.message()))
    }

    /// The domain that the points fill.
    fn domain(&self, options: &ReadOptions) -> Result<Domain> {
        let (farthest, sum, place) = &self.farthest;
        let (goods, phi) = (self.caps.len(), options.phi.unwrap_or(*sum));
        let fills = |domain: &Domain| domain.count() == self.points.len();
        let rectangle =
            <[usize; 2]>::try_from(&self.caps[..]).map(|caps| Domain::capped(&caps, phi));
        let is_full =
            |domain: &Domain| domain.phi() == self.caps[0] + self.caps[1] && options.phi.is_none();
        let domain = match rectangle.clone() {
            Ok(domain) if options.rectangle => domain?,
            Err(_) if options.rectangle => {
                return Err(ReadError::new(message!(
                    "found {goods} goods, expected two for ",
                    Setting::Rectangle
                )));
            }
            Ok(Ok(domain)) if is_full(&domain) => domain,
            _ => Domain::uncapped(goods, phi),
        };
        // Points with no value may fill the box around the table. Any other is a hole in it, or in
        // a larger one.
        let side = self.caps.iter().copied().max().unwrap_or(0).max(if domain.is_capped() {
            0
        } else {
            phi
        });
        match (&self.nearest_blank, &self.widest_blank) {
            _ if options.rectangle => {}
            (Some((sum, hole)), _)
                if *sum <= phi && !(domain.is_capped() && *sum > side && fills(&domain)) =>
            {
                return Err(hole.clone());
            }
            (_, Some((widest, hole))) if *widest > side => return Err(hole.clone()),
            _ => {}
        }
        let Some(x) = domain.points().take_while(|_| !fills(&domain)).find(|x| !self.points.has(x))
        else {
            return Ok(Domain::simplex(goods, phi).map(|_| domain)?);
        };
        let missing = format!("found no value for the point {}", tuple(x));
        let error = match (domain.is_capped(), options.phi) {
            (true, _) => ReadError::new(format!("{missing}, expected every point with {domain}")),
            (false, Some(_)) => ReadError::new(message!("{missing}, expected every point with a sum of at most {phi}, as ", Setting::Phi, " asks")),
            (false, None) => place.error(format!(
                "{missing}, expected every point with a sum of at most {phi}, since this row has {}",
                tuple(farthest)
            )),
        };
        Err(match rectangle {
            Ok(Ok(cut)) if fills(&cut) => error.advise(message!(
                "if it is a rectangle without its far corner, pass ",
                Setting::Rectangle.on()
            )),
            _ => error,
        })
    }
}
