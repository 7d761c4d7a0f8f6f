//! `assignval/2`.
