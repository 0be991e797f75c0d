//! The models are varied. This is read off their files and expected values, not their features,
//! where that can be done.

use std::collections::HashSet;

use step_ats_cases::Expected;

use crate::{text, valid_models};

const SAMPLE: usize = 80;

struct Sample {
    /// The case file.
    yaml: String,
    expected: Expected,
    features: Vec<&'static str>,
}

fn samples(part: u16) -> Vec<Sample> {
    let sample = |model: step_ats_generators::Model| {
        let case = model.case().unwrap();
        let yaml = case.to_yaml().split_once("\nsource:").unwrap().1.to_owned();
        Sample {
            yaml,
            expected: case.criteria()[0].expected.clone(),
            features: Vec::from_iter(model.features()),
        }
    };
    valid_models(part).take(SAMPLE).map(sample).collect()
}

#[track_caller]
fn assert_at_least(least: usize, what: &str, samples: &[Sample], holds: impl Fn(&Sample) -> bool) {
    let count = samples.iter().filter(|sample| holds(sample)).count();
    assert!(
        count >= least,
        "only {count} of {SAMPLE} models have {what}"
    );
}

/// Each piece of text is in some of the case files. They are listed with `|` between them.
#[track_caller]
fn assert_written(least: usize, samples: &[Sample], pieces: &str) {
    for piece in pieces.split('|').map(str::trim) {
        assert_at_least(least, piece, samples, |sample| sample.yaml.contains(piece));
    }
}

const CURVES: &str = "{line: | {circle: | {ellipse: | {parabola: | {hyperbola: | {polyline: | {curve_replica: \
    | b_spline_curve_with_knots | {uniform_curve | quasi_uniform_curve | bezier_curve | weights_data \
    | closed_curve: true | same_sense: false | mapped_item | angle: degree";

#[test]
fn solids_are_varied() {
    let samples = samples(512);
    assert_written(
        4,
        &samples,
        "inner: | void2 | orientation: false} | same_sense: false | placement: | bounds: [item \
        | shape2.copy0 | cartesian_transformation_operator_3d | length: inch | length: metre | shuffle | first_id",
    );
    for feature in [
        "convex-body",
        "prism",
        "star-body",
        "polycube",
        "ring-body",
        "non-convex-face",
        "through-hole",
        "boss",
        "mirror",
        "scale",
        "shifted-origin",
        "turned-origin",
        "rotated-loop",
        "default-axis",
        "default-ref-direction",
    ] {
        assert_at_least(5, feature, &samples, |sample| {
            sample.features.contains(&feature)
        });
    }
    let size = |sample: &Sample| sample.expected.area.unwrap().sqrt();
    let distance = |sample: &Sample| {
        sample
            .expected
            .centroid
            .unwrap()
            .iter()
            .map(|at| at.abs())
            .sum::<f64>()
    };
    assert_at_least(18, "a void", &samples, |sample| {
        sample.expected.shells > sample.expected.solids
    });
    assert_at_least(18, "several solids", &samples, |sample| {
        sample.expected.solids > Some(1)
    });
    assert_at_least(18, "over 50 faces", &samples, |sample| {
        sample.expected.faces > Some(50)
    });
    assert_at_least(5, "a size under 3 mm", &samples, |sample| {
        size(sample) < 3.0
    });
    assert_at_least(5, "a size over 3 m", &samples, |sample| {
        size(sample) > 3000.0
    });
    assert_at_least(5, "a far offset", &samples, |sample| {
        distance(sample) > 100.0 * size(sample)
    });
    let mut face_counts: Vec<_> = samples.iter().map(|sample| sample.expected.faces).collect();
    face_counts.sort_unstable();
    face_counts.dedup();
    assert!(face_counts.len() > SAMPLE / 2, "{face_counts:?}");
}

/// By Euler's formula, from the loops of a file.
fn genus(file: &str) -> usize {
    let loops = file
        .lines()
        .filter_map(|line| line.split_once("=POLY_LOOP('',("));
    let corners: Vec<&str> = loops
        .flat_map(|(_, list)| list.trim_end_matches([')', ';']).split(','))
        .collect();
    let [faces, inner, shells] =
        ["=FACE_SURFACE(", "=FACE_BOUND(", "=CLOSED_SHELL("].map(|name| file.matches(name).count());
    let vertices = HashSet::<&&str>::from_iter(&corners).len();
    (2 * shells + corners.len() / 2 + inner - vertices - faces) / 2
}

#[test]
fn through_holes_really_go_through() {
    let plain = valid_models(512).map(|model| model.without("ring-body").without("polycube"));
    let drilled = plain.filter(|model| model.features().contains("through-hole"));
    let drilled: Vec<_> = drilled.take(8).collect();
    assert!(
        drilled
            .iter()
            .filter(|model| genus(&text(model)) > 0)
            .count()
            >= 4
    );
    assert_eq!(genus(&text(&drilled[0].without("through-hole"))), 0);
}

#[test]
fn edge_based_wireframes_are_varied() {
    let samples = samples(501);
    assert_written(3, &samples, CURVES);
    assert_written(3, &samples, "offset_curve_3d | point_replica | item0.g1:");
    assert_at_least(10, "a cycle", &samples, |sample| {
        sample.expected.edges >= sample.expected.vertices
    });
    assert_at_least(15, "over 8 edges", &samples, |sample| {
        sample.expected.edges > Some(8)
    });
}

#[test]
fn shell_based_wireframes_are_varied() {
    let samples = samples(502);
    assert_written(3, &samples, CURVES);
    assert_written(
        5,
        &samples,
        "vertex_shell | .dot: | .loop1: | offset_curve_3d | point_replica",
    );
}

#[test]
fn curve_sets_are_varied() {
    let samples = samples(503);
    assert_written(3, &samples, CURVES);
    assert_written(
        3,
        &samples,
        "offset_curve_2d | composite_curve | point_on_curve | sense_agreement: false \
        | representation: cartesian | representation: parameter | cartesian_transformation_operator_2d",
    );
}

#[test]
fn presentations_are_varied() {
    assert_written(
        3,
        &samples(518),
        "over_riding_styled_item | presentation_style_by_context | invisibility \
        | item: shape1.copy0 | side: positive | side: negative | surface_style_transparent | _specular \
        | surface_style_boundary | curve_style_rendering | curve_style_font_pattern | point_style \
        | draughting_pre_defined_colour | visible: false | level: 2 | area_in_set | background_colour \
        | with_hlhsr | light_source_ambient | light_source_directional | light_source_positional \
        | light_source_spot | projection_type: central",
    );
}

#[test]
fn product_assemblies_are_varied() {
    let samples = samples(44);
    assert_written(
        4,
        &samples,
        "by: mapped_item | from: | shape_representation_relationship | product5 | Größe | 齿轮 | maker's",
    );
    for feature in [
        "reused",
        "deeply-nested",
        "oblique-turn",
        "mixed-units",
        "empty-part",
        "several-roots",
    ] {
        assert_at_least(5, feature, &samples, |sample| {
            sample.features.contains(&feature)
        });
    }
    assert_at_least(18, "over three solids", &samples, |sample| {
        sample.expected.solids > Some(3)
    });
}
