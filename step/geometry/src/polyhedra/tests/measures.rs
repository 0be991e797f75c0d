use glam::{DMat3, DVec3};
use step_ats_observation::Mesh;

use super::bodies::*;
use super::{STILL, askew, assert_close, examine};
use crate::Similarity;
use crate::bounds::bounds;
use crate::polyhedra::Polyhedron;

/// A 6 × 4 × 3 block with a 1 × 2 hole through it and a unit void.
fn block() -> [Body; 2] {
    let loops = [
        rectangle([0.0, 0.0], [6.0, 4.0]),
        rectangle([1.0, 1.0], [2.0, 3.0]),
    ];
    [prism(&loops, 3.0), cuboid([4.0, 1.0, 0.5], [5.0, 2.0, 1.5])]
}

fn block_centroid() -> DVec3 {
    (DVec3::new(3.0, 2.0, 1.5) * 72.0 - DVec3::new(1.5, 2.0, 1.5) * 6.0 - DVec3::new(4.5, 1.5, 1.0))
        / 65.0
}

fn mirror() -> Similarity {
    Similarity::new(
        DMat3::from_diagonal(DVec3::new(1.0, -1.0, 1.0)),
        2.0,
        DVec3::X,
    )
}

#[test]
fn a_mirrored_and_scaled_solid_has_the_closed_forms() {
    let measures = examine(&block()).0.measures(&mirror());
    assert_close(measures.volume.unwrap(), 65.0 * 8.0);
    assert_close(measures.area.unwrap(), (44.0 + 60.0 + 18.0 + 6.0) * 4.0);
    assert_close(measures.length.unwrap(), (52.0 + 24.0 + 12.0) * 2.0);
    assert!(
        measures
            .centroid
            .unwrap()
            .abs_diff_eq(mirror().point(block_centroid()), 1e-13)
    );
    assert_eq!(
        measures.bounds,
        Some([[1.0, -8.0, 0.0].into(), [13.0, 0.0, 6.0].into()])
    );
}

#[test]
fn a_small_part_far_away_keeps_its_digits() {
    let far = Similarity::new(DMat3::IDENTITY, 1.0 / 1024.0, DVec3::new(1e9, -2e9, 3e8));
    let (solid, faults) = examine(&block().map(|body| body.moved(&far)));
    let measures = solid.measures(&STILL);
    assert_eq!(faults, []);
    assert_close(measures.volume.unwrap(), 65.0 / 1024f64.powi(3));
    assert!(
        measures
            .centroid
            .unwrap()
            .abs_diff_eq(far.point(block_centroid()), 3e-7)
    );
}

#[test]
fn no_size_overflows_the_checks() {
    for size in [1e-300, 1e-90, 1e90, 1e300] {
        let scaled = |body: Body| body.moved(&Similarity::scaling(size)).shell();
        let (solid, faults) = Polyhedron::new(block().map(scaled).into(), 1e-7 * size);
        assert_eq!(faults, []);
        assert_close(
            solid
                .measures(&Similarity::scaling(1.0 / size))
                .volume
                .unwrap(),
            65.0,
        );
    }
}

#[test]
fn turned_bounds_are_those_of_the_turned_points() {
    let motion = askew(DVec3::ONE);
    let body = prism(&[regular(200, 7.0)], 3.0);
    let points = body.0.iter().flat_map(|patch| &patch.loops[0]);
    let expected = bounds(points.map(|&point| motion.point(point))).unwrap();
    let found = examine(&[body]).0.measures(&motion).bounds.unwrap();
    assert!(found[0].abs_diff_eq(expected[0], 1e-13) && found[1].abs_diff_eq(expected[1], 1e-13));
}

#[test]
fn faces_and_triangles_point_away_from_the_material_in_a_mirror_too() {
    let solid = examine(&block()).0;
    let faces: Vec<_> = solid.faces(&mirror()).collect();
    let pyramids = faces
        .iter()
        .map(|(face, _)| face.centroid.dot(face.normal) * face.area / 3.0);
    assert_close(pyramids.sum(), 520.0);
    assert_eq!(
        (faces.len(), faces[0].1, faces[0].0.normal),
        (16, 2, DVec3::Z)
    );

    let mut mesh = Mesh::default();
    solid.draw(&mirror(), &mut mesh);
    let corner = |at: u32| DVec3::from(mesh.positions[at as usize]);
    let volume = |&[a, b, c]: &[u32; 3]| corner(a).dot(corner(b).cross(corner(c))) / 6.0;
    assert_close(mesh.triangles.iter().map(volume).sum(), 520.0);
    assert_eq!(mesh.lines.len(), 18);
}

#[test]
fn the_mesh_shows_a_face_inwards_as_the_file_has_it() {
    let mut body = cube(1.0, 3.0);
    body.0[0].flip();
    let (solid, mut mesh) = (examine(&[body]).0, Mesh::default());
    solid.draw(&STILL, &mut mesh);
    let [a, b, c] = mesh.triangles[0].map(|at| DVec3::from(mesh.positions[at as usize]));
    assert_eq!((b - a).cross(c - a).normalize(), DVec3::NEG_Z);
    assert_eq!(solid.faces(&STILL).next().unwrap().0.normal, DVec3::Z);
}
