//! A table that was spoiled in a known way is refused in that way.
#![no_main]

assignval_fuzz::target!(NON_EXAMPLES);
