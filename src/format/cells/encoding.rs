//! Text that may not be UTF-8.

use std::borrow::Cow;

use encoding_rs::WINDOWS_1252;

/// Decodes UTF-8 if the bytes are valid UTF-8, and otherwise Windows-1252. All code pages spell
/// digits alike, so a wrong guess cannot change a number.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match std::str::from_utf8(bytes) {
        Ok(text) => Cow::Borrowed(text),
        Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    }
}
