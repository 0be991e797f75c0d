//! The sound shells of a solid, in a tree.

use glam::DVec3;

use super::analysis::ShellAnalysis;
use super::contact::ContactSurface;
use crate::index::Tree;

/// A shell that divides space into an inside and an outside.
pub(super) struct SoundShell<'a> {
    /// Its place in the solid. The outer shell is 0.
    pub shell: usize,
    pub examined: &'a ShellAnalysis,
    pub surface: ContactSurface<'a>,
    pub tree: &'a Tree,
}

impl AsRef<[DVec3]> for SoundShell<'_> {
    fn as_ref(&self) -> &[DVec3] {
        &self.examined.topology.vertices.points
    }
}

/// The walls are in the order of their shells.
pub(super) struct Boundary<'a> {
    pub walls: Vec<SoundShell<'a>>,
    pub tree: Tree,
}

impl<'a> Boundary<'a> {
    pub fn of(shells: &'a [ShellAnalysis]) -> Self {
        let wall = |(shell, examined): (usize, &'a ShellAnalysis)| {
            let (surface, tree) = examined.surface()?;
            Some(SoundShell {
                shell,
                examined,
                surface,
                tree,
            })
        };
        let walls: Vec<SoundShell<'a>> = shells.iter().enumerate().filter_map(wall).collect();
        let margins = walls.iter().map(|wall| wall.surface.margin());
        Self {
            tree: Tree::new(walls.as_slice(), margins.fold(0.0, f64::max)),
            walls,
        }
    }
}
