//! A long table or a bid list as people lay it out.

use super::page::{Allowed, Container, Page, decimal, shuffle};
use crate::format::ReadOptions;
use crate::generate::Dice;

/// Lays out a list on the page. Each record has one number for each of `names`, counted in
/// quarters. If `totals` is true, a row of totals may be added.
pub(super) fn lay_out(
    page: &mut Page,
    names: &[String],
    records: &[Vec<i64>],
    totals: bool,
    options: &mut ReadOptions,
    dice: &mut Dice,
) {
    let mut header = names.to_vec();
    match dice.between(0, 4) {
        0 => header.iter_mut().for_each(|name| *name += " (EUR)"),
        1 => header.iter_mut().for_each(|name| *name = name.to_uppercase()),
        2 => {
            header[0] = "apples".into();
            options.columns = format!("{}=Apples", names[0]).parse().ok();
        }
        _ => {}
    }
    let cells =
        |record: &Vec<i64>| record.iter().map(|quarters| decimal(*quarters)).collect::<Vec<_>>();
    let mut rows: Vec<Vec<String>> = records.iter().map(cells).collect();
    let total = totals && dice.one_in(3);
    if total {
        rows.push(cells(
            &(0..names.len()).map(|at| records.iter().map(|record| record[at]).sum()).collect(),
        ));
    }
    rows.insert(0, header);
    let mut order: Vec<usize> = (0..names.len()).collect();
    shuffle(&mut order, dice);
    rows.iter_mut().for_each(|row| *row = order.iter().map(|at| row[*at].clone()).collect());
    let has_ids = dice.one_in(2);
    if has_ids {
        name_rows(page, &mut rows, dice);
    }
    let labelled = total && has_ids && dice.one_in(2);
    if let Some(last) = rows.last_mut().filter(|_| labelled) {
        last[0] = dice.pick(&["Total", "sum", "All"]).to_string();
    }
    if total && records.len() < 2 && !labelled {
        // One bid twice is just that.
        rows.pop();
    } else if total && !(labelled && records.len() > 1 && page.allowed == Allowed::Nothing) {
        page.allow(Allowed::Warn);
    }
    if dice.one_in(4) {
        let notes = ["note"].into_iter().chain(["ok", "late"].into_iter().cycle());
        rows.iter_mut().zip(notes).for_each(|(row, note)| row.push(note.into()));
    }
    page.rows = rows;
}

/// Puts a name or a number before each row.
fn name_rows(page: &mut Page, rows: &mut [Vec<String>], dice: &mut Dice) {
    let stem = *dice.pick(&["", "", "#", "bid", "# "]);
    let mut numbers: Vec<usize> = (0..rows.len() + 2).collect();
    shuffle(&mut numbers, dice);
    rows.iter_mut().zip(numbers).for_each(|(row, number)| row.insert(0, format!("{stem}{number}")));
    rows[0][0] = dice.pick(&["id", ""]).to_string();
    if stem == "# " {
        page.allow(Allowed::Warn);
    } else if rows[0][0].is_empty() && page.container == Container::Spaces && stem == "#" {
        page.allow(Allowed::Refuse);
    }
}
