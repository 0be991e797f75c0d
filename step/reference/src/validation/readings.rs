//! Measures what a validation property states.
//!
//! Exporters read some properties in more than one way. So each gives a list of readings, the
//! recommended one first. A stated value fails only if all of them were measured, and none fits.

use std::cell::OnceCell;

use glam::DVec3;
use rustc_hash::FxHashMap;
use step_ats_entities::kinds::*;
use step_ats_entities::{Entity, Model};
use step_ats_geometry::Similarity;
use step_ats_observation::{PropertyValue, Shape};

use super::compare::Reading;
use super::property::Property;
use super::read::Statement;
use super::subject::Subject;
use crate::bodies::point;
use crate::measure::{Class, Piece, Pieces, Sum};
use crate::occurrences::{Graph, Role, is_shape};

/// Where the centroid of each child's notional solid is, on each axis.
const NOTIONAL: f64 = 10.0;

/// A reading, or why it could not be taken.
pub(super) type Attempt = Result<Reading, &'static str>;

const NOT_MEASURED: &str = "its geometry could not be measured";
const NO_CHECK: &str = "this property has no built-in check";
const NOT_PLACED: &str = "the places of its children are not known";

pub(super) struct Readings<'a, 'm> {
    model: &'m Model<'m>,
    graph: &'a Graph<'m>,
    pieces: Pieces<'a, 'm>,
    sums: FxHashMap<(Entity<'m>, Class), Result<Sum, &'static str>>,
    children: FxHashMap<usize, Children>,
    has_lone_points: OnceCell<bool>,
}

/// The direct uses of other products in an assembly.
#[derive(Clone, Copy)]
struct Children {
    count: u64,
    /// The mean of their origins, and of the images of the vector (1, 1, 1).
    mean: Option<[DVec3; 2]>,
}

impl<'a, 'm> Readings<'a, 'm> {
    pub fn new(model: &'m Model<'m>, graph: &'a Graph<'m>, pieces: Pieces<'a, 'm>) -> Self {
        Self {
            model,
            graph,
            pieces,
            sums: FxHashMap::default(),
            children: FxHashMap::default(),
            has_lone_points: OnceCell::new(),
        }
    }

    pub fn of(
        &mut self,
        property: Option<Property>,
        statement: &Statement<'m>,
        subject: &Subject<'m>,
    ) -> Vec<Attempt> {
        use PropertyValue::*;
        let area = |sum: &Sum| sum.shape.area.map(Area);
        let centroid = |sum: &Sum| sum.shape.centroid.map(Point);
        let holds = |sum: &Result<Sum, &str>| !sum.as_ref().is_ok_and(|sum| sum.is_empty);
        let Some(property) = property else {
            return vec![Err(NO_CHECK)];
        };
        let mut read = |class, value: fn(&Sum) -> Option<PropertyValue>| {
            let sum = self.sum(subject, class);
            let reading = sum.as_ref().map_err(|&why| why).and_then(|sum| {
                let (value, bounds) = (value(sum).ok_or(NOT_MEASURED)?, sum.shape.bounds);
                Ok(Reading { value, bounds })
            });
            (reading, holds(sum))
        };
        match property {
            Property::Volume => match read(Class::Solids, |it| it.shape.volume.map(Volume)) {
                // Some exporters state what closed surfaces enclose.
                (_, false) if read(Class::Surfaces, area).1 => vec![Err("it has no solid")],
                (volume, _) => vec![volume],
            },
            // Old files add the area of loose surfaces.
            Property::SurfaceArea | Property::WettedArea => {
                let value: fn(&Sum) -> _ = match property {
                    Property::WettedArea => |it| Some(Area(it.shape.area? - it.void_area?)),
                    _ => area,
                };
                match (read(Class::Solids, value), read(Class::Surfaces, area).1) {
                    ((of_solids, _), false) => vec![of_solids],
                    ((of_solids, true), true) => vec![of_solids, read(Class::All, value).0],
                    ((_, false), true) => vec![read(Class::All, value).0],
                }
            }
            Property::Centroid => match read(Class::Solids, centroid) {
                (of_solids, true) => vec![of_solids],
                (_, false) => vec![read(Class::All, centroid).0],
            },
            Property::IndependentArea => vec![read(Class::Surfaces, area).0],
            Property::SurfaceCentroid => vec![read(Class::Surfaces, centroid).0],
            Property::CurveLength => vec![read(Class::Curves, |it| it.shape.length.map(Length)).0],
            Property::CurveCentroid => vec![read(Class::Curves, centroid).0],
            Property::PointCount | Property::PointCentroid => {
                let (own, _) = read(
                    Class::Curves,
                    match property {
                        Property::PointCount => |it| it.shape.points.map(Count),
                        _ => |it| centroid_of_points(&it.shape),
                    },
                );
                let lone = Err("points that are items of a shape on their own are not measured");
                [own]
                    .into_iter()
                    .chain(self.has_lone_points().then_some(lone))
                    .collect()
            }
            Property::BoundingBox => {
                let (tight, _) = read(Class::All, |it| it.shape.bounds.map(Bounds));
                let is_smaller = |(it, stated): (Reading, _)| it.encloses(stated);
                let may_bulge = self
                    .sum(subject, Class::All)
                    .as_ref()
                    .is_ok_and(|it| it.is_curved)
                    && tight.ok().zip(statement.value).is_some_and(is_smaller);
                let of_edges = Err("the stated box is smaller, and may cover only the edges");
                [tight]
                    .into_iter()
                    .chain(may_bulge.then_some(of_edges))
                    .collect()
            }
            Property::Children => vec![self.children(subject).map(|children| Reading {
                value: Count(children.count),
                bounds: None,
            })],
            // The practice gives the notional point no unit.
            Property::NotionalCentroid => {
                let units = [statement.millimetres.unwrap_or(1.0), 1.0];
                units.map(|unit| self.notional(subject, unit)).into()
            }
            Property::SamplingPoints => vec![Err(NO_CHECK)],
        }
    }

