//! Writes a solid, each face in one of the forms that mean the same.

use serde_json::{Map, Value, json};

use super::Solid;
use super::shell::Shell;
use crate::case_builder::CaseBuilder;
use crate::choices::Choices;
use crate::frame::{Frame, axes_from, default_x};

/// The name of a solid's outer shell, which is number 0, or of one of its voids' shells.
pub(crate) fn shell_name(solid: &str, shell: usize) -> String {
    match shell {
        0 => format!("{solid}.shell"),
        void => format!("{solid}.hollow{void}"),
    }
}

pub(crate) fn face_name(solid: &str, shell: usize, face: usize) -> String {
    format!("{}.f{face}", shell_name(solid, shell))
}

pub(super) fn point_name(solid: &str, shell: usize, point: usize) -> String {
    format!("{}.p{point}", shell_name(solid, shell))
}

pub(super) fn solid(
    solid: &Solid,
    name: &str,
    place: &Frame,
    builder: &mut CaseBuilder,
    choices: Choices,
) {
    for (number, shell) in solid.shells().enumerate() {
        let writer = ShellWriter {
            solid: name,
            number,
            shell,
            place,
        };
        writer.write(builder, choices.at("shell").nth(number));
    }
    let mut instance = json!({"faceted_brep": {"outer": shell_name(name, 0)}});
    let mut void = |number| {
        let attributes =
            json!({"closed_shell_element": shell_name(name, number), "orientation": false});
        builder.add(
            format!("{name}.void{number}"),
            json!({"oriented_closed_shell": attributes}),
        )
    };
    let voids: Vec<String> = (1..=solid.voids.len()).map(&mut void).collect();
    if !voids.is_empty() {
        instance["brep_with_voids"] = json!({"voids": voids});
    }
    builder.add(name, instance);
}

struct ShellWriter<'a> {
    solid: &'a str,
    number: usize,
    shell: &'a Shell,
    place: &'a Frame,
}

impl ShellWriter<'_> {
    fn write(&self, builder: &mut CaseBuilder, choices: Choices) {
        for (index, &point) in self.shell.points.iter().enumerate() {
            builder.add(
                point_name(self.solid, self.number, index),
                builder.point(self.place.point(point)),
            );
        }
        let faces = (0..self.shell.faces.len())
            .map(|face| self.face(face, builder, choices.nth(face).writing()));
        let faces: Vec<String> = faces.collect();
        builder.add(
            shell_name(self.solid, self.number),
            json!({"closed_shell": {"cfs_faces": faces}}),
        );
    }

    fn face(&self, face: usize, builder: &mut CaseBuilder, choices: Choices) -> String {
        let (name, loops) = (
            face_name(self.solid, self.number, face),
            &self.shell.faces[face],
        );
        let (outer, orientation) = self.bound(&loops[0], "reversed-outer-bound", choices);
        let same_sense = !choices.flag("same-sense-false");
        let inner =
            loops[1..].iter().map(
                |ring| match self.bound(ring, "reversed-inner-bound", choices) {
                    (points, true) => points,
                    (points, false) => json!({"loop": points, "orientation": false}),
                },
            );
        let inner: Vec<Value> = inner.collect();
        if !inner.is_empty() && choices.flag("inner-bound-first") {
            let inner = (0..inner.len()).map(|index| format!("{name}.inner.{index}"));
            builder.edit(
                &name,
                json!({"bounds": inner.chain([format!("{name}.outer")]).collect::<Vec<_>>()}),
            );
        }
        let keys = [
            ("outer", Some(outer.clone())),
            ("orientation", (!orientation).then_some(json!(false))),
            ("same_sense", (!same_sense).then_some(json!(false))),
            ("inner", (!inner.is_empty()).then(|| json!(inner))),
            (
                "placement",
                choices
                    .flag("free-plane")
                    .then(|| self.plane(face, same_sense, builder, choices)),
            ),
        ];
        let keys: Map<_, _> = keys
            .into_iter()
            .filter_map(|(key, value)| Some((key.to_owned(), value?)))
            .collect();
        builder.add(
            name,
            json!({"facet": if keys.len() == 1 { outer } else { keys.into() }}),
        )
    }

    /// A loop's points as they are listed, and the orientation that sets them right.
    fn bound(&self, ring: &[usize], reversal: &'static str, choices: Choices) -> (Value, bool) {
        let mut names: Vec<String> = ring
            .iter()
            .map(|&point| point_name(self.solid, self.number, point))
            .collect();
        names.rotate_left(choices.count("rotated-loop", ring.len() - 1));
        let is_reversed = choices.flag(reversal);
        if is_reversed {
            names.reverse();
        }
        (json!(names), !is_reversed)
    }

    /// A placement that is tied to no corner of the face.
    fn plane(
        &self,
        face: usize,
        same_sense: bool,
        builder: &CaseBuilder,
        choices: Choices,
    ) -> Value {
        let normal = self.place.direction(self.shell.normal(face));
        let z = if same_sense { normal } else { -normal };
        let x = if z.x.abs() < 0.99 || z.x.abs() == 1.0 && z.y.hypot(z.z) == 0.0 {
            default_x(z)
        } else {
            z.any_orthonormal_vector()
        };
        let axes = axes_from(z, x);
        let shift =
            axes.x_axis * choices.real(0.0, -0.5..0.5) + axes.y_axis * choices.real(0.5, -0.5..0.5);
        let origin = self.place.point(self.shell.corner(face)) + shift * self.place.scale;
        builder.placement_attributes(
            &Frame {
                origin,
                axes,
                scale: 1.0,
            },
            choices,
        )
    }
}
