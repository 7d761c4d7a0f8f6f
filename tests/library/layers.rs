//! Which folder of `src/` may use which, as `ARCHITECTURE.md` states it.

use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};

use crate::cycles::{paths, sources};

const MAY_USE: [(&str, &str); 13] = [
    ("model", ""),
    ("verify", "model"),
    ("recognize", "model"),
    ("auction", "model verify recognize"),
    ("decide", "model verify recognize auction"),
    ("fit", "model verify recognize auction decide"),
    ("generate", "model auction"),
    ("format", "model verify auction"),
    ("render", "model verify recognize auction decide"),
    ("laws", "model verify recognize auction decide fit generate format render"),
    ("ops", "model verify recognize auction decide fit generate format render"),
    ("cli", "ops"),
    ("compat", "model verify recognize auction decide fit generate format render"),
];

/// The folders that reach a verdict, and so hold no floating point.
const EXACT: [&str; 5] = ["model", "verify", "recognize", "auction", "decide"];

/// What is amiss in `code`, which lies `depth` modules below the crate's root.
fn trespasses(folder: &str, depth: usize, code: TokenStream) -> Vec<String> {
    let (_, allowed) = MAY_USE.iter().find(|(name, _)| *name == folder).expect(folder);
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    let word = |index: usize| tokens.get(index).map(ToString::to_string).unwrap_or_default();
    let mut found = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        if let TokenTree::Group(group) = token {
            if index >= 1 && word(index - 1) == "pub" {
                continue;
            }
            let is_module = index >= 2 && word(index - 2) == "mod";
            found.extend(trespasses(folder, depth + usize::from(is_module), group.stream()));
            continue;
        }
        // In a path, the next name comes after two colons.
        let climbs = (index..).step_by(3).take_while(|&at| word(at) == "super").count();
        let into_root = match &*word(index) {
            "crate" if index + 1 < tokens.len() => Some(word(index + 3)),
            "super" if climbs >= depth => Some(word(index + 3 * climbs)),
            _ => None,
        };
        let is_allowed = |name: &String| name == folder || allowed.split(' ').any(|it| it == name);
        found.extend(into_root.filter(|name| !is_allowed(name)).map(|name| format!("uses {name}")));
        match &*word(index) {
            "print" | "println" | "eprint" | "eprintln" | "dbg" | "stdout" | "stderr"
                if folder != "cli" && ["!", "()"].contains(&&*word(index + 1)) =>
            {
                found.push("prints".into());
            }
            "f32" | "f64" | "to_f32" | "to_f64" if EXACT.contains(&folder) => {
                found.push("uses floating point".into());
            }
            text if folder == "format" && spells_flag(token) && word(index.max(2) - 2) != "doc" => {
                found.push(format!("spells a flag in {text}"));
            }
            _ => {}
        }
    }
    found
}

/// Whether the token is a string with a command-line flag in it, such as `--phi`.
fn spells_flag(token: &TokenTree) -> bool {
    let is_name = |rest: &str| rest.starts_with(|c: char| c.is_ascii_lowercase());
    matches!(token, TokenTree::Literal(_)) && token.to_string().split("--").skip(1).any(is_name)
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path())
}

fn scan(folder: &str, depth: usize, path: &Path) -> Vec<String> {
    if path.is_dir() {
        let below = |entry: &Path| depth + usize::from(!entry.ends_with("mod.rs"));
        return entries(path).flat_map(|entry| scan(folder, below(&entry), &entry)).collect();
    }
    if path.extension().is_none_or(|extension| extension != "rs") {
        return Vec::new();
    }
    let found = trespasses(folder, depth, fs::read_to_string(path).unwrap().parse().unwrap());
    found.iter().map(|what| format!("{} {what}", path.display())).collect()
}

#[test]
fn each_folder_uses_only_those_that_it_may() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut found = Vec::new();
    for path in entries(&source) {
        match path.file_name().unwrap().to_str().unwrap() {
            "lib.rs" | "main.rs" => {}
            folder if path.is_dir() => found.extend(scan(folder, 1, &path)),
            file => found.push(format!("{file} is in no folder")),
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_planted_use_is_found_however_it_is_written() {
    for (code, expected) in [
        ("use crate::recognize::recognize;", "uses recognize"),
        ("fn f() { crate::recognize::recognize(table); }", "uses recognize"),
        ("use super::super::auction;", "uses auction"),
        ("mod tests { use super::super::super::auction; }", "uses auction"),
        ("use crate::Table;", "uses Table"),
        ("use crate::{recognize};", "uses { recognize }"),
        ("fn f() { println!() }", "prints"),
        ("const HALF: f64 = 0.5;", "uses floating point"),
    ] {
        assert_eq!(trespasses("verify", 2, code.parse().unwrap()), [expected], "{code}");
    }
    let advice = trespasses("format", 2, r#"f("pass --phi")"#.parse().unwrap());
    assert_eq!(advice, [r#"spells a flag in "pass --phi""#]);
    let fine = "use crate::model::bid; pub(crate) mod tests { use super::super::rebuild; }";
    assert_eq!(trespasses("verify", 2, fine.parse().unwrap()), [""; 0]);
}

/// The paths that `lib.rs` adds to the folders' own modules, such as `crate::format::read_table`.
fn released_paths(code: TokenStream, module: &str) -> Vec<String> {
    let (mut found, mut own_code) = (Vec::new(), Vec::<TokenTree>::new());
    for token in code {
        match (&own_code[..], token) {
            ([.., keyword, name], TokenTree::Group(body)) if keyword.to_string() == "mod" => {
                found.extend(released_paths(body.stream(), &format!("{module}::{name}")));
            }
            (_, token) => own_code.push(token),
        }
    }
    let mut named = Vec::new();
    paths(own_code.into_iter().collect(), module, false, &mut named);
    let of_compat = named.iter().filter(|path| path.starts_with("crate::compat::"));
    let names = of_compat.filter_map(|path| path.rsplit("::").next());
    found.extend(names.map(|name| format!("{module}::{name}")));
    found
}

#[test]
fn no_folder_reaches_compat_through_a_released_path() {
    let sources = sources();
    let released = released_paths(sources["crate"].parse().unwrap(), "crate");
    for path in ["crate::format::read_table", "crate::render::coq::verdict"] {
        assert!(released.iter().any(|it| it == path), "{released:#?}");
    }
    for (module, code) in sources.iter().filter(|(it, _)| !it.starts_with("crate::compat")) {
        let mut named = Vec::new();
        paths(code.parse().unwrap(), module, false, &mut named);
        named.retain(|path| released.contains(path));
        assert!(named.is_empty(), "{module} uses {named:?}");
    }
}
