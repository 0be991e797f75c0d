//! A bound on the work for all the curved solids of one file, which threads can share.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::curves::{Failure, Work};

pub(crate) type Result<T> = std::result::Result<T, Failure>;

/// The cells of memory that one operation on a curve may hold.
const CELLS: usize = 4_000_000;

/// Steps of work, each about one evaluation of a conic.
///
/// Which task meets the end of the budget depends on the threads, but whether any does is certain.
/// So all results must be dropped if [`is_exceeded`](Self::is_exceeded) holds at the end.
#[derive(Debug)]
pub struct Budget {
    spent: AtomicUsize,
    limit: usize,
}

impl Budget {
    pub fn new(limit: usize) -> Self {
        Self {
            spent: AtomicUsize::new(0),
            limit: limit.min(usize::MAX >> 16),
        }
    }

    pub fn spend(&self, steps: usize) -> Result<()> {
        if !self.is_exceeded() {
            self.spent.fetch_add(steps.min(self.limit + 1), Relaxed);
        }
        match self.is_exceeded() {
            true => Err(Failure::TooComplex),
            false => Ok(()),
        }
    }

    pub fn is_exceeded(&self) -> bool {
        self.spent() > self.limit
    }

    pub fn spent(&self) -> usize {
        self.spent.load(Relaxed)
    }

    /// A budget of what is left, so that one task can be counted apart.
    pub(crate) fn rest(&self) -> Self {
        Self::new(self.limit.saturating_sub(self.spent()))
    }

    /// Runs an operation on curves, and pays for it.
    pub fn lend<T>(&self, operation: impl FnOnce(&Work) -> Result<T>) -> Result<T> {
        let left = self.limit.saturating_sub(self.spent());
        let work = Work::new(left, CELLS);
        let result = operation(&work);
        self.spend(match result {
            Err(Failure::TooComplex) => usize::MAX,
            _ => left - work.steps_left(),
        })?;
        result
    }
}
