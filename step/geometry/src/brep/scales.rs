//! The lengths against which the checks of one solid measure.

/// What a caller allows, in the solid's unit of length.
#[derive(Clone, Copy, Debug)]
pub struct Tolerances {
    /// A gap up to this is no gap.
    pub uncertainty: f64,
    /// A gap up to this is reported, but leaves the meaning clear.
    pub max_gap: f64,
    /// An edge or a face below this size may not survive an exchange.
    pub least_size: f64,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Scales {
    /// The diagonal of the box around the edges.
    pub size: f64,
    /// The file's uncertainty, or the rounding of its numbers if that is more.
    pub uncertainty: f64,
    /// The widest gap that is no error.
    pub widest_gap: f64,
    /// Past this gap a face has no meaning, and is neither checked further nor measured.
    pub gross_gap: f64,
    /// Things within this distance touch. Some files state an uncertainty that is larger than
    /// their thin walls, so it is also far below the least size.
    pub touch: f64,
    pub least_size: f64,
}

impl Scales {
    /// `magnitude` is the largest coordinate in the file's own axes.
    pub fn new(tolerances: &Tolerances, size: f64, magnitude: f64) -> Self {
        let rounding = (16.0 * f64::EPSILON * magnitude).max(1e-12 * size);
        let uncertainty = tolerances.uncertainty.max(rounding);
        let widest_gap = tolerances.max_gap.max(uncertainty);
        let touch = uncertainty
            .min(tolerances.least_size / 100.0)
            .min(1e-5 * size);
        Self {
            size,
            uncertainty,
            widest_gap,
            gross_gap: widest_gap.max(5e-3 * size),
            touch: touch.max(rounding).max(1e-10 * size),
            least_size: tolerances.least_size,
        }
    }

    /// Within this distance of a pole, a point has no angle of its own.
    pub fn snap(&self) -> f64 {
        self.touch.min(self.uncertainty) / 4.0
    }

    /// A piece of an edge that is this short bounds so little that its course does not matter.
    pub fn negligible(&self, gap: f64) -> f64 {
        (1e-7 * self.size).max(2.0 * gap).max(self.touch)
    }

    /// Within this distance of an edge, a point is neither on a face nor beside it.
    pub fn margin(&self, gap: f64) -> f64 {
        self.touch.max(2.5 * gap)
    }
}
