//! Results go to standard output or, whole, to a file.

use std::fmt::Display;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::PathBuf;

use clap::ValueEnum;

use super::destination::Destination;
use super::message::answer;
use super::progress;
use crate::ops::{self, BidsFormat, Document, Error, Sheet, SignedBids, Table, TableFormat};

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

#[derive(Clone, Copy, ValueEnum)]
pub enum BidLayout {
    /// One line w1,...,wn,supply for each bid, counting lots
    Csv,
    /// The JSON of E. Lock's product-mix package
    ProductMix,
    /// The goods' names and quantity, with prices for one unit and quantities in units
    Sheet,
}

pub struct Output {
    name: String,
    is_workbook: bool,
    target: Destination,
}

impl Output {
    pub fn open(path: Option<PathBuf>) -> Result<Output, Error> {
        let path = path.unwrap_or("-".into());
        let name = path.display().to_string();
        let target = Destination::at(&path).map_err(|error| cannot_write(&name, &error))?;
        let is_standard = matches!(target, Destination::StandardOutput);
        let name = if is_standard { "standard output".into() } else { name };
        let is_workbook = path.extension().is_some_and(|it| it.eq_ignore_ascii_case("xlsx"));
        Ok(Output { name, is_workbook, target })
    }

    /// Whether the file's name ends in `.xlsx`. Then only a sheet can be written.
    pub fn is_workbook(&self) -> bool {
        self.is_workbook
    }

    fn write_text(
        &mut self,
        result: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Error> {
        if self.is_workbook {
            let cause =
                "this result is text, which a workbook cannot hold; give the file another ending";
            return Err(Error::unusable(cause).at(self.name.as_str()));
        }
        self.write(result)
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
        self.write_text(|out| write!(out, "{text}"))
    }

    pub fn document(&mut self, document: Document) -> Result<(), Error> {
        self.write_text(|out| document.write_to(out))
    }

    pub fn table(&mut self, table: &Table, layout: Option<Layout>) -> Result<(), Error> {
        let format = layout.map(Into::into);
        match self.is_workbook {
            true => self.sheet(&answer(ops::table_sheet(table, format)?)),
            false => self.document(answer(ops::write_table(table, format)?)),
        }
    }

    /// Unless a form is asked for, a workbook gets the bid sheet and any other file gets CSV.
    pub fn bids(
        &mut self,
        bids: impl Into<SignedBids>,
        layout: Option<BidLayout>,
        supply: Option<Vec<u64>>,
    ) -> Result<(), Error> {
        let format = match (layout, self.is_workbook) {
            (Some(BidLayout::Csv), _) | (None, false) => BidsFormat::Csv,
            (Some(BidLayout::Sheet), _) | (None, true) => BidsFormat::Sheet,
            (Some(BidLayout::ProductMix), _) => BidsFormat::ProductMix(supply),
        };
        match self.is_workbook {
            true => self.sheet(&answer(ops::bids_sheet(bids, &format)?)),
            false => self.document(answer(ops::write_bids(bids, &format)?)),
        }
    }

    /// Writes a workbook or CSV, as the file's name asks.
    pub fn sheet(&mut self, sheet: &Sheet) -> Result<(), Error> {
        if !self.is_workbook {
            return self.write(|out| sheet.write_csv(out));
        }
        let workbook = answer(ops::write_workbook(sheet)?);
        self.write(|out| workbook.write_to(out))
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
