//! From a file to a table or bids: its cells are found, and then their layout.

use std::io::{Read, Seek};

use num_rational::BigRational;

use super::advice::with_tried_advice;
use super::cells::source::{self, Source};
use super::context::{Context, Reading};
use super::error::ReadError;
use super::layout::values::Values;
use super::listed::{BidFileKind, Listed};
use super::number::Evaluator;
use super::options::ReadOptions;
use super::plan::Plan;
use super::saturate::saturate;
use super::words::header::LONG;
use super::{cells, json, layout, row};
use crate::model::bid::BidList;
use crate::model::domain::DomainKind;
use crate::model::limits::{LimitError, past_max_phi, room_for};
use crate::model::message::{Setting, message};
use crate::model::naming::Naming;
use crate::model::number::Number;
use crate::model::partial::PartialTable;
use crate::model::table::Table;
use crate::model::words::counted;

/// Reads a table on any domain: a grid or a long table, in text, a workbook or a bracket list.
///
/// Text is streamed, so a file takes no memory beyond its values.
pub(crate) fn table(
    input: &mut dyn source::Input,
    options: &ReadOptions,
) -> Result<Reading<Table>, ReadError> {
    let mut source = Source::open(input)?;
    with_tried_advice(options, &mut |options| values(&mut source, options, Plan::default()))?
        .then(|(table, naming)| Ok(Table::new(table.domain, table.values).named(naming)))
}

/// Any set of bundles with their values, in no particular order. Each bundle counts lots.
pub(crate) struct Points {
    pub goods: usize,
    pub entries: Vec<(Vec<usize>, Number)>,
    pub naming: Naming,
}

/// Reads a table that may have gaps. A complete one is read as by [`table`]. But the quantities
/// 0, 2, 4 of a long table may be gaps as well as lots, so its lots come only from the options.
pub(crate) fn points(
    input: &mut dyn source::Input,
    options: &ReadOptions,
) -> Result<Reading<Points>, ReadError> {
    let mut source = Source::open(input)?;
    let reading = with_tried_advice(options, &mut |options| {
        let with_gaps = Plan { allows_gaps: true, ..Plan::default() };
        match values(&mut source, options, Plan::default()) {
            Ok(whole) if options.lots.is_none() && whole.value.1.lots().is_some() => {
                values(&mut source, options, with_gaps).or(Ok(whole))
            }
            whole => whole.or_else(|_| values(&mut source, options, with_gaps)),
        }
    });
    reading?.then(|(Values { domain, values, bundles }, naming)| {
        PartialTable::room_for(values.len(), domain.goods())?;
        let bundles = bundles.unwrap_or_else(|| domain.points().collect());
        Ok(Points {
            goods: domain.goods(),
            entries: bundles.into_iter().zip(values).collect(),
            naming,
        })
    })
}

/// Makes passes over the file until one reads it, or no plan is left.
fn values(
    source: &mut Source,
    options: &ReadOptions,
    plan: Plan,
) -> Result<Reading<(Values, Naming)>, ReadError> {
    if let Some(phi) = options.phi.filter(|phi| *phi > options.max_phi) {
        return Err(ReadError::new(past_max_phi(Setting::Phi.number(phi), options.max_phi)));
    }
    let options =
        &ReadOptions { rectangle: options.rectangle || options.saturate, ..options.clone() };
    let (mut context, mut plans) = (Context::new(options, plan, source.note()), Vec::new());
    let mut best_error = None;
    let mut table = loop {
        let error = match cells::read(source, &LONG, &mut context, layout::table) {
            Ok(table) => break table,
            Err(error) => best_error.filter(|_| !context.plan.explains).unwrap_or(error),
        };
        plans.append(&mut context.next_plans);
        let Some(plan) = plans.pop() else { return Err(error) };
        (context, best_error) = (Context::new(options, plan, source.note()), Some(error));
    };
    let (domain, is_full) = (&table.domain, table.bundles.is_none());
    if is_full && domain.phi() > options.max_phi {
        return Err(ReadError::new(past_max_phi(domain.to_string(), options.max_phi)));
    } else if is_full
        && domain.kind() != DomainKind::Triangle
        && domain.count() > options.max_values
    {
        return Err(LimitError::Values { found: domain.count(), limit: options.max_values }.into());
    }
    let has_bidder = options.bidder.is_some() || options.bidder_name.is_some();
    context.warn_if_unused(has_bidder, Setting::Bidder, "this is a table");
    let naming = context.naming(domain.goods())?;
    if swaps(domain.goods(), options)? {
        table.transpose()?;
    }
    if options.saturate {
        saturate(&mut table, &mut context)?;
    }
    table.values.shrink_to_fit();
    context.finish(&mut table.values)?.then(|()| Ok((table, naming)))
}

