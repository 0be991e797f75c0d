//! Styles of surfaces, curves and points, each with what a viewer must make of it.

use serde_json::{Value, json};

use crate::case_builder::{CaseBuilder, tidy};
use crate::choices::{Choices, PLAIN};

/// Something as it is written, and as it is shown.
#[derive(Clone)]
pub(super) struct Appearance {
    pub written: Value,
    pub shown: Value,
}

const NAMED_COLOURS: [(&str, [u8; 3]); 8] = [
    ("red", [1, 0, 0]),
    ("green", [0, 1, 0]),
    ("blue", [0, 0, 1]),
    ("yellow", [1, 1, 0]),
    ("magenta", [1, 0, 1]),
    ("cyan", [0, 1, 1]),
    ("black", [0, 0, 0]),
    ("white", [1, 1, 1]),
];

/// The curves that a style can draw on a surface.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum SurfaceCurve {
    ParameterLines,
    ControlGrid,
    Silhouette,
    Segmentation,
    Boundary,
}

impl SurfaceCurve {
    const ALL: [Self; 5] = [
        Self::ParameterLines,
        Self::ControlGrid,
        Self::Silhouette,
        Self::Segmentation,
        Self::Boundary,
    ];

    /// Its key in an observation, its entity and its attribute.
    fn names(self) -> [&'static str; 3] {
        match self {
            Self::ParameterLines => [
                "parameter_lines",
                "surface_style_parameter_line",
                "style_of_parameter_lines",
            ],
            Self::ControlGrid => [
                "control_grid",
                "surface_style_control_grid",
                "style_of_control_grid",
            ],
            Self::Silhouette => [
                "silhouette",
                "surface_style_silhouette",
                "style_of_silhouette",
            ],
            Self::Segmentation => [
                "segmentation",
                "surface_style_segmentation_curve",
                "style_of_segmentation_curve",
            ],
            Self::Boundary => ["boundary", "surface_style_boundary", "style_of_boundary"],
        }
    }
}

/// Even the plainest colour depends on its place, so that two styles can be told apart.
pub(super) fn colour(choices: Choices) -> Appearance {
    if choices.chance("predefined-colour", 0.3) {
        let (name, rgb) = choices.one_of(&NAMED_COLOURS);
        return Appearance {
            written: json!({"draughting_pre_defined_colour": {"name": name}}),
            shown: json!(rgb),
        };
    }
    let [red, green, blue] = [0, 16, 32]
        .map(|shift| tidy(choices.real(((choices.place() >> shift) % 21) as f64 / 20.0, 0.0..1.0)));
    Appearance {
        written: json!({"colour_rgb": {"red": red, "green": green, "blue": blue}}),
        shown: json!([red, green, blue]),
    }
}

pub(super) fn pen(builder: &CaseBuilder, choices: Choices) -> Appearance {
    let (colour, width) = (
        colour(choices.at("pen")),
        tidy(choices.real(0.35, 0.1..2.1)),
    );
    let font = font(builder, choices);
    Appearance {
        written: json!({"curve_style": {
            "curve_font": font.written,
            "curve_width": {"positive_length_measure": builder.length(width)},
            "curve_colour": colour.written,
        }}),
        shown: json!({"colour": colour.shown, "width": width, "font": font.shown}),
    }
}

fn font(builder: &CaseBuilder, choices: Choices) -> Appearance {
    if !choices.chance("font-pattern", 0.4) {
        let name = choices.one_of(&[
            "continuous",
            "dashed",
            "dotted",
            "chain",
            "chain double dash",
        ]);
        return Appearance {
            written: json!({"draughting_pre_defined_curve_font": {"name": name}}),
            shown: json!(name),
        };
    }
    let dash = |_| [4.0, 1.5].map(|plainest| tidy(choices.real(plainest, 0.5..8.5)));
    let dashes: Vec<[f64; 2]> = (0..=choices.index(3)).map(dash).collect();
    let write = |&[dash, gap]: &[f64; 2]| json!({"curve_style_font_pattern": {"visible_segment_length": builder.length(dash), "invisible_segment_length": builder.length(gap)}});
    Appearance {
        written: json!({"curve_style_font": {"pattern_list": dashes.iter().map(write).collect::<Value>()}}),
        shown: json!(dashes),
    }
}

pub(super) fn marker(builder: &CaseBuilder, choices: Choices) -> Appearance {
    let (colour, size) = (
        colour(choices.at("marker")),
        tidy(choices.real(2.5, 0.5..5.5)),
    );
    let marker = choices.one_of(&["dot", "x", "plus", "asterisk", "ring", "square", "triangle"]);
    Appearance {
        written: json!({"point_style": {
            "marker": {"marker_type": marker},
            "marker_size": {"positive_length_measure": builder.length(size)},
            "marker_colour": colour.written,
        }}),
        shown: json!({"colour": colour.shown, "size": size, "marker": marker}),
    }
}

pub(super) fn usage(side: &str, styles: Value) -> Value {
    json!({"surface_style_usage": {"side": side, "style": {"surface_side_style": {"styles": styles}}}})
}

