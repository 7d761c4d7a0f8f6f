//! A line of words and formulas, and the room it needs.

/// A piece of a [`Text`] that is set in one style.
#[derive(Clone, PartialEq, Eq)]
pub(in crate::render) enum Span {
    /// Printable text, not yet escaped.
    Words(String),
    /// Digits and signs in a formula.
    Signs(String),
    Variable(char),
    Subscript(String),
    Exponent(String),
}

#[derive(Clone, PartialEq, Eq)]
pub(in crate::render) struct Text(pub(in crate::render) Vec<Span>);

impl Text {
    /// Words with formulas between `$` signs, in which `_` and `^` apply to the integer after them.
    pub(super) fn new(markup: &str) -> Text {
        let mut spans = Vec::new();
        for (index, part) in markup.split('$').enumerate().filter(|(_, part)| !part.is_empty()) {
            if index % 2 == 0 {
                spans.push(Span::Words(part.into()));
                continue;
            }
            for c in part.chars().map(|c| if c == '-' { '−' } else { c }) {
                match (c, spans.last_mut()) {
                    ('_', _) => spans.push(Span::Subscript(String::new())),
                    ('^', _) => spans.push(Span::Exponent(String::new())),
                    ('a'..='z', _) => spans.push(Span::Variable(c)),
                    ('0'..='9' | '−', Some(Span::Subscript(text) | Span::Exponent(text)))
                    | (_, Some(Span::Signs(text))) => text.push(c),
                    _ => spans.push(Span::Signs(c.into())),
                }
            }
        }
        Text(spans)
    }

    /// Printable text, taken literally. This is the only way in for what the user wrote.
    pub(super) fn words(words: &str) -> Text {
        Text(vec![Span::Words(words.into())])
    }

    pub(super) fn and(mut self, more: Text) -> Text {
        self.0.extend(more.0);
        self
    }

    pub(super) fn formula(formula: impl std::fmt::Display) -> Text {
        Text::new(&format!("${formula}$"))
    }

    /// The width at a type size. It errs on the wide side, as the reader's font is not known.
    pub(super) fn width(&self, size: f64) -> f64 {
        let ems = |text: &str| text.chars().map(em).sum::<f64>();
        let spans = self.0.iter().map(|span| match span {
            Span::Words(text) | Span::Signs(text) => ems(text),
            Span::Variable(_) => 0.62,
            Span::Subscript(text) | Span::Exponent(text) => 0.8 * ems(text),
        });
        size * spans.sum::<f64>()
    }
}

/// The width of a character, in units of the type size.
fn em(c: char) -> f64 {
    match c {
        ' ' | ',' | '.' | ':' | 'i' | 'j' | 'l' => 0.32,
        '(' | ')' | 'f' | 't' | 'r' => 0.42,
        'm' | 'w' | 'M' | 'W' | '@' | '—' | '\u{2e80}'.. => 1.0,
        '0'..='9' | 'a'..='z' | '/' | '\\' | '{' | '}' => 0.58,
        _ => 0.84,
    }
}
