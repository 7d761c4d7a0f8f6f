//! The library, through its public API.

mod laws;
