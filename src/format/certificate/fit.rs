//! `assignval-fit/1`.
