use super::bodies::*;
use super::{examine, expect};
use crate::polyhedra::DefectKind::*;

fn outer() -> Body {
    cube(0.0, 20.0)
}

fn tube() -> Body {
    prism(&[regular(12, 9.0), regular(12, 6.0)], 10.0).shifted([10.0, 10.0, 5.0])
}

#[test]
fn voids_may_be_very_near_the_wall_and_each_other() {
    expect(&[outer(), cube(1e-5, 20.0 - 1e-5)], &[]);
    expect(
        &[
            outer(),
            cube(1.0, 5.0),
            cuboid([5.00001, 1.0, 1.0], [9.0, 5.0, 5.0]),
        ],
        &[],
    );
}

#[test]
fn a_void_may_be_in_the_hole_of_another() {
    expect(&[outer(), tube(), cube(9.0, 11.0)], &[]);
}

#[test]
fn a_void_may_not_touch_or_cross_the_outer_shell() {
    let spike = |z| {
        pyramid(
            &at_height(&rectangle([4.0, 4.0], [8.0, 7.0]), 9.0),
            [5.0, 5.0, z],
        )
    };
    for void in [
        spike(20.0),
        spike(20.0 - 5e-7),
        spike(25.0),
        cube(0.0, 3.0),
        outer(),
    ] {
        expect(&[outer(), void], &[VoidMeetsOuter]);
    }
}

#[test]
fn voids_may_not_touch_or_cross() {
    let (along_x, along_y) = (cuboid([1.0, 8.0, 8.0], [19.0, 9.0, 9.0]), [8.0, 1.0, 7.0]);
    expect(
        &[outer(), along_x, cuboid(along_y, [9.0, 19.0, 10.0])],
        &[VoidsMeet],
    );
    expect(&[outer(), cube(1.0, 5.0), cube(5.0, 9.0)], &[VoidsMeet]);
    expect(&[outer(), cube(1.0, 5.0), cube(1.0, 5.0)], &[VoidsMeet]);
}

#[test]
fn a_void_is_inside_the_material() {
    expect(&[outer(), cube(21.0, 25.0)], &[VoidOutside]);
    expect(&[outer(), cube(-5.0, -1.0)], &[VoidOutside]);
    expect(&[outer(), cube(-5.0, 25.0)], &[VoidOutside]);
    expect(&[tube(), cube(9.0, 11.0)], &[VoidOutside]);
}

#[test]
fn each_nested_void_is_named() {
    let shells = [
        outer(),
        cube(3.0, 4.0),
        cube(1.0, 10.0),
        cube(5.0, 8.0),
        cube(12.0, 15.0),
    ];
    expect(&shells, &[VoidNested]);
    let pair = |fault: &crate::polyhedra::Defect| (fault.place.shell, fault.other.unwrap().shell);
    assert_eq!(
        examine(&shells).1.iter().map(pair).collect::<Vec<_>>(),
        [(1, 2), (3, 2)]
    );
}

#[test]
fn a_void_is_checked_as_any_shell() {
    expect(&[outer(), cube(1.0, 5.0).flipped()], &[ShellInsideOut]);
    let mut open = cube(1.0, 5.0);
    open.0.pop();
    assert_eq!(examine(&[outer(), open.clone()]).1[0].place.shell, 1);
    expect(&[outer(), open], &[ShellOpen]);
}
