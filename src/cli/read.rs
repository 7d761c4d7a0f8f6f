//! `read`.
