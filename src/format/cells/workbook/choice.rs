//! Which sheet of a workbook is read.

use calamine::{Sheet as Tab, SheetType, SheetVisible};

use super::content::Content;
use crate::format::context::Context;
use crate::format::error::{ReadError, Result, quote};

fn is_visible(tab: &Tab) -> bool {
    tab.visible == SheetVisible::Visible
}

fn list<'a>(tabs: impl IntoIterator<Item = &'a Tab>) -> String {
    let name = |tab: &Tab| quote(&tab.name) + if is_visible(tab) { "" } else { " (hidden)" };
    tabs.into_iter().map(name).collect::<Vec<_>>().join(", ")
}

/// The sheet of `--sheet`, by its name or else by its place among all worksheets.
pub(super) fn named<'a>(tabs: &'a [Tab], wanted: &str, context: &mut Context) -> Result<&'a Tab> {
    let sheets = || tabs.iter().filter(|tab| tab.typ == SheetType::WorkSheet);
    if let Some(tab) = sheets().find(|tab| tab.name.to_lowercase() == wanted.to_lowercase()) {
        return Ok(tab);
    }
    let place = wanted.parse::<usize>().ok().and_then(|place| place.checked_sub(1));
    let Some((place, tab)) = place.and_then(|place| Some((place, sheets().nth(place)?))) else {
        let (wanted, names) = (quote(wanted), list(sheets()));
        return Err(ReadError::new(format!(
            "found no sheet {wanted}, expected --sheet to be one of {names}"
        )));
    };
    if tabs.iter().filter(|tab| is_visible(tab)).nth(place) != Some(tab) {
        context.warn(format_args!(
            "--sheet {wanted} is {}, since it counts hidden sheets and no charts, unlike the \
             visible tabs; --sheet also takes a name",
            list([tab])
        ));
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
        ReadError::new(format!("found {found} {}; pass --sheet to choose one", list(with(least))))
    };
    let (visible, hidden): (Vec<&Tab>, Vec<&Tab>) =
        with(Content::Data).partition(|tab| is_visible(tab));
    let chosen = match (&visible[..], &hidden[..]) {
        ([only], _) => *only,
        ([], []) if with(Content::Traces).next().is_none() => {
            return Err(ReadError::new("found no sheet with a row of numbers, expected one"));
        }
        ([], _) => {
            return Err(ask(
                "no visible rows of numbers, but something in the sheets",
                Content::Traces,
            ));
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
        context.warn(format_args!("{} is read, and not {others}; --sheet chooses", list([chosen])));
    }
    if !hidden.is_empty() {
        context.notes.push(format!("not {}", list(hidden)));
    }
    Ok(chosen)
}
