//! `cells`.

use super::document::Document;
use super::error::Error;
use super::input::Valuation;
use super::report::Report;
use crate::auction::two_goods;
use crate::decide::bids::concave;
use crate::decide::cells::CellList;
use crate::format::stream_cells;
use crate::format::write::columns::Columns;
use crate::format::write::listed_cells;
use crate::model::bid::BidList;
use crate::model::cell::ListedCell;
use crate::model::limits::Limits;
use crate::model::triangle::Triangle;
use crate::model::triangle::cell::Cell;
use crate::recognize::triangle::concave::{Concave, for_each_cell};

/// The cells of a valuation. Those of a triangle are found only as they are asked for.
#[derive(Clone, Debug)]
pub struct Cells(Of);

#[derive(Clone, Debug)]
enum Of {
    /// It is concave.
    Triangle(Triangle),
    /// They are valid, merged and in two goods.
    Bids(BidList),
    Listed(CellList),
}

/// The cells of a concave table, or of bids. `max_cells` limits their number.
///
/// A *cell* is the set of bundles that are demanded at one price, its *slope*, when that set has
/// full dimension. For bids in other than two goods, their table is made first.
pub fn cells(valuation: Valuation, limits: &Limits) -> Result<Report<Cells>, Error> {
    match valuation {
        Valuation::Table(table) => table.run_within(limits, |remarks| {
            remarks.warn_of_noise(table);
            let Some(triangle) = table.value.as_triangle() else {
                return Ok(Cells(Of::Listed(CellList::of(&table.value, limits)?)));
            };
            drop(concave(&triangle)?.cells_within(limits)?);
            Ok(Cells(Of::Triangle(triangle)))
        }),
        Valuation::Bids(bids) => bids.run(|_| {
            let valid = bids.valid()?;
            if bids.value.goods() != 2 {
                let table = valid.table(limits)?;
                let list = limits.bound_steps(table.values(), || CellList::of(&table, limits))?;
                return Ok(Cells(Of::Listed(list)));
            }
            drop(two_goods::cells_within(valid.list(), limits)?);
            Ok(Cells(Of::Bids(valid.list().clone())))
        }),
    }
}

/// Cells in the form that suits their shape, sorted by slope.
pub enum CellForm<'a> {
    /// In two goods with no caps, each cell is a hexagon and is given by its bounds.
    Hexagons(Box<dyn Iterator<Item = Cell> + 'a>),
    /// Any other cell is given by its bundles.
    Listed(&'a [ListedCell]),
}

impl Cells {
    /// The cells themselves.
    pub fn form(&self) -> CellForm<'_> {
        match &self.0 {
            Of::Triangle(triangle) => {
                CellForm::Hexagons(Box::new(Concave::known(triangle).iter_cells()))
            }
            Of::Bids(bids) => CellForm::Hexagons(Box::new(two_goods::cells(bids))),
            Of::Listed(list) => CellForm::Listed(&list.cells),
        }
    }

    /// The cells as one line of JSON.
    pub fn json(&self) -> Document<'_> {
        Document::new(|out| match self.form() {
            CellForm::Hexagons(cells) => stream_cells(out, cells),
            CellForm::Listed(cells) => listed_cells::write(out, cells),
        })
    }

    /// The cells in columns, for people.
    pub fn text(&self) -> Document<'_> {
        // Columns need their widths first, so the cells are found twice.
        let mut columns = Columns::default();
        match &self.0 {
            Of::Triangle(triangle) => {
                let concave = Concave::known(triangle);
                for_each_cell(concave, |slope, bounds| {
                    columns.fit(&Cell::new(&slope.map(Clone::clone), bounds));
                });
                Document::new(move |out| {
                    columns.write(out, triangle.phi() as i128, concave.iter_cells())
                })
            }
            Of::Bids(bids) => {
                two_goods::cells(bids).for_each(|cell| columns.fit(&cell));
                Document::new(move |out| columns.write(out, bids.total(), two_goods::cells(bids)))
            }
            Of::Listed(list) => Document::of(list),
        }
    }
}
