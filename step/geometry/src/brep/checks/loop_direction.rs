//! Each loop has the face on its left, seen from the side that the face's normal points to, and
//! the loops nest so that the face is in one piece.
//!
//! A reader that trusts a wrong direction fills a hole, or takes the rest of the surface.

use glam::DVec3;

use crate::Measured;
use crate::brep::defect::{Defect, DefectKind, Element};
use crate::brep::input::Face;
use crate::brep::leg::Leg;
use crate::brep::moments::Moments;
use crate::brep::region::Surroundings;
use crate::brep::trimming::{Ring, Trimming};
use crate::budget::Result;

/// On which side of each loop the face is taken to be.
pub(in crate::brep) struct Reading {
    pub moments: Moments,
    /// Whether the face is more than half of a closed surface.
    pub is_most_of_surface: bool,
    pub defects: Vec<Defect>,
}

/// Sets the weights of the region: as written if that makes a face, and else as the loops nest.
pub(in crate::brep) fn check(
    trimming: &mut Trimming,
    (face, source): (usize, &Face),
    sense: i32,
    around: Surroundings<'_>,
) -> Result<Reading> {
    let mut reader = Reader {
        trimming,
        around,
        whole: None,
    };
    let count = reader.trimming.rings.len();
    let mut readings = vec![vec![sense; count]];
    readings.extend(reader.nestings(sense));
    let mut misplaced = Vec::new();
    for (index, weights) in readings.iter().enumerate() {
        if readings[..index].contains(weights) || !reader.adopt(weights)? {
            continue;
        }
        let found = reader.misplaced_rings()?;
        if found.is_empty() {
            let mut defects = reversed(reader.trimming, face, sense);
            defects.extend(
                defects
                    .is_empty()
                    .then(|| misnamed_outer(reader.trimming, face, source))
                    .flatten(),
            );
            return reader.reading(defects);
        }
        misplaced = if misplaced.is_empty() || index == 1 {
            found
        } else {
            misplaced
        };
    }
    reader.adopt(&readings[1])?;
    let defects = reader.nesting_defects(face, misplaced)?;
    reader.reading(defects)
}

struct Reader<'a> {
    trimming: &'a mut Trimming,
    around: Surroundings<'a>,
    whole: Option<Moments>,
}

