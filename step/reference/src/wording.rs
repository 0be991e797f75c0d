//! Measured values and places, as the messages on solids give them.

use glam::DVec3;
use step_ats_geometry::Measured;
use step_ats_observation::decimal;

/// With its unit. `millimetres` is the length of the context's unit.
pub(crate) fn quantity(measured: Measured, millimetres: f64) -> String {
    let size = decimal(measured.value(millimetres).abs(), 6);
    match measured {
        Measured::Count(count) => count.to_string(),
        Measured::Length(_) => format!("{size} mm"),
        Measured::Area(_) => format!("{size} mm²"),
        Measured::Volume(_) => format!("{size} mm³"),
    }
}

/// A point as the file would have it, without the noise far below the uncertainty.
pub(crate) fn position(point: DVec3, uncertainty: f64) -> String {
    let clean = |value: f64| {
        if value.abs() < uncertainty * 1e-3 {
            0.0
        } else {
            value
        }
    };
    let [x, y, z] = point.to_array().map(|value| decimal(clean(value), 12));
    format!("({x}, {y}, {z})")
}
