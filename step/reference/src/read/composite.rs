//! Composite curves. Checks that the segments join as their transitions say.

use std::sync::Arc;

use step_ats_entities::Entity;
use step_ats_entities::kinds::*;

use super::derived::SMOOTH;
use super::rules::*;
use super::{Reader, short};
use step_ats_geometry::curves::{Curve, PiecewiseCurve, Segment};

impl<'m> Reader<'m> {
    pub(super) fn composite(&mut self, curve: Entity<'m>) -> Option<Curve> {
        let entities = curve
            .members(COMPOSITE_CURVE::SEGMENTS)
            .map(|it| it.entity());
        let entities: Vec<Entity<'m>> = entities.collect::<Option<_>>()?;
        let (_, inner) = entities.split_last()?;
        for &segment in inner.iter().filter(|&&it| !is_continuous(it)) {
            let message = format!("only the last segment of {curve} may be .DISCONTINUOUS.");
            self.findings.error(COMPOSITE_TRANSITION, segment, message);
        }

        let parents: Vec<Option<Arc<Curve>>> = entities.iter().map(|&it| self.parent(it)).collect();
        let segments = entities.iter().zip(&parents).map(|(segment, parent)| {
            Some(Segment {
                path: parent.as_ref()?.path()?,
                same_sense: segment.boolean(COMPOSITE_CURVE_SEGMENT::SAME_SENSE)?,
                width: match segment.real(REPARAMETRISED_COMPOSITE_CURVE_SEGMENT::PARAM_LENGTH) {
                    Some(width) if width <= 0.0 => return None,
                    width => width,
                },
            })
        });
        let segments: Vec<Segment<'_>> = segments.collect::<Option<_>>()?;
        for (index, &entity) in entities
            .iter()
            .enumerate()
            .filter(|(_, it)| is_continuous(**it))
        {
            let next = (index + 1) % entities.len();
            self.check_joint(
                [entity, entities[next]],
                [&segments[index], &segments[next]],
            );
        }
        let path = PiecewiseCurve::composite(&segments, &self.work);
        self.unless_failed(curve, path).map(Curve::Bounded)
    }

    fn parent(&mut self, segment: Entity<'m>) -> Option<Arc<Curve>> {
        let parent = segment.entity(COMPOSITE_CURVE_SEGMENT::PARENT_CURVE)?;
        if parent.is_classified() && !parent.is(BOUNDED_CURVE) {
            let message =
                format!("a segment's parent must be a bounded_curve, but {parent:?} is not");
            self.findings.error(SEGMENT_UNBOUNDED, segment, message);
        }
        self.curve(parent)
    }

    fn check_joint(&mut self, [at, next]: [Entity<'_>; 2], [before, after]: [&Segment<'_>; 2]) {
        let (end, start) = (
            usize::from(before.same_sense),
            usize::from(!after.same_sense),
        );
        let points = [before.path.ends()[end], after.path.ends()[start]];
        let is_apart = self.report_gap(COMPOSITE_GAP, at, points, |gap| {
            format!("this segment ends {gap} from the start of the next, {next}")
        });
        let transition = at.enumeration(COMPOSITE_CURVE_SEGMENT::TRANSITION);
        if is_apart || transition == Some("continuous") {
            return;
        }
        let sign = if before.same_sense == after.same_sense {
            1.0
        } else {
            -1.0
        };
        let (arriving, leaving) = (
            before.path.end_tangents()[end],
            sign * after.path.end_tangents()[start],
        );
        let turn = arriving
            .cross(leaving)
            .length()
            .atan2(arriving.dot(leaving) + 0.0);
        if turn > SMOOTH {
            let degrees = short(turn.to_degrees());
            let message =
                format!("the transition promises one gradient, but {next} turns by {degrees}°");
            self.findings
                .warning(COMPOSITE_CORNER, at, message)
                .measured(turn.to_degrees());
        }
    }
}

fn is_continuous(segment: Entity<'_>) -> bool {
    segment.enumeration(COMPOSITE_CURVE_SEGMENT::TRANSITION) != Some("discontinuous")
}
