//! What a few words say about the goods: `q1`, `Good 2 (units)`, `x1 → / x2 ↓`, `rows: x1`.

use crate::format::options::Good;

/// Words that always mean a good when 1 or 2 follows them. Such a word is called the stem of a
/// name.
const CLEAR_STEMS: &str =
    "x good goods item product commodity gut bien bene ware produkt produit artikel";
/// Stems that mean a good in a label, and may mean anything in a sentence, as `Q1` does.
const SHORT_STEMS: &str = "q g n y z k d u qty quantity units amount demand asset collateral object \
                     menge type var";
/// Stems that never mean a good.
const OTHER_STEMS: &str = "table tab tabelle sheet bidder bid buyer bank agent player round scenario \
                      case version figure fig example run trial day week month year page f v";
/// Small words that a label may have besides its names.
const FILLERS: &str = "note nb each every one of the in on is are a for by per and vs versus no nr number numbers units \
                       unit quantity quantities qty amount count axis runs run running goes go \
                       along index indexed label labels backslash textbackslash diagbox \
                       backslashbox setminus";
const DOWN: &str = "down downward downwards downarrow uparrow row rows vertical vertically \
                    zeile zeilen ↓ ⇓ ⬇ ▼ ↑";
const ACROSS: &str = "across right rightarrow column columns col cols horizontal horizontally \
                      spalte spalten → ⇒ ➡ ⟶ ► ▶";

fn among(words: &str, word: &str) -> bool {
    words.contains(word) && words.split(' ').any(|known| known == word)
}

#[derive(Clone, PartialEq)]
enum Token {
    Name(Name),
    /// A word or an arrow for a direction: true for down, and false for across.
    Direction(bool),
    /// Punctuation between two clauses.
    Break(char),
    /// Any word that a label would not have.
    Word,
}

/// A word and a number, which may name a good.
#[derive(Clone, PartialEq)]
pub(crate) struct Name {
    pub good: Good,
    stem: String,
}

impl Name {
    /// Whether it means a good even in a sentence.
    pub fn is_clear(&self) -> bool {
        among(CLEAR_STEMS, &self.stem)
    }

    fn is_known(&self) -> bool {
        self.is_clear() || among(SHORT_STEMS, &self.stem)
    }
}

/// What a label, a title or a remark says about the goods.
#[derive(Default)]
pub(crate) struct Phrase {
    /// The goods that it names, outside any `f(x1, x2)`, each once.
    pub names: Vec<Name>,
    /// It has only names, directions, units and small words.
    pub is_label: bool,
    /// It starts with a name.
    pub starts_with_name: bool,
    /// A slash separates its names, as in the corner of a table.
    pub has_slash: bool,
    /// It has a word or an arrow for a direction.
    pub has_direction: bool,
    /// The good that its directions put down the rows, unless they are unclear.
    pub down: Option<Good>,
    /// The good that the text may mean, if it is only an unknown word with a number, such as
    /// `lot1`, or only a letter, such as `k`.
    pub possible_good: Option<Good>,
}

impl Phrase {
    pub fn of(text: &str) -> Phrase {
        let pieces = pieces(text);
        let mut tokens = tokens(&pieces);
        let all: Vec<Name> = tokens.iter().filter_map(Token::name).cloned().collect();
        // An unknown stem names a good if it appears with both 1 and 2.
        let paired =
            |name: &Name| all.iter().any(|it| it.stem == name.stem && it.good != name.good);
        let possible_good = match &tokens[..] {
            [Token::Name(name)] if !name.is_known() => Some(name.good),
            // The first dimension of an array, such as xarray's `dim_0`.
            _ if matches!(&pieces[..], [word, zero] if zero == "0" && word.starts_with(char::is_alphabetic)) => {
                Some(Good::X1)
            }
            // The first of a pair of letters, such as the paper's (k, h).
            [Token::Word] | [Token::Word, Token::Break(_), Token::Word] => {
                Some(Good::X1).filter(|_| pieces.len() <= 3 && among("k x a i", &pieces[0]))
            }
            _ => None,
        };
        let (mut names, mut is_label): (Vec<Name>, _) = (Vec::new(), true);
        for token in &mut tokens {
            match token {
                Token::Name(name) if !name.is_known() && !paired(name) => *token = Token::Word,
                Token::Name(name) if names.iter().all(|it| it.good != name.good) => {
                    names.push(name.clone());
                }
                _ => {}
            }
            is_label &= *token != Token::Word;
        }
        Phrase {
            is_label: is_label && !names.is_empty(),
            starts_with_name: matches!(tokens.first(), Some(Token::Name(_))),
            has_slash: tokens.iter().any(|token| matches!(token, Token::Break('\\' | '/'))),
            has_direction: tokens.iter().any(|token| matches!(token, Token::Direction(_))),
            down: down(&tokens),
            names,
            possible_good,
        }
    }

    /// The good of a label that names just one, and no direction.
    pub fn good(&self) -> Option<Good> {
        match &self.names[..] {
            [name] if self.is_label && !self.has_direction => Some(name.good),
            _ => None,
        }
    }
}

