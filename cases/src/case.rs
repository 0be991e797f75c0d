//! One test case, ready to be written and judged.

use std::sync::Arc;

use serde::Serialize;
use step_ats_entities::parts::Part;

use crate::error::{Error, Place};
use crate::file_options::FileOptions;
use crate::library::{Library, Located};
use crate::model::{self, Model};
use crate::source::CaseSource;
use crate::{Criterion, Schema, Validity, compact_yaml, criteria, exchange};

/// The loosest tolerance that a case may state.
const MAX_TOLERANCE: f64 = 1e-3;

/// A model, and what a processor must make of its file.
#[derive(Clone)]
pub struct Case {
    written: Arc<Located<CaseSource>>,
    library: Arc<Library>,
    part: Part,
    model: Model,
    validity: Validity,
    criteria: Vec<Criterion>,
}

impl Case {
    /// Builds a case from anything that serializes to the keys of a case file.
    /// It may use the built-in contexts and purposes, and extend a built-in case.
    pub fn new(keys: &impl Serialize) -> Result<Self, Error> {
        let place = Place::file("case");
        let keys = serde_json::to_value(keys).map_err(|error| place.error(error))?;
        let source = serde_path_to_error::deserialize(keys)
            .map_err(|error| place.at(error.path()).error(error.inner()))?;
        Self::build(Arc::new(Located { source, place }), &Library::shared()?)
    }

    pub(crate) fn build(
        written: Arc<Located<CaseSource>>,
        library: &Arc<Library>,
    ) -> Result<Self, Error> {
        let Located { source, place } = &*written;
        let part = part_of(&source.id).map_err(|cause| place.at("id").error(cause))?;
        if source
            .tolerance
            .is_some_and(|tolerance| !(0.0..=MAX_TOLERANCE).contains(&tolerance))
        {
            return Err(place
                .at("tolerance")
                .error(format!("expected 0 to {MAX_TOLERANCE}")));
        }
        let (model, scope) = model::build(&written, library)?;
        let validity = criteria::validity(&written, &scope)?;
        let criteria = criteria::read(&written, &validity, &scope, library)?;
        let case = Self {
            written,
            library: library.clone(),
            part,
            model,
            validity,
            criteria,
        };
        // Only writing shows whether the changes to the text apply.
        if case.written.source.file != FileOptions::default() {
            case.file(Schema::default())?;
        }
        Ok(case)
    }

    /// The id, such as `512/fb2/one-void`. It is safe as a relative path.
    pub fn id(&self) -> &str {
        &self.written.source.id
    }

    /// What the file holds, in one line.
    pub fn title(&self) -> &str {
        &self.written.source.title
    }

    /// Where the case and its expected values come from.
    pub fn source(&self) -> &str {
        &self.written.source.source
    }

    /// The part that the id starts with.
    pub fn part(&self) -> u16 {
        self.part.number()
    }

    /// The parts that a processor must claim for the case to apply: its own, and those of its shapes.
    /// Part 21 is never among them, since every processor reads it.
    pub fn needs(&self) -> Vec<u16> {
        let own = Some(self.part).filter(|&part| part != Part::ExchangeStructure);
        let of_shapes = self.model.parts().filter(|&part| part != self.part);
        own.into_iter().chain(of_shapes).map(Part::number).collect()
    }

    /// Whether the file obeys the standard.
    pub fn validity(&self) -> &Validity {
        &self.validity
    }

    /// The valid case that this one extends. A processor that rejects that one too has shown
    /// nothing by rejecting this one.
    pub fn control(&self) -> Option<Case> {
        let base = self.written.source.extends.as_ref()?;
        let base = self.library.case(base, &self.written.place).ok()?;
        let base = Self::build(base, &self.library).ok()?;
        match base.validity {
            Validity::Valid => Some(base),
            _ => base.control(),
        }
    }

    /// What each test purpose demands.
    pub fn criteria(&self) -> &[Criterion] {
        &self.criteria
    }

    /// The relative error of the expected values.
    pub fn tolerance(&self) -> f64 {
        self.written.source.tolerance.unwrap_or(0.0)
    }

    /// The Part 21 file. It holds neither the id nor any expected value.
    pub fn file(&self, schema: Schema) -> Result<Vec<u8>, Error> {
        let Located { source, place } = &*self.written;
        exchange::write(&self.model, schema, &source.file)
            .map_err(|cause| place.at("file").error(cause))
    }

    /// The case as the text of a YAML file.
    pub fn to_yaml(&self) -> String {
        compact_yaml::of(&self.written.source)
    }
}

/// Shows the case as YAML, which is what a failing property test should print.
impl std::fmt::Debug for Case {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.to_yaml())
    }
}

fn part_of(id: &str) -> Result<Part, String> {
    let is_plain = |segment: &str| {
        let allowed = |c: char| c.is_ascii_alphanumeric() || "-_.".contains(c);
        !segment.is_empty() && !segment.starts_with('.') && segment.chars().all(allowed)
    };
    if !id.split('/').all(is_plain) {
        return Err(
            "an id is words of letters, digits, `-`, `_` and `.`, joined by `/`".to_owned(),
        );
    }
    let part = Part::tested().find(|part| id.starts_with(&format!("{part}/")));
    part.ok_or_else(|| {
        let parts = Vec::from_iter(Part::tested().map(Part::number));
        format!("an id starts with its part and `/`; the parts are {parts:?}")
    })
}
