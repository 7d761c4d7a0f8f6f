//! The limits on what a command may hold.
