//! A bound on the time and memory that the curves of one file may take.

use std::cell::Cell;

const STEPS: usize = 100_000_000;
const CELLS: usize = 1_000_000;
const STEPS_EACH: usize = 4000;
const CELLS_EACH: usize = 12;

/// Why a curve could not be built or measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// It takes more than the [`Work`] allows.
    TooComplex,
    /// Its numbers overflow.
    NotFinite,
    /// It is an offset of a curve whose tangent is zero, or parallel to the reference direction.
    NoOffsetDirection,
}

pub type Result<T> = std::result::Result<T, Failure>;

/// What is left to spend. A step is about one evaluation of a conic, and a cell about 100 bytes.
#[derive(Debug)]
pub struct Work {
    steps: Cell<usize>,
    cells: Cell<usize>,
}

impl Work {
    /// The allowance of one of several shapes in a file, before it has read any instance.
    pub fn shared_by(shapes: usize) -> Self {
        Self::new(STEPS / shapes.max(1), CELLS / shapes.max(1))
    }

    /// Adds the allowance for instances that were read, so that only work that is out of all
    /// proportion to a file's size is refused.
    pub fn earn(&self, instances: usize) {
        for (left, each) in [(&self.steps, STEPS_EACH), (&self.cells, CELLS_EACH)] {
            left.update(|left| left.saturating_add(instances.saturating_mul(each)));
        }
    }

    pub fn new(steps: usize, cells: usize) -> Self {
        Self {
            steps: Cell::new(steps),
            cells: Cell::new(cells),
        }
    }

    /// Pays for time.
    pub fn spend(&self, steps: usize) -> Result<()> {
        take(&self.steps, steps)
    }

    /// Pays for memory that is kept.
    pub fn store(&self, cells: usize) -> Result<()> {
        self.spend(cells)?;
        take(&self.cells, cells)
    }

    /// Fails unless there is room for a passing list of this many cells.
    pub fn room_for(&self, cells: usize) -> Result<()> {
        let fits = cells <= self.cells.get();
        fits.then_some(()).ok_or(Failure::TooComplex)
    }

    pub fn steps_left(&self) -> usize {
        self.steps.get()
    }
}

fn take(left: &Cell<usize>, amount: usize) -> Result<()> {
    left.set(left.get().checked_sub(amount).ok_or(Failure::TooComplex)?);
    Ok(())
}
