//! What checking a file gives.

use std::fmt;

use step_ats_observation::{
    Finding, MeasuredFace, Observation, Product, Shape, Style, Validation, Window,
};

use crate::Cause;

/// The outcome for one file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// It holds a representation or geometry with built-in rules. All of that was checked, with no
    /// error.
    Conforms,
    /// There is an error.
    Violates,
    /// There is no error, but nothing in it has built-in rules, they could not all be applied, or
    /// it also holds geometry that has none, or refers to a shape in another file.
    Unchecked,
    /// It is past one of the [`limits`](crate::limits), and a finding says which.
    Unreadable,
}

impl Verdict {
    /// The verdict as one lower-case word.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Conforms => "conforms",
            Self::Violates => "violates",
            Self::Unchecked => "unchecked",
            Self::Unreadable => "unreadable",
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

/// The representations of one entity in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Holding {
    /// The entity's name.
    pub entity: String,
    /// The part of ISO 10303 whose top-level entity it is.
    pub part: Option<u16>,
    /// How many there are.
    pub count: u64,
    /// Whether the entity has built-in rules.
    pub checked: bool,
}

/// `2 advanced_brep_shape_representation (part 514)`
impl fmt::Display for Holding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.count, self.entity)?;
        self.part.map_or(Ok(()), |part| write!(f, " (part {part})"))
    }
}

/// Everything that [`check`](crate::check) says of one file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// The outcome.
    pub verdict: Verdict,
    /// The number of instances.
    pub instances: u64,
    /// The faults, in the order of the text.
    pub findings: Vec<Finding>,
    /// Each representation of parts 501 to 503 and 512 to 514, by part and then in the file's order.
    pub shapes: Vec<Shape>,
    /// How each element of a part 518 presentation is shown.
    pub styles: Vec<Style>,
    /// Each presentation area of part 518.
    pub windows: Vec<Window>,
    /// The representations in the file.
    pub holds: Vec<Holding>,
    /// A phrase for each thing that was not checked. Those that bear on the verdict come first.
    pub not_checked: Vec<String>,
    /// Whether some built-in rule could not be applied to a representation that has it.
    pub has_gaps: bool,
    /// What the root products show, with everything in its place. If no product has a shape, it is
    /// what no other shape holds. It has an `instance` if it is just one of the `shapes`.
    pub total: Shape,
    /// Each product definition, in the order of the file. A usage that closes a cycle is left out.
    pub products: Vec<Product>,
    /// The measures of each of the `products` with its components, in its own space. It is empty if
    /// the file is past a limit.
    pub each_product: Vec<Shape>,
    /// Each face of the solids in `total`, in its place, if the options ask for that.
    pub each_face: Option<Vec<MeasuredFace>>,
    /// Each validation property, in the order of the file.
    pub validation: Vec<Validation>,
    /// The cause of each phrase in `not_checked`.
    #[doc(hidden)]
    pub causes: Vec<Cause>,
    /// Whether anything in the file has built-in rules.
    #[doc(hidden)]
    pub has_rules: bool,
    /// Whether millimetres had to be assumed for some shape.
    #[doc(hidden)]
    pub lacks_length_unit: bool,
    /// The id of the first shape with geometry that no known product has.
    #[doc(hidden)]
    pub shape_without_product: Option<u64>,
}

impl Report {
    /// Before anything is checked.
    pub(crate) fn new(instances: usize, holds: Vec<Holding>) -> Self {
        Self {
            verdict: Verdict::Unchecked,
            instances: instances as u64,
            findings: Vec::new(),
            shapes: Vec::new(),
            styles: Vec::new(),
            windows: Vec::new(),
            holds,
            not_checked: Vec::new(),
            has_gaps: false,
            total: Shape::default(),
            products: Vec::new(),
            each_product: Vec::new(),
            each_face: None,
            validation: Vec::new(),
            causes: Vec::new(),
            has_rules: false,
            lacks_length_unit: false,
            shape_without_product: None,
        }
    }

    /// Whether `total` says something that `shapes` does not.
    #[doc(hidden)]
    pub fn has_own_total(&self) -> bool {
        let counts = [
            self.total.solids,
            self.total.faces,
            self.total.edges,
            self.total.curves,
            self.total.points,
        ];
        let is_empty = self.shapes.is_empty() && counts == [Some(0); 5];
        self.total.instance.is_none() && !is_empty && self.verdict != Verdict::Unreadable
    }
}

/// A file is accepted unless it violates a rule or is past a limit.
///
/// Where the total is more than one of the shapes, it is added as a shape that holds all the others.
impl From<Report> for Observation {
    fn from(mut report: Report) -> Self {
        if report.has_own_total() {
            (report.shapes.iter_mut()).for_each(|shape| shape.nested = true);
            report.shapes.push(report.total);
        }
        let mut observation = Observation::of_shapes(report.shapes);
        observation.accepted = matches!(report.verdict, Verdict::Conforms | Verdict::Unchecked);
        observation.findings = report.findings;
        observation.styles = Some(report.styles);
        observation.windows = Some(report.windows);
        observation.products = (report.verdict != Verdict::Unreadable).then_some(report.products);
        let first_error = observation.errors().next();
        observation.message = match first_error {
            Some(error) => Some(format!("{}: {}", error.rule, error.message)),
            None if report.verdict == Verdict::Conforms => None,
            None => Some(format!("not checked: {}", report.not_checked.join("; "))),
        };
        observation
    }
}
