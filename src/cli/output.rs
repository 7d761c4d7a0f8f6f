//! Results go to standard output or, whole, to a file.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::PathBuf;

use clap::ValueEnum;
use tempfile::NamedTempFile;

use super::exit::Failure;
use super::progress;
use crate::format::{TableFormat, write_table};
use crate::model::table::Table;

#[derive(Clone, Copy, ValueEnum)]
pub enum Layout {
    /// One row for each x2, with x1 running across
    Grid,
    /// One line x1,x2,value for each point
    Long,
    /// {"rows": [[...], ...]}
    Json,
}

pub struct Output {
    name: String,
    target: Target,
}

enum Target {
    Standard,
    /// A device or a named pipe, which cannot be replaced.
    Stream(File),
    /// A draft beside the file, which takes its place at the end.
    Draft(NamedTempFile, PathBuf),
    Nowhere,
}

impl Output {
    pub fn open(path: Option<PathBuf>) -> Result<Output, Failure> {
        let is_file = |path: &PathBuf| !matches!(path.to_str(), Some("-" | "/dev/stdout"));
        let Some(path) = path.filter(is_file) else {
            return Ok(Output { name: "standard output".into(), target: Target::Standard });
        };
        let name = path.display().to_string();
        let target = Target::at(path).map_err(|error| cannot_write(&name, &error))?;
        Ok(Output { name, target })
    }

    /// A closed pipe is no error. The command goes on, so that its exit code is still the verdict.
    pub fn write(
        &mut self,
        result: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        let buffered = |sink: &mut dyn Write| {
            let mut buffer = BufWriter::with_capacity(1 << 16, sink);
            result(&mut buffer).and_then(|()| buffer.flush())
        };
        let written = match &mut self.target {
            Target::Standard if io::stdout().is_terminal() => {
                progress::paused(|| buffered(&mut io::stdout().lock()))
            }
            Target::Standard => {
                // The other end of the pipe may write to the same terminal.
                progress::clear();
                buffered(&mut io::stdout().lock())
            }
            Target::Stream(file) => buffered(file),
            Target::Draft(draft, _) => buffered(draft.as_file_mut()),
            Target::Nowhere => Ok(()),
        };
        match written {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => self.abandon(),
            written => written.map_err(|error| cannot_write(&self.name, &error))?,
        }
        Ok(())
    }

    pub fn print(&mut self, text: impl Display) -> Result<(), Failure> {
        self.write(|out| write!(out, "{text}"))
    }

    pub fn table(&mut self, table: &Table, layout: Layout) -> Result<(), Failure> {
        let format = match layout {
            Layout::Grid => TableFormat::Grid,
            Layout::Long => TableFormat::Long,
            Layout::Json => TableFormat::Json,
        };
        self.write(|out| write_table(out, table, format))
    }

    /// Leaves the file as it was.
    pub fn abandon(&mut self) {
        self.target = Target::Nowhere;
    }

    pub fn finish(self) -> Result<(), Failure> {
        if let Target::Draft(draft, path) = self.target {
            draft.persist(path).map_err(|error| cannot_write(&self.name, &error.error))?;
        }
        Ok(())
    }
}

impl Target {
    fn at(path: PathBuf) -> io::Result<Target> {
        let existing = fs::metadata(&path).ok();
        if let Some(existing) = &existing {
            // This also refuses a directory, and a file that the user may not write.
            let file = File::options().write(true).open(&path)?;
            if !existing.is_file() {
                return Ok(Target::Stream(file));
            }
        }
        // A symbolic link stays, and the file behind it is replaced.
        let path = fs::canonicalize(&path).or_else(|_| std::path::absolute(&path))?;
        let draft = tempfile::Builder::new()
            .prefix(".assignval")
            .make_in(path.parent().unwrap_or(&path), |path| File::create_new(path))?;
        if let Some(existing) = existing {
            draft.as_file().set_permissions(existing.permissions())?;
        }
        Ok(Target::Draft(draft, path))
    }
}

fn cannot_write(name: &str, error: &io::Error) -> Failure {
    Failure::unusable(name, format_args!("cannot write: {error}"))
}
