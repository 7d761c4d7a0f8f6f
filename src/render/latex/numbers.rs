//! Exact numbers in LaTeX. One that is too long for its place gets a name, defined at the end.

use std::collections::BTreeMap;

use crate::model::number::Number;
use crate::model::words::{decimal, joined};

/// A longer decimal is harder to read than its fraction.
const LONGEST_DECIMAL: usize = 20;

/// A number or a set of goods, as TeX for math mode.
pub(super) struct Typeset {
    pub(super) tex: String,
    /// An upper bound on its width, in digits.
    pub(super) width: usize,
}

/// Typesets the numbers of one document, and remembers those that it had to name.
#[derive(Default)]
pub(super) struct Numbers {
    /// The index of each number that has a name.
    named: BTreeMap<String, usize>,
}

impl Numbers {
    /// The number, or its name if it is wider than `room` digits. It is a decimal if that ends and
    /// fits.
    pub(super) fn typeset(&mut self, number: &Number, room: usize) -> Typeset {
        if let Some(tex) = decimal(&number.to_rational()) {
            let width = tex.len() + usize::from(tex.starts_with('-'));
            if width <= room.min(LONGEST_DECIMAL) {
                return Typeset { tex, width };
            }
        }
        let text = number.to_string();
        let (sign, size) = text.split_at(usize::from(text.starts_with('-')));
        let (tex, digits) = match size.split_once('/') {
            Some((p, q)) => (format!("{sign}\\frac{{{p}}}{{{q}}}"), p.len().max(q.len()) + 1),
            None => (text.clone(), size.len()),
        };
        let width = digits + 2 * sign.len();
        if width <= room {
            return Typeset { tex, width };
        }
        let next = self.named.len() + 1;
        Typeset { tex: format!("c_{{{}}}", self.named.entry(text).or_insert(next)), width: 5 }
    }

    /// `a + b + … = total`.
    pub(super) fn sum(&mut self, terms: &[Number], room: usize) -> String {
        let shown = terms.iter().map(|term| match self.typeset(term, room).tex {
            tex if tex.starts_with('-') => format!("({tex})"),
            tex => tex,
        });
        let shown = joined(shown, " + ");
        format!("{shown} = {}", self.typeset(&terms.iter().cloned().sum(), room).tex)
    }

    /// What the names stand for, in groups of digits between which a line may break.
    pub(super) fn definitions(self) -> String {
        if self.named.is_empty() {
            return String::new();
        }
        let by_index: BTreeMap<usize, String> =
            self.named.into_iter().map(|(text, index)| (index, text)).collect();
        let mut out = String::from(
            "\n\\medskip\\noindent\nThe constants above have these exact values.\n\
             \\begin{flushleft}\\small\n",
        );
        for (index, text) in by_index {
            let (sign, size) = text.split_at(usize::from(text.starts_with('-')));
            let parts: Vec<String> = size.split('/').map(grouped).collect();
            let sign = if sign.is_empty() { "" } else { "$-$" };
            out += &format!("$c_{{{index}}} =$ {sign}{}\\par\n", parts.join("\n$\\big/$ "));
        }
        out + "\\end{flushleft}\n"
    }
}

fn grouped(digits: &str) -> String {
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    joined(groups.chunks(18).map(|line| line.join(" ")), "\n")
}
