//! Which sheet of a workbook is read.

use calamine::{Sheet as Tab, SheetType, SheetVisible};

use super::content::Content;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};
use crate::format::words::header::{HeaderKind, LONG};
use crate::model::message::{Setting, message};
use crate::model::words::joined;

fn is_visible(tab: &Tab) -> bool {
    tab.visible == SheetVisible::Visible
}

fn list<'a>(tabs: impl IntoIterator<Item = &'a Tab>) -> String {
    let name = |tab: &Tab| quote(&tab.name) + if is_visible(tab) { "" } else { " (hidden)" };
    joined(tabs.into_iter().map(name), ", ")
}

/// The sheet that the options choose. If it may be one slice of a table, there is a warning.
pub(super) fn named<'a>(
    tabs: &'a [Tab],
    name: &str,
    kind: &HeaderKind,
    context: &mut Context,
) -> Result<&'a Tab> {
    let chosen = find(tabs, name, context)?;
    // Sheets such as `x3=0` and `x3=1` count the units of one more good.
    let stem = |tab: &'a Tab| tab.name.trim_end_matches(|c: char| c.is_ascii_digit());
    let series = || tabs.iter().filter(|tab| stem(tab) == stem(chosen));
    if kind.letter == LONG.letter
        && series().count() > 1
        && series().any(|tab| tab.name[stem(tab).len()..] == *"0")
    {
        let (read, others) = (list([chosen]), list(series().filter(|tab| *tab != chosen)));
        context.warn(format!("only the sheet {read} is read, and not {others}; {SLICES}"));
    }
    Ok(chosen)
}

const SLICES: &str = "if the sheets are parts of one table, list all of its bundles on one sheet";

/// A sheet by its name or else by its place among all worksheets.
fn find<'a>(tabs: &'a [Tab], wanted: &str, context: &mut Context) -> Result<&'a Tab> {
    let sheets = || tabs.iter().filter(|tab| tab.typ == SheetType::WorkSheet);
    if let Some(tab) = sheets().find(|tab| tab.name.to_lowercase() == wanted.to_lowercase()) {
        return Ok(tab);
    }
    let place = wanted.parse::<usize>().ok().and_then(|place| place.checked_sub(1));
    let Some((place, tab)) = place.and_then(|place| Some((place, sheets().nth(place)?))) else {
        let (wanted, names) = (quote(wanted), list(sheets()));
        let expected = message!(Setting::Sheet, " to be one of {names}");
        return Err(ReadError::new(message!("found no sheet {wanted}, expected ", expected)));
    };
    if tabs.iter().filter(|tab| is_visible(tab)).nth(place) != Some(tab) {
        let (given, name) = (Setting::Sheet.number(wanted), list([tab]));
        let why = "because hidden sheets are counted and charts are not";
        context.warn(message!(given, " is {name}, {why}; ", Setting::Sheet, " also takes a name"));
    }
    Ok(tab)
}

/// The only visible sheet that could hold the data.
pub(super) fn only<'a>(
    tabs: &'a [Tab],
    context: &mut Context,
    mut content: impl FnMut(&str) -> Result<Content>,
) -> Result<&'a Tab> {
    let sheets: Vec<&Tab> = tabs.iter().filter(|tab| tab.typ == SheetType::WorkSheet).collect();
    if let [only] = sheets[..] {
        return Ok(only);
    }
    let contents = sheets.iter().map(|tab| content(&tab.name)).collect::<Result<Vec<_>>>()?;
    let with = |least: Content| {
        sheets.iter().zip(&contents).filter(move |it| *it.1 >= least).map(|it| *it.0)
    };
    let ask = |found: &str, least| {
        let advice = message!("pass ", Setting::Sheet, " to read one and leave out the others");
        ReadError::new(format!("found {found} {}", list(with(least)))).advise(advice).advise(SLICES)
    };
    let (visible, hidden): (Vec<&Tab>, Vec<&Tab>) =
        with(Content::Data).partition(|tab| is_visible(tab));
    let chosen = match (&visible[..], &hidden[..]) {
        ([only], _) => *only,
        ([], []) if with(Content::Traces).next().is_none() => {
            return Err(ReadError::new("found no sheet with a row of numbers, expected one"));
        }
        ([], _) => {
            let found = "no visible rows of numbers, but something in the sheets";
            return Err(ask(found, Content::Traces));
        }
        _ => return Err(ask("numbers in the sheets", Content::Data)),
    };
    const SAMPLES: [&str; 7] =
        ["example", "sample", "template", "demo", "beispiel", "exemple", "old"];
    let is_sample = SAMPLES.iter().any(|word| chosen.name.to_lowercase().starts_with(word));
    let others: Vec<&Tab> =
        with(Content::Traces).filter(|tab| *tab != chosen && is_visible(tab)).collect();
    if is_sample && !(others.is_empty() && hidden.is_empty()) {
        return Err(ask("numbers or a header in the sheets", Content::Traces));
    } else if is_sample || !others.is_empty() {
        let others = list(sheets.iter().copied().filter(|tab| *tab != chosen));
        let advice = message!("pass ", Setting::Sheet, " to choose another");
        context.warn(message!(list([chosen]), " is read, and not {others}; ", advice));
    }
    if !hidden.is_empty() {
        context.notes.push(format!("not {}", list(hidden)));
    }
    Ok(chosen)
}