impl Reader<'_> {
    /// An area that the gaps at a loop may account for.
    fn doubt(&self, ring: &Ring) -> f64 {
        ring.length * self.trimming.region.margin
    }

    /// The weights with which the loops can make one face: one or two loops around, and holes.
    fn nestings(&self, sense: i32) -> Vec<Vec<i32>> {
        let rings = &self.trimming.rings;
        let sign = |ring: &Ring| match ring.moments.area.w {
            area if ring.spans_poles || area.abs() <= self.doubt(ring) => None,
            area => Some(area.signum() as i32),
        };
        let holes: Vec<i32> = rings
            .iter()
            .map(|ring| sign(ring).map_or(sense, |it| -it))
            .collect();
        let round: Vec<usize> = (0..rings.len())
            .filter(|&it| rings[it].goes_round())
            .collect();
        let with = |outer: &[(usize, i32)]| {
            let mut weights = holes.clone();
            outer
                .iter()
                .for_each(|&(ring, weight)| weights[ring] = weight);
            weights
        };
        if let [first, second, ..] = round[..] {
            let opposite = if rings[first].turns == rings[second].turns {
                -1
            } else {
                1
            };
            let area =
                rings[first].moments.area.w + f64::from(opposite) * rings[second].moments.area.w;
            let band = |weight: i32| with(&[(first, weight), (second, weight * opposite)]);
            return [1, -1].map(|turn| band(turn * area.signum() as i32)).into();
        }
        let size = |&ring: &usize| {
            (
                rings[ring].spans_poles,
                rings[ring].goes_round(),
                rings[ring].moments.area.w.abs().to_bits(),
            )
        };
        let outer = (0..rings.len()).max_by_key(size);
        let outer = outer.map(|ring| (ring, sign(&rings[ring]).unwrap_or(sense)));
        vec![with(outer.as_slice()), holes]
    }

    /// Sets weights, and says whether they give one piece with a positive area.
    fn adopt(&mut self, weights: &[i32]) -> Result<bool> {
        let rings = &self.trimming.rings;
        let signed = |(ring, &weight): (&Ring, &i32)| ring.moments.area.w * f64::from(weight);
        let area: f64 = rings.iter().zip(weights).map(signed).sum();
        let doubt: f64 = rings.iter().map(|ring| self.doubt(ring)).sum();
        let round: Vec<_> = rings
            .iter()
            .zip(weights)
            .filter(|(ring, _)| ring.goes_round())
            .collect();
        let is_island = |pair: &(&Ring, &i32)| {
            !pair.0.goes_round() && !pair.0.spans_poles && signed(*pair) > self.doubt(pair.0)
        };
        let islands = rings.iter().zip(weights).filter(is_island).count();
        let spans_poles = rings.iter().any(|ring| ring.spans_poles);
        let is_one_piece = match round[..] {
            [] => islands <= usize::from(!spans_poles),
            [one] => islands == 0 && signed(one) > 0.0,
            [(a, &p), (b, &q)] => islands == 0 && a.turns * f64::from(p) == -b.turns * f64::from(q),
            _ => false,
        };
        let surface = &self.trimming.region.surface;
        let is_torus = surface.ranges.iter().all(|range| range.is_periodic);
        let only_seams = rings.iter().all(|ring| ring.is_seam);
        let has_rest = surface.is_closed()
            && if round.is_empty() {
                islands == 0
            } else {
                is_torus
            };
        let is_short_of_area = area < -doubt || (only_seams && area <= doubt);
        let whole = match (has_rest, round.is_empty() && !spans_poles) {
            (true, true) => f64::from(is_short_of_area),
            (true, false) => {
                -((area + if only_seams { -doubt } else { doubt }) / self.whole()?.area.w).floor()
            }
            (false, _) => 0.0,
        };
        (self.trimming.region.weights, self.trimming.region.whole) =
            (weights.to_vec(), whole as i32);
        let area = self.moments()?.area.w;
        Ok(is_one_piece && area > if only_seams { doubt } else { -doubt })
    }

    fn whole(&mut self) -> Result<Moments> {
        if self.whole.is_none() {
            self.whole = Some(self.trimming.whole(self.around)?);
        }
        Ok(self.whole.unwrap_or_default())
    }

    fn moments(&mut self) -> Result<Moments> {
        let Trimming { region, rings, .. } = &*self.trimming;
        let each = rings
            .iter()
            .zip(&region.weights)
            .map(|(ring, &weight)| ring.moments * f64::from(weight));
        Ok(match (each.sum::<Moments>(), region.whole) {
            (sum, 0) => sum,
            (sum, times) => sum + self.whole()? * f64::from(times),
        })
    }

    fn reading(&mut self, defects: Vec<Defect>) -> Result<Reading> {
        let moments = self.moments()?;
        let Trimming { region, rings, .. } = &*self.trimming;
        // A cap is measured from its pole, without the whole surface.
        if region.surface.is_closed() && rings.iter().any(Ring::goes_round) {
            self.whole()?;
        }
        let is_most_of_surface = self
            .whole
            .is_some_and(|whole| moments.area.w > 0.51 * whole.area.w);
        Ok(Reading {
            moments,
            is_most_of_surface,
            defects,
        })
    }

    /// The loops that do not have the face beside them.
    fn misplaced_rings(&self) -> Result<Vec<usize>> {
        let Trimming { region, rings, .. } = &*self.trimming;
        let mut misplaced = Vec::new();
        if rings.len() == 1 && region.whole == 0 {
            return Ok(misplaced);
        }
        for (index, ring) in rings.iter().enumerate() {
            let legs = &region.legs[ring.legs.clone()];
            // What is left of a closed surface must also hold the seams, so each edge is tried.
            let groups: Vec<&[Leg]> = match region.whole {
                0 => vec![legs],
                _ => legs.chunk_by(|a, b| a.edge == b.edge).collect(),
            };
            for legs in groups {
                if self
                    .winding_beside(legs, region.weights[index])?
                    .is_some_and(|it| it != 1)
                {
                    misplaced.push(index);
                    break;
                }
            }
        }
        Ok(misplaced)
    }

    /// The winding number beside some legs. Where edges overlap by their gaps it may be wrong, so
    /// a few places are tried, and 1 at any of them counts.
    fn winding_beside(&self, legs: &[Leg], side: i32) -> Result<Option<i32>> {
        let mut legs: Vec<&Leg> = legs.iter().filter(|leg| leg.edge.is_some()).collect();
        legs.sort_by(|a, b| b.length().total_cmp(&a.length()));
        let mut found = None;
        for (leg, share) in legs.into_iter().cycle().zip([0.437, 0.71, 0.19, 0.57]) {
            found = self
                .trimming
                .region
                .winding_beside(leg, share, side, self.around)?
                .or(found);
            if found == Some(1) {
                break;
            }
        }
        Ok(found)
    }

    fn nesting_defects(&mut self, face: usize, mut misplaced: Vec<usize>) -> Result<Vec<Defect>> {
        let weights = self.trimming.region.weights.clone();
        let rings = self.trimming.rings.clone();
        let is_outer = |ring: usize| {
            rings[ring].goes_round()
                || rings[ring].spans_poles
                || rings[ring].moments.area.w * f64::from(weights[ring]) > 0.0
        };
        misplaced.retain(|&ring| !is_outer(ring));
        misplaced.extend(
            (0..rings.len())
                .filter(|&ring| rings[ring].goes_round())
                .skip(2),
        );
        self.trimming.region.weights = (0..rings.len())
            .map(|it| weights[it] * i32::from(is_outer(it)))
            .collect();
        let mut defects = Vec::new();
        for &ring in &misplaced {
            let legs = &self.trimming.region.legs[rings[ring].legs.clone()];
            let kind = match self.winding_beside(legs, weights[ring])? {
                Some(1) => DefectKind::InnerLoopNested,
                _ => DefectKind::InnerLoopOutside,
            };
            defects.push(defect(self.trimming, face, &rings[ring], kind));
        }
        self.trimming.region.weights = weights;
        if defects.is_empty() {
            let near = rings
                .first()
                .map_or(DVec3::ZERO, |ring| start(self.trimming, ring));
            let count = Measured::Count(rings.len());
            defects.push(Defect::new(
                DefectKind::FaceUnbounded,
                Element::Face(face),
                near,
                count,
            ));
        }
        Ok(defects)
    }
}

