//! A set of case ids, stored with one line for each folder.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// For each start of an id, the ends, with spaces between them.
type Folders = BTreeMap<String, String>;

/// Case ids. `512/fb2/: one-void two-voids` stands for two.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(from = "Folders", into = "Folders")]
pub(super) struct CaseIds(pub BTreeSet<String>);

impl CaseIds {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn contains(&self, id: &str) -> bool {
        self.0.contains(id)
    }

    /// Puts an id in, or takes it out.
    pub(super) fn set(&mut self, id: &str, is_member: bool) {
        match is_member {
            true => self.0.insert(id.to_owned()),
            false => self.0.remove(id),
        };
    }
}

impl From<Folders> for CaseIds {
    fn from(folders: Folders) -> Self {
        let ids = folders.iter().flat_map(|(folder, names)| {
            let names = names.split(' ');
            names.map(move |name| format!("{folder}{name}"))
        });
        Self(ids.collect())
    }
}

impl From<CaseIds> for Folders {
    fn from(ids: CaseIds) -> Self {
        let mut folders: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        for id in &ids.0 {
            // Results from elsewhere may have a space in an id. It goes with the folder.
            let (folder, name) = id.split_at(id.rfind(['/', ' ']).map_or(0, |at| at + 1));
            folders.entry(folder).or_default().push(name);
        }
        let line = |(folder, names): (&str, Vec<&str>)| (folder.to_owned(), names.join(" "));
        folders.into_iter().map(line).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_id_comes_back_as_it_was() {
        let ids = ["", "512/a/x", "512/a/y", "512/a/", "512/a b", "bare", "ü/ "];
        let ids = CaseIds(ids.map(String::from).into());
        let folders = Folders::from(ids.clone());
        assert_eq!(folders["512/a/"], " x y");
        assert_eq!(CaseIds::from(folders), ids);
    }
}
