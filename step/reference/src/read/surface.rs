//! Surfaces. Checks that the knots and weights of a B-spline agree.

use std::sync::Arc;

use step_ats_entities::kinds::*;
use step_ats_entities::{Attribute, Datum, Entity, Kind};
use step_ats_geometry::curves::Failure;
use step_ats_geometry::surfaces::{SplineSurface, Surface, TorusPart};

use super::Reader;
use super::rules::OFFSET_UNDEFINED;
use super::spline::KnotSource;
use crate::placement;

/// The attribute by which each kind of surface is derived from another.
const BASES: [Attribute; 3] = [
    OFFSET_SURFACE::BASIS_SURFACE,
    SURFACE_REPLICA::PARENT_SURFACE,
    RECTANGULAR_TRIMMED_SURFACE::BASIS_SURFACE,
];

const SPLINES: [Kind; 4] = [
    B_SPLINE_SURFACE_WITH_KNOTS,
    UNIFORM_SURFACE,
    QUASI_UNIFORM_SURFACE,
    BEZIER_SURFACE,
];

impl<'m> Reader<'m> {
    /// `closing` is the widest gap at which two sides of a surface count as one.
    pub fn surface(&mut self, surface: Entity<'m>, closing: f64) -> Option<Arc<Surface>> {
        // The chain of derived surfaces is read from its far end, without recursion.
        let (mut chain, mut next) = (Vec::new(), Some(surface));
        while let Some(entity) = next.filter(|entity| !self.surfaces.contains_key(entity)) {
            self.surfaces.insert(entity, None);
            chain.push(entity);
            next = BASES.iter().find_map(|&basis| entity.entity(basis));
        }
        let mut basis = next.and_then(|known| self.surfaces[&known].clone());
        for entity in chain.into_iter().rev() {
            self.count_references(entity);
            let built = match BASES.iter().any(|basis| entity.is(basis.owner())) {
                true => basis.and_then(|basis| self.derived_surface(entity, &basis, closing)),
                false => self.basic_surface(entity, closing),
            };
            basis = built.map(Arc::new);
            self.surfaces.insert(entity, basis.clone());
        }
        basis
    }

    fn derived_surface(
        &mut self,
        surface: Entity<'m>,
        basis: &Surface,
        closing: f64,
    ) -> Option<Surface> {
        if surface.is(SURFACE_REPLICA) {
            let motion = placement::transform(surface.entity(SURFACE_REPLICA::TRANSFORMATION)?)?;
            return Some(basis.replica(&motion));
        }
        if surface.is(RECTANGULAR_TRIMMED_SURFACE) {
            use RECTANGULAR_TRIMMED_SURFACE::{U1, USENSE, V1, VSENSE};
            let senses = [surface.boolean(USENSE)?, surface.boolean(VSENSE)?];
            return Some(basis.restarted([surface.real(U1)?, surface.real(V1)?], senses));
        }
        let offset = basis.offset(surface.real(OFFSET_SURFACE::DISTANCE)?, closing);
        if matches!(offset, Err(Failure::NoOffsetDirection)) {
            let message = "the offset reaches the centre or the axis of its basis surface";
            self.findings.error(OFFSET_UNDEFINED, surface, message);
        }
        offset.ok()
    }

    fn basic_surface(&mut self, surface: Entity<'m>, closing: f64) -> Option<Surface> {
        let built = if surface.is_any(&[
            PLANE,
            CYLINDRICAL_SURFACE,
            CONICAL_SURFACE,
            SPHERICAL_SURFACE,
            TOROIDAL_SURFACE,
        ]) {
            return elementary(surface, self.context.radians);
        } else if surface.is(SURFACE_OF_LINEAR_EXTRUSION) {
            let curve = self.curve(surface.entity(SWEPT_SURFACE::SWEPT_CURVE)?)?;
            let step =
                super::basic::vector(surface.entity(SURFACE_OF_LINEAR_EXTRUSION::EXTRUSION_AXIS)?)?;
            Surface::extrusion(&curve, step, closing, &self.work)
        } else if surface.is(SURFACE_OF_REVOLUTION) {
            let curve = self.curve(surface.entity(SWEPT_SURFACE::SWEPT_CURVE)?)?;
            let axis = axis(surface.entity(SURFACE_OF_REVOLUTION::AXIS_POSITION)?)?;
            Surface::revolution(&curve, axis, self.context.radians, closing, &self.work)
        } else if surface.is(B_SPLINE_SURFACE) {
            let spline = self.spline_surface(surface)?;
            Surface::spline(&spline, closing, &self.work)
        } else {
            let reason = format!("the geometry of {} instances", surface.type_name());
            self.findings.unchecked(surface, reason);
            return None;
        };
        self.unless_failed(surface, built)
    }

