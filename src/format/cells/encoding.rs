//! Text that may not be UTF-8.

use std::borrow::Cow;

use encoding_rs::WINDOWS_1252;

/// Borrowed UTF-8, or else Windows-1252. Every code page spells digits alike, so no value hangs on
/// this choice.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => Cow::Borrowed(text),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}
