//! The names that languages print around lists and numbers.

/// If the function only builds a number, the text to put between its arguments to spell that
/// number. For example, `Fraction(1, 2)` is `1/2`.
pub(super) fn argument_separator(name: &str) -> Option<&'static str> {
    match &*name.rsplit('.').next()?.to_ascii_lowercase() {
        "fraction" | "rational" | "mpq" | "f" => Some("/"),
        "decimal" | "float" | "float32" | "float64" | "int32" | "int64" | "integer" | "missing" => {
            Some(" ")
        }
        _ => None,
    }
}

/// Whether the word only gives the type of a list, and so changes nothing in it.
pub(super) fn is_type_name(word: &str) -> bool {
    const TYPES: &str = "np numpy pd sp sympy torch array asarray matrix vector list tuple tensor \
                         dataframe dtype object float int uint bigint bigfloat integer rational real \
                         number any union missing nothing qq zz rr rdf matrixform tableform grid";
    let word = word.to_ascii_lowercase();
    let mut names = word.split(|c| ".={}, ".contains(c)).filter(|name| !name.is_empty()).peekable();
    let is_type =
        |name: &str| TYPES.split(' ').any(|known| known == name.trim_end_matches(char::is_numeric));
    word == "//"
        || !matches!(&*word, "missing" | "nothing") && names.peek().is_some() && names.all(is_type)
}
