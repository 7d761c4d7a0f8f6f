//! The options that point into a file: a block of cells, and the names of columns and of goods.

use std::collections::HashSet;
use std::fmt;
use std::str::FromStr;

use super::error::UnknownChoice;
use crate::model::words::joined;

/// A block of cells, as a spreadsheet names it. In text, row n is line n.
///
/// It parses from `B2:F6`. A side may be left open, as in `B2:`, `B:F` and `2:6`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellRange {
    /// Rows count from 1 and columns from 0. An open side is `usize::MAX`.
    pub(crate) top: usize,
    pub(crate) bottom: usize,
    pub(crate) left: usize,
    pub(crate) right: usize,
}

/// The column and the row of `B2`, either of which may be left out.
pub(crate) fn address(text: &str) -> Option<(Option<usize>, Option<usize>)> {
    let text = text.trim().replace('$', "").to_ascii_uppercase();
    let (name, number) = text.split_at(text.bytes().take_while(u8::is_ascii_uppercase).count());
    let step =
        |sum: usize, letter: u8| sum.checked_mul(26)?.checked_add(usize::from(letter - b'@'));
    let row = match number {
        "" => None,
        _ => Some(number.parse().ok().filter(|row| *row > 0)?),
    };
    Some((name.bytes().try_fold(0, step)?.checked_sub(1), row))
}

impl FromStr for CellRange {
    type Err = UnknownChoice;

    fn from_str(text: &str) -> Result<CellRange, UnknownChoice> {
        let corners = text.split_once(':').and_then(|(from, to)| address(from).zip(address(to)));
        let range = corners.map(|((left, top), (right, bottom))| CellRange {
            top: top.unwrap_or(1),
            bottom: bottom.unwrap_or(usize::MAX),
            left: left.unwrap_or(0),
            right: right.unwrap_or(usize::MAX),
        });
        let range = range.filter(|range| range.top <= range.bottom && range.left <= range.right);
        let expected = "a block from top left to bottom right, such as A1:E5";
        range.ok_or_else(|| UnknownChoice::new(text, expected))
    }
}

impl fmt::Display for CellRange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}:", letters(self.left), self.top)?;
        if self.right < usize::MAX {
            out.write_str(&letters(self.right))?;
        }
        if self.bottom < usize::MAX {
            write!(out, "{}", self.bottom)?;
        }
        Ok(())
    }
}

/// Which columns of a header play which roles. Roles left out keep their usual names.
///
/// It parses from `x1=q1,x2=q2,value=price` or `w1=A,w2=B,supply=Weight`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Columns(pub(crate) Vec<(String, String)>);

fn is_role(role: &str) -> bool {
    let good = role.strip_prefix(['x', 'w', 'c']).filter(|number| !number.starts_with(['0', '+']));
    matches!(role, "value" | "supply" | "quantity" | "bidder")
        || good.is_some_and(|number| number.parse::<u32>().is_ok())
}

impl FromStr for Columns {
    type Err = UnknownChoice;

    fn from_str(text: &str) -> Result<Columns, UnknownChoice> {
        const EXPECTED: &str =
            "ROLE=NAME, once for any of x1, x2, …, value, w1, w2, …, supply, bidder";
        let mut pairs: Vec<(String, String)> = Vec::new();
        for piece in text.split(',') {
            match (piece.split_once('='), pairs.last_mut()) {
                (Some((role, name)), _) => {
                    let role = role.trim().to_ascii_lowercase();
                    let again = pairs.iter().any(|(other, _)| *other == role);
                    if again || !is_role(&role) || name.trim().is_empty() {
                        return Err(UnknownChoice::new(piece, EXPECTED));
                    }
                    pairs.push((role, name.trim().into()));
                }
                // A name may hold a comma, as `g(a,b)` does.
                (None, Some((_, name))) => name.extend([",", piece]),
                (None, None) => return Err(UnknownChoice::new(piece, EXPECTED)),
            }
        }
        Ok(Columns(pairs))
    }
}

/// A spreadsheet's name for a column: A, …, Z, AA, ….
pub(crate) fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => last.into(),
        rest => format!("{}{last}", letters(rest - 1)),
    }
}

/// The names of the goods, in order.
///
/// It parses from `Gilts,RMBS,Loans`, and displays the same way. As in CSV, a name with a comma
/// stands in double quotes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GoodNames(pub(crate) Vec<String>);

impl GoodNames {
    /// There must be at least one name. None may be empty, and no two may be the same.
    pub fn new(names: Vec<String>) -> Result<GoodNames, UnknownChoice> {
        let names = GoodNames(names.iter().map(|name| name.trim().into()).collect());
        let distinct: HashSet<&String> = names.0.iter().filter(|name| !name.is_empty()).collect();
        match distinct.len() == names.0.len().max(1) {
            true => Ok(names),
            false => Err(UnknownChoice::new(&names.to_string(), "a different name for each good")),
        }
    }
}

impl FromStr for GoodNames {
    type Err = UnknownChoice;

    fn from_str(text: &str) -> Result<GoodNames, UnknownChoice> {
        let (mut names, mut name) = (Vec::new(), String::new());
        for piece in text.split(',') {
            name += piece;
            match name.trim().strip_prefix('"') {
                Some(rest) if rest.matches('"').count() % 2 == 0 => {
                    name.push(',');
                    continue;
                }
                Some(rest) => {
                    names.push(rest.strip_suffix('"').unwrap_or(rest).replace("\"\"", "\""))
                }
                None => names.push(name.clone()),
            }
            name.clear();
        }
        match name.is_empty() {
            true => GoodNames::new(names),
            false => Err(UnknownChoice::new(text, "a closing quote")),
        }
    }
}

impl fmt::Display for GoodNames {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let quoted = |name: &String| match name.contains([',', '"']) {
            true => format!("\"{}\"", name.replace('"', "\"\"")),
            false => name.clone(),
        };
        out.write_str(&joined(self.0.iter().map(quoted), ","))
    }
}
