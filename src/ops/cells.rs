//! `cells`.

use super::document::Document;
use super::error::Error;
use super::input::Valuation;
use super::report::Report;
use crate::auction::two_goods;
use crate::decide::bids::concave;
use crate::format::stream_cells;
use crate::format::write::columns::Columns;
use crate::model::bid::BidList;
use crate::model::limits::Limits;
use crate::model::triangle::Triangle;
use crate::model::triangle::cell::Cell;
use crate::recognize::triangle::concave::{Concave, for_each_cell};

/// The cells of a valuation. There may be millions, so they are found as they are asked for.
#[derive(Clone, Debug)]
pub struct Cells(Of);

#[derive(Clone, Debug)]
enum Of {
    /// It is concave.
    Triangle(Triangle),
    /// They are valid, merged and in two goods.
    Bids(BidList),
}

/// The cells of a concave triangle, or of bids in two goods. `max_cells` limits their number.
///
/// A *cell* is a two-dimensional set of bundles that are all demanded at one price, its *slope*.
pub fn cells(valuation: Valuation, limits: &Limits) -> Result<Report<Cells>, Error> {
    let refuse = |found| Error::unusable(format!("found {found}, expected two goods with no caps"));
    match valuation {
        Valuation::Table(table) => table.run(|remarks| {
            let domain = table.value.domain();
            let triangle = table
                .value
                .as_triangle()
                .ok_or_else(|| refuse(format!("a table with {domain}")))?;
            remarks.warn_of_noise(table);
            drop(concave(&triangle)?.cells_within(limits)?);
            Ok(Cells(Of::Triangle(triangle)))
        }),
        Valuation::Bids(bids) => bids.run(|_| {
            if bids.value.goods() != 2 {
                return Err(refuse(format!("bids in {} goods", bids.value.goods())));
            }
            let list = bids.valid()?.list().clone();
            drop(two_goods::cells_within(&list, limits)?);
            Ok(Cells(Of::Bids(list)))
        }),
    }
}

impl Cells {
    /// The cells, sorted by slope.
    pub fn iter(&self) -> Box<dyn Iterator<Item = Cell> + '_> {
        match &self.0 {
            Of::Triangle(triangle) => Box::new(Concave::known(triangle).iter_cells()),
            Of::Bids(bids) => Box::new(two_goods::cells(bids)),
        }
    }

    /// The cells as one line of JSON.
    pub fn json(&self) -> Document<'_> {
        Document::new(|out| stream_cells(out, self.iter()))
    }

    /// The cells in columns, for people.
    pub fn text(&self) -> Document<'_> {
        // Columns need their widths first, so the cells are found twice.
        let mut columns = Columns::default();
        let phi = match &self.0 {
            Of::Triangle(triangle) => {
                for_each_cell(Concave::known(triangle), |slope, bounds| {
                    columns.fit(&Cell::new(&slope.map(Clone::clone), bounds));
                });
                triangle.phi() as i128
            }
            Of::Bids(bids) => {
                self.iter().for_each(|cell| columns.fit(&cell));
                bids.total()
            }
        };
        Document::new(move |out| columns.write(out, phi, self.iter()))
    }
}
