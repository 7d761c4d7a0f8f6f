//! A triangle as people lay it out in a grid.

use super::page::{Allowed, Container, Page, shuffle};
use crate::format::{Good, ReadOptions};
use crate::generate::Dice;

const NAMES: [[&str; 2]; 6] = [
    ["x1", "x2"],
    ["q1", "q2"],
    ["Good 1", "Good 2"],
    ["x_1", "x_2"],
    ["x(1)", "x(2)"],
    ["x1 (units)", "x2 (units)"],
];

/// Where a grid says which good runs down.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Naming {
    Nowhere,
    Flag,
    Statement,
    /// These need labels on both edges.
    Corner,
    AxisTitle,
    SideTitle,
    /// As in `x2=0`.
    InLabels,
}

/// Lays out a triangle on the page. `value(x1, x2)` is the text of a value.
pub(super) fn lay_out(
    page: &mut Page,
    phi: usize,
    value: impl Fn(usize, usize) -> String,
    options: &mut ReadOptions,
    dice: &mut Dice,
) {
    use Naming::*;
    let naming =
        *dice.pick(&[Nowhere, Flag, Statement, Corner, Corner, AxisTitle, SideTitle, InLabels]);
    let naming = if naming == SideTitle && !page.has_blanks() { Corner } else { naming };
    let x1_down = naming != Nowhere && dice.one_in(2);
    let names = if naming == InLabels { NAMES[dice.between(0, 1)] } else { *dice.pick(&NAMES) };
    let [down, across] = if x1_down { names } else { [names[1], names[0]] };
    let labelled = !matches!(naming, Nowhere | Flag | Statement) || dice.one_in(2);
    let cropped = dice.one_in(5);
    let padding = match cropped {
        true => dice.pick(&["0", "99", "x", "#DIV/0!", "2026-01-05", "NaN"]),
        false => dice.pick(&["", "", "NaN", "NA", "-"]),
    };
    let side = phi + 1;
    let mut rows: Vec<Vec<String>> = (0..side)
        .map(|row| {
            let cell = |at| match at + row <= phi {
                true if x1_down => value(row, at),
                true => value(at, row),
                false => padding.to_string(),
            };
            (0..if padding.is_empty() { side - row } else { side }).map(cell).collect()
        })
        .collect();
    options.phi = cropped.then_some(phi);
    if cropped && !labelled {
        // A bare block may also look like labels, a list of points or a line of sizes.
        page.allow(Allowed::Refuse);
    }
    let label = |name: &str, count: usize| {
        if naming == InLabels { format!("{name}={count}") } else { count.to_string() }
    };
    if labelled {
        rows.iter_mut().enumerate().for_each(|(count, row)| row.insert(0, label(down, count)));
    }
    match dice.between(0, 3) {
        0 if labelled => shuffle(&mut rows, dice),
        1 if labelled || !cropped => rows.reverse(),
        _ => {}
    }
    let mut corner = dice.pick(&["", "", "f(x1,x2)", "EUR"]).to_string();
    match naming {
        Corner => {
            let forms = [
                down.into(),
                format!("{down}\\{across}"),
                format!("{across} → / {down} ↓"),
                format!("{across} across"),
            ];
            corner.clone_from(dice.pick(&forms));
        }
        Flag => options.down = Some(if x1_down { Good::X1 } else { Good::X2 }),
        Statement => {
            let lines = if dice.one_in(2) { &mut page.above } else { &mut page.below };
            lines.push(format!("{}{down} down and {across} across", dice.pick(&["", "# "])));
        }
        _ => {}
    }
    let has_remark = dice.one_in(3);
    if has_remark {
        remark(page, &mut rows, side + usize::from(labelled), dice);
    }
    if labelled {
        if !page.has_blanks() && rows[0][0] != label(down, 0) && (cropped || padding.is_empty()) {
            // Between spaces, only a full first row shows that the header lacks its corner.
            page.allow(Allowed::Refuse);
        }
        let mut head = vec![corner];
        head.extend((0..side).map(|count| label(across, count)));
        if page.has_blanks() && !cropped && !has_remark && dice.one_in(4) {
            head.push("Total".into());
            rows.iter_mut().for_each(|row| {
                row.resize(side + 1, String::new());
                row.push("7".into());
            });
            rows.push(["Total"].into_iter().chain(vec!["7"; side + 1]).map(String::from).collect());
        }
        rows.insert(0, head);
    }
    if naming == AxisTitle {
        rows.insert(0, vec![String::new(), across.into()]);
    }
    if naming == SideTitle || page.has_blanks() && dice.one_in(6) {
        rows.iter_mut().for_each(|row| row.insert(0, String::new()));
    }
    if naming == SideTitle {
        rows[dice.between(1, side)][0] = down.into();
    }
    page.rows = rows;
}

/// Puts a remark on the right of a row, in a grid this wide.
fn remark(page: &Page, rows: &mut [Vec<String>], width: usize, dice: &mut Dice) {
    let row = &mut rows[dice.between(0, rows.len() - 1)];
    const WORDS: &str = "checked on the 5th by the other desk and found to be in order";
    match row.last_mut() {
        Some(last)
            if page.is_text()
                && (page.container == Container::Spaces || last.ends_with(char::is_numeric))
                && dice.one_in(2) =>
        {
            *last += &format!(" {}{WORDS}", dice.pick(&["# ", "#", "% ", "# \"so\" "]));
        }
        _ => {
            row.resize(if page.has_blanks() { width + 2 } else { row.len() }, String::new());
            row.push(WORDS.into());
        }
    }
}
