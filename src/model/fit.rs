//! What a certificate of a fit claims.