fn reversed(trimming: &Trimming, face: usize, sense: i32) -> Vec<Defect> {
    let rings = trimming.rings.iter().zip(&trimming.region.weights);
    let (wrong, right): (Vec<_>, Vec<_>) = rings.partition(|(_, weight)| **weight != sense);
    match wrong.first() {
        Some((first, _)) if right.iter().all(|(ring, _)| ring.is_seam) => {
            let (near, count) = (start(trimming, first), Measured::Count(wrong.len()));
            vec![Defect::new(
                DefectKind::LoopsReversed,
                Element::Face(face),
                near,
                count,
            )]
        }
        _ => wrong
            .iter()
            .map(|(ring, _)| defect(trimming, face, ring, DefectKind::LoopReversed))
            .collect(),
    }
}

/// A single face_outer_bound must enclose the face. On a closed surface any loop does.
fn misnamed_outer(trimming: &Trimming, face: usize, source: &Face) -> Option<Defect> {
    let Trimming { region, rings, .. } = trimming;
    let mut outer = (0..rings.len()).filter(|&ring| source.bounds[rings[ring].bound].is_outer);
    let ring = outer
        .next()
        .filter(|_| outer.next().is_none() && rings.len() > 1)?;
    let has_poles = region
        .surface
        .ranges
        .iter()
        .any(|range| range.poles != [false; 2]);
    let encloses = match rings[ring].goes_round() {
        true => has_poles,
        false => {
            rings[ring].moments.area.w * f64::from(region.weights[ring]) > 0.0
                || region.surface.is_closed()
        }
    };
    (!encloses).then(|| {
        defect(
            trimming,
            face,
            &rings[ring],
            DefectKind::OuterBoundMisplaced,
        )
    })
}

fn start(trimming: &Trimming, ring: &Ring) -> DVec3 {
    trimming.region.legs[ring.legs.start].ends[0].point
}

fn defect(trimming: &Trimming, face: usize, ring: &Ring, kind: DefectKind) -> Defect {
    let paths = Measured::Length(ring.length);
    let measured = if ring.goes_round() {
        paths
    } else {
        Measured::Area(ring.moments.area.w.abs())
    };
    Defect::new(
        kind,
        Element::Bound(face, ring.bound),
        start(trimming, ring),
        measured,
    )
}
