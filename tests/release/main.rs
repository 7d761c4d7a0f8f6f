//! What the release 0.1.0 (commit 10f0c2a) offers, and every later one must.

mod api;
#[cfg(all(feature = "cli", unix))]
mod outputs;
