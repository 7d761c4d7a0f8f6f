//! The checker of a fit.
