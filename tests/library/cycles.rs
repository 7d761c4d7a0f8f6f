//! No source file imports itself through other files, so each can be read after those that it uses.
//!
//! One file imports another if it names that file's module in a path. A re-export counts too, so
//! import a thing from the module that defines it. Declaring a module with `mod` does not count.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The folders of `src/` that are held to the rule.
const COVERED: [&str; 8] =
    ["auction", "cli", "compat", "decide", "fit", "format", "ops", "recognize"];

/// The code of each file, by the path of its module.
type Sources = BTreeMap<String, String>;

fn collect(path: &Path, module: &str, sources: &mut Sources) {
    if path.is_dir() {
        for entry in fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()) {
            match entry.file_stem().unwrap().to_str().unwrap() {
                "mod" | "lib" => collect(&entry, module, sources),
                name => collect(&entry, &format!("{module}::{name}"), sources),
            }
        }
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        sources.insert(module.into(), fs::read_to_string(path).unwrap());
    }
}

/// Every file of `src/`.
pub fn sources() -> Sources {
    let mut sources = Sources::new();
    collect(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "crate", &mut sources);
    sources
}

fn parent(path: &str) -> &str {
    path.rsplit_once("::").map_or("", |(parent, _)| parent)
}

/// Every path in `code`, from the root of the crate, with lists such as `a::{b, c}` written out.
///
/// `base` is where a path starts: the module of the code, or what stands before such a list.
pub fn paths(code: TokenStream, base: &str, in_list: bool, found: &mut Vec<String>) {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    let word = |index: usize| tokens.get(index).map(ToString::to_string).unwrap_or_default();
    let is_colon = |index: usize| matches!(tokens.get(index), Some(TokenTree::Punct(it)) if it.as_char() == ':');
    let mut path = String::new();
    for (index, token) in tokens.iter().enumerate() {
        let continues = index >= 2 && is_colon(index - 1) && is_colon(index - 2);
        match token {
            TokenTree::Group(group) if continues && group.delimiter() == Delimiter::Brace => {
                paths(group.stream(), &path, true, found);
            }
            TokenTree::Group(group) if index >= 2 && word(index - 2) == "mod" => {
                paths(group.stream(), &format!("{base}::{}", word(index - 1)), false, found);
            }
            TokenTree::Group(_) if index >= 1 && word(index - 1) == "pub" => {}
            TokenTree::Group(group) => paths(group.stream(), base, false, found),
            TokenTree::Ident(name) => {
                let before = if continues { &*path } else { base };
                path = match &*name.to_string() {
                    "crate" => "crate".into(),
                    "super" => parent(before).into(),
                    "self" => before.into(),
                    name => format!("{before}::{name}"),
                };
                let goes_on = is_colon(index + 1) && is_colon(index + 2);
                if (continues || in_list) && !goes_on || goes_on && word(index + 3) == "*" {
                    found.push(path.clone());
                }
            }
            _ => {}
        }
    }
}

/// The other files that the file of this module imports.
fn imports<'a>(module: &str, sources: &'a Sources) -> BTreeSet<&'a str> {
    let mut found = Vec::new();
    paths(sources[module].parse().unwrap(), module, false, &mut found);
    let file = |path: &String| {
        let prefixes = std::iter::successors(Some(&**path), |path| Some(parent(path)));
        prefixes.take_while(|path| !path.is_empty()).find_map(|path| sources.get_key_value(path))
    };
    found.iter().filter_map(file).map(|(name, _)| &**name).filter(|name| *name != module).collect()
}

/// Each file that is on a cycle, with those of its imports that lead back to it.
fn tangled(sources: &Sources) -> BTreeMap<&str, Vec<&str>> {
    let graph: BTreeMap<&str, _> =
        sources.keys().map(|module| (&**module, imports(module, sources))).collect();
    let leads_to = |from: &str, to: &str| {
        let (mut seen, mut waiting) = (BTreeSet::new(), vec![from]);
        while let Some(module) = waiting.pop() {
            if seen.insert(module) {
                waiting.extend(&graph[module]);
            }
        }
        seen.contains(to)
    };
    let mut found = BTreeMap::<&str, Vec<&str>>::new();
    for (module, imports) in &graph {
        for import in imports.iter().filter(|import| leads_to(import, module)) {
            found.entry(module).or_default().push(import);
        }
    }
    found
}

#[test]
fn no_file_imports_itself_through_others() {
    let mut sources = sources();
    let covered = COVERED.map(|folder| format!("crate::{folder}"));
    assert!(covered.iter().all(|module| sources.contains_key(module)));
    sources.retain(|module, _| covered.iter().any(|folder| module.starts_with(folder)));
    let found = tangled(&sources);
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_planted_cycle_is_found_however_it_is_written() {
    let with = |code: &str| {
        let files =
            [("crate::a", "mod b; fn f() { b::g() }"), ("crate::a::b", code), ("crate::c", "")];
        tangled(&files.map(|(module, code)| (module.into(), code.into())).into()).len()
    };
    for code in [
        "use super::f;",
        "use super::*;",
        "use crate::a::{self};",
        "use crate::{c, a::f};",
        "fn g() { super::f() }",
        "mod tests { use super::super::f; }",
    ] {
        assert_eq!(with(code), 2, "{code}");
    }
    assert_eq!(with("use crate::c; pub(in crate::a) fn g() {} mod tests { use super::g; }"), 0);
}
