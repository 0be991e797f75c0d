//! The many ways to write one frame: with defaults left out, long directions and slanted guides.

use glam::DVec3;
use serde_json::{Map, Value, json};

use crate::case_builder::{CaseBuilder, tidy};
use crate::choices::Choices;
use crate::frame::{Frame, Space, default_x};

fn same(one: DVec3, other: DVec3) -> bool {
    one.abs_diff_eq(other, 1e-14)
}

/// Whether x is what a reader derives from z, and does so whatever its rounding.
fn is_default_x(z: DVec3, x: DVec3) -> bool {
    let is_clear = z.abs() == DVec3::X || z.x.abs() < 0.99;
    is_clear && same(x, default_x(z))
}

impl CaseBuilder {
    /// A direction's ratios, which need not make a unit vector.
    pub(crate) fn direction(&self, direction: DVec3, choices: Choices) -> Value {
        let choices = choices.writing();
        let length = if choices.chance("long-direction", 0.3) {
            choices.one_of(&[2.0, 0.125, 64.0])
        } else {
            1.0
        };
        self.ratios(direction * length)
    }

    /// An axis2_placement. The frame is right-handed, and its scale does not count.
    pub(crate) fn placement(&self, frame: &Frame, choices: Choices) -> Value {
        let entity = format!("axis2_placement_{}d", self.space.dimension());
        json!({entity: self.placement_attributes(frame, choices)})
    }

    pub(crate) fn placement_attributes(&self, frame: &Frame, choices: Choices) -> Value {
        let mut attributes = Map::new();
        attributes.insert("location".into(), self.point(frame.origin));
        self.z_and_x(&mut attributes, ["axis", "ref_direction"], frame, choices);
        attributes.into()
    }

    /// A cartesian_transformation_operator.
    pub(crate) fn operator(&self, frame: &Frame, choices: Choices) -> Value {
        let mut attributes = Map::new();
        self.z_and_x(&mut attributes, ["axis3", "axis1"], frame, choices);
        let y = frame.axes.y_axis;
        let (x_is_missing, writing) = (!attributes.contains_key("axis1"), choices.writing());
        let y_follows = match self.space {
            Space::Flat => !frame.is_mirrored(),
            Space::Full => y.y > 0.2,
        };
        if !(y_follows && writing.flag("default-axis2")) {
            attributes.insert("axis2".into(), self.direction(y, choices));
        }
        // In 2D, a missing axis1 is derived from axis2, and never mirrors.
        if x_is_missing && self.space == Space::Flat && frame.is_mirrored() {
            attributes.insert("axis1".into(), self.ratios(frame.axes.x_axis));
        }
        attributes.insert("local_origin".into(), self.point(frame.origin));
        if !(frame.scale == 1.0 && writing.flag("default-scale")) {
            attributes.insert("scale".into(), json!(tidy(frame.scale)));
        }
        json!({format!("cartesian_transformation_operator_{}d", self.space.dimension()): attributes})
    }

    fn z_and_x(
        &self,
        attributes: &mut Map<String, Value>,
        [z_name, x_name]: [&str; 2],
        frame: &Frame,
        choices: Choices,
    ) {
        let (z, x, writing) = (frame.axes.z_axis, frame.axes.x_axis, choices.writing());
        let is_3d = self.space == Space::Full;
        if is_3d && !(same(z, DVec3::Z) && writing.flag("default-axis")) {
            attributes.insert(z_name.into(), self.direction(z, choices));
        }
        if !(is_default_x(z, x) && writing.flag("default-ref-direction")) {
            let is_slanted = is_3d && writing.chance("slanted-ref-direction", 0.3);
            let slant = if is_slanted {
                writing.real(0.5, -1.5..1.5)
            } else {
                0.0
            };
            attributes.insert(x_name.into(), self.direction(x + z * slant, choices));
        }
    }
}
