//! Brute force in whole numbers, which shares nothing with the checks.

use glam::DVec3;

/// Small whole coordinates, whose products are all exact.
type Point = DVec3;
pub type Triangle = [Point; 3];

fn volume(a: Point, b: Point, c: Point, d: Point) -> f64 {
    (b - a).cross(c - a).dot(d - a)
}

fn agree(values: [f64; 3]) -> bool {
    values.iter().all(|&value| value >= 0.0) || values.iter().all(|&value| value <= 0.0)
}

pub fn sides(ring: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    (0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]])
}

pub fn on_segment(point: Point, [a, b]: [Point; 2]) -> bool {
    (a - point).cross(b - point) == Point::ZERO && (a - point).dot(b - point) <= 0.0
}

/// The segments are in one plane.
pub fn segments_meet(first: [Point; 2], second: [Point; 2]) -> bool {
    let parts = |[a, b]: [Point; 2], [p, q]: [Point; 2]| {
        (b - a).cross(p - a).dot((b - a).cross(q - a)) < 0.0
    };
    (parts(first, second) && parts(second, first))
        || first.iter().any(|&end| on_segment(end, second))
        || second.iter().any(|&end| on_segment(end, first))
}

fn segment_meets([p, q]: [Point; 2], triangle @ [a, b, c]: Triangle) -> bool {
    let (above_p, above_q) = (volume(a, b, c, p), volume(a, b, c, q));
    let edges = [[a, b], [b, c], [c, a]];
    if (above_p, above_q) != (0.0, 0.0) {
        return above_p * above_q <= 0.0 && agree(edges.map(|[a, b]| volume(p, q, a, b)));
    }
    let above = p + (b - a).cross(c - a);
    agree(edges.map(|[a, b]| volume(p, above, a, b)))
        || sides(&triangle).any(|edge| segments_meet([p, q], edge))
}

/// Whether two triangles have more in common than the vertices and the edge that they share.
pub fn triangles_meet(a: Triangle, b: Triangle) -> bool {
    let own = |of: Triangle, other: Triangle| -> Vec<Point> {
        of.into_iter()
            .filter(|point| !other.contains(point))
            .collect()
    };
    match (&own(a, b)[..], &own(b, a)[..]) {
        (&[p], &[q]) => {
            let shared = own(a, [p; 3]);
            let turn = |apex: Point| (shared[1] - shared[0]).cross(apex - shared[0]);
            volume(a[0], a[1], a[2], q) == 0.0 && turn(p).dot(turn(q)) > 0.0
        }
        (&[p, q], &[r, s]) => segment_meets([p, q], b) || segment_meets([r, s], a),
        _ => {
            sides(&a).any(|edge| segment_meets(edge, b))
                || sides(&b).any(|edge| segment_meets(edge, a))
        }
    }
}

/// Whether a point that is not on a loop in the plane z = 0 is inside it.
pub fn encircles(ring: &[Point], point: Point) -> bool {
    let crosses = |[a, b]: &[Point; 2]| {
        (a.y > point.y) != (b.y > point.y) && ((b - a).cross(point - a).z > 0.0) == (b.y > a.y)
    };
    sides(ring).filter(crosses).count() % 2 == 1
}

/// Whether a point that is not on closed triangles is inside them, by the solid angles.
pub fn encloses(triangles: &[Triangle], point: Point) -> bool {
    let half_angle = |triangle: &Triangle| {
        let [a, b, c] = triangle.map(|corner| (corner - point).normalize());
        a.dot(b.cross(c))
            .atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
    };
    triangles.iter().map(half_angle).sum::<f64>().abs() > 3.0
}

pub fn is_simple(ring: &[Point]) -> bool {
    let edges: Vec<_> = sides(ring).collect();
    let count = edges.len();
    (0..count).all(|first| {
        let (edge, next) = (edges[first], edges[(first + 1) % count]);
        let mut others = (2..count - 1).map(|step| edges[(first + step) % count]);
        !on_segment(edge[0], next)
            && !on_segment(next[1], edge)
            && others.all(|other| !segments_meet(edge, other))
    })
}
