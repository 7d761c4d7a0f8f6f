//! From a file to a table or bids: its cells are found, and then their layout.

use std::io::{Read, Seek};

use num_rational::BigRational;

use super::cells::source::{self, Source};
use super::context::{Context, Reading};
use super::error::{ReadError, count};
use super::listed::Listed;
use super::number::Evaluator;
use super::options::ReadOptions;
use super::words::names::{BIDS, LONG};
use super::{cells, json, layout, row};
use crate::model::bid::BidList;
use crate::model::domain::DomainKind;
use crate::model::limits::{LimitError, past_max_phi, room_for};
use crate::model::message::{Setting, message};
use crate::model::table::Table;

/// Reads a table on any domain: a grid or a long table, in text, a workbook or a bracket list.
///
/// Text is streamed, so a file takes no memory beyond its values.
pub(crate) fn table(
    input: &mut dyn source::Input,
    options: &ReadOptions,
) -> Result<Reading<Table>, ReadError> {
    if let Some(phi) = options.phi.filter(|phi| *phi > options.max_phi) {
        return Err(ReadError::new(past_max_phi(Setting::Phi.number(phi), options.max_phi)));
    }
    let mut context = Context::new(options);
    let mut source = Source::open(input, &mut context.notes)?;
    let mut table = cells::read(&mut source, &LONG, &mut context, layout::table)?;
    let domain = &table.domain;
    if domain.phi() > options.max_phi {
        return Err(ReadError::new(past_max_phi(domain.to_string(), options.max_phi)));
    } else if domain.kind() != DomainKind::Triangle && domain.count() > options.max_values {
        return Err(LimitError::Values { found: domain.count(), limit: options.max_values }.into());
    }
    if swaps(domain.goods(), options)? {
        table.transpose()?;
    }
    table.values.shrink_to_fit();
    context.finish(&mut table.values)?.then(|()| Ok(Table::new(table.domain, table.values)))
}

/// Reads bids as they are listed: the columns w1, …, wn and supply, or product-mix JSON, whose
/// bidders are joined unless the options pick one.
pub fn read_any_bids(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<BidList>, ReadError> {
    let mut reading = bids_from(&mut input, options)?;
    if let bidders @ 2.. = reading.value.bidders.len() {
        reading.notes.push(format!("the bids of {bidders} bidders joined"));
    }
    reading.then(|list| Ok(BidList::from_parts(list.goods, list.weights, list.supplies)))
}

/// Reads one list of bids for each bidder of a product-mix file, the empty ones too.
///
/// Any other file has one bidder, and so has one from which the options pick.
pub fn read_bidders(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<Vec<BidList>>, ReadError> {
    bids_from(&mut input, options)?.then(|Listed { goods, weights, supplies, bidders }| {
        let (mut weights, mut supplies) = (weights.into_iter(), supplies.into_iter());
        let list = |bids| {
            let weights = weights.by_ref().take(bids * goods).collect();
            BidList::from_parts(goods, weights, supplies.by_ref().take(bids).collect())
        };
        Ok(bidders.into_iter().map(list).collect())
    })
}

fn bids_from(
    input: &mut dyn source::Input,
    options: &ReadOptions,
) -> Result<Reading<Listed>, ReadError> {
    let mut context = Context::new(options);
    let mut source = Source::open(input, &mut context.notes)?;
    let object = source.object()?;
    let mut list =
        match object.filter(|text| text.contains("\"bidlists\"") || text.contains("\"goods\"")) {
            Some(text) => json::product_mix::read(&text, &mut context)?,
            None => cells::read(&mut source, &BIDS, &mut context, layout::bids)?,
        };
    if swaps(list.goods, options)? {
        list.weights.chunks_mut(2).for_each(<[_]>::reverse);
    }
    // Each weight is copied into a big rational, and those are merged.
    room_for(175 * list.weights.len() + context.numbers.evaluator.tally.bytes())?;
    context.finish(&mut list.weights)?.then(|()| Ok(list))
}

fn swaps(goods: usize, options: &ReadOptions) -> Result<bool, ReadError> {
    match options.transpose && goods != 2 {
        true => Err(ReadError::new(message!(
            "found ",
            count(goods, "good"),
            ", expected two for ",
            Setting::Transpose,
            " to swap"
        ))),
        false => Ok(options.transpose),
    }
}

/// Reads one number, such as `-3/4` or `1.5e-3`. Of the options only `max_digits` counts.
pub fn read_number(text: &str, options: &ReadOptions) -> Result<BigRational, ReadError> {
    let number = Evaluator::new(options.max_digits).plain(text.trim_matches(row::is_space));
    Ok(number.map_err(ReadError::new)?.to_rational())
}