pub(super) fn fill(colour: Value) -> Value {
    let fills = json!([{"fill_area_style_colour": {"fill_colour": colour}}]);
    json!({"surface_style_fill_area": {"fill_area": {"fill_area_style": {"fill_styles": fills}}}})
}

/// The usages for one side of a surface or for both.
pub(super) fn paint(builder: &CaseBuilder, choices: Choices) -> Appearance {
    let sides: [(_, &[&str]); 5] = [
        (PLAIN, &["both"]),
        (PLAIN, &["both"]),
        ("front-only", &["positive"]),
        ("back-only", &["negative"]),
        ("two-sides", &["positive", "negative"]),
    ];
    let (mut usages, mut shown) = (Vec::new(), json!({}));
    for &name in choices.pick(&sides) {
        let appearance = side(builder, choices.nth(usages.len()));
        for (key, _) in [("front", "negative"), ("back", "positive")]
            .iter()
            .filter(|(_, other)| *other != name)
        {
            shown[key] = appearance.shown.clone();
        }
        usages.push(usage(name, appearance.written));
    }
    Appearance {
        written: usages.into(),
        shown,
    }
}

/// A fill, a rendering, or both in one colour, since the standard does not say which would win.
fn side(builder: &CaseBuilder, choices: Choices) -> Appearance {
    let colour = colour(choices);
    let mut shown = json!({"colour": colour.shown, "transparency": "none"});
    let mut styles = Vec::new();
    if choices.flag("rendering") {
        styles.push(rendering(&colour, &mut shown, choices));
    }
    if styles.is_empty() || choices.flag("fill-beside-rendering") {
        styles.push(fill(colour.written));
    }
    for curve in SurfaceCurve::ALL {
        let [key, ..] = curve.names();
        let choices = choices.at(key);
        if choices.chance("surface-curves", 0.25) {
            let appearance = if choices.chance("rendered-curve", 0.4) {
                rendered_curve(self::colour(choices), choices)
            } else {
                pen(builder, choices)
            };
            styles.push(surface_curve(curve, appearance.written));
            shown[key] = appearance.shown;
        }
    }
    Appearance {
        written: styles.into(),
        shown,
    }
}

pub(super) fn surface_curve(curve: SurfaceCurve, style: Value) -> Value {
    let [_, entity, attribute] = curve.names();
    let mut attributes = json!({attribute: style});
    if curve == SurfaceCurve::ParameterLines {
        attributes["direction_counts"] =
            json!([{"u_direction_count": 3}, {"v_direction_count": 5}]);
    }
    json!({entity: attributes})
}

pub(super) fn rendered_curve(colour: Appearance, choices: Choices) -> Appearance {
    let method = choices.one_of(&["constant", "linear"]);
    Appearance {
        written: json!({"curve_style_rendering": {
            "rendering_method": format!("{method}_colour"),
            "rendering_properties": {"surface_rendering_properties": {"rendered_colour": colour.written}},
        }}),
        shown: json!({"colour": colour.shown, "shading": method}),
    }
}

fn rendering(colour: &Appearance, shown: &mut Value, choices: Choices) -> Value {
    let method = choices.one_of(&["normal", "constant", "colour", "dot"]);
    shown["shading"] = json!(method);
    let mut properties = Vec::new();
    if choices.flag("transparency") {
        shown["transparency"] = json!(tidy(choices.real(0.25, 0.0..1.0)));
        properties
            .push(json!({"surface_style_transparent": {"transparency": shown["transparency"]}}));
    }
    if choices.flag("reflectance") {
        let appearance = reflectance(choices.at("reflectance"));
        shown["reflectance"] = appearance.shown;
        properties.push(appearance.written);
    }
    let mut attributes =
        json!({"rendering_method": format!("{method}_shading"), "surface_colour": colour.written});
    if properties.is_empty() {
        return json!({"surface_style_rendering": attributes});
    }
    attributes["properties"] = properties.into();
    json!({"surface_style_rendering_with_properties": attributes})
}

fn reflectance(choices: Choices) -> Appearance {
    let terms = &[("ambient", 0.2), ("diffuse", 0.6), ("specular", 0.4)]
        [..=choices.count("diffuse-or-specular", 2)];
    let (mut entity, mut written, mut shown) =
        ("surface_style_reflectance".to_owned(), json!({}), json!({}));
    for &(term, plainest) in terms {
        entity.extend(["_", term]);
        shown[term] = json!(tidy(choices.real(plainest, 0.0..1.0)));
        written[format!("{term}_reflectance")] = shown[term].clone();
    }
    if terms.len() == 3 {
        let (colour, exponent) = (colour(choices), json!(tidy(choices.real(20.0, 1.0..101.0))));
        (written["specular_exponent"], written["specular_colour"]) =
            (exponent.clone(), colour.written);
        (shown["specular_exponent"], shown["specular_colour"]) = (exponent, colour.shown);
    }
    Appearance {
        written: json!({entity: written}),
        shown,
    }
}
