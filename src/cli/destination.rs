//! What the path after `-o` names: a stream to write through, or a file to replace whole.

use std::fs::{self, File};
use std::io::{self, Seek};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub enum Destination {
    StandardOutput,
    /// A device, a named pipe or a descriptor that the shell opened, which must not be replaced.
    Stream(Box<dyn io::Write>),
    File(Draft),
}

impl Destination {
    pub fn at(path: &Path) -> io::Result<Destination> {
        if matches!(path.to_str(), Some("-" | "/dev/stdout")) {
            return Ok(Destination::StandardOutput);
        }
        // A loop of links fails here, so the walk below ends.
        let existing = match fs::metadata(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            found => Some(found?),
        };
        let descriptors = fs::canonicalize("/dev/fd").ok();
        let mut path = std::path::absolute(path)?;
        loop {
            let folder = fs::canonicalize(path.parent().unwrap_or(&path))?;
            if Some(&folder) == descriptors.as_ref() {
                return Ok(match path.file_name().and_then(|name| name.to_str()) {
                    Some("1") => Destination::StandardOutput,
                    Some("2") => Destination::Stream(Box::new(io::stderr())),
                    _ => Destination::Stream(Box::new(File::options().append(true).open(path)?)),
                });
            }
            // A symbolic link stays, and the file behind it is replaced or made.
            let Ok(behind) = fs::read_link(&path) else { break };
            path = folder.join(behind);
        }
        if let Some(existing) = &existing {
            // This also refuses a directory, and a file that the user may not write.
            let file = File::options().write(true).open(&path)?;
            if !existing.is_file() {
                return Ok(Destination::Stream(Box::new(file)));
            }
        }
        let file = tempfile::tempfile_in(path.parent().unwrap_or(&path))?;
        Ok(Destination::File(Draft {
            file,
            path,
            permissions: existing.map(|it| it.permissions()),
        }))
    }
}

/// The result so far. It has no name, so nothing is left of it however the command ends.
pub struct Draft {
    pub file: File,
    path: PathBuf,
    permissions: Option<fs::Permissions>,
}

impl Draft {
    /// Puts it in the file's place, in one step.
    pub fn publish(mut self) -> io::Result<()> {
        // Only a named file can be renamed. The work is done, so an interrupt now comes too late.
        #[cfg(unix)]
        let hangup = [signal_hook::consts::SIGHUP];
        #[cfg(not(unix))]
        let hangup = [];
        for signal in signal_hook::consts::TERM_SIGNALS.iter().chain(&hangup) {
            signal_hook::flag::register(*signal, Arc::new(AtomicBool::new(false)))?;
        }
        let mut named = tempfile::Builder::new()
            .prefix(".assignval")
            .make_in(self.path.parent().unwrap_or(&self.path), |path| File::create_new(path))?;
        if let Some(permissions) = self.permissions {
            named.as_file().set_permissions(permissions)?;
        }
        self.file.rewind()?;
        io::copy(&mut self.file, named.as_file_mut())?;
        named.persist(self.path).map(drop).map_err(|error| error.error)
    }
}
