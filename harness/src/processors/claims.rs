//! The parts that a processor claims without naming them.

use step_ats_entities::parts::Part;

/// What is claimed by a processor that states nothing. This list never grows: a user who upgrades
/// has not said that the processor reads more.
pub(super) fn by_default() -> Vec<u16> {
    let parts = [
        Part::EdgeBasedWireframe,
        Part::ShellBasedWireframe,
        Part::Wireframe2d,
        Part::FacetedBrep,
        Part::ShadedPresentation,
    ];
    parts.map(Part::number).to_vec()
}

/// Covers every tested part. It need not name part 21, which every claim implies.
pub(super) fn of_every_part() -> Vec<u16> {
    let named = Part::tested().filter(|&part| part != Part::ExchangeStructure);
    named.map(Part::number).collect()
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use step_ats_observation::Observation;

    use super::super::{Failure, Processor, Reference, saved};
    use super::Part;

    const FIRST_RELEASE: [u16; 5] = [501, 502, 503, 512, 518];

    #[test]
    fn a_processor_that_states_nothing_claims_the_parts_of_the_first_release() {
        struct Silent;
        impl Processor for Silent {
            fn observe(&self, _: &Path) -> Result<Observation, Failure> {
                Ok(Observation::of_shapes(Vec::new()))
            }
        }
        assert_eq!(Silent.describe().claims.parts, FIRST_RELEASE);
    }

    #[test]
    fn a_bare_folder_claims_the_parts_of_the_first_release() {
        let folder = tempfile::tempdir().unwrap();
        let manifest = saved::manifest_for(folder.path()).unwrap();
        assert_eq!(manifest.description().claims.parts, FIRST_RELEASE);
    }

    #[test]
    fn the_reference_processor_claims_the_tested_parts_and_no_other() {
        let claimed = Reference.describe().claims.parts;
        for &part in Part::ALL {
            let is_claimed = claimed.contains(&part.number()) || part == Part::ExchangeStructure;
            assert_eq!(is_claimed, part.is_tested(), "part {part}");
        }
    }
}
