//! An edit against each rule of part 503, and against each check of a curve.

use glam::DVec3;
use serde_json::{Value, json};

use super::CurveSet;
use crate::curves::{Curve, CurveSpan, Knots, Spline};
use crate::frame::Frame;
use crate::mutation::{Mutation, MutationTarget};

type Set<'a> = MutationTarget<'a, CurveSet>;

pub(crate) const MUTATIONS: &[Mutation<CurveSet>] = &[
    Mutation::new("503.WR1")
        .may(&["structure.dimension-mismatch", "structure.map-origin-outside-context"])
        .edit(|set| set.change_dimension()),
    Mutation::new("503.WR2").edit(|set| set.add_foreign_item()),
    Mutation::new("503.WR3").edit(|set| set.leave_only_a_placement()),
    Mutation::new("503.WR4").edit(|set| set.map_a_plain_shape()),
    Mutation::new("503.WR5").edit(|set| set.add(set.write(Curve::Replica { parent: Box::new(corner()), mirrored: false }))),
    Mutation::new("503.WR6").edit(|set| {
        let endless = set.choices.one_of(&[Curve::Line(1.0), Curve::Parabola(1.0), Curve::Hyperbola(1.5)]);
        set.add(set.write(offset(endless)));
    }),
    Mutation::new("503.WR7").edit(|set| {
        let operator = set.builder.operator(&set.builder.any_operator(&set.place, set.choices), set.choices);
        set.add(json!({"point_replica": {"parent_pt": set.at(0.0, 0.0), "transformation": operator}}));
    }),
    Mutation::warning("503.defining-geometry").edit(|set| {
        set.add_trimmed(corner(), json!({}));
        set.builder.edit(set.name, json!({"add": {"elements": [DAMAGED, format!("{DAMAGED}.basis_curve")]}}));
    }),
    Mutation::new("geometry.spline-knots").edit(|set| {
        let changes = [json!({"knot_multiplicities": [3, 2]}), json!({"knots": [1, 0]}), json!({"degree": 3})];
        set.add_changed(set.write(parabola()), set.choices.one_of(&changes));
    }),
    Mutation::new("geometry.spline-weights").edit(|set| {
        let weights = set.choices.one_of(&[json!([1, -0.5, 1]), json!([1, 0, 1]), json!([1, 2])]);
        set.add_changed(set.write(parabola()), json!({"weights_data": weights}));
    }),
    Mutation::new("geometry.trim-off-curve").edit(|set| {
        let trim = json!({"trim_1": [set.at(0.5, 0.25)], "master_representation": "unspecified"});
        set.add_trimmed(set.choices.one_of(&[Curve::Line(1.0), Curve::Circle]), trim);
    }),
    Mutation::new("geometry.trim-mismatch").edit(|set| {
        let trim = json!({"trim_1": [parameter(0.25), set.at(0.0, 0.0)], "master_representation": "unspecified"});
        set.add_trimmed(set.any_open_curve(), trim);
    }),
    Mutation::new("geometry.trim-sense").edit(|set| set.add_trimmed(set.any_open_curve(), json!({"sense_agreement": false}))),
    Mutation::new("geometry.trim-degenerate").edit(|set| {
        let trim = json!({"trim_1": [parameter(0.5)], "trim_2": [parameter(0.5)], "master_representation": "parameter"});
        set.add_trimmed(set.any_open_curve(), trim);
    }),
    Mutation::new("geometry.parameter-out-of-range").edit(|set| {
        let trim = json!({"trim_2": [parameter(set.choices.real(3.0, 2.1..9.0))], "master_representation": "unspecified"});
        set.add_trimmed(set.choices.one_of(&[corner(), parabola()]), trim);
    }),
    Mutation::new("geometry.composite-gap").edit(|set| set.add_composite(set.choices.one_of(&[0.25, 1e-3]), "continuous")),
    Mutation::new("geometry.composite-transition").edit(|set| set.add_composite(0.0, "discontinuous")),
    Mutation::warning("geometry.composite-corner").edit(|set| set.add_composite(0.0, "cont_same_gradient")),
    Mutation::new("geometry.offset-undefined").edit(|set| set.add(set.write(offset(corner())))),
];

/// The name of the element that is added.
const DAMAGED: &str = "damaged";

/// Where it goes: clear of the unit ball, and so of the other elements.
const BESIDE: Frame = Frame::at(DVec3::new(1.25, 0.0, 0.0), 0.125);

const CORNER: [DVec3; 3] = [
    DVec3::ZERO,
    DVec3::new(1.0, 1.0, 0.0),
    DVec3::new(2.0, 0.0, 0.0),
];

fn corner() -> Curve {
    Curve::Polyline(CORNER.to_vec())
}

fn parabola() -> Curve {
    Curve::Spline(Spline {
        weights: Some(vec![1.0; 3]),
        ..Spline::new(Knots::Listed, 2, CORNER.to_vec())
    })
}

fn offset(basis: Curve) -> Curve {
    Curve::Offset {
        basis: Box::new(basis),
        distance: 0.125,
        guide: DVec3::Z,
    }
}

fn parameter(value: f64) -> Value {
    json!({"parameter_value": value})
}

impl Set<'_> {
    fn at(&self, x: f64, y: f64) -> Value {
        self.point(BESIDE.point(DVec3::new(x, y, 0.0)))
    }

    fn write(&self, curve: Curve) -> Value {
        CurveSpan::whole(curve).write_curve(&self.place.after(&BESIDE), self.builder, self.choices)
    }

    /// Each starts at the origin with the parameter 0, and goes on beyond 0.75.
    fn any_open_curve(&self) -> Curve {
        self.choices
            .one_of(&[Curve::Line(1.0), Curve::Parabola(1.0), corner(), parabola()])
    }

    fn add(&mut self, element: Value) {
        self.builder.add(DAMAGED, element);
        self.builder
            .edit(self.name, json!({"add": {"elements": [DAMAGED]}}));
    }

    fn add_changed(&mut self, element: Value, changes: Value) {
        self.add(element);
        self.builder.edit(DAMAGED, changes);
    }

    fn add_trimmed(&mut self, basis: Curve, changes: Value) {
        let trimmed = Curve::Trimmed(Box::new(CurveSpan::new(basis, [0.25, 0.75])));
        self.add_changed(self.write(trimmed), changes);
    }

    /// Two segments with a gap and a corner between them.
    fn add_composite(&mut self, gap: f64, transition: &str) {
        let next = CurveSpan::whole(corner()).moved(&Frame::at(CORNER[2] + DVec3::X * gap, 1.0));
        let segments = vec![(CurveSpan::whole(corner()), true), (next, true)];
        self.add(self.write(Curve::Composite {
            segments,
            closed: false,
        }));
        self.builder.edit(
            &format!("{DAMAGED}.segments.0"),
            json!({"transition": transition}),
        );
    }
}
