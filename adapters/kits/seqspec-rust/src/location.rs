//! Finds the library's line on the stack.

use serde_json::{json, Value as Json};
use std::backtrace::Backtrace;
use std::panic::Location;
use std::path::{Path, PathBuf};

/// Where a call was when it was stopped, or panicked.
pub struct Place {
    /// What a panic says of itself, which needs no debugging information.
    stated: Option<(String, u32)>,
    stack: Backtrace,
}

fn real(file: &str) -> PathBuf {
    Path::new(file).canonicalize().unwrap_or(file.into())
}

/// The name of the file, if it is one of the kit's.
fn in_kit(file: &str) -> Option<PathBuf> {
    let sources = real(concat!(env!("CARGO_MANIFEST_DIR"), "/src"));
    real(file).strip_prefix(sources).ok().map(Path::to_owned)
}

fn is_library(file: &str) -> bool {
    let slashed = file.replace('\\', "/");
    let parts = ["library/core/", "library/alloc/", "library/std/"];
    let is_standard = ["/rustc/", "/rust/deps/"]
        .iter()
        .any(|p| slashed.starts_with(p))
        || parts.iter().any(|p| slashed.contains(p));
    !is_standard && in_kit(file).is_none()
}

/// Reads a line such as `at src/sort.rs:12:5`.
fn frame_in(line: &str) -> Option<(&str, u32)> {
    let (rest, _column) = line.trim_start().strip_prefix("at ")?.rsplit_once(':')?;
    let (file, number) = rest.rsplit_once(':')?;
    Some((file, number.parse().ok().filter(|&number| number > 0)?))
}

impl Place {
    pub fn here(stated: Option<&Location>) -> Self {
        Self {
            stated: stated.map(|at| (at.file().to_owned(), at.line())),
            stack: Backtrace::force_capture(),
        }
    }

    /// The innermost line of the call that is neither the kit's nor the standard library's.
    pub fn location(&self) -> Option<Json> {
        let as_json = |(file, line): (&str, u32)| json!({ "file": real(file).to_string_lossy(), "line": line });
        if let Some((file, line)) = self.stated.as_ref().filter(|(file, _)| is_library(file)) {
            return Some(as_json((file, *line)));
        }
        let stack = self.stack.to_string();
        let mut frames = stack
            .lines()
            .filter_map(frame_in)
            .take_while(|(file, _)| in_kit(file).as_deref() != Some(Path::new("session.rs")));
        frames.find(|(file, _)| is_library(file)).map(as_json)
    }
}