/// Reads bids as they are listed: the columns w1, …, wn and supply, or product-mix JSON. The bids of
/// all bidders are joined, unless the options pick one.
pub fn read_any_bids(
    mut input: impl Read + Seek,
    options: &ReadOptions,
) -> Result<Reading<BidList>, ReadError> {
    let mut reading = bid_file(&mut input, options, BidFileKind::Bids)?;
    if let bidders @ 2.. = reading.value.bidders.len() {
        reading.notes.push(format!("the bids of {bidders} bidders joined"));
    }
    reading.then(|list| Ok(list.joined()))
}

/// Reads bids or offers with their bidders, in the order of the file and with nothing merged.
pub(crate) fn bid_file(
    input: &mut dyn source::Input,
    options: &ReadOptions,
    kind: BidFileKind,
) -> Result<Reading<Listed>, ReadError> {
    let mut source = Source::open(input)?;
    with_tried_advice(options, &mut |options| listed(&mut source, options, kind))
}

fn listed(
    source: &mut Source,
    options: &ReadOptions,
    kind: BidFileKind,
) -> Result<Reading<Listed>, ReadError> {
    let mut context = Context::new(options, Plan::default(), source.note());
    let is_auction = |text: &String| text.contains("\"bidlists\"") || text.contains("\"goods\"");
    let mut list =
        match source.object()?.filter(|text| is_auction(text) && kind != BidFileKind::Offers) {
            Some(text) => json::product_mix::read(kind, &text, &mut context)?,
            None => cells::read(source, kind.names(), &mut context, |rows, context| {
                layout::bids(kind, rows, context)
            })?,
        };
    for (is_given, setting) in [
        (options.phi.is_some(), Setting::Phi),
        (options.rectangle, Setting::Rectangle),
        (options.saturate, Setting::Saturate),
    ] {
        context.warn_if_unused(is_given, setting, "this is not a table");
    }
    // Bids that may have blanks, and offers, are never made into a table.
    let (usual, makes_no_table) = (ReadOptions::default(), kind != BidFileKind::Bids);
    for (is_changed, setting) in [
        (options.max_phi != usual.max_phi, Setting::MaxPhi),
        (options.max_values != usual.max_values, Setting::MaxValues),
    ] {
        context.warn_if_unused(is_changed && makes_no_table, setting, "no table is made");
    }
    list.naming = context.naming(list.goods)?;
    if swaps(list.goods, options)? {
        list.weights.chunks_mut(2).for_each(<[_]>::reverse);
        list.blanks.chunks_mut(2).for_each(<[_]>::reverse);
        list.supply.iter_mut().flatten().for_each(|supply| supply.reverse());
    }
    // Each weight is copied into a big rational, and those are merged.
    room_for(175 * list.weights.len() + context.numbers.evaluator.tally.bytes())?;
    let reading = context.finish(&mut list.weights)?;
    if list.has_unit_prices {
        list.weights.iter_mut().for_each(|weight| *weight = &*weight * list.naming.lot(1));
    }
    reading.then(|()| Ok(list))
}

fn swaps(goods: usize, options: &ReadOptions) -> Result<bool, ReadError> {
    match options.transpose && goods != 2 {
        true => Err(ReadError::new(message!(
            "found ",
            counted(goods, "good"),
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
