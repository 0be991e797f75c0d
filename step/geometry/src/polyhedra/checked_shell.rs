//! What is kept of a shell once it is checked: its faces.

use super::analysis::ShellAnalysis;
use super::facet::Facet;
use super::shell::Shell;

pub(super) struct CheckedShell {
    pub shell: Shell,
    /// With normals that point away from the material.
    pub facets: Vec<Facet>,
    /// Whether the file has each face the other way round.
    pub inward: Vec<bool>,
}

impl CheckedShell {
    pub fn of(examined: ShellAnalysis, is_void: bool) -> Self {
        let mut facets = examined.faces.facets;
        for (facet, &inward) in facets.iter_mut().zip(&examined.sides.inward) {
            if inward != is_void {
                facet.normal = -facet.normal;
            }
        }
        Self {
            shell: examined.shell,
            facets,
            inward: examined.sides.inward,
        }
    }
}
