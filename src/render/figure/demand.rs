//! What is demanded at each pair of prices, in exact numbers and in lots.

use std::collections::BTreeMap;

use super::tiles::{Tile, caps, for_each_tile};
use crate::auction::two_goods;
use crate::model::bid::BidList;
use crate::model::number::Number;
use crate::model::table::Table;
use crate::render::{RenderError, at_most};

/// More bids than this blacken the page.
const MOST_BIDS: usize = 1_000;

/// With more cells than this, the regions are too small to be worth finding.
const MOST_CELLS: usize = 3_000;

/// The plane of prices, cut into the regions in which one bundle is demanded.
pub(super) struct DemandMap {
    /// The cells at whose slope there is a bid, or where a line starts or ends.
    pub(super) corners: Vec<Corner>,
    /// The bundles that are demanded alone at some prices. It is empty if they are too many.
    pub(super) regions: BTreeMap<[i128; 2], Prices>,
    pub(super) is_capped: bool,
}

/// A price at which lines between regions meet.
pub(super) struct Corner {
    pub(super) price: [Number; 2],
    /// The supply of the bid here, or 0.
    pub(super) supply: i128,
    /// How much of that supply is due to a line that comes from far below, and from far to the
    /// left. There are such lines only where a cap holds demand back.
    pub(super) on_caps: [i128; 2],
}

/// The least and the greatest p1, p2 and p1 − p2 in a region. `None` is no bound.
pub(super) type Prices = [[Option<Number>; 2]; 3];

impl DemandMap {
    /// For valid bids in two goods. The work does not depend on their quantities.
    pub(super) fn of_bids(bids: &BidList) -> Result<DemandMap, RenderError> {
        at_most(MOST_BIDS, bids.entries().len(), "bids")?;
        let corner = |(price, supply)| Corner { price, supply, on_caps: [0; 2] };
        let caps = [bids.total(); 2];
        let cells = two_goods::cells(bids).take(MOST_CELLS + 1);
        let tiles = cells.map(|cell| Tile::new(cell.slope().numbers(), cell.bounds(), caps));
        Ok(DemandMap {
            corners: bids.pairs().map(corner).collect(),
            regions: regions(&tiles.collect::<Vec<_>>(), caps, bids.total()),
            is_capped: false,
        })
    }

    /// The demand of the table itself, which keeps within its caps.
    pub(super) fn of_table(table: &Table) -> Result<DemandMap, RenderError> {
        if *table.origin() != Number::ZERO {
            return Err(RenderError::WrongOrigin);
        }
        let (mut tiles, mut corners, mut count) = (Vec::new(), Vec::new(), 0);
        let concave = for_each_tile(table, |tile| {
            if tile.supply() != 0 || tile.on_caps != [0; 2] {
                count += 1;
                if count <= MOST_BIDS {
                    let (price, supply) = (tile.slope.clone(), tile.supply());
                    corners.push(Corner { price, supply, on_caps: tile.on_caps });
                }
            }
            if tiles.len() <= MOST_CELLS {
                tiles.push(tile);
            }
        });
        concave.map_err(RenderError::NotConcave)?;
        at_most(MOST_BIDS, count, "bids")?;
        corners.sort_unstable_by(|a, b| a.price.cmp(&b.price));
        let regions = regions(&tiles, caps(table), table.domain().phi() as i128);
        Ok(DemandMap { corners, regions, is_capped: table.domain().is_capped() })
    }
}

/// A bundle's region has a corner at the slope of each cell that has the bundle as a corner. If the
/// bundle is on the border of the table, the region also runs off without end.
fn regions(tiles: &[Tile], caps: [i128; 2], phi: i128) -> BTreeMap<[i128; 2], Prices> {
    let mut slopes: BTreeMap<[i128; 2], Vec<[Number; 3]>> = BTreeMap::new();
    for tile in if tiles.len() <= MOST_CELLS { tiles } else { &[] } {
        let [p1, p2] = &tile.slope;
        for bundle in tile.corners() {
            slopes.entry(bundle).or_default().push([p1.clone(), p2.clone(), p1 - p2]);
        }
    }
    let region = |(bundle @ [x1, x2], slopes): ([i128; 2], Vec<[Number; 3]>)| {
        let (more1, more2, room) = (x1 < caps[0], x2 < caps[1], x1 + x2 < phi);
        // A price is bounded on one side if the bidder could react by a step that way.
        let bounded =
            [[more1 && room, x1 > 0], [more2 && room, x2 > 0], [more1 && x2 > 0, more2 && x1 > 0]];
        let range = |i: usize| {
            let all = slopes.iter().map(|slope| slope[i].clone());
            [all.clone().min().filter(|_| bounded[i][0]), all.max().filter(|_| bounded[i][1])]
        };
        (bundle, [0, 1, 2].map(range))
    };
    slopes.into_iter().map(region).collect()
}
