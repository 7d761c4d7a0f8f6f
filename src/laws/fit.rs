//! The laws of a fit.
