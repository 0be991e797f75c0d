//! A shell as the file gives it: faces of loops of points, in flat arrays.

use std::ops::Range;

use glam::DVec3;

/// The plane that a face claims to lie on.
#[derive(Clone, Copy, Debug)]
pub struct Plane {
    pub point: DVec3,
    /// The face's unit normal.
    pub normal: DVec3,
}

/// Faces that should enclose a volume, with normals that point out of it. That holds for a void
/// too: it is given as the shape of the hollow.
///
/// A *corner* is one place in one loop, and stands also for the edge that starts there.
#[derive(Clone, Debug)]
pub struct Shell {
    /// The position of each corner.
    pub(super) points: Vec<DVec3>,
    /// Each loop's first corner, and then the number of corners.
    loop_starts: Vec<u32>,
    /// Whether each loop is marked as its face's outer one.
    pub(super) marked_outer: Vec<bool>,
    /// Each face's first loop, and then the number of loops.
    face_starts: Vec<u32>,
    pub(super) planes: Vec<Option<Plane>>,
    /// Whether the file's shell has no faces but these.
    pub(super) whole: bool,
}

impl Default for Shell {
    fn default() -> Self {
        Self {
            points: Vec::new(),
            loop_starts: vec![0],
            marked_outer: Vec::new(),
            face_starts: vec![0],
            planes: Vec::new(),
            whole: true,
        }
    }
}

impl Shell {
    /// Adds a loop of finite points to the face being built. The face lies on its left.
    pub fn add_loop(&mut self, points: impl IntoIterator<Item = DVec3>, outer: bool) {
        self.points.extend(points);
        self.loop_starts.push(self.points.len() as u32);
        self.marked_outer.push(outer);
    }

    /// Ends the face being built. Unless it has loops of three points or more, it is left out and
    /// the answer is false.
    pub fn end_face(&mut self, plane: Option<Plane>) -> bool {
        let mut loops = self.face_starts[self.face_count()] as usize..self.marked_outer.len();
        if loops.is_empty() || loops.any(|ring| self.corners_of_loop(ring).len() < 3) {
            self.leave_face_out();
            return false;
        }
        self.face_starts.push(self.marked_outer.len() as u32);
        self.planes.push(plane);
        true
    }

    /// Drops the face being built. The other faces are then checked only one by one.
    pub fn leave_face_out(&mut self) {
        let loops = self.face_starts[self.face_count()] as usize;
        self.marked_outer.truncate(loops);
        self.loop_starts.truncate(loops + 1);
        self.points.truncate(self.loop_starts[loops] as usize);
        self.whole = false;
    }

    /// Adds all faces of `other`.
    pub fn append(&mut self, other: Self) {
        let (corners, loops) = (self.points.len() as u32, self.marked_outer.len() as u32);
        let loop_starts = other.loop_starts[1..].iter().map(|start| start + corners);
        let face_starts = other.face_starts[1..].iter().map(|start| start + loops);
        self.loop_starts.extend(loop_starts);
        self.face_starts.extend(face_starts);
        self.points.extend(other.points);
        self.marked_outer.extend(other.marked_outer);
        self.planes.extend(other.planes);
        self.whole &= other.whole;
    }

    /// Makes room for shells that are about to be appended.
    pub fn reserve<'a>(&mut self, others: impl Iterator<Item = &'a Self> + Clone) {
        let sum = |size: fn(&Self) -> usize| others.clone().map(size).sum();
        self.points.reserve(sum(|other| other.points.len()));
        self.planes.reserve(sum(|other| other.planes.len()));
    }

    pub fn face_count(&self) -> usize {
        self.face_starts.len() - 1
    }

    pub(super) fn loops_of_face(&self, face: usize) -> Range<usize> {
        self.face_starts[face] as usize..self.face_starts[face + 1] as usize
    }

    pub(super) fn corners_of_loop(&self, ring: usize) -> Range<usize> {
        self.loop_starts[ring] as usize..self.loop_starts[ring + 1] as usize
    }

    pub(super) fn corners_of_face(&self, face: usize) -> Range<usize> {
        let loops = self.loops_of_face(face);
        self.loop_starts[loops.start] as usize..self.loop_starts[loops.end] as usize
    }

    pub(super) fn face(&self, index: usize) -> Face<'_> {
        Face { shell: self, index }
    }
}

/// One face of a shell. Its loops are counted from 0.
#[derive(Clone, Copy)]
pub(super) struct Face<'a> {
    shell: &'a Shell,
    pub index: usize,
}

impl<'a> Face<'a> {
    pub fn plane(self) -> Option<Plane> {
        self.shell.planes[self.index]
    }

    /// The points of all loops.
    pub fn points(self) -> &'a [DVec3] {
        &self.shell.points[self.shell.corners_of_face(self.index)]
    }

    pub fn loops(self) -> impl ExactSizeIterator<Item = &'a [DVec3]> {
        let loops = self.shell.loops_of_face(self.index);
        loops.map(|ring| &self.shell.points[self.shell.corners_of_loop(ring)])
    }

    pub fn ring(self, ring: usize) -> &'a [DVec3] {
        let first = self.shell.loops_of_face(self.index).start;
        &self.shell.points[self.shell.corners_of_loop(first + ring)]
    }

    /// The loop that is marked as outer, if there is exactly one.
    pub fn marked_outer(self) -> Option<usize> {
        let marks = &self.shell.marked_outer[self.shell.loops_of_face(self.index)];
        let mut marked = (0..marks.len()).filter(|&ring| marks[ring]);
        marked.next().filter(|_| marked.next().is_none())
    }
}
