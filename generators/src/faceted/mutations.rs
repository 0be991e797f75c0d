//! An edit against each rule of part 512, and against each geometry check of a solid.

use glam::DVec3;
use serde_json::json;

use super::write::{face_name, point_name, shell_name};
use super::{Solid, damage};
use crate::mutation::{Mutation, MutationTarget};

const OPEN: &str = "geometry.shell-open";
const DIRECTION: &str = "geometry.loop-direction";
const ORIENTATION: &str = "geometry.shell-orientation";
const INSIDE_OUT: &str = "geometry.shell-inside-out";
const DISCONNECTED: &str = "geometry.shell-disconnected";
const CROSSING: &str = "geometry.shell-self-intersection";
const PINCHED: &str = "geometry.non-manifold-vertex";
const LOOP_CROSSING: &str = "geometry.loop-self-intersection";

pub(crate) const MUTATIONS: &[Mutation<Solid>] = &[
    Mutation::new("512.WR1").edit(|target| target.add_foreign_item()),
    Mutation::new("512.WR2").edit(|target| target.leave_only_a_placement()),
    Mutation::new("512.WR3").edit(face_without_plane),
    Mutation::new("512.WR4").edit(|target| {
        let bound = format!("{}.outer", target.any_face().name);
        target.builder.edit(&bound, json!({"as": "face_bound"}));
    }),
    Mutation::new("512.WR5").edit(|target| {
        let shell =
            json!({"closed_shell_element": shell_name(target.name, 0), "orientation": true});
        target.builder.edit(
            target.name,
            json!({"outer": {"oriented_closed_shell": shell}}),
        );
    }),
    Mutation::new("512.WR6")
        .may(&[INSIDE_OUT])
        .damage(damage::some_void)
        .edit(|target| {
            let void = 1 + target.choices.index(target.piece.voids.len());
            target.builder.edit(
                &format!("{}.void{void}", target.name),
                json!({"orientation": true}),
            );
        }),
    Mutation::new("512.WR7").edit(|target| target.map_a_plain_shape()),
    Mutation::new("512.poly-loop")
        .may(&[OPEN])
        .edit(vertex_loop),
    Mutation::new("geometry.loop-degenerate")
        .may(&[LOOP_CROSSING])
        .damage(damage::repeat_corner),
    Mutation::new("geometry.loop-off-plane").edit(shift_plane),
    Mutation::new(LOOP_CROSSING)
        .may(&[CROSSING, DIRECTION])
        .damage(damage::bow_tie),
    Mutation::new("geometry.loops-intersect")
        .may(&[CROSSING])
        .damage(damage::overlapping_loops),
    Mutation::new("geometry.inner-loop-outside")
        .may(&[CROSSING, DISCONNECTED])
        .damage(damage::loop_outside),
    Mutation::new("geometry.inner-loop-nested")
        .may(&[CROSSING, DISCONNECTED])
        .damage(damage::nested_loops),
    Mutation::new(DIRECTION)
        .may(&[ORIENTATION])
        .edit(flip_one_flag),
    Mutation::new(OPEN)
        .may(&[DISCONNECTED, PINCHED])
        .damage(damage::remove_face),
    Mutation::new("geometry.t-junction")
        .may(&[OPEN, CROSSING])
        .damage(damage::split_one_side),
    Mutation::new("geometry.non-manifold-edge")
        .may(&[PINCHED, CROSSING])
        .damage(damage::join_in_an_edge),
    Mutation::new(PINCHED)
        .may(&[CROSSING])
        .damage(damage::join_in_a_point),
    Mutation::new(DISCONNECTED).damage(damage::second_body),
    Mutation::new(ORIENTATION)
        .may(&[INSIDE_OUT])
        .damage(damage::turn_face),
    Mutation::new(INSIDE_OUT).damage(damage::turn_shell),
    Mutation::new(CROSSING).damage(damage::cross_bosses),
    Mutation::new("geometry.void-meets-outer")
        .may(&["geometry.void-outside"])
        .damage(damage::void_in_the_wall),
    Mutation::new("geometry.voids-intersect")
        .may(&["geometry.void-nested"])
        .damage(damage::crossing_voids),
    Mutation::new("geometry.void-outside").damage(damage::void_outside),
    Mutation::new("geometry.void-nested").damage(damage::nested_voids),
];

struct Face {
    name: String,
    shell: usize,
    index: usize,
}

impl MutationTarget<'_, Solid> {
    fn any_face(&self) -> Face {
        let shell = self.choices.index(1 + self.piece.voids.len());
        let index = self.choices.index(self.piece.shell(shell).faces.len());
        Face {
            name: face_name(self.name, shell, index),
            shell,
            index,
        }
    }
}

fn face_without_plane(target: &mut MutationTarget<Solid>) {
    let face = target.any_face().name;
    match target.choices.index(2) {
        0 => target.builder.edit(&face, json!({"as": "face"})),
        _ => target.builder.edit(
            &format!("{face}.plane"),
            json!({"as": "cylindrical_surface", "radius": 1}),
        ),
    }
}

/// All loops of a face change, since a face may not mix poly_loops with other loops.
fn vertex_loop(target: &mut MutationTarget<Solid>) {
    let face = target.any_face();
    for (index, ring) in target.piece.shell(face.shell).faces[face.index]
        .iter()
        .enumerate()
    {
        let bound = index
            .checked_sub(1)
            .map_or("outer".to_owned(), |inner| format!("inner.{inner}"));
        let vertex = json!({"vertex_point": {"vertex_geometry": point_name(target.name, face.shell, ring[0])}});
        target.builder.edit(
            &format!("{}.{bound}", face.name),
            json!({"bound": {"vertex_loop": {"loop_vertex": vertex}}}),
        );
    }
}

fn shift_plane(target: &mut MutationTarget<Solid>) {
    let face = target.any_face();
    let shell = target.piece.shell(face.shell);
    let shift: DVec3 = shell.normal(face.index) * target.choices.one_of(&[0.02, -1e-3, 1e-5]);
    let location = target.point(shell.corner(face.index) + shift);
    target.builder.edit(
        &format!("{}.placement", face.name),
        json!({"location": location}),
    );
}

fn flip_one_flag(target: &mut MutationTarget<Solid>) {
    let face = target.any_face().name;
    let (part, flag) = target
        .choices
        .one_of(&[(".outer", "orientation"), ("", "same_sense")]);
    let was_false = target.builder.definition(&face)["facet"][flag] == false;
    target
        .builder
        .edit(&format!("{face}{part}"), json!({flag: was_false}));
}
