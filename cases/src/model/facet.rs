//! `facet`: a face_surface with its plane, bounds and poly_loops, in one line.

use glam::DVec3;
use step_ats_entities::draft::{Instance, Value};
use step_ats_entities::kinds::*;
use step_ats_entities::{Kind, Type};

use super::ModelBuilder;
use super::instance::numbers_instance;
use crate::error::{Error, Place};
use crate::node::Node;

/// A facet whose plane's axis follows from its outer loop, once the loop's points are known.
pub(super) struct UnplacedFacet {
    corners: Vec<Value>,
    reversed: bool,
    place: Place,
}

impl ModelBuilder<'_> {
    /// A list of points, or `{outer, orientation, inner, same_sense, placement}`.
    pub(super) fn define_facet(
        &mut self,
        name: &str,
        node: &Node,
        place: &Place,
    ) -> Result<(), Error> {
        let keys = ["outer", "orientation", "inner", "same_sense", "placement"];
        let [outer, orientation, inner, same_sense, placement] = match node {
            Node::List(_) => [Some(node), None, None, None, None],
            _ => node.fields(keys, place)?,
        };
        let orientation = flag(orientation, &place.at("orientation"))?;
        let same_sense = flag(same_sense, &place.at("same_sense"))?;
        let outer_name = format!("{name}.outer");
        let corners = self.polygon(&outer_name, outer, &place.at("outer"))?;
        let mut bounds = vec![self.bound(
            &outer_name,
            FACE_OUTER_BOUND,
            corners.clone(),
            orientation,
            place,
        )];
        bounds.extend(self.inner_bounds(name, inner, &place.at("inner"))?);

        let own = format!("{name}.placement");
        let position = match placement {
            Some(node) => self.given_placement(&own, node, &place.at("placement"))?,
            None => self.derived_placement(&own, corners, orientation != same_sense, place),
        };
        let plane = Instance::new(&[PLANE]).with(ELEMENTARY_SURFACE::POSITION, position);
        let plane = self.insert(&format!("{name}.plane"), plane, place);
        let face = Instance::new(&[FACE_SURFACE])
            .with(FACE::BOUNDS, Value::List(bounds))
            .with(FACE_SURFACE::FACE_GEOMETRY, plane)
            .with(FACE_SURFACE::SAME_SENSE, same_sense.into());
        self.insert(name, face, place);
        Ok(())
    }

    /// Each is a list of points, or `{loop, orientation}`.
    fn inner_bounds(
        &mut self,
        face: &str,
        node: Option<&Node>,
        place: &Place,
    ) -> Result<Vec<Value>, Error> {
        let loops = match node {
            None => return Ok(Vec::new()),
            Some(Node::List(loops)) => loops,
            Some(other) => return Err(other.mismatch("a list of loops", place)),
        };
        let bound = |(index, node): (usize, &Node)| {
            let (name, place) = (format!("{face}.inner.{index}"), place.index(index));
            let [points, orientation] = match node {
                Node::List(_) => [Some(node), None],
                _ => node.fields(["loop", "orientation"], &place)?,
            };
            let orientation = flag(orientation, &place.at("orientation"))?;
            let corners = self.polygon(&name, points, &place)?;
            Ok(self.bound(&name, FACE_BOUND, corners, orientation, &place))
        };
        loops.iter().enumerate().map(bound).collect()
    }

    fn polygon(
        &mut self,
        bound: &str,
        node: Option<&Node>,
        place: &Place,
    ) -> Result<Vec<Value>, Error> {
        let node = node.unwrap_or(&Node::Null);
        let name = format!("{bound}.loop");
        match self.attribute_value(&name, &[POLY_LOOP], POLY_LOOP::POLYGON, node, place)? {
            Value::List(corners) if !corners.is_empty() => Ok(corners),
            _ => Err(node.mismatch("a list of points", place)),
        }
    }

    fn bound(
        &mut self,
        name: &str,
        kind: Kind,
        corners: Vec<Value>,
        orientation: bool,
        place: &Place,
    ) -> Value {
        let polygon = Instance::new(&[POLY_LOOP]).with(POLY_LOOP::POLYGON, Value::List(corners));
        let polygon = self.insert(&format!("{name}.loop"), polygon, place);
        let bound = Instance::new(&[kind])
            .with(FACE_BOUND::BOUND, polygon)
            .with(FACE_BOUND::ORIENTATION, orientation.into());
        self.insert(name, bound, place)
    }

    /// The name of a placement, or its attributes.
    pub(super) fn given_placement(
        &mut self,
        name: &str,
        node: &Node,
        place: &Place,
    ) -> Result<Value, Error> {
        let node = match node {
            Node::Map(_) => &Node::Map(vec![(AXIS2_PLACEMENT_3D.name().to_owned(), node.clone())]),
            _ => node,
        };
        self.value(name, &Type::Entity(AXIS2_PLACEMENT_3D), node, place)
    }

    /// A placement at the first corner. [`Self::place_facets`] gives it its directions.
    fn derived_placement(
        &mut self,
        name: &str,
        corners: Vec<Value>,
        reversed: bool,
        place: &Place,
    ) -> Value {
        let placement = Instance::new(&[AXIS2_PLACEMENT_3D])
            .with(PLACEMENT::LOCATION, corners[0].clone())
            .with(
                AXIS2_PLACEMENT_3D::AXIS,
                self.insert(&format!("{name}.axis"), blank_direction(), place),
            )
            .with(
                AXIS2_PLACEMENT_3D::REF_DIRECTION,
                self.insert(&format!("{name}.ref_direction"), blank_direction(), place),
            );
        let facet = UnplacedFacet {
            corners,
            reversed,
            place: place.clone(),
        };
        self.unplaced.insert(name.to_owned(), facet);
        self.insert(name, placement, place)
    }

    /// Works out the planes of the facets whose points are all defined.
    pub(super) fn place_facets(&mut self) -> Result<(), Error> {
        for (name, facet) in std::mem::take(&mut self.unplaced) {
            let corners = facet.corners.iter().map(|corner| self.position(corner));
            let Some(corners) = corners.collect::<Option<Vec<DVec3>>>() else {
                self.unplaced.insert(name, facet);
                continue;
            };
            let spokes: Vec<DVec3> = corners.iter().map(|&corner| corner - corners[0]).collect();
            let normal: DVec3 = spokes.windows(2).map(|pair| pair[0].cross(pair[1])).sum();
            let along = spokes.iter().find_map(|spoke| spoke.try_normalize());
            let (Some(normal), Some(along)) = (normal.try_normalize(), along) else {
                return Err(facet
                    .place
                    .error("the outer loop has no area, so give a `placement`"));
            };
            let axis = if facet.reversed { -normal } else { normal };
            for (attribute, direction) in [("axis", axis), ("ref_direction", along)] {
                // A direction that the case has defined anew stays. Adding zero turns -0 into 0.
                let ratios = direction.to_array().map(|ratio| ratio + 0.0);
                let direction = self.draft.get_mut(&format!("{name}.{attribute}"));
                if let Some(direction) = direction.filter(|blank| **blank == blank_direction()) {
                    *direction = numbers_instance(DIRECTION, ratios);
                }
            }
        }
        Ok(())
    }

    /// The place of a facet that still has no plane.
    pub(super) fn first_unplaced(&self) -> Option<&Place> {
        self.unplaced.values().next().map(|facet| &facet.place)
    }

    fn position(&self, corner: &Value) -> Option<DVec3> {
        let point = self.draft.follow(corner)?;
        let coordinates = point.get(CARTESIAN_POINT::COORDINATES)?.as_reals()?;
        Some(DVec3::from_array(coordinates.try_into().ok()?))
    }
}

fn flag(node: Option<&Node>, place: &Place) -> Result<bool, Error> {
    node.map_or(Ok(true), |node| node.parse(place))
}

fn blank_direction() -> Instance {
    numbers_instance(DIRECTION, [])
}