impl Token {
    fn name(&self) -> Option<&Name> {
        if let Token::Name(name) = self { Some(name) } else { None }
    }
}

/// Runs of letters, runs of digits and single signs, in lower case and without typesetting.
fn pieces(text: &str) -> Vec<String> {
    let narrow = |c: char| match c {
        '！'..='～' => char::from((c as u32 - 0xfee0) as u8),
        _ => c,
    };
    let text = text.chars().take(300).map(narrow).collect::<String>().to_lowercase();
    let text = text.replace('₁', "1").replace('₂', "2").replace("->", "→").replace("}{", "\\");
    let spellings = [
        ("(1)", "1"),
        ("(2)", "2"),
        ("[1]", "1"),
        ("[2]", "2"),
        ("1st", "first"),
        ("2nd", "second"),
    ];
    let text = spellings.iter().fold(text, |text, (from, to)| text.replace(from, to));
    let (mut pieces, mut last): (Vec<String>, _) = (Vec::new(), None);
    for c in text.chars() {
        let class = c.is_alphanumeric().then(|| c.is_numeric());
        match pieces.last_mut() {
            Some(piece) if class.is_some() && class == last => piece.push(c),
            _ if class.is_some() || "()[],;/\\|\n=:".contains(c) => pieces.push(c.into()),
            _ if [DOWN, ACROSS].iter().any(|ways| ways.contains(c)) && c != ' ' => {
                pieces.push(c.into());
            }
            _ => {}
        }
        last = class;
    }
    pieces
}

fn name(first: &str, second: &str) -> Option<Name> {
    let spelled = first.len() > 1 && among(CLEAR_STEMS, first);
    let (stem, good) = match (first, second) {
        (_, "1") => (first, Good::X1),
        (_, "2") => (first, Good::X2),
        (_, "one" | "a" | "i") if spelled || first == "x" => (first, Good::X1),
        (_, "two" | "b" | "ii") if spelled || first == "x" => (first, Good::X2),
        ("first", _) if among(CLEAR_STEMS, second) => (second, Good::X1),
        ("second", _) if among(CLEAR_STEMS, second) => (second, Good::X2),
        _ => return None,
    };
    let is_stem = stem.starts_with(char::is_alphabetic)
        && ![OTHER_STEMS, DOWN, ACROSS].iter().any(|words| among(words, stem));
    is_stem.then(|| Name { good, stem: stem.into() })
}

fn tokens(pieces: &[String]) -> Vec<Token> {
    let pieces: Vec<&str> = pieces.iter().map(String::as_str).collect();
    let (mut tokens, mut rest, mut in_brackets) = (Vec::new(), &pieces[..], false);
    while let [piece, after @ ..] = rest {
        // The arguments of f(x1, x2) say nothing of the axes.
        if let ["(" | "[", a, "1", "," | ";", b, "2", ")" | "]", after @ ..] = after
            && a == b
            && piece.starts_with(char::is_alphabetic)
        {
            rest = after;
            continue;
        }
        if let Some(name) = after.first().and_then(|second| name(piece, second)) {
            tokens.push(Token::Name(name));
            rest = &after[1..];
            continue;
        }
        match *piece {
            "(" | "[" | ")" | "]" => in_brackets = matches!(*piece, "(" | "["),
            // These keep `n = 2` from being a name.
            "=" | ":" => {}
            word if among(DOWN, word) || among(ACROSS, word) => {
                tokens.push(Token::Direction(among(DOWN, word)));
            }
            sign if !sign.starts_with(char::is_alphanumeric) => {
                tokens.extend(sign.chars().map(Token::Break));
            }
            // Words in brackets are taken for units, and skipped. A year is not, so that `Q1
            // (2026)` is no label.
            word if among(FILLERS, word) || in_brackets && word.parse::<u32>().is_err() => {}
            _ => tokens.push(Token::Word),
        }
        rest = after;
    }
    tokens
}

/// The good that runs down, by the directions in the text. If it has as many directions as names,
/// they are paired in order. Otherwise each clause is tried alone. All pairs must agree.
fn down(tokens: &[Token]) -> Option<Good> {
    fn pairs(tokens: &[Token]) -> Option<Vec<Good>> {
        let names: Vec<&Name> = tokens.iter().filter_map(Token::name).collect();
        let way = |token: &Token| if let Token::Direction(way) = token { Some(*way) } else { None };
        let mut ways: Vec<bool> = tokens.iter().filter_map(way).collect();
        ways.dedup();
        let down =
            |(name, down): (&&Name, &bool)| if *down { name.good } else { name.good.other() };
        (names.len() == ways.len()).then(|| names.iter().zip(&ways).map(down).collect())
    }
    let clauses = || tokens.split(|token| matches!(token, Token::Break(_)));
    let said = pairs(tokens).unwrap_or_else(|| clauses().filter_map(pairs).flatten().collect());
    said.first().copied().filter(|good| said.iter().all(|other| other == good))
}
