//! Tables with the header `bundle,value`, which list the items of each bundle: `{a, b}`, `a b`, `a+b`.

use super::gather::Gatherer;
use super::values::Values;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::plan::Form;
use crate::format::row::Row;
use crate::format::rows::Queue;
use crate::format::words::prose::{is_content, may_be_value};
use crate::model::domain::Domain;
use crate::model::limits::LimitError;
use crate::model::message::{Setting, message};
use crate::model::words::joined;

/// Reads the rows under the header. `bundle` and `value` are the columns that have those names.
pub(super) fn read(
    (bundle, value): (usize, usize),
    rows: &mut Queue,
    context: &mut Context,
) -> Result<Values> {
    let given = context.options.names.as_ref().map(|names| names.0.clone());
    // The number of goods is known only at the end, so the rows are kept until then.
    let (mut names, mut entries) = (Vec::<String>::new(), Vec::new());
    let (mut row, mut are_counts) = (Row::default(), true);
    while rows.read(&mut row)? {
        if !is_content(&row) {
            continue;
        }
        // Without quotes, the commas or spaces inside a bundle spread it over several cells.
        let last = if row.spaced() { row.end() - 1 } else { (row.end() - 1).max(value) };
        let (cells, column) =
            if bundle < value { (0..last, last) } else { (value + 1..row.end(), value) };
        if !row.spaced()
            && row.filled().count() == 1
            && row.cell(bundle).contains(':')
            && !may_be_value(&row, bundle)
        {
            context.remark(row.place, &row.words());
            continue;
        }
        let text = row.words_in(cells);
        are_counts &= text.parse::<u64>().is_ok();
        let mut goods = Vec::new();
        for item in items(&text) {
            goods.push(names.iter().position(|name| name == item).unwrap_or(names.len()));
            names.extend(goods.last().filter(|good| **good == names.len()).map(|_| item.into()));
        }
        if names.len() > MOST_ITEMS {
            if are_counts {
                break;
            }
            let most = Domain::MOST_CAPPED_GOODS;
            let cause = format!("found over {MOST_ITEMS} different items, expected at most {most}");
            return Err(row.error(bundle, cause));
        }
        entries.try_reserve(1).map_err(|_| LimitError::Memory)?;
        entries.push((goods, row.clone(), column));
    }
    if entries.is_empty() {
        return Err(ReadError::new(
            "found only a header, expected bundles and their values under it",
        ));
    } else if are_counts {
        context.fall_back_on(Form::AnyNames, true);
        return Err(ReadError::new("found numbers of units, expected bundles"));
    }
    // If the options name the same items, they give the order of the goods.
    let order = given
        .filter(|given| given.iter().any(|name| names.contains(name)))
        .unwrap_or(names.clone());
    let place = |name: &String| {
        let unknown = || {
            message!("found the item ", quote(name), ", expected only those in ", Setting::Names)
        };
        order.iter().position(|it| it == name).ok_or_else(|| ReadError::new(unknown()))
    };
    let places = names.iter().map(place).collect::<Result<Vec<_>>>()?;
    let mut table = Gatherer::of_counts(order.len(), context)?;
    let legend = joined(order.iter().map(|name| quote(name)), ", ");
    context.found_names(order);
    let gathered = entries.iter().try_for_each(|(goods, row, column)| {
        table.point.fill(0);
        goods.iter().for_each(|good| table.point[places[*good]] += 1);
        table.add(row, bundle, *column, context)
    });
    gathered
        .and_then(|()| table.finish(context))
        .map_err(|error| error.advise(format!("the goods are {legend}")))
}

/// More items than this make no table, even with gaps.
const MOST_ITEMS: usize = 100;

/// The names in a bundle. The empty bundle may be blank, `{}`, `∅` or `set()`.
fn items(bundle: &str) -> impl Iterator<Item = &str> {
    let bundle =
        ["frozenset(", "set("].iter().find_map(|call| bundle.strip_prefix(call)).unwrap_or(bundle);
    let items = bundle.split(|c: char| c.is_whitespace() || "{}[](),;+∅".contains(c));
    items.map(|item| item.trim_matches(['\'', '"'])).filter(|item| !item.is_empty())
}
