//! Text from the user, made harmless in each language.

/// Longer text is cut, so that it overflows neither TeX's input buffer nor a figure.
const MOST_CHARACTERS: usize = 500;

/// TeX's accents. Each comes with the letters that bear it, and the same letters without it.
const ACCENTS: [(&str, &str, &str); 10] = [
    ("'", "áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ", "aeiouycnszAEIOUYCNSZ"),
    ("`", "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ("^", "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
    ("\"", "äëïöüÿÄËÏÖÜ", "aeiouyAEIOU"),
    ("~", "ãñõÃÑÕ", "anoANO"),
    ("c", "çşÇŞ", "csCS"),
    ("v", "čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"),
    ("r", "åůÅŮ", "auAU"),
    ("H", "őűŐŰ", "ouOU"),
    ("=", "āēīōūĀĒĪŌŪ", "aeiouAEIOU"),
];

/// The other characters beyond ASCII that LaTeX sets with no package.
const SYMBOLS: [(char, &str); 15] = [
    ('ß', r"\ss{}"),
    ('æ', r"\ae{}"),
    ('Æ', r"\AE{}"),
    ('œ', r"\oe{}"),
    ('ø', r"\o{}"),
    ('Ø', r"\O{}"),
    ('ł', r"\l{}"),
    ('Ł', r"\L{}"),
    ('£', r"$\mathsterling$"),
    ('€', r"\texteuro{}"),
    ('¥', r"\textyen{}"),
    ('–', r"\textendash{}"),
    ('—', r"\textemdash{}"),
    ('’', "'"),
    ('−', "-"),
];

/// The text on one line. A character that does not print is spelt out, as in `\u{a}`.
pub(super) fn line(text: &str) -> String {
    // A letter goes first, since an accent that combines with it prints only then.
    let prints = |c: char| matches!(c, ' '..='~') || format!("a{c}").escape_debug().count() == 2;
    let mut line = spell_out(text.chars().take(MOST_CHARACTERS), prints);
    if text.chars().nth(MOST_CHARACTERS).is_some() {
        line += "...";
    }
    line
}

/// A [`line`] in which the characters that LaTeX cannot set are spelt out too.
pub(super) fn latin_line(text: &str) -> String {
    spell_out(line(text).chars(), |c| c.is_ascii() || tex_command(c).is_some())
}

/// The words of the text that LaTeX can set, in lines of at most `width` characters.
pub(super) fn latin_lines(text: &str, width: usize) -> Vec<String> {
    wrap(&latin_line(text), |line| line.chars().count() <= width)
}

/// The words of a line, broken into lines that each fit. A word that does not fit is broken too.
pub(super) fn wrap(line: &str, fits: impl Fn(&str) -> bool) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in line.split_whitespace() {
        if let Some(last) = lines.last_mut().filter(|last| fits(&format!("{last} {word}"))) {
            *last += &format!(" {word}");
            continue;
        }
        let mut piece = String::new();
        for c in word.chars() {
            if !piece.is_empty() && !fits(&format!("{piece}{c}")) {
                lines.push(std::mem::take(&mut piece));
            }
            piece.push(c);
        }
        lines.push(piece);
    }
    lines
}

/// A [`latin_line`] as TeX text. The typewriter font has every symbol at its ASCII code.
pub(super) fn tex(line: &str) -> String {
    let escaped = |c| match c {
        '\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~' | '<' | '>' | '|' | '"'
        | '`' => format!("\\texttt{{\\char{}}}", c as u32),
        _ => tex_command(c).unwrap_or_else(|| c.to_string()),
    };
    line.chars().map(escaped).collect::<String>().replace("--", "-{}-")
}

fn tex_command(c: char) -> Option<String> {
    let accented = ACCENTS.iter().find_map(|(accent, letters, bare)| {
        let (_, bare) = letters.chars().zip(bare.chars()).find(|(letter, _)| *letter == c)?;
        Some(format!("\\{accent}{{{bare}}}"))
    });
    accented.or_else(|| SYMBOLS.iter().find(|(symbol, _)| *symbol == c).map(|it| it.1.into()))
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
