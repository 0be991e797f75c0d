//! A run, a comparison and a diff, in each of their formats. Only this module calls the emitters.

use std::io;
use std::path::{Path, PathBuf};

use crate::{
    Changes, Comparison, Description, Diff, Results, badge, html, junit, markdown, terminal,
    write_file,
};

/// The reports of one run. In each of them, text from files and processors stays text.
#[derive(Clone, Copy, Debug)]
pub struct Report<'a> {
    results: &'a Results,
    changes: Option<&'a Changes>,
}

impl<'a> Report<'a> {
    /// The reports of these results.
    pub fn new(results: &'a Results) -> Self {
        let changes = None;
        Self { results, changes }
    }

    /// Makes the formats for CI tell what changed from a baseline: the terminal, JUnit and
    /// Markdown. The HTML report and the badge show known failures as the failures that they are.
    #[must_use]
    pub fn against(self, changes: &'a Changes) -> Self {
        let changes = Some(changes);
        Self { changes, ..self }
    }

    /// The failures, and a verdict for each purpose and part, with ANSI colours.
    pub fn terminal(&self) -> String {
        terminal::run(self.results, self.changes)
    }

    /// The self-contained test report.
    pub fn html(&self) -> String {
        html::run(self.results)
    }

    /// JUnit XML. Inconclusive and not-applicable cases are skipped tests.
    pub fn junit(&self) -> String {
        junit::junit(self.results, self.changes)
    }

    /// A summary for a CI job.
    pub fn markdown(&self) -> String {
        markdown::run(self.results, self.changes)
    }

    /// A badge in SVG.
    pub fn badge(&self) -> String {
        badge::badge(self.results)
    }

    /// Writes `results.json`, `report.html`, `junit.xml`, `summary.md` and `badge.svg`.
    /// Returns the path of the HTML page.
    pub fn write(&self, folder: &Path) -> io::Result<PathBuf> {
        let page = folder.join("report.html");
        write_file(folder.join("results.json"), self.results.to_json())?;
        write_file(&page, self.html())?;
        write_file(folder.join("junit.xml"), self.junit())?;
        write_file(folder.join("summary.md"), self.markdown())?;
        write_file(folder.join("badge.svg"), self.badge())?;
        Ok(page)
    }
}

impl Comparison<'_> {
    /// The tables, with ANSI colours. A matrix lists only the purposes that some processor failed.
    pub fn terminal(&self) -> String {
        terminal::comparison(self)
    }

    /// A self-contained page.
    pub fn html(&self) -> String {
        html::comparison(self)
    }

    /// A summary for a CI job.
    pub fn markdown(&self) -> String {
        markdown::comparison(self)
    }

    /// Writes `matrix.html` and `matrix.md`, or `trend.html` and `trend.md`, into `folder`.
    /// Returns the path of the HTML page.
    pub fn write(&self, folder: &Path) -> io::Result<PathBuf> {
        let page = folder.join(if self.is_trend {
            "trend.html"
        } else {
            "matrix.html"
        });
        write_file(&page, self.html())?;
        write_file(page.with_extension("md"), self.markdown())?;
        Ok(page)
    }
}

impl Diff<'_> {
    /// The changed verdicts and observations, with ANSI colours. Long lists are cut short.
    pub fn terminal(&self) -> String {
        terminal::diff(self, false)
    }

    /// As [`terminal`](Self::terminal), with nothing cut short.
    pub fn terminal_in_full(&self) -> String {
        terminal::diff(self, true)
    }
}

impl Description {
    /// The folder in `out` for this processor's reports. Whatever its name, it is inside `out`.
    pub fn folder(&self, out: &Path) -> PathBuf {
        let is_safe = |character: char| character.is_alphanumeric() || "._-+ ".contains(character);
        let characters = self.name.chars().take(100);
        let name: String = characters
            .map(|c| if is_safe(c) { c } else { '_' })
            .collect();
        if name.trim_matches(['.', ' ']).is_empty() {
            return out.join("processor");
        }
        out.join(name)
    }
}
