//! A camera with its lights, and the image that it gives a view.

use std::f64::consts::FRAC_PI_6;

use glam::DVec3;
use serde_json::{Value, json};

use super::styles::{self, Appearance};
use super::{PRESENTATION, window};
use crate::case_builder::{CaseBuilder, numbers, tidy};
use crate::choices::{Choices, PLAIN};
use crate::frame::{Frame, Space};

/// Writes `VIEW.camera` and `VIEW.image`, and returns what must be observed of them.
pub(super) fn write(
    view: &str,
    to_window: &Frame,
    builder: &mut CaseBuilder,
    choices: Choices,
) -> Value {
    let size = [80.0, 60.0].map(|plainest| tidy(choices.real(plainest, 20.0..220.0)));
    let mut shown = write_camera(&format!("{view}.camera"), size, builder, choices);
    // A power of two keeps the aspect ratio to the last bit, as ISO's rule demands.
    let scale = choices.one_of(&[2.0, 1.0, 0.25]);
    let corner = window::flat_point([5.0, 10.0], choices);
    let placement = builder.in_2d(|builder| builder.placement(&Frame::at(corner, 1.0), choices));
    let [width, height] = size.map(|side| builder.length(side) * scale);
    builder.add(format!("{view}.image"), json!({
        "camera_image_3d_with_scale": {
            "mapping_source": {"camera_usage": {"mapping_origin": format!("{view}.camera"), "mapped_representation": PRESENTATION}},
            "mapping_target": {"planar_box": {"size_in_x": width, "size_in_y": height, "placement": placement}},
        },
        "geometric_representation_item": {},
    }));
    shown["image_corner"] = json!(numbers(to_window.point(corner))[..2]);
    shown["image_size"] = json!(size.map(|side| side * scale));
    shown["scale"] = json!(scale);
    shown
}

fn write_camera(
    name: &str,
    [width, height]: [f64; 2],
    builder: &mut CaseBuilder,
    choices: Choices,
) -> Value {
    let system = Frame {
        origin: place([30.0, -100.0, 40.0], choices),
        ..Frame::turned(Space::Full, "turned-camera", choices)
    };
    let projection = if choices.flag("central-projection") {
        "central"
    } else {
        "parallel"
    };
    let eye = DVec3::new(
        choices.real(0.0, -9.0..9.0),
        choices.real(0.0, -9.0..9.0),
        25.0,
    );
    let [front, plane, back] =
        [-10.0, -50.0, -400.0].map(|distance| tidy(distance * choices.real(1.0, 0.5..1.5)));
    let clips_back = choices.flag("back-clipping");
    let corner = json!({"axis2_placement_3d": {"location": builder.point(DVec3::new(-width / 2.0, -height / 2.0, plane))}});
    let volume = json!({"view_volume": {
        "projection_type": projection,
        "projection_point": builder.point(eye),
        "view_plane_distance": builder.length(plane),
        "front_plane_distance": builder.length(front),
        "front_plane_clipping": true,
        "back_plane_distance": builder.length(back),
        "back_plane_clipping": clips_back,
        "view_volume_sides_clipping": true,
        "view_window": {"planar_box": {"size_in_x": builder.length(width), "size_in_y": builder.length(height), "placement": corner}},
    }});
    let mut camera = json!({"camera_model_d3": {"view_reference_system": builder.placement(&system, choices), "perspective_of_volume": volume}});
    let removal = choices
        .flag("hidden-line-removal")
        .then(|| choices.one_of(&[true, false]));
    if let Some(removal) = removal {
        camera["camera_model_d3_with_hlhsr"] = json!({"hidden_line_surface_removal": removal});
    }
    let lights = choices
        .some(["light", "several-lights"], 4)
        .into_iter()
        .map(|choices| light(builder, choices));
    let (sources, lights): (Vec<Value>, Vec<Value>) =
        lights.map(|light| (light.written, light.shown)).unzip();
    if !sources.is_empty() {
        camera["camera_model_with_light_sources"] = json!({"sources": sources});
    }
    builder.add(name, camera);
    json!({
        "projection": projection,
        "eye": numbers(system.point(eye)),
        "normal": numbers(system.axes.z_axis),
        "up": numbers(system.axes.y_axis),
        "view_plane": plane,
        "front_clip": front,
        "back_clip": if clips_back { json!(back) } else { json!("none") },
        "hidden_line_removal": removal.map_or(json!("none"), Value::from),
        "lights": lights,
    })
}

fn place(plainest: [f64; 3], choices: Choices) -> DVec3 {
    DVec3::from(plainest.map(|plainest| choices.real(plainest, -200.0..200.0)))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum LightSource {
    Ambient,
    Directional,
    Positional,
    Spot,
}

fn light(builder: &CaseBuilder, choices: Choices) -> Appearance {
    let (source, kind) = choices.pick(&[
        (PLAIN, (LightSource::Ambient, "ambient")),
        (
            "directional-light",
            (LightSource::Directional, "directional"),
        ),
        ("positional-light", (LightSource::Positional, "positional")),
        ("spot-light", (LightSource::Spot, "spot")),
    ]);
    let colour = styles::colour(choices);
    let (mut written, mut shown) = (
        json!({"light_colour": colour.written}),
        json!({"kind": kind, "colour": colour.shown}),
    );
    if matches!(source, LightSource::Directional | LightSource::Spot) {
        let direction = Space::Full.direction(choices);
        (written["orientation"], shown["direction"]) = (
            builder.direction(direction, choices),
            json!(numbers(direction)),
        );
    }
    if matches!(source, LightSource::Positional | LightSource::Spot) {
        let position = place([90.0, -10.0, 100.0], choices);
        (written["position"], shown["position"]) =
            (builder.point(position), json!(numbers(position)));
        for (key, plainest) in [
            ("constant_attenuation", 1.25),
            ("distance_attenuation", 0.05),
        ] {
            written[key] = json!(tidy(plainest * choices.real(1.0, 0.5..1.5)));
            shown[key] = written[key].clone();
        }
    }
    if source == LightSource::Spot {
        let (spread, exponent) = (
            choices.real(FRAC_PI_6, 0.1..1.5),
            json!(tidy(choices.real(4.0, 0.0..10.0))),
        );
        (written["spread_angle"], shown["spread_angle"]) = (
            json!(builder.angle(spread)),
            json!(tidy(spread.to_degrees())),
        );
        (written["concentration_exponent"], shown["concentration"]) = (exponent.clone(), exponent);
    }
    Appearance {
        written: json!({format!("light_source_{kind}"): written}),
        shown,
    }
}
