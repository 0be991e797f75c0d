//! Finds curves that meet other than at their ends.

use std::ops::{ControlFlow, Range};

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::capsule::{Capsule, Cone};
use super::capsule_tree::Spoke;
use super::chord_segment::{ChordSegment, GENTLE};
use super::piecewise::PiecewiseCurve;
use super::trace::Trace;
use super::work::{Result, Work};

/// A vertex with more curves than this is a hub, and a segment with more neighbours is halved.
pub(super) const CROWD: usize = 32;

/// A segment that is this share of the tolerance from its chord counts as straight.
const STRAIGHT: f64 = 1.0 / 8.0;

/// A curve between two vertices.
pub struct Strand<'a> {
    pub path: &'a PiecewiseCurve,
    /// The vertices, which are within the tolerance of the ends of the curve.
    pub vertices: [DVec3; 2],
}

/// A place where a strand meets an earlier one, or itself.
#[derive(Debug, PartialEq)]
pub struct Crossing {
    pub strand: usize,
    pub other: usize,
    pub at: DVec3,
}

/// For each strand that has one, a place where it comes within the tolerance of an earlier strand
/// or of itself, other than end to end.
pub fn crossings(strands: &[Strand<'_>], tolerance: f64, work: &Work) -> Result<Vec<Crossing>> {
    let mut search = CrossingSearch::new(strands, tolerance, work)?;
    let (pieces, tree) = search.index()?;
    let mut found: Vec<Crossing> = Vec::new();
    let mut first_of_strand = 0;
    for (index, piece) in pieces.iter().enumerate() {
        if pieces[first_of_strand].strand != piece.strand {
            first_of_strand = index;
        }
        let before = match strands[piece.strand].path.is_plain() {
            true => first_of_strand,
            false => index,
        };
        if found.last().is_some_and(|last| last.strand == piece.strand) {
            continue;
        }
        tree.near(search.key(piece), search.tolerance, before, work, |other| {
            let Some(at) = search.meeting(*piece, pieces[other])? else {
                return Ok(ControlFlow::Continue(()));
            };
            let (strand, other) = (piece.strand, pieces[other].strand);
            found.push(Crossing { strand, other, at });
            Ok(ControlFlow::Break(()))
        })?;
    }
    Ok(found)
}

#[derive(Clone, Copy)]
pub(super) struct StrandPiece {
    pub strand: usize,
    pub segment: ChordSegment,
}

pub(super) struct CrossingSearch<'a> {
    pub strands: &'a [Strand<'a>],
    pub tolerance: f64,
    pub work: &'a Work,
    segments: Vec<ChordSegment>,
    /// The segments of each strand.
    ranges: Vec<Range<usize>>,
    /// The number of the vertex at each end of each strand, and how many ends are at each vertex.
    vertices: Vec<[usize; 2]>,
    valences: Vec<usize>,
    /// How far two ends, each a strand and 0 or 1, are known to keep together before they part.
    pub parted: FxHashMap<[(usize, usize); 2], f64>,
}

impl<'a> CrossingSearch<'a> {
    fn new(strands: &'a [Strand<'a>], tolerance: f64, work: &'a Work) -> Result<Self> {
        let (mut segments, mut ranges) = (Vec::with_capacity(strands.len()), Vec::new());
        let (mut numbers, mut valences, mut vertices) =
            (FxHashMap::default(), Vec::new(), Vec::new());
        for strand in strands {
            let first = segments.len();
            strand
                .path
                .push_chord_segments(GENTLE, work, &mut segments)?;
            ranges.push(first..segments.len());
            vertices.push(strand.vertices.map(|vertex| {
                let bits = (vertex + 0.0)
                    .to_array()
                    .map(|it| it.to_bits().swap_bytes());
                let number = *numbers.entry(bits).or_insert(valences.len());
                valences.resize(numbers.len(), 0);
                valences[number] += 1;
                number
            }));
        }
        let noise = segments
            .iter()
            .map(|segment| super::rounding(segment.ends[1]));
        let tolerance = noise.fold(tolerance, f64::max);
        let parted = FxHashMap::default();
        Ok(Self {
            strands,
            tolerance,
            work,
            segments,
            ranges,
            vertices,
            valences,
            parted,
        })
    }

    pub fn trace(&self, strand: usize) -> Trace<'_> {
        Trace {
            path: self.strands[strand].path,
            segments: &self.segments[self.ranges[strand].clone()],
        }
    }

    pub fn is_straight(&self, piece: &StrandPiece) -> bool {
        piece.segment.capsule().radius <= STRAIGHT * self.tolerance
            || !piece.segment.can_be_halved()
    }

    pub fn halves(&self, piece: &StrandPiece) -> Result<[StrandPiece; 2]> {
        let trace = self.trace(piece.strand);
        let halves = piece
            .segment
            .halves(trace.form(&piece.segment), self.work)?;
        Ok(halves.map(|segment| StrandPiece { segment, ..*piece }))
    }

    /// Whether an end of a piece, 0 or 1, is that end of its strand.
    pub fn is_at_vertex(&self, piece: &StrandPiece, end: usize) -> bool {
        piece.segment.along[end] == [0.0, self.trace(piece.strand).length()][end]
    }

    /// The directions in which a piece and all within the tolerance of its far end leave one end.
    pub fn cone(&self, piece: &StrandPiece, end: usize) -> Cone {
        let away = piece.segment.ends[1 - end] - piece.segment.ends[end];
        let length = away.length();
        Cone {
            axis: away / length,
            spread: 1.25 * piece.segment.spread + 2.0 * self.tolerance / length,
        }
    }

    pub fn key(&self, piece: &StrandPiece) -> (Capsule, Option<Spoke>) {
        let ends = (0..2).filter(|&end| self.is_at_vertex(piece, end));
        let vertices = ends.map(|end| (self.vertices[piece.strand][end], end));
        let busiest = vertices.max_by_key(|&(vertex, _)| self.valences[vertex]);
        let spoke = busiest.filter(|&(vertex, _)| self.valences[vertex] > CROWD);
        let spoke = spoke.map(|(hub, end)| Spoke {
            hub,
            cone: self.cone(piece, end),
        });
        (
            piece.segment.capsule(),
            spoke.filter(|it| it.cone.axis.is_finite()),
        )
    }
}
