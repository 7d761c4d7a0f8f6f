//! Text from the user, made harmless in each language.

/// Longer text is cut, so that it overflows neither TeX's input buffer nor a figure.
const MOST_CHARACTERS: usize = 500;

/// The text on one line. A character that does not print is spelt out, as in `\u{a}`.
pub(super) fn line(text: &str) -> String {
    let prints = |c: char| matches!(c, ' '..='~') || c.escape_debug().len() == 1;
    let mut line = spell_out(text.chars().take(MOST_CHARACTERS), prints);
    if text.chars().nth(MOST_CHARACTERS).is_some() {
        line += "...";
    }
    line
}

/// The words of the text in ASCII, which every font has, in lines of at most `width` characters.
pub(super) fn ascii_lines(text: &str, width: usize) -> Vec<String> {
    let ascii = spell_out(line(text).replace('−', "-").chars(), |c| c.is_ascii());
    let mut lines: Vec<String> = Vec::new();
    for piece in ascii.split_whitespace().flat_map(|word| word.as_bytes().chunks(width)) {
        let piece = String::from_utf8_lossy(piece);
        match lines.last_mut() {
            Some(last) if last.len() + 1 + piece.len() <= width => *last += &format!(" {piece}"),
            _ => lines.push(piece.into()),
        }
    }
    lines
}

/// Printable ASCII as TeX text. The typewriter font has every symbol at its ASCII code.
pub(super) fn tex(ascii: &str) -> String {
    let escaped = |c| match c {
        '\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~' | '<' | '>' | '|' | '"'
        | '`' => format!("\\texttt{{\\char{}}}", c as u32),
        _ => c.to_string(),
    };
    ascii.chars().map(escaped).collect()
}

/// A [`line`] as XML character data.
pub(super) fn xml(line: &str) -> String {
    line.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// A [`line`] for a Coq comment, in which `(*` and `*)` nest and `"` opens a string.
pub(super) fn coq(line: &str) -> String {
    spell_out(line.chars(), |c| !matches!(c, '*' | '"'))
}

fn spell_out(text: impl Iterator<Item = char>, keep: impl Fn(char) -> bool) -> String {
    text.map(|c| if keep(c) { c.to_string() } else { c.escape_unicode().to_string() }).collect()
}
