//! Finds the sources of cases, contexts and purposes: in a folder first, then among the built-in ones.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use include_dir::{Dir, DirEntry, File, include_dir};
use rayon::prelude::*;
use serde::de::{DeserializeOwned, IgnoredAny};
use walkdir::WalkDir;

use crate::error::{Error, Place, unknown};
use crate::source::{CaseSource, ContextSource, FORMAT, PurposesSource};
use crate::yaml;

static SUITE: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/suite");
static CONTEXTS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/contexts");
static PURPOSES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/purposes");

/// The built-in contexts and purposes. Built-in cases are parsed only when they are asked for.
static SHARED: LazyLock<Result<Arc<Library>, Error>> = LazyLock::new(|| {
    let mut library = Library::default();
    for file in files(&CONTEXTS) {
        library.add(SourceFile::Context(embedded("contexts", file)?))?;
    }
    for file in files(&PURPOSES) {
        library.add(SourceFile::Purposes(embedded("purposes", file)?))?;
    }
    Ok(Arc::new(library))
});

/// A parsed file, and its place for errors.
#[derive(Debug)]
pub(crate) struct Located<T> {
    pub source: T,
    pub place: Place,
}

enum SourceFile {
    Case(Arc<Located<CaseSource>>),
    Context(Arc<Located<ContextSource>>),
    Purposes(Arc<Located<PurposesSource>>),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Library {
    pub cases: BTreeMap<String, Arc<Located<CaseSource>>>,
    pub contexts: BTreeMap<String, Arc<Located<ContextSource>>>,
    /// Each purpose, and the list that holds it.
    pub purposes: indexmap::IndexMap<String, Arc<Located<PurposesSource>>>,
}

impl Library {
    /// The built-in contexts and purposes, with no case.
    pub(crate) fn shared() -> Result<Arc<Self>, Error> {
        SHARED.clone()
    }

    pub(crate) fn built_in() -> Result<Self, Error> {
        let parse = |file| embedded("suite", file).map(SourceFile::Case);
        Self::with(files(&SUITE).into_par_iter().map(parse).collect())
    }

    /// Reads one file, or every YAML file under a folder.
    pub(crate) fn load(path: &Path) -> Result<Self, Error> {
        let mut paths = Vec::new();
        let walk = WalkDir::new(path).follow_links(true).sort_by_file_name();
        let hidden = |name: &std::ffi::OsStr| name.as_encoded_bytes().starts_with(b".");
        for entry in
            (walk.into_iter()).filter_entry(|at| at.depth() == 0 || !hidden(at.file_name()))
        {
            let entry = entry.map_err(|error| {
                let place = Place::file(error.path().unwrap_or(path).display());
                place.error(
                    error
                        .io_error()
                        .map_or(error.to_string(), ToString::to_string),
                )
            })?;
            if entry.file_type().is_file() && (entry.depth() == 0 || is_yaml(entry.path())) {
                paths.push(entry.into_path());
            }
        }
        Self::with(paths.par_iter().map(|path| read(path)).collect())
    }

    /// These sources, which take the place of built-in ones of the same name.
    fn with(sources: Vec<Result<SourceFile, Error>>) -> Result<Self, Error> {
        let mut own = Self::default();
        for source in sources {
            own.add(source?)?;
        }
        let mut library = Self::clone(&*Self::shared()?);
        library.cases = own.cases;
        library.contexts.extend(own.contexts);
        library.purposes.extend(own.purposes);
        Ok(library)
    }

    fn add(&mut self, source: SourceFile) -> Result<(), Error> {
        let twice = |place: Place, name: &str, other: &Place| {
            Err(place.error(format!("`{name}` is defined in {other} too")))
        };
        match source {
            SourceFile::Case(case) => {
                let id = &case.source.id;
                if let Some(other) = self.cases.insert(id.clone(), case.clone()) {
                    return twice(case.place.at("id"), id, &other.place);
                }
            }
            SourceFile::Context(context) => {
                let name = &context.source.context;
                if let Some(other) = self.contexts.insert(name.clone(), context.clone()) {
                    return twice(context.place.at("context"), name, &other.place);
                }
            }
            SourceFile::Purposes(list) => {
                for id in list.source.purposes.keys() {
                    if let Some(other) = self.purposes.insert(id.clone(), list.clone()) {
                        return twice(list.place.at("purposes"), id, &other.place);
                    }
                }
            }
        }
        Ok(())
    }

    /// The case with this id. `place` is where it is named.
    pub(crate) fn case(&self, id: &str, place: &Place) -> Result<Arc<Located<CaseSource>>, Error> {
        match (self.cases.get(id), SUITE.get_file(format!("{id}.yaml"))) {
            (Some(case), _) => Ok(case.clone()),
            (None, Some(file)) => embedded("suite", file),
            (None, None) => {
                let built_in = files(&SUITE)
                    .into_iter()
                    .filter_map(|file| file.path().to_str());
                let built_in = built_in.filter_map(|path| path.strip_suffix(".yaml"));
                let known = self.cases.keys().map(String::as_str).chain(built_in);
                Err(place.error(unknown("case", id, known)))
            }
        }
    }
}

fn is_yaml(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
}

fn files(folder: &'static Dir<'static>) -> Vec<&'static File<'static>> {
    let entries = folder.entries().iter();
    let files = entries.flat_map(|entry| match entry {
        DirEntry::Dir(folder) => files(folder),
        DirEntry::File(file) => vec![file],
    });
    files.filter(|file| is_yaml(file.path())).collect()
}

fn embedded<T: DeserializeOwned>(folder: &str, file: &File<'_>) -> Result<Arc<Located<T>>, Error> {
    parse(&Path::new(folder).join(file.path()), file.contents())
}

/// Reads a file as the kind that its keys show it to be.
fn read(path: &Path) -> Result<SourceFile, Error> {
    let bytes = std::fs::read(path).map_err(|error| Place::file(path.display()).error(error))?;
    let keys: BTreeMap<String, IgnoredAny> = yaml::from_bytes(path, &bytes, FORMAT)?;
    if keys.contains_key("id") {
        parse(path, &bytes).map(SourceFile::Case)
    } else if keys.contains_key("context") {
        parse(path, &bytes).map(SourceFile::Context)
    } else if keys.contains_key("purposes") {
        parse(path, &bytes).map(SourceFile::Purposes)
    } else {
        let cause = "a case needs the key `id`, a context `context`, a list of purposes `purposes`";
        Err(Place::file(path.display()).error(cause))
    }
}

fn parse<T: DeserializeOwned>(path: &Path, bytes: &[u8]) -> Result<Arc<Located<T>>, Error> {
    Ok(Arc::new(Located {
        source: yaml::from_bytes(path, bytes, FORMAT)?,
        place: Place::file(path.display()),
    }))
}
