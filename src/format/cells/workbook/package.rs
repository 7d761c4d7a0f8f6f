//! The zip archive that holds a workbook. Its size is checked before anything is unpacked into
//! memory.

use std::borrow::Cow;
use std::collections::HashMap;
use std::fmt;
use std::io::{BufReader, Cursor, Read, Write};

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::format::error::{ReadError, Result};

/// The most bytes in a workbook once it is unpacked.
pub(super) const MAX_UNPACKED: u64 = 256 << 20;
/// The most cells in the rectangles that an ods file's sheets span. calamine holds them all.
pub(super) const MAX_ODS_CELLS: u64 = 4_200_000;

pub(super) struct Package<'a> {
    bytes: &'a [u8],
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// Each part's place in the archive, and whether it [needs a survey](Package::needs_survey).
    parts: HashMap<String, (usize, bool)>,
}

/// Names of parts ignore letter case, and some programs write them with backslashes.
fn key(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_ascii_lowercase()
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Package<'a>> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut stated = 0u64;
        for index in 0..zip.len() {
            stated = stated.saturating_add(zip.by_index_raw(index).map_err(damaged)?.size());
        }
        if stated > MAX_UNPACKED {
            return Err(too_large());
        }
        let mut parts = HashMap::new();
        for index in 0..zip.len() {
            let part = zip.by_index(index).map_err(damaged)?;
            let (name, size) = (key(&String::from_utf8_lossy(part.name_raw())), part.size());
            if parts.insert(name, (index, unpack(part, size)?)).is_some() {
                return Err(damaged("two parts have one name"));
            }
        }
        Ok(Package { bytes, zip, parts })
    }

    pub fn has(&self, name: &str) -> bool {
        self.parts.contains_key(&key(name))
    }

    /// Whether the sheet in this part may have formulas, merged cells or hidden ones.
    pub fn needs_survey(&self, name: &str) -> bool {
        self.parts.get(&key(name)).is_some_and(|(_, needs_survey)| *needs_survey)
    }

    /// The archive as calamine needs it. `names` holds the old and the new name of each part to
    /// rename, and `added` the name and the text of each part to add.
    pub fn repaired(
        &mut self,
        names: &[(String, String)],
        added: &[(&str, &str)],
    ) -> Result<Cow<'a, [u8]>> {
        if names.is_empty() && added.is_empty() {
            return Ok(Cow::Borrowed(self.bytes));
        }
        let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, (index, _)) in &self.parts {
            let new = names.iter().find(|(old, _)| key(old) == *name).map(|(_, new)| new);
            if new.is_some() || names.iter().all(|(_, new)| key(new) != *name) {
                let part = self.zip.by_index_raw(*index).map_err(damaged)?;
                let old = String::from_utf8_lossy(part.name_raw()).into_owned();
                copy.raw_copy_file_rename(part, new.unwrap_or(&old)).map_err(damaged)?;
            }
        }
        for (name, text) in added {
            copy.start_file(*name, SimpleFileOptions::default()).map_err(damaged)?;
            copy.write_all(text.as_bytes())?;
        }
        Ok(Cow::Owned(copy.finish().map_err(damaged)?.into_inner()))
    }

    /// Calls `each` on the XML of a part, if there is one. An empty element opens and closes.
    pub fn scan(&mut self, name: &str, mut each: impl FnMut(Event) -> Result<()>) -> Result<()> {
        let Some((index, _)) = self.parts.get(&key(name)) else { return Ok(()) };
        let part = self.zip.by_index(*index).map_err(damaged)?;
        let (mut xml, mut buffer) =
            (quick_xml::Reader::from_reader(BufReader::new(part)), Vec::new());
        (xml.config_mut().expand_empty_elements, xml.config_mut().check_end_names) = (true, false);
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Eof => return Ok(()),
                event => each(event)?,
            }
        }
    }
}

/// Checks that a part is no longer than it claims, and returns whether it [needs a
/// survey](Package::needs_survey).
fn unpack(part: impl Read, size: u64) -> Result<bool> {
    const MARKS: [&[u8]; 6] =
        [b"<f", b":f", b"mergeCell", b"hidden=\"1", b"hidden=\"t", b"hidden='"];
    let (mut part, mut window, mut needs_survey) = (part.take(size + 1), Vec::new(), false);
    while part.by_ref().take(1 << 16).read_to_end(&mut window).map_err(damaged)? > 0 {
        needs_survey =
            needs_survey || MARKS.iter().any(|mark| memchr::memmem::find(&window, mark).is_some());
        window.drain(..window.len().saturating_sub(16));
    }
    if part.limit() == 0 { Err(damaged("a part is longer than it says")) } else { Ok(needs_survey) }
}

/// The value of an attribute, whatever the prefix of its name.
pub(super) fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = tag.attributes();
    let mut attributes = attributes.with_checks(false).flatten();
    let found = attributes.find(|it| it.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

pub(super) fn too_large() -> ReadError {
    ReadError::new(format!(
        "found a workbook past the limit of {} MiB unpacked, or {MAX_ODS_CELLS} cells in ods; \
         save the sheet as CSV",
        MAX_UNPACKED >> 20
    ))
}

pub(super) fn damaged(reason: impl fmt::Display) -> ReadError {
    ReadError::new(format!("found a workbook that cannot be read: {reason}"))
}