    fn sum(&mut self, subject: &Subject<'m>, class: Class) -> &Result<Sum, &'static str> {
        self.sums.entry((subject.entity, class)).or_insert_with(|| {
            let piece = subject.piece.as_ref();
            let piece = piece.ok_or("the file does not say which geometry it is of")?;
            let sum = self.pieces.sum(piece, class);
            sum.ok_or(match self.pieces.is_exhausted() {
                true => "it is past the limit on work",
                false => NOT_MEASURED,
            })
        })
    }

    fn children(&mut self, subject: &Subject<'m>) -> Result<Children, &'static str> {
        let Some(Piece::Product(node)) = subject.piece else {
            return Err("it is not of a product");
        };
        if matches!(
            self.graph.nodes[node].role,
            Role::Product { external: Some(_) }
        ) {
            return Err("its children are in another file");
        }
        let graph = self.graph;
        Ok(*self.children.entry(node).or_insert_with(|| {
            let parent = PRODUCT_DEFINITION_RELATIONSHIP::RELATING_PRODUCT_DEFINITION;
            let usages = subject.entity.used_in(parent);
            let mut usages =
                Vec::from_iter(usages.filter(|it| it.is(NEXT_ASSEMBLY_USAGE_OCCURRENCE)));
            usages.dedup();
            Children {
                count: usages.len() as u64,
                mean: mean_place(graph, &usages),
            }
        }))
    }

    fn notional(&mut self, subject: &Subject<'m>, unit: f64) -> Attempt {
        let [origin, diagonal] = self.children(subject)?.mean.ok_or(NOT_PLACED)?;
        let centroid = Some(origin + diagonal * NOTIONAL * unit).filter(|it| it.is_finite());
        let sum = self.sum(subject, Class::Solids).as_ref();
        Ok(Reading {
            value: PropertyValue::Point(point(centroid.ok_or(NOT_PLACED)?)),
            bounds: sum.ok().and_then(|sum| sum.shape.bounds),
        })
    }

    /// Such points are no bodies, so no sum has them.
    fn has_lone_points(&self) -> bool {
        *self.has_lone_points.get_or_init(|| {
            let shapes = self
                .model
                .instances_of(REPRESENTATION)
                .filter(|&it| is_shape(it));
            let mut items = shapes.flat_map(|shape| shape.entities(REPRESENTATION::ITEMS));
            items.any(|item| item.is(POINT))
        })
    }
}

/// A shape's centroid is that of its points only if it has nothing else.
fn centroid_of_points(shape: &Shape) -> Option<PropertyValue> {
    let centroid = shape.centroid.filter(|_| shape.length == Some(0.0));
    centroid.map(PropertyValue::Point)
}

fn mean_place<'m>(graph: &Graph<'m>, usages: &[Entity<'m>]) -> Option<[DVec3; 2]> {
    let mut motions: Vec<Similarity> = Vec::new();
    for &usage in usages {
        for edge in graph.edges_of(usage)? {
            motions.push(edge.motion?);
        }
    }
    let mean =
        |of: fn(&Similarity) -> DVec3| motions.iter().map(of).sum::<DVec3>() / motions.len() as f64;
    let diagonal = |motion: &Similarity| motion.axes * DVec3::splat(motion.scale);
    (!motions.is_empty()).then(|| [mean(|motion| motion.origin), mean(diagonal)])
}
