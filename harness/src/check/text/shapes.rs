//! The measures of each shape, and of the whole file.

use step_ats_observation::Shape;
use step_ats_reports::printable;

use super::{Page, count, number, point};

/// The most shapes that are shown one by one.
const SHOWN: usize = 50;

pub(super) fn write(page: &mut Page, shapes: &[Shape]) {
    for shape in shapes.iter().take(SHOWN) {
        one(page, shape);
    }
    page.more(shapes.len(), SHOWN, "shape");
}

fn one(page: &mut Page, shape: &Shape) {
    let id = shape
        .instance
        .map(|id| format!(" #{id}"))
        .unwrap_or_default();
    let part = shape
        .part
        .map(|part| format!(", part {part}"))
        .unwrap_or_default();
    let nested = if shape.nested {
        ", mapped into another shape"
    } else {
        ""
    };
    page.line(format!(
        "shape{id} '{}'{part}{nested}",
        printable(&shape.name)
    ));
    measures(page, shape);
}

pub(super) fn write_total(page: &mut Page, total: &Shape) {
    page.line("total");
    // A file of curves has a volume and an area of zero, which says nothing.
    let mut total = total.clone();
    total.volume = total.volume.filter(|_| total.solids != Some(0));
    total.area = total.area.filter(|_| total.faces != Some(0));
    measures(page, &total);
}

fn measures(page: &mut Page, shape: &Shape) {
    let counts = [
        (shape.solids, "solid"),
        (shape.shells, "shell"),
        (shape.faces, "face"),
        (shape.edges, "edge"),
        (shape.vertices, "vertex"),
        (shape.curves, "curve"),
        (shape.points, "free point"),
    ];
    let held = counts.map(|(number, noun)| Some(count(number.filter(|&n| n > 0)?, noun)));
    let held = Vec::from_iter(held.into_iter().flatten()).join(", ");
    let with_unit =
        |value: Option<f64>, unit| value.map(|value| format!("{} {unit}", number(value)));
    // A coordinate that is zero but for rounding would show as a long number.
    let size = shape
        .bounds
        .iter()
        .flatten()
        .flatten()
        .fold(0.0, |size, x| x.abs().max(size));
    let place = |at: [f64; 3]| point(&at.map(|x| if x.abs() < 1e-13 * size { 0.0 } else { x }));
    let rows = [
        ("holds", Some(held).filter(|held| !held.is_empty())),
        ("volume", with_unit(shape.volume, "mm³")),
        ("area", with_unit(shape.area, "mm²")),
        ("length", with_unit(shape.length, "mm")),
        ("centroid", shape.centroid.map(place)),
        (
            "bounds",
            shape
                .bounds
                .map(|[low, high]| format!("{} to {}", place(low), place(high))),
        ),
    ];
    if rows.iter().all(|(_, value)| value.is_none()) {
        page.line("  could not be measured");
    }
    for (label, value) in rows {
        if let Some(value) = value {
            page.line(format!("  {label:9} {value}"));
        }
    }
    page.line("");
}
