//! Hands out room that nothing else has.

use glam::DVec3;

use crate::choices::Choices;
use crate::frame::Space;

/// All the room that is taken in a representation.
#[derive(Clone, Copy)]
pub(crate) struct Ball {
    pub centre: DVec3,
    pub radius: f64,
}

impl Ball {
    pub(crate) fn empty(centre: DVec3) -> Self {
        Self {
            centre,
            radius: 0.0,
        }
    }

    /// Grows by a free ball of this radius, and returns that one's centre.
    pub(crate) fn reserve(&mut self, radius: f64, space: Space, choices: Choices) -> DVec3 {
        if self.radius == 0.0 {
            self.radius = radius;
            return self.centre;
        }
        let (direction, padded) = (space.direction(choices.at("side")), radius * 1.25);
        let free = self.centre + direction * (self.radius + padded);
        self.centre += direction * padded;
        self.radius += padded;
        free
    }
}
