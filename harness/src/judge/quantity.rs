//! What sort of value each property of a style or a window is. That decides how it is compared.

/// A sort of value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Quantity {
    /// Red, green and blue, each from 0 to 1.
    Colour,
    /// From 0 to 1. To have none is to have 0.
    Transparency,
    /// Its length means nothing.
    Direction,
    /// Numbers that must agree within the tolerance, or words that must be equal.
    Plain,
    /// It has properties of its own.
    Group,
}

impl Quantity {
    /// A test holds this table to the types of an observation.
    #[rustfmt::skip]
    pub(super) fn of(property: &str) -> Option<Self> {
        Some(match property {
            "colour" | "specular_colour" | "background" => Self::Colour,
            "transparency" => Self::Transparency,
            "normal" | "up" | "direction" => Self::Direction,
            "element" | "instance" | "view" | "centroid" | "visible" | "shading" | "u_lines"
            | "v_lines" | "ambient" | "diffuse" | "specular" | "specular_exponent" | "width"
            | "font" | "size" | "marker" | "name" | "level" | "origin" | "shows" | "image_corner"
            | "image_size" | "scale" | "projection" | "eye" | "view_plane" | "front_clip"
            | "back_clip" | "hidden_line_removal" | "kind" | "position" | "constant_attenuation"
            | "distance_attenuation" | "concentration" | "spread_angle" => Self::Plain,
            "front" | "back" | "curve" | "point" | "reflectance" | "boundary" | "silhouette"
            | "segmentation" | "control_grid" | "parameter_lines" | "views" | "cameras"
            | "lights" => Self::Group,
            _ => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};
    use step_ats_observation::{Style, Window};

    use super::Quantity;

    #[test]
    fn every_property_of_a_style_or_a_window_has_a_quantity() {
        let schema = json!(schemars::schema_for!((Style, Window)));
        let types = schema["$defs"].as_object().unwrap().values();
        let properties = types
            .map(|it| &it["properties"])
            .filter_map(Value::as_object);
        let names: Vec<&String> = properties.flat_map(|all| all.keys()).collect();
        assert!(names.iter().any(|name| *name == "spread_angle"));
        for name in names {
            assert!(Quantity::of(name).is_some(), "{name}");
        }
    }
}