    fn spline_surface(&mut self, surface: Entity<'m>) -> Option<SplineSurface> {
        use B_SPLINE_SURFACE_WITH_KNOTS::{U_KNOTS, U_MULTIPLICITIES, V_KNOTS, V_MULTIPLICITIES};
        let mut knots = |multiplicities, values| {
            self.knots(
                surface,
                KnotSource {
                    subtypes: SPLINES,
                    multiplicities,
                    values,
                },
            )
        };
        let spline = SplineSurface {
            knots: [
                knots(U_MULTIPLICITIES, U_KNOTS)?,
                knots(V_MULTIPLICITIES, V_KNOTS)?,
            ],
            degrees: [
                surface.integer(B_SPLINE_SURFACE::U_DEGREE)?,
                surface.integer(B_SPLINE_SURFACE::V_DEGREE)?,
            ],
            points: rows(surface, B_SPLINE_SURFACE::CONTROL_POINTS_LIST, |it| {
                placement::point(it.entity()?)
            })?,
            weights: match surface.is(RATIONAL_B_SPLINE_SURFACE) {
                true => Some(rows(
                    surface,
                    RATIONAL_B_SPLINE_SURFACE::WEIGHTS_DATA,
                    Datum::real,
                )?),
                false => None,
            },
        };
        let degree = spline.degrees[0].max(spline.degrees[1]);
        self.admit(surface, spline.faults(), spline.is_usable(), degree)?;
        Some(spline)
    }
}

/// `None` for numbers out of range, which the structure checks report.
fn elementary(surface: Entity<'_>, radians: f64) -> Option<Surface> {
    let position = placement::transform(surface.entity(ELEMENTARY_SURFACE::POSITION)?)?;
    let positive = |attribute| surface.real(attribute).filter(|&length| length > 0.0);
    Some(if surface.is(CYLINDRICAL_SURFACE) {
        Surface::cone(
            position,
            positive(CYLINDRICAL_SURFACE::RADIUS)?,
            0.0,
            radians,
        )
    } else if surface.is(CONICAL_SURFACE) {
        let (radius, angle) = (
            surface.real(CONICAL_SURFACE::RADIUS)?,
            surface.real(CONICAL_SURFACE::SEMI_ANGLE)?,
        );
        Surface::cone(position, radius, angle, radians)
    } else if surface.is(SPHERICAL_SURFACE) {
        Surface::sphere(position, positive(SPHERICAL_SURFACE::RADIUS)?, radians)
    } else if surface.is(TOROIDAL_SURFACE) {
        let minor = positive(TOROIDAL_SURFACE::MINOR_RADIUS)?;
        let major = surface
            .real(TOROIDAL_SURFACE::MAJOR_RADIUS)
            .filter(|&major| major > -minor)?;
        let part = match surface.boolean(DEGENERATE_TOROIDAL_SURFACE::SELECT_OUTER) {
            Some(true) => TorusPart::Outer,
            Some(false) => TorusPart::Inner,
            None => TorusPart::Either,
        };
        Surface::torus(position, [major, minor], part, radians)
    } else {
        Surface::plane(position)
    })
}

/// The location and the unit direction of an axis1_placement.
fn axis(placement: Entity<'_>) -> Option<[glam::DVec3; 2]> {
    let direction = match placement.is_omitted(AXIS1_PLACEMENT::AXIS) {
        true => glam::DVec3::Z,
        false => placement::direction(placement.entity(AXIS1_PLACEMENT::AXIS)?)?,
    };
    Some([
        placement::point(placement.entity(PLACEMENT::LOCATION)?)?,
        direction,
    ])
}

fn rows<'m, T>(
    owner: Entity<'m>,
    lists: Attribute,
    read: fn(Datum<'m>) -> Option<T>,
) -> Option<Vec<Vec<T>>> {
    owner
        .members(lists)
        .map(|row| row.members().map(read).collect())
        .collect()
}
