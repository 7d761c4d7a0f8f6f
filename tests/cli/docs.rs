//! Every `console` block of the manual: its commands are run, and must print what it shows.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::{Folder, ROOT, TOOL};

fn pages() -> Vec<PathBuf> {
    let docs =
        fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let readmes = ["README.md", "ARCHITECTURE.md", "corpus/README.md", "proofs/README.md"];
    docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .chain(readmes.map(|page| Path::new(ROOT).join(page)))
        .collect()
}

/// Standard output, then standard error, of a line of bash in a folder that has the corpus.
fn shell(folder: &Folder, line: &str) -> String {
    let tools = Path::new(TOOL).parent().unwrap();
    let place = if line.starts_with("cargo ") { ROOT.into() } else { folder.path("") };
    let path = format!("{}:{}", tools.display(), std::env::var("PATH").unwrap());
    let mut bash = Command::new("bash");
    bash.args(["-c", line]).env("PATH", path).env("LC_ALL", "C").current_dir(place);
    let output = bash.output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

#[test]
#[cfg(unix)]
fn commands_print_what_the_manual_shows() {
    let mut commands = 0;
    for page in pages() {
        let folder = Folder::new();
        std::os::unix::fs::symlink(Path::new(ROOT).join("corpus"), folder.path("corpus")).unwrap();
        let text = fs::read_to_string(&page).unwrap();
        for block in
            text.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap())
        {
            for step in block.split("\n$ ").skip(1) {
                let (line, shown) = step.split_once('\n').unwrap_or((step, ""));
                assert_eq!(shell(&folder, line).trim_end(), shown.trim_end(), "{page:?}: {line}");
                commands += 1;
            }
        }
    }
    assert!(commands > 20, "found only {commands} commands");
}

#[test]
fn links_lead_to_files() {
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let targets = text.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap());
        for target in targets.filter(|target| !target.starts_with("https://")) {
            assert!(page.parent().unwrap().join(target).exists(), "{page:?} links to {target}");
        }
    }
}
