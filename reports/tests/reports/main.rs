//! The reports crate, through its public interface.

mod baseline;
mod diff;
mod escaping;
mod files;
mod formats;
mod merge;
mod new_cases;
mod results;
#[path = "../support/mod.rs"]
mod support;

/// Terminal text without the colours that we add. Any other escape stays.
fn plain(text: &str) -> String {
    let codes = ["0", "1", "2", "31", "32", "33", "36"];
    codes.iter().fold(text.to_owned(), |text, code| {
        text.replace(&format!("\x1b[{code}m"), "")
    })
}

#[track_caller]
fn assert_holds(text: &str, piece: &str) {
    assert!(text.contains(piece), "no {piece:?} in:\n{text}");
}
