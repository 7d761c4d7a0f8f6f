//! Advice that is safe to follow: a setting is advised only after it has been tried on the file.

use super::context::Reading;
use super::error::Result;
use super::options::ReadOptions;
use crate::model::message::{Part, Setting, message};

/// Reads a file with `read`. If that fails, the error advises those of the settings that it
/// [offers](super::error::ReadError::offer) with which the file can be read.
pub(super) fn with_tried_advice<T>(
    options: &ReadOptions,
    read: &mut dyn FnMut(&ReadOptions) -> Result<Reading<T>>,
) -> Result<Reading<T>> {
    read(options).map_err(|mut error| {
        for (condition, setting) in error.take_offers() {
            if helps(&setting, options, read, 2) {
                error = error.advise(message!("{condition}, pass ", setting));
            }
        }
        error
    })
}

/// Whether the file is read with this setting, or with up to `more` others that are then offered.
///
/// A reading does not count if it comes with a warning that some values may be labels.
fn helps<T>(
    setting: &Part,
    options: &ReadOptions,
    read: &mut dyn FnMut(&ReadOptions) -> Result<Reading<T>>,
    more: usize,
) -> bool {
    let mut options = options.clone();
    match setting {
        Part::On(Setting::Rectangle) => options.rectangle = true,
        Part::Text(Setting::Labels, text) => options.labels = text.parse().ok(),
        Part::Text(Setting::Names, text) => options.names = text.parse().ok(),
        _ => return false,
    }
    let names_labels = |part: &Part| matches!(part, Part::Text(Setting::Labels, _));
    match read(&options) {
        Ok(reading) => !reading.warning_messages.iter().flat_map(|it| it.parts()).any(names_labels),
        Err(mut error) => {
            more > 0
                && error.take_offers().iter().any(|(_, next)| helps(next, &options, read, more - 1))
        }
    }
}
