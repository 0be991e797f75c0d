//! Cuts strands finer where many run side by side, so that the index can tell them apart.

use std::ops::ControlFlow;

use super::capsule_tree::CapsuleTree;
use super::crossings::{CROWD, CrossingSearch, StrandPiece};
use super::work::Result;

/// One segment in this many is looked at to learn whether there are crowds at all.
const SAMPLE: usize = 11;

impl CrossingSearch<'_> {
    /// Indexes the segments, halving those whose capsules take in a crowd of others.
    pub fn index(&self) -> Result<(Vec<StrandPiece>, CapsuleTree)> {
        let of_strand = |strand| {
            self.trace(strand)
                .segments
                .iter()
                .map(move |&segment| StrandPiece { strand, segment })
        };
        let pieces = (0..self.strands.len()).flat_map(of_strand);
        let mut pieces: Vec<StrandPiece> = pieces
            .filter(|it| it.segment.along[0] < it.segment.along[1])
            .collect();
        loop {
            let tree = CapsuleTree::new(pieces.iter().map(|piece| self.key(piece)), self.work)?;
            if self.crowded(&pieces, &tree, SAMPLE)?.len() <= CROWD / SAMPLE {
                return Ok((pieces, tree));
            }
            let crowded = self.crowded(&pieces, &tree, 1)?;
            let too_many = self
                .work
                .room_for(4 * (pieces.len() + crowded.len()))
                .is_err();
            if crowded.len() <= CROWD || too_many {
                return Ok((pieces, tree));
            }
            for index in crowded {
                let [first, second] = self.halves(&pieces[index])?;
                pieces[index] = first;
                pieces.push(second);
            }
            pieces.sort_by_key(|piece| piece.strand);
        }
    }

    /// Of every `stride`-th piece, those that are curved and crowded.
    fn crowded(
        &self,
        pieces: &[StrandPiece],
        tree: &CapsuleTree,
        stride: usize,
    ) -> Result<Vec<usize>> {
        let mut crowded = Vec::new();
        for (index, piece) in pieces.iter().enumerate().step_by(stride) {
            if !self.is_straight(piece) && self.is_crowded(piece, tree)? {
                crowded.push(index);
            }
        }
        Ok(crowded)
    }

    fn is_crowded(&self, piece: &StrandPiece, tree: &CapsuleTree) -> Result<bool> {
        let mut count = 0;
        tree.near(
            self.key(piece),
            self.tolerance,
            usize::MAX,
            self.work,
            |_| {
                count += 1;
                Ok(if count > CROWD {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                })
            },
        )?;
        Ok(count > CROWD)
    }
}
