//! A termcap engine.
//!
//! Data flows one way. [`load`] turns a terminal's name into an [`Entry`], from termcap text or
//! compiled terminfo; [`output`] turns one of the entry's strings into the bytes to send.
//!
//! The engine works on bytes, keeps no state and reads no environment variable: a [`Request`]
//! holds all that a search may use.
//!
//! ```
//! use term_cap_engine::output::{self, Settings};
//! use term_cap_engine::{load, Request, Value};
//!
//! let entry = load(&Request {
//!     name: b"demo",
//!     termcap: Some(br"demo:cm=\E[%i%d;%dH:"),
//!     ..Request::default()
//! })?;
//! let mut bytes = Vec::new();
//! if let Some(Value::String(motion)) = entry.get(b"cm") {
//!     output::goto(motion, 9.into(), 4.into(), &Settings::default(), &mut bytes).unwrap();
//! }
//! assert_eq!(bytes, b"\x1b[5;10H");
//! # Ok::<(), term_cap_engine::LoadError>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod entry;
mod error;
mod file;
pub mod limits;
pub mod output;
mod search;
pub mod termcap;
pub mod terminfo;

pub use entry::{Entry, Source, Value};
pub use error::LoadError;
pub use search::{load, Request};
