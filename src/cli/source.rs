//! Opening the user's files, and standard input.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::{Path, PathBuf};

use tempfile::SpooledTempFile;

use crate::ops::{Error, Source};

pub fn open(path: &Path) -> Result<Source<'static>, Error> {
    let opened = match is_standard_input(path) {
        true => keep(io::stdin().lock()),
        false => File::open(path).and_then(|file| match file.metadata()?.is_file() {
            true => Ok(Source::new(file)),
            false => keep(file),
        }),
    };
    match opened {
        Ok(source) => Ok(source.named(name(path))),
        Err(error) => Err(Error::unusable(format!("cannot read: {error}")).at(name(path))),
    }
}

/// The readers go back to the start, which a pipe cannot. A long one is kept on disk if it can be.
fn keep(mut pipe: impl Read) -> io::Result<Source<'static>> {
    let in_memory = if tempfile::tempfile().is_ok() { 4 << 20 } else { usize::MAX };
    let mut kept = SpooledTempFile::new(in_memory);
    io::copy(&mut pipe, &mut kept)?;
    kept.rewind()?;
    Ok(Source::new(kept))
}

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// A file's name, on one line.
pub fn name(path: &Path) -> String {
    match is_standard_input(path) {
        true => "standard input".into(),
        false => path.display().to_string().replace(char::is_control, "\u{fffd}"),
    }
}

pub fn one_standard_input<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Result<(), Error> {
    match paths.into_iter().filter(|path| is_standard_input(path)).count() {
        0 | 1 => Ok(()),
        count => {
            let cause = format!("found - {count} times, expected it at most once");
            Err(Error::unusable(cause).at("standard input"))
        }
    }
}
