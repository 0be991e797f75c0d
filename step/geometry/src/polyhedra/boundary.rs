//! The sound shells of a solid, in a tree.

use glam::DVec3;

use super::contact::Surface;
use super::examined::Examined;
use crate::index::Tree;

/// A shell that divides space into an inside and an outside.
pub(super) struct Wall<'a> {
    /// Its place in the solid. The outer shell is 0.
    pub shell: usize,
    pub examined: &'a Examined,
    pub surface: Surface<'a>,
    pub tree: &'a Tree,
}

impl AsRef<[DVec3]> for Wall<'_> {
    fn as_ref(&self) -> &[DVec3] {
        &self.examined.topology.vertices.points
    }
}

/// The walls are in the order of their shells.
pub(super) struct Boundary<'a> {
    pub walls: Vec<Wall<'a>>,
    pub tree: Tree,
}

impl<'a> Boundary<'a> {
    pub fn of(shells: &'a [Examined]) -> Self {
        let wall = |(shell, examined): (usize, &'a Examined)| {
            let (surface, tree) = examined.surface()?;
            Some(Wall {
                shell,
                examined,
                surface,
                tree,
            })
        };
        let walls: Vec<Wall<'a>> = shells.iter().enumerate().filter_map(wall).collect();
        let margins = walls.iter().map(|wall| wall.surface.margin());
        Self {
            tree: Tree::new(walls.as_slice(), margins.fold(0.0, f64::max)),
            walls,
        }
    }
}
