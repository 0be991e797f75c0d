//! Checks and measures a STEP file that a processor wrote.

use step_ats_entities::Model;
use step_ats_entities::kinds::STYLED_ITEM;
use step_ats_entities::parts::Part;
use step_ats_observation::Observation;
use step_ats_part21::{Document, ReadError};
use step_ats_reference::{Cause, Report, Verdict};

use crate::processors::{names, reference};

/// How the schema names of the protocols that carry shapes start.
const PROTOCOLS: [&str; 4] = [
    "AP2",
    "AUTOMOTIVE_DESIGN",
    "CONFIG_CONTROL_",
    "CONFIGURATION_CONTROL",
];

/// The reference processor's findings on the output. Its measures count only if they are those
/// of the whole output.
pub(super) fn measure(bytes: Vec<u8>) -> Result<Observation, String> {
    let document = match Document::parse(bytes) {
        Ok(document) => document,
        Err(ReadError::Limit { message, .. } | ReadError::TooLarge(message)) => {
            return Ok(unmeasured(Observation::accepted(), &message));
        }
        Err(error) => return Err(format!("wrote a file that cannot be read: {error}")),
    };
    let report = reference::check(&document);
    let model = Model::new(&document);
    let obstacle = obstacle(&document, &report);
    let shaded = Some(Part::ShadedPresentation.number());
    let styles_are_of_another_part = model.instances_of(STYLED_ITEM).next().is_some()
        && !report.holds.iter().any(|held| held.part == shaded);

    let mut observation = Observation::from(report);
    observation.accepted = true;
    if !names_a_protocol(&document) {
        observation.products = None;
    }
    observation.item_names = Some(names::of_items(&model));
    if let Some(products) = &mut observation.products {
        names::find_instance_names(products, &model);
    }
    if styles_are_of_another_part {
        (observation.styles, observation.windows) = (None, None);
    }
    Ok(match obstacle {
        Some(obstacle) => unmeasured(observation, &obstacle),
        None => observation,
    })
}

fn unmeasured(mut observation: Observation, obstacle: &str) -> Observation {
    (observation.shapes, observation.styles, observation.windows) = (None, None, None);
    observation.message = Some(format!("the output cannot be measured: {obstacle}"));
    observation
}

/// Why the measures may not be those of all the output, as a reader would find it.
fn obstacle(document: &Document, report: &Report) -> Option<String> {
    let mut notes = report.causes.iter().zip(&report.not_checked);
    if report.verdict == Verdict::Unreadable {
        Some("it is past a limit".to_owned())
    } else if let Some((_, geometry)) = notes.find(|(cause, _)| **cause == Cause::Geometry) {
        Some(format!("it holds geometry that has no checks: {geometry}"))
    } else if !names_a_protocol(document) {
        Some("its header names no STEP application protocol".to_owned())
    } else if report.lacks_length_unit {
        Some("it states no length unit".to_owned())
    } else if let Some(id) = report.shape_without_product {
        Some(format!("no product has the shape #{id}"))
    } else {
        let is_open = report.causes.iter().any(|cause| cause.bears_on_verdict());
        (is_open && report.verdict == Verdict::Unchecked)
            .then(|| format!("not checked: {}", report.not_checked.join("; ")))
    }
}

fn names_a_protocol(document: &Document) -> bool {
    let is_protocol = |schema: &String| PROTOCOLS.iter().any(|start| schema.starts_with(start));
    document.schemas().iter().any(is_protocol)
}

#[cfg(test)]
mod tests {
    use step_ats_cases::{Schema, Suite};

    use super::*;

    /// A case's tetrahedron, as the one component of an assembly that moves it by (0, 0, 100).
    fn assembly() -> String {
        let suite = Suite::load("../cases/suite/21/legal/plain.yaml").unwrap();
        let bytes = suite.cases()[0].file(Schema::default()).unwrap();
        let document = Document::parse(bytes.clone()).unwrap();
        let report = reference::check(&document);
        let (shape, part) = (
            report.shapes[0].instance.unwrap(),
            report.products[0].instance.unwrap(),
        );
        let more = format!(
            "DATA;#900=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#901))
               REPRESENTATION_CONTEXT('',''));
             #901=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));
             #902=CARTESIAN_POINT('',(0.,0.,10.));
             #903=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',$,$,#902,$,$);
             #904=SHAPE_REPRESENTATION('',(#902),#900);
             #905=PRODUCT('','top','',());#906=PRODUCT_DEFINITION_FORMATION('','',#905);
             #907=PRODUCT_DEFINITION('','',#906,$);#908=PRODUCT_DEFINITION_SHAPE('','',#907);
             #909=SHAPE_DEFINITION_REPRESENTATION(#908,#904);
             #910=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','first','',#907,#{part},$);
             #911=PRODUCT_DEFINITION_SHAPE('','',#910);
             #912=REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION('','',#{shape},#904,#903);
             #913=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#912,#911);"
        );
        String::from_utf8(bytes).unwrap().replace("DATA;", &more)
    }

    #[test]
    fn an_assembly_is_measured_in_its_place_and_keeps_its_names() {
        let observation = measure(assembly().into()).unwrap();
        let bounds = observation.total().unwrap().bounds;
        assert_eq!(bounds, Some([[10.0, 10.0, 110.0], [50.0, 35.0, 125.0]]));
        let top = &observation.products.unwrap()[0];
        assert_eq!(top.name.as_deref(), Some("top"));
        assert_eq!(top.children[0].name.as_deref(), Some("first"));
    }

    #[test]
    fn geometry_without_checks_leaves_the_products_and_no_measures() {
        let unknown = assembly().replace("FACETED_BREP_SHAPE", "SHAPE");
        let unknown = unknown.replace("FACETED_BREP", "NEW_SOLID");
        let observation = measure(unknown.into()).unwrap();
        assert_eq!(observation.shapes, None);
        assert_eq!(observation.products.map(|all| all.len()), Some(2));
    }
}
