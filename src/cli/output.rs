//! Results go to standard output or, whole, to a file.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::PathBuf;

use clap::ValueEnum;

use super::destination::Destination;
use super::exit::Failure;
use super::progress;
use crate::format::{TableFormat, write_any_table, write_table};
use crate::goods::AnyTable;
use crate::model::triangle::Triangle as Table;
use crate::model::words::counted;

#[derive(Clone, Copy, ValueEnum)]
pub enum Layout {
    /// One row for each x2, with x1 running across
    Grid,
    /// One line x1,...,xn,value for each point
    Long,
    /// {"rows": [[...], ...]} for a two-good triangle, and otherwise [{"x1": 0, ...}, ...]
    Json,
}

impl Layout {
    /// Refuses a grid in other than two goods. A command may ask before it does the work.
    pub fn allow(layout: Option<Layout>, goods: usize) -> Result<(), Failure> {
        if goods == 2 || !matches!(layout, Some(Layout::Grid)) {
            return Ok(());
        }
        let found = counted(goods, "good");
        let cause = format_args!("found {found}, expected two for a grid; use long or json");
        Err(Failure::unusable("--to", cause))
    }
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
    pub fn open(path: Option<PathBuf>) -> Result<Output, Failure> {
        let path = path.unwrap_or("-".into());
        let name = path.display().to_string();
        let target = Destination::at(&path).map_err(|error| cannot_write(&name, &error))?;
        let is_standard = matches!(target, Destination::StandardOutput);
        Ok(Output { name: if is_standard { "standard output".into() } else { name }, target })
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

    pub fn print(&mut self, text: impl Display) -> Result<(), Failure> {
        self.write(|out| write!(out, "{text}"))
    }

    pub fn table(&mut self, table: &Table, layout: Layout) -> Result<(), Failure> {
        self.write(|out| write_table(out, table, layout.into()))
    }

    /// Unless a form is asked for, a two-good triangle is a grid and any other table is long.
    pub fn any_table(&mut self, table: &AnyTable, layout: Option<Layout>) -> Result<(), Failure> {
        Layout::allow(layout, table.shape().goods())?;
        let usual = if table.shape().is_triangle() { Layout::Grid } else { Layout::Long };
        self.write(|out| write_any_table(out, table, layout.unwrap_or(usual).into()))
    }

    /// Leaves the file as it was.
    pub fn abandon(&mut self) {
        self.target = Destination::Stream(Box::new(io::sink()));
    }

    pub fn finish(self) -> Result<(), Failure> {
        if let Destination::File(draft) = self.target {
            draft.publish().map_err(|error| cannot_write(&self.name, &error))?;
        }
        Ok(())
    }
}

fn cannot_write(name: &str, error: &io::Error) -> Failure {
    Failure::unusable(name, format_args!("cannot write: {error}"))
}
