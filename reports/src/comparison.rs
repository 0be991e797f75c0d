//! Several runs side by side: a matrix of processors, or the trend of one.

use std::collections::{BTreeMap, BTreeSet};

use crate::tally::Standing;
use crate::text::{line, natural_order};
use crate::{Diff, Results, Verdict, parts, summary};

/// Several runs, a column for each.
#[derive(Clone, Debug)]
pub struct Comparison<'a> {
    pub(crate) runs: Vec<&'a Results>,
    pub(crate) is_trend: bool,
}

/// A table of the comparison.
pub(crate) struct Section {
    pub(crate) title: String,
    pub(crate) rows: Vec<Row>,
}

/// A part, a purpose or a case, and its standing in each run.
pub(crate) struct Row {
    pub(crate) id: String,
    pub(crate) summary: String,
    pub(crate) cells: Vec<Standing>,
}

impl Row {
    pub(crate) fn differs(&self) -> bool {
        let mut neighbours = self.cells.windows(2);
        neighbours.any(|pair| pair[0].verdict != pair[1].verdict)
    }
}

impl<'a> Comparison<'a> {
    /// Processors side by side: every part and purpose, and the cases that any of them failed.
    pub fn matrix(runs: impl IntoIterator<Item = &'a Results>) -> Self {
        Self {
            runs: runs.into_iter().collect(),
            is_trend: false,
        }
    }

    /// Runs from the oldest to the newest: every part, and the purposes and cases that changed.
    pub fn trend(runs: impl IntoIterator<Item = &'a Results>) -> Self {
        Self {
            is_trend: true,
            ..Self::matrix(runs)
        }
    }

    pub(crate) fn title(&self) -> String {
        match self.runs.last() {
            Some(run) if self.is_trend => format!("The trend of {}", line(&run.processor.name)),
            _ => "Processors side by side".to_owned(),
        }
    }

    /// A run's name. Runs of one version are told apart by a number.
    pub(crate) fn column(&self, index: usize) -> String {
        let label = self.runs[index].label();
        match self.runs.iter().filter(|run| run.label() == label).count() {
            1 => label,
            _ => format!("{label} ({})", index + 1),
        }
    }

    pub(crate) fn columns(&self) -> Vec<String> {
        (0..self.runs.len()).map(|it| self.column(it)).collect()
    }

    /// What changed from the run before this one.
    pub(crate) fn step(&self, index: usize) -> String {
        let diff = |before| Diff::new(self.runs[before], self.runs[index]).movement();
        index.checked_sub(1).map(diff).unwrap_or_default()
    }

    /// A row of headings, then the counts of each run.
    pub(crate) fn overview(&self) -> Vec<Vec<String>> {
        let head = [
            "processor",
            "date",
            "pass",
            "fail",
            "inconclusive",
            "not-applicable",
        ];
        let mut rows = vec![Vec::from(head.map(String::from))];
        rows[0].extend(self.is_trend.then(|| "since the run before".to_owned()));
        for (index, run) in self.runs.iter().enumerate() {
            let mut row = vec![self.column(index), run.when()];
            row.extend(run.tally().counts().map(|(_, count)| count.to_string()));
            row.extend(self.is_trend.then(|| self.step(index)));
            rows.push(row);
        }
        rows
    }

    pub(crate) fn caveats(&self) -> Vec<String> {
        let mut caveats = Vec::from_iter(summary::different_suites(&self.runs));
        if self.runs.iter().any(|run| run.standing().is_partial()) {
            caveats.push(format!("Not every case ran. {}", summary::PARTIAL));
        }
        caveats
    }

    /// The parts, each group of purposes, then the cases.
    pub(crate) fn sections(&self) -> Vec<Section> {
        let mut sections = vec![self.parts()];
        sections.extend(self.purposes());
        sections.push(self.cases());
        if self.is_trend {
            (sections.iter_mut().skip(1)).for_each(|section| section.rows.retain(Row::differs));
        }
        sections.retain(|section| !section.rows.is_empty());
        sections
    }

    fn row(&self, id: &str, summary: &str, cell: impl Fn(&Results) -> Standing) -> Row {
        Row {
            id: line(id),
            summary: summary.trim().to_owned(),
            cells: self.runs.iter().map(|run| cell(run)).collect(),
        }
    }

    fn parts(&self) -> Section {
        let all = self.runs.iter().flat_map(|run| run.parts());
        let mut ids = Vec::from_iter(all.map(|part| part.id).collect::<BTreeSet<_>>());
        ids.sort_by(|a, b| natural_order(a, b));
        let row = |id| self.row(&parts::title(id), "", |run| run.part(id).standing);
        Section {
            title: "Parts".to_owned(),
            rows: ids.into_iter().map(row).collect(),
        }
    }

    fn purposes(&self) -> impl Iterator<Item = Section> {
        summary::groups(&self.runs).into_iter().map(|group| {
            let rows = group.purposes.iter().map(|purpose| {
                let cell = |run: &Results| run.purpose(&purpose.id).map(Standing::from);
                self.row(&purpose.id, &purpose.summary, |run| {
                    cell(run).unwrap_or_default()
                })
            });
            Section {
                rows: rows.collect(),
                title: group.title,
            }
        })
    }

    fn cases(&self) -> Section {
        let mut rows = BTreeMap::new();
        for (column, run) in self.runs.iter().enumerate() {
            for case in &run.cases {
                let empty = || self.row(&case.id, &case.title, |_| Standing::default());
                rows.entry(&case.id).or_insert_with(empty).cells[column] = case.verdict.into();
            }
        }
        let mut title = "Cases that changed";
        if !self.is_trend {
            title = "Cases that any processor failed";
            rows.retain(|_, row| row.cells.contains(&Verdict::Fail.into()));
        }
        Section {
            title: title.to_owned(),
            rows: rows.into_values().collect(),
        }
    }
}
