//! Finds curves that meet other than at their ends.

use std::ops::{ControlFlow, Range};

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::bow::{Bow, GENTLE};
use super::hull::{Capsule, Cone};
use super::piecewise::PiecewiseCurve;
use super::trace::Trace;
use super::tree::Spoke;
use super::work::{Result, Work};

/// A vertex with more curves than this is a hub, and a bow with more neighbours is halved.
pub(super) const CROWD: usize = 32;

/// A bow that is this share of the tolerance from its chord counts as straight.
const STRAIGHT: f64 = 1.0 / 8.0;

/// A curve between two vertices.
pub struct Strand<'a> {
    pub path: &'a PiecewiseCurve,
    /// The vertices, which are within the tolerance of the ends of the path.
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
    let mut search = Search::new(strands, tolerance, work)?;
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
pub(super) struct Piece {
    pub strand: usize,
    pub bow: Bow,
}

pub(super) struct Search<'a> {
    pub strands: &'a [Strand<'a>],
    pub tolerance: f64,
    pub work: &'a Work,
    bows: Vec<Bow>,
    /// The bows of each strand.
    ranges: Vec<Range<usize>>,
    /// The number of the vertex at each end of each strand, and how many ends are at each vertex.
    vertices: Vec<[usize; 2]>,
    valences: Vec<usize>,
    /// How far two ends, each a strand and 0 or 1, are known to keep together before they part.
    pub parted: FxHashMap<[(usize, usize); 2], f64>,
}

impl<'a> Search<'a> {
    fn new(strands: &'a [Strand<'a>], tolerance: f64, work: &'a Work) -> Result<Self> {
        let (mut bows, mut ranges) = (Vec::with_capacity(strands.len()), Vec::new());
        let (mut numbers, mut valences, mut vertices) =
            (FxHashMap::default(), Vec::new(), Vec::new());
        for strand in strands {
            let first = bows.len();
            strand.path.push_bows(GENTLE, work, &mut bows)?;
            ranges.push(first..bows.len());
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
        let noise = bows.iter().map(|bow| super::rounding(bow.ends[1]));
        let tolerance = noise.fold(tolerance, f64::max);
        let parted = FxHashMap::default();
        Ok(Self {
            strands,
            tolerance,
            work,
            bows,
            ranges,
            vertices,
            valences,
            parted,
        })
    }

    pub fn trace(&self, strand: usize) -> Trace<'_> {
        Trace {
            path: self.strands[strand].path,
            bows: &self.bows[self.ranges[strand].clone()],
        }
    }

    pub fn is_straight(&self, piece: &Piece) -> bool {
        piece.bow.capsule().radius <= STRAIGHT * self.tolerance || !piece.bow.can_be_halved()
    }

    pub fn halves(&self, piece: &Piece) -> Result<[Piece; 2]> {
        let trace = self.trace(piece.strand);
        let halves = piece.bow.halves(trace.form(&piece.bow), self.work)?;
        Ok(halves.map(|bow| Piece { bow, ..*piece }))
    }

    /// Whether an end of a piece, 0 or 1, is that end of its strand.
    pub fn is_at_vertex(&self, piece: &Piece, end: usize) -> bool {
        piece.bow.along[end] == [0.0, self.trace(piece.strand).length()][end]
    }

    /// The directions in which a piece and all within the tolerance of its far end leave one end.
    pub fn cone(&self, piece: &Piece, end: usize) -> Cone {
        let away = piece.bow.ends[1 - end] - piece.bow.ends[end];
        let length = away.length();
        Cone {
            axis: away / length,
            spread: 1.25 * piece.bow.spread + 2.0 * self.tolerance / length,
        }
    }

    pub fn key(&self, piece: &Piece) -> (Capsule, Option<Spoke>) {
        let ends = (0..2).filter(|&end| self.is_at_vertex(piece, end));
        let vertices = ends.map(|end| (self.vertices[piece.strand][end], end));
        let busiest = vertices.max_by_key(|&(vertex, _)| self.valences[vertex]);
        let spoke = busiest.filter(|&(vertex, _)| self.valences[vertex] > CROWD);
        let spoke = spoke.map(|(hub, end)| Spoke {
            hub,
            cone: self.cone(piece, end),
        });
        (
            piece.bow.capsule(),
            spoke.filter(|it| it.cone.axis.is_finite()),
        )
    }
}
