//! Long tables: one point a row, in any order.

use super::error::{ReadError, Result, past_max_phi};
use super::header::Header;
use super::number::lookalike::{cause, is_missing};
use super::row::{Place, Row, Rows};
use super::{Context, Triangle};
use crate::model::number::Number;
use crate::model::table::{Point, TableError, points, row_start};

/// The points read so far, in the order of the file.
#[derive(Default)]
struct Points {
    values: Vec<Number>,
    /// Two bytes a coordinate keep the whole at 20 bytes a value.
    points: Vec<[u16; 2]>,
    /// One bit a point, by [`diagonal_index`].
    seen: Vec<u64>,
    /// The first point with the largest x1 + x2.
    farthest: Option<(Point, Place)>,
    /// Points whose value is marked as missing, with the error that each is inside the triangle.
    blanks: Blanks,
    /// Points that `--phi` leaves out.
    outside: usize,
}

/// Of the points with no value: the one with the least sum, and the one farthest along an axis.
#[derive(Default)]
struct Blanks {
    nearest: Option<(usize, ReadError)>,
    widest: Option<(usize, ReadError)>,
}

/// A numbering of all points that does not depend on Φ.
fn diagonal_index((x1, x2): Point) -> usize {
    (x1 + x2) * (x1 + x2 + 1) / 2 + x2
}

pub(super) fn read(
    header: Header,
    first: Option<Row>,
    rows: &mut dyn Rows,
    context: &mut Context,
) -> Result<Triangle> {
    let (columns, mut points) = (header.columns, Points::default());
    header.for_each(first, rows, |row| points.add(row, columns, context))?;
    points.finish(context)
}

impl Points {
    fn add(&mut self, row: &Row, [c1, c2, value]: [usize; 3], context: &mut Context) -> Result<()> {
        let mut coordinate = |column, name| match context.numbers.whole(row, column, name)? {
            x @ ..0 => Err(row.error(column, format!("found {name} = {x}, expected at least 0"))),
            x => Ok(x),
        };
        let (x1, x2) = (coordinate(c1, "x1")?, coordinate(c2, "x2")?);
        let sum = x1.saturating_add(x2);
        if context.options.phi.is_some_and(|phi| sum > phi as i128) {
            self.outside += 1;
            return Ok(());
        }
        if is_missing(row.cell(value)) {
            self.blanks.add(x1, x2, || row.error(value, cause(row.cell(value))));
            return Ok(());
        }
        if sum > context.options.max_phi as i128 {
            let found = format!("the point ({x1}, {x2})");
            return Err(row.error(c1, past_max_phi(found, context.options.max_phi)));
        }
        if sum >= u16::MAX.into() {
            return Err(row.error(c1, TableError::TooLarge { phi: sum }));
        }
        let point = (x1 as usize, x2 as usize);
        if self.has(point) {
            let message = format!("found the point ({x1}, {x2}) again, expected each point once");
            return Err(row.error(c1, message));
        }
        let index = diagonal_index(point);
        self.seen.resize(self.seen.len().max(index / 64 + 1), 0);
        self.seen[index / 64] |= 1 << (index % 64);
        self.values.push(context.numbers.read(row, value)?);
        self.points.push([x1 as u16, x2 as u16]);
        if self.farthest.is_none_or(|((y1, y2), _)| y1 + y2 < sum as usize) {
            self.farthest = Some((point, row.place));
        }
        Ok(())
    }

    fn has(&self, point: Point) -> bool {
        let index = diagonal_index(point);
        self.seen.get(index / 64).is_some_and(|word| word >> (index % 64) & 1 == 1)
    }

    fn finish(mut self, context: &mut Context) -> Result<Triangle> {
        let ((y1, y2), place) = self.farthest.unwrap_or_default();
        let phi = context.options.phi.unwrap_or(y1 + y2);
        std::mem::take(&mut self.blanks).are_padding(phi)?;
        if let Some((x1, x2)) = points(phi).find(|&point| !self.has(point)) {
            let missing = format!("found no value for the point ({x1}, {x2})");
            let expected = format!("expected every point with x1 + x2 ≤ {phi}");
            return Err(match context.options.phi {
                Some(_) => ReadError::new(format!("{missing}, {expected}, as --phi asks")),
                None if self.is_rectangle((y1, y2)) => ReadError::new(format!(
                    "found a full rectangle of points up to ({y1}, {y2}), expected a triangle; \
                     pass --phi {} or less to take the points with x1 + x2 ≤ Φ",
                    y1.min(y2)
                )),
                None => {
                    place.error(format!("{missing}, {expected}, since this row has ({y1}, {y2})"))
                }
            });
        }
        if self.outside > 0 {
            context.notes.push(format!("points with x1 + x2 > {phi} left out"));
        }
        // Each swap puts one value in its place, with no second copy of the table.
        for at in 0..self.values.len() {
            loop {
                let [x1, x2] = self.points[at].map(usize::from);
                let home = row_start(phi, x2) + x1;
                if home == at {
                    break;
                }
                self.values.swap(at, home);
                self.points.swap(at, home);
            }
        }
        Ok(Triangle { phi, values: self.values })
    }

    fn is_rectangle(&self, (y1, y2): Point) -> bool {
        let within = |&[x1, x2]: &[u16; 2]| usize::from(x1) <= y1 && usize::from(x2) <= y2;
        y1.min(y2) > 0 && self.points.len() == (y1 + 1) * (y2 + 1) && self.points.iter().all(within)
    }
}

impl Blanks {
    fn add(&mut self, x1: i128, x2: i128, error: impl Fn() -> ReadError) {
        let [sum, side] =
            [x1.saturating_add(x2), x1.max(x2)].map(|x| x.try_into().unwrap_or(usize::MAX));
        if self.nearest.as_ref().is_none_or(|(least, _)| sum < *least) {
            self.nearest = Some((sum, error()));
        }
        if self.widest.as_ref().is_none_or(|(most, _)| side > *most) {
            self.widest = Some((side, error()));
        }
    }

    /// They may fill the square around T_Φ. Any other is a hole in this triangle or a larger one.
    fn are_padding(self, phi: usize) -> Result<()> {
        match (self.nearest, self.widest) {
            (Some((sum, error)), _) if sum <= phi => Err(error),
            (_, Some((side, error))) if side > phi => Err(error),
            _ => Ok(()),
        }
    }
}
