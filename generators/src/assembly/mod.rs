//! Pieces in representations that map each other, for any part with a shape.
//!
//! Each piece and each mapped copy gets a ball of its own, so nothing overlaps.

mod ball;
mod write;

use glam::DVec3;
use serde_json::Value;

use crate::case_builder::CaseBuilder;
use crate::choices::{Choices, PLAIN};
use crate::frame::{Frame, Space};
pub(crate) use ball::Ball;

/// The item of a representation: a solid, a wireframe model or a curve set, within the unit ball.
pub(crate) trait Piece: Sized {
    const REPRESENTATION: &'static str;
    const SPACE: Space;

    fn generate(choices: Choices) -> Self;

    /// Defines the item under this name.
    fn write(&self, name: &str, place: &Frame, builder: &mut CaseBuilder, choices: Choices);

    /// The expected values of all the pieces together.
    fn expect(placed: &[(&Self, Frame)]) -> Value;
}

/// Representations, each of which maps only earlier ones. The last is the root.
pub(crate) struct Assembly<'a, P> {
    pub members: Vec<Member<'a, P>>,
    levels: Vec<Level<'a>>,
    /// The radius of a piece, in millimetres.
    pub size: f64,
}

/// A piece in its representation.
pub(crate) struct Member<'a, P> {
    pub piece: P,
    pub name: String,
    pub place: Frame,
    pub level: usize,
    pub choices: Choices<'a>,
}

/// One copy of a piece in the root.
pub(crate) struct Occurrence<'a, P> {
    pub member: &'a Member<'a, P>,
    /// From the piece's own coordinates to the root's.
    pub frame: Frame,
    /// The mapped items on the way down to it.
    pub through: Vec<String>,
}

struct Level<'a> {
    copies: Vec<MappedCopy<'a>>,
    /// The mapping origin.
    origin: Frame,
    ball: Ball,
    choices: Choices<'a>,
}

struct MappedCopy<'a> {
    level: usize,
    target: Frame,
    by_operator: bool,
    choices: Choices<'a>,
}

/// The name of a level's representation.
pub(crate) fn shape_name(level: usize) -> String {
    format!("shape{level}")
}

impl<'a, P: Piece> Assembly<'a, P> {
    pub(crate) fn generate(choices: Choices<'a>) -> Self {
        let sizes = [
            (PLAIN, 50.0),
            ("small", 5.0),
            ("small", 0.5),
            ("large", 500.0),
            ("large", 5000.0),
        ];
        let size = choices.pick(&sizes) * choices.real(1.0, 0.4..2.4);
        let mut assembly = Self {
            members: Vec::new(),
            levels: Vec::new(),
            size,
        };
        let upper = choices.some(["mapped", "nested-maps"], 3);
        let pieces = choices.one_or_more("several-items", 3);
        let level_of = |(index, choices): (usize, &Choices)| match index {
            0 => 0,
            _ => choices.count("item-beside-map", upper.len()),
        };
        let homes: Vec<usize> = pieces.iter().enumerate().map(level_of).collect();
        for (level, choices) in std::iter::once(choices.at("lowest"))
            .chain(upper)
            .enumerate()
        {
            let own = pieces
                .iter()
                .zip(&homes)
                .filter(|(_, home)| **home == level);
            assembly.add_level(own.map(|(choices, _)| *choices), choices);
        }
        assembly
    }

    fn add_level(&mut self, pieces: impl Iterator<Item = Choices<'a>>, choices: Choices<'a>) {
        let level = self.levels.len();
        let mut centre = DVec3::new(2.0, 3.0, 4.0) + DVec3::new(5.0, -2.0, 1.0) * level as f64;
        centre *= choices.real(1.0, -1.0..1.0);
        if choices.chance("far", 0.4) {
            centre += P::SPACE.direction(choices.at("far"))
                * 10f64.powi(2 + choices.count("far", 2) as i32);
        }
        let mut ball = Ball::empty(P::SPACE.project(centre) * self.size);
        for choices in pieces {
            let origin = ball.reserve(self.size, P::SPACE, choices);
            let place = Frame {
                origin,
                scale: self.size,
                ..Frame::turned(P::SPACE, "turned-item", choices)
            };
            let name = format!("item{}", self.members.len());
            self.members.push(Member {
                piece: P::generate(choices.at("piece")),
                name,
                place,
                level,
                choices,
            });
        }
        if let Some(below) = self.levels.last_mut() {
            below.origin = mapping_origin(P::SPACE, self.size, choices);
        }
        let mut copies = Vec::new();
        for choices in if level == 0 {
            Vec::new()
        } else {
            choices.one_or_more("several-copies", 2)
        } {
            let skipped = if copies.is_empty() {
                0
            } else {
                choices.count("shared-map", level - 1)
            };
            copies.push(self.copy(level - 1 - skipped, &mut ball, choices));
        }
        let origin = Frame::IDENTITY;
        self.levels.push(Level {
            copies,
            origin,
            ball,
            choices,
        });
    }

    fn copy(&self, level: usize, room: &mut Ball, choices: Choices<'a>) -> MappedCopy<'a> {
        let by_operator = choices.flag("operator");
        let turn = match by_operator {
            true => Frame::operated(P::SPACE, choices),
            false => Frame::turned(P::SPACE, "rotation", choices),
        };
        let Level { origin, ball, .. } = &self.levels[level];
        let centre = room.reserve(ball.radius * turn.scale, P::SPACE, choices);
        let target = turn.taking(origin.inverse().point(ball.centre), centre);
        MappedCopy {
            level,
            target,
            by_operator,
            choices,
        }
    }

    pub(crate) fn root_level(&self) -> usize {
        self.levels.len() - 1
    }

    /// The names of a level's mapped items.
    pub(crate) fn copies(&self, level: usize) -> Vec<String> {
        let name = |number| format!("{}.copy{number}", shape_name(level));
        (0..self.levels[level].copies.len()).map(name).collect()
    }

    pub(crate) fn occurrences(&self) -> Vec<Occurrence<'_, P>> {
        let mut found = Vec::new();
        let mut pending = vec![(self.root_level(), Frame::IDENTITY, Vec::new())];
        while let Some((level, frame, through)) = pending.pop() {
            let own = self.members.iter().filter(|member| member.level == level);
            found.extend(own.map(|member| Occurrence {
                member,
                frame: frame.after(&member.place),
                through: through.clone(),
            }));
            for (copy, name) in self.levels[level].copies.iter().zip(self.copies(level)) {
                let map = copy.target.after(&self.levels[copy.level].origin.inverse());
                pending.push((
                    copy.level,
                    frame.after(&map),
                    [through.clone(), vec![name]].concat(),
                ));
            }
        }
        found
    }

    pub(crate) fn expect(&self) -> Value {
        let placed: Vec<_> = self
            .occurrences()
            .iter()
            .map(|found| (&found.member.piece, found.frame))
            .collect();
        P::expect(&placed)
    }
}

/// The context that the case format gives a representation that names none.
pub(crate) fn context_name(space: Space) -> &'static str {
    match space {
        Space::Flat => "context2d",
        Space::Full => "context",
    }
}

pub(crate) fn mapping_origin(space: Space, size: f64, choices: Choices) -> Frame {
    let mut origin = Frame::turned(space, "turned-origin", choices);
    if choices.flag("shifted-origin") {
        let shift = [1.0, -0.5, 1.5].map(|plainest| choices.at("origin").real(plainest, -3.0..3.0));
        origin.origin = space.project(DVec3::from(shift)) * size;
    }
    origin
}
