//! Finds which side of each face is the outside, whatever the file says.

use glam::DVec3;

use super::facet::Facet;
use super::shell::Shell;
use super::topology::Topology;

/// The faces of a shell, turned to agree with their neighbours and to enclose a positive volume.
pub(super) struct Sides {
    /// Whether each face points inwards as it is given.
    pub inward: Vec<bool>,
    /// The first face of each piece that hangs together by edges.
    pub pieces: Vec<usize>,
    /// An edge at which the faces disagree however they are turned.
    pub twist: Option<usize>,
    pub volume: f64,
    /// The volume's moment about the origin.
    pub moment: DVec3,
}

impl Sides {
    /// Without a `closed` shell the volume means nothing, and most faces stay as they are.
    pub fn of(shell: &Shell, facets: &[Facet], topology: &Topology, closed: bool) -> Self {
        let mut sides = Self {
            inward: vec![false; facets.len()],
            pieces: Vec::new(),
            twist: None,
            volume: 0.0,
            moment: DVec3::ZERO,
        };
        let mut reached = vec![false; facets.len()];
        for face in 0..facets.len() {
            if !reached[face] {
                sides.pieces.push(face);
                let piece = sides.spread(face, shell, topology, &mut reached);
                let turned = piece.iter().filter(|&&face| sides.inward[face]).count();
                if 2 * turned > piece.len() {
                    piece.iter().for_each(|&face| sides.inward[face] ^= true);
                }
            }
        }
        sides.weigh(facets);
        if closed && sides.volume < 0.0 {
            sides.inward.iter_mut().for_each(|inward| *inward ^= true);
            (sides.volume, sides.moment) = (-sides.volume, -sides.moment);
        }
        sides
    }

    /// The unit normal of a face that points out of the shell.
    pub fn outward(&self, face: usize, facet: &Facet) -> DVec3 {
        if self.inward[face] {
            -facet.normal
        } else {
            facet.normal
        }
    }

    /// Turns each face that can be reached from `first` to agree with it, and lists them.
    fn spread(
        &mut self,
        first: usize,
        shell: &Shell,
        topology: &Topology,
        reached: &mut [bool],
    ) -> Vec<usize> {
        let (mut piece, mut done) = (vec![first], 0);
        reached[first] = true;
        while let Some(&face) = piece.get(done) {
            done += 1;
            for edge in shell.corners_of_face(face) {
                let Some(twin) = topology.twin(edge) else {
                    continue;
                };
                let neighbour = topology.face(twin);
                let inward = self.inward[face] ^ (topology.vertex(edge) == topology.vertex(twin));
                if !std::mem::replace(&mut reached[neighbour], true) {
                    self.inward[neighbour] = inward;
                    piece.push(neighbour);
                } else if self.inward[neighbour] != inward {
                    self.twist.get_or_insert(edge);
                }
            }
        }
        piece
    }

    /// Sums the pyramids between each face and a point of the shell.
    fn weigh(&mut self, facets: &[Facet]) {
        let apex = facets.first().map_or(DVec3::ZERO, |facet| facet.centroid);
        let (mut tripled, mut moment) = (0.0, DVec3::ZERO);
        for (face, facet) in facets.iter().enumerate() {
            let offset = facet.centroid - apex;
            let pyramid = offset.dot(self.outward(face, facet)) * facet.area;
            tripled += pyramid;
            moment += offset * pyramid;
        }
        self.volume = tripled / 3.0;
        self.moment = moment / 4.0 + apex * self.volume;
    }
}
