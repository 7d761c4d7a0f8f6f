//! Results go to standard output or, whole, to a file.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::PathBuf;

use clap::ValueEnum;

use super::destination::Destination;
use super::message::answer;
use super::progress;
use crate::ops::{self, Document, Error, Table, TableFormat};

#[derive(Clone, Copy, ValueEnum)]
pub enum Layout {
    /// One row for each x2, with x1 running across
    Grid,
    /// One line x1,...,xn,value for each point
    Long,
    /// {"rows": [[...], ...]} for a two-good triangle, and otherwise [{"x1": 0, ...}, ...]
    Json,
}

impl From<Layout> for TableFormat {
    fn from(layout: Layout) -> TableFormat {
        match layout {
            Layout::Grid => TableFormat::Grid,
            Layout::Long => TableFormat::Long,
            Layout::Json => TableFormat::Json,
        }
    }
}

pub struct Output {
    name: String,
    target: Destination,
}

impl Output {
    pub fn open(path: Option<PathBuf>) -> Result<Output, Error> {
        let path = path.unwrap_or("-".into());
        let name = path.display().to_string();
        let target = Destination::at(&path).map_err(|error| cannot_write(&name, &error))?;
        let is_standard = matches!(target, Destination::StandardOutput);
        Ok(Output { name: if is_standard { "standard output".into() } else { name }, target })
    }

    /// A closed pipe is no error. The command goes on, so that its exit code is still the verdict.
    fn write(
        &mut self,
        result: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Error> {
        let buffered = |sink: &mut dyn Write| {
            let mut buffer = BufWriter::with_capacity(1 << 16, sink);
            result(&mut buffer).and_then(|()| buffer.flush())
        };
        let written = match &mut self.target {
            Destination::StandardOutput if io::stdout().is_terminal() => {
                progress::paused(|| buffered(&mut io::stdout().lock()))
            }
            Destination::StandardOutput => {
                // The other end of the pipe may write to the same terminal.
                progress::clear();
                buffered(&mut io::stdout().lock())
            }
            Destination::Stream(stream) => buffered(stream),
            Destination::File(draft) => buffered(&mut draft.file),
        };
        match written {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => self.abandon(),
            written => written.map_err(|error| cannot_write(&self.name, &error))?,
        }
        Ok(())
    }

    pub fn print(&mut self, text: impl Display) -> Result<(), Error> {
        self.write(|out| write!(out, "{text}"))
    }

    pub fn document(&mut self, document: Document) -> Result<(), Error> {
        self.write(|out| document.write_to(out))
    }

    pub fn table(&mut self, table: &Table, layout: Option<Layout>) -> Result<(), Error> {
        self.document(answer(ops::write_table(table, layout.map(Into::into))?))
    }

    /// The line that keeps a failed input's place, among those that have an answer.
    pub fn placeholder(&mut self, name: &str, error: &Error, json: bool) -> Result<(), Error> {
        let text = serde_json::Value::from(error.to_string());
        self.print(if json {
            format!("{{\"error\": {text}}}\n")
        } else {
            format!("{name}: ERROR\n")
        })
    }

    /// Leaves the file as it was.
    pub fn abandon(&mut self) {
        self.target = Destination::Stream(Box::new(io::sink()));
    }

    pub fn finish(self) -> Result<(), Error> {
        if let Destination::File(draft) = self.target {
            draft.publish().map_err(|error| cannot_write(&self.name, &error))?;
        }
        Ok(())
    }
}

fn cannot_write(name: &str, error: &io::Error) -> Error {
    Error::unusable(format!("cannot write: {error}")).at(name)
}
