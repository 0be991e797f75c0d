//! A constructor for each kind of surface. `angle_unit` is the file's unit of angle, in radians.

use std::sync::Arc;

use glam::{DAffine2, DAffine3, DMat3, DVec2, DVec3};

use super::equation::SurfaceEquation;
use super::rotational::{Rotational, TorusPart};
use super::spline::{ControlNet, SplineSurface};
use super::surface::{ParameterRange, Surface};
use crate::Similarity;
use crate::budget::Result;
use crate::curves::{Curve, Work};

const ENDLESS: ParameterRange = ParameterRange::ENDLESS;
const ANGLE: ParameterRange = ParameterRange::ANGLE;

impl Surface {
    fn new(
        equation: SurfaceEquation,
        placement: Similarity,
        ranges: [ParameterRange; 2],
        units: [f64; 2],
    ) -> Self {
        Self {
            equation,
            placement,
            ranges,
            is_reversed: false,
            reparametrisation: DAffine2::from_scale(units.into()),
        }
    }

    pub fn plane(placement: Similarity) -> Self {
        Self::new(SurfaceEquation::Plane, placement, [ENDLESS; 2], [1.0; 2])
    }

    /// A cone whose radius grows by tan `semi_angle` along the axis, or at 0 a cylinder.
    pub fn cone(placement: Similarity, radius: f64, semi_angle: f64, angle_unit: f64) -> Self {
        let rotational = Rotational::of_line(radius, (semi_angle * angle_unit).tan());
        let equation = SurfaceEquation::Rotational(rotational);
        Self::new(equation, placement, [ANGLE, ENDLESS], [angle_unit, 1.0])
    }

    pub fn sphere(placement: Similarity, radius: f64, angle_unit: f64) -> Self {
        Self::torus(placement, [0.0, radius], TorusPart::Outer, angle_unit)
    }

    /// The minor radius is positive, and the major one above its negative.
    pub fn torus(
        placement: Similarity,
        [major, minor]: [f64; 2],
        part: TorusPart,
        angle_unit: f64,
    ) -> Self {
        let equation = SurfaceEquation::Rotational(Rotational::of_circle(major, minor, part));
        Self::new(equation, placement, [ANGLE; 2], [angle_unit; 2])
    }

    pub fn extrusion(curve: &Curve, step: DVec3, tolerance: f64, work: &Work) -> Result<Self> {
        let origin = curve.point(0.0, tolerance);
        let curve = curve.replica(&DAffine3::from_translation(-origin), work)?;
        let ranges = [range_of(&curve, tolerance), ENDLESS];
        let curve = Arc::new(curve);
        let placement = Similarity::new(DMat3::IDENTITY, 1.0, origin);
        let equation = SurfaceEquation::Extrusion { curve, step };
        Ok(Self::new(equation, placement, ranges, [1.0; 2]))
    }

    /// `axis` is a point and a unit vector.
    pub fn revolution(
        curve: &Curve,
        [origin, z]: [DVec3; 2],
        angle_unit: f64,
        tolerance: f64,
        work: &Work,
    ) -> Result<Self> {
        let x = z.any_orthonormal_vector();
        let axes = DMat3::from_cols(x, z.cross(x), z);
        // Two steps keep the digits of a model that is far from the origin.
        let curve = curve.replica(&DAffine3::from_translation(-origin), work)?;
        let curve = curve.replica(&DAffine3::from_mat3(axes.transpose()), work)?;
        let range = range_of(&curve, tolerance);
        let equation = SurfaceEquation::Revolution {
            curve: Arc::new(curve),
            is_closed: range.is_periodic,
        };
        let placement = Similarity::new(axes, 1.0, origin);
        Ok(Self::new(
            equation,
            placement,
            [ANGLE, range],
            [angle_unit, 1.0],
        ))
    }

    /// Sides that are within `tolerance` of each other close it, whatever its flags say.
    pub fn spline(spline: &SplineSurface, tolerance: f64, work: &Work) -> Result<Self> {
        let (net, origin) = ControlNet::new(spline, work)?;
        let ranges = [0, 1].map(|axis| ParameterRange::open(net.domain(axis)));
        let placement = Similarity::new(DMat3::IDENTITY, 1.0, origin);
        let equation = SurfaceEquation::Spline(Arc::new(net));
        let mut surface = Self::new(equation, placement, ranges, [1.0; 2]);
        surface.find_closures_and_poles(tolerance);
        Ok(surface)
    }

    /// The image under a similarity, with the same parameters.
    pub fn replica(&self, motion: &Similarity) -> Self {
        Self {
            placement: *motion * self.placement,
            ..self.clone()
        }
    }

    /// The same points, with parameters that start at `start` and run with or against these.
    pub fn restarted(&self, start: [f64; 2], senses: [bool; 2]) -> Self {
        let signs = DVec2::from_array(senses.map(|same| if same { 1.0 } else { -1.0 }));
        let restart = DAffine2::from_translation(start.into()) * DAffine2::from_scale(signs);
        Self {
            is_reversed: self.is_reversed != (senses[0] != senses[1]),
            reparametrisation: self.reparametrisation * restart,
            ..self.clone()
        }
    }

    /// The same surface, seen from another origin.
    pub(crate) fn seen_from(&self, origin: DVec3) -> Self {
        let mut moved = self.clone();
        moved.placement.origin -= origin;
        moved
    }
}

fn range_of(curve: &Curve, tolerance: f64) -> ParameterRange {
    let Some(path) = curve.path() else {
        return ENDLESS;
    };
    let (range, [start, end]) = (ParameterRange::open(path.domain()), path.ends());
    let reach = start.distance(curve.point(range.at(0.5), 0.0));
    ParameterRange {
        is_periodic: start.distance(end) <= tolerance.min(super::sides::CLOSE * reach),
        ..range
    }
}
