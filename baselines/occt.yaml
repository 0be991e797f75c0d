# The cases that are known not to pass. `step-ats run --baseline FILE` fails on any change.
# Give an entry a `reason:`; `--bless` keeps it.
format: 2
processors:
  occt:
    21/legal/break-in-keyword:
      verdict: fail
      checks: solids, volume
      reason: A line break inside a token loses the instance.
    21/legal/break-in-real:
      verdict: fail
      checks: bounds, centroid, volume
      reason: A line break inside a token loses the instance.
    21/legal/comments:
      verdict: fail
      checks: survives
      reason: A comment at some places inside an instance loses it, and the dangling reference crashes the reader.
    21/legal/ids-64-bit:
      verdict: fail
      checks: bounds, centroid, solids, volume
      reason: Instance ids beyond 32 bits are not told apart.
    21/legal/two-data-sections:
      verdict: fail
      checks: accepted
      reason: A second DATA section is a syntax error to the reader.
    21/legal/wrapped:
      verdict: fail
      checks: bounds, centroid, solids, volume
      reason: A line break inside a token loses the instance.
    21/malformed/dangling-reference:
      verdict: fail
      checks: survives
      reason: A reference to a missing or unreadable point crashes the reader.
    21/malformed/missing-bracket:
      verdict: fail
      checks: survives
      reason: A reference to a missing or unreadable point crashes the reader.
    44/empty/no-shape:
      verdict: fail
      checks: tree
      reason: A component that has no shape, and so no placement, is dropped from the tree.
    44/invalid/cycle-below-root:
      verdict: fail
      checks: survives
      reason: A cycle of usages under a root crashes the reader.
    44/mapped/beside-relationship:
      verdict: fail
      checks: instance_names, product_names
      reason: A component that a mapped item places is no product in the tree, and loses its names.
    44/mapped/inch-part:
      verdict: fail
      checks: tree
      reason: A component that a mapped item places is no product in the tree, and loses its names.
    44/mapped/oblique:
      verdict: fail
      checks: tree
      reason: A component that a mapped item places is no product in the tree, and loses its names.
    44/mapped/one:
      verdict: fail
      checks: tree
      reason: A component that a mapped item places is no product in the tree, and loses its names.
    44/mapped/origin:
      verdict: fail
      checks: bounds, centroid, tree
      reason: A component that a mapped item places is no product in the tree, and loses its names. Its map also gives origin⁻¹ ∘ target.
    44/mapped/part-twice:
      verdict: fail
      checks: instance_names, product_names
      reason: A component that a mapped item places is no product in the tree, and loses its names.
    44/mapped/sub-assembly-twice:
      verdict: fail
      checks: tree
      reason: A component that a mapped item places is no product in the tree, and loses its names.
    44/mapped/under-relationship:
      verdict: fail
      checks: tree
      reason: A component that a mapped item places is no product in the tree, and loses its names.
    44/nested/origins:
      verdict: fail
      checks: bounds, centroid
      reason: A usage gives item_1⁻¹ ∘ item_2, not item_2 ∘ item_1⁻¹.
    44/origin/oblique:
      verdict: fail
      checks: bounds, centroid
      reason: A usage gives item_1⁻¹ ∘ item_2, not item_2 ∘ item_1⁻¹.
    44/origin/one-for-each-use:
      verdict: fail
      checks: bounds, centroid, each_solid
      reason: A usage gives item_1⁻¹ ∘ item_2, not item_2 ∘ item_1⁻¹.
    44/origin/turned:
      verdict: fail
      checks: bounds, centroid
      reason: A usage gives item_1⁻¹ ∘ item_2, not item_2 ∘ item_1⁻¹.
    44/shapes/one-solid-twice:
      verdict: fail
      checks: solids, tree, volume
      reason: A solid that two related representations hold is built twice.
    501/curves/offset-of-offset:
      verdict: fail
      checks: bounds, centroid, length
      reason: An offset of an offset in another direction is misplaced.
    501/curves/parabola-negative:
      verdict: fail
      checks: length
      reason: A parabola with a negative focal distance is not built.
    501/curves/point-replica:
      verdict: fail
      checks: survives
      reason: A vertex at anything but a 3D cartesian_point crashes the reader.
    501/curves/polyline-closed-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: An edge over the seam of a closed polyline takes the other part.
    501/curves/rational-bezier:
      verdict: fail
      checks: length
      reason: A bezier_curve of several segments is not built.
    501/curves/replica:
      verdict: fail
      checks: bounds, centroid, length
      reason: An operator divides by its scale, and does not mirror.
    501/curves/replica-mirrored:
      verdict: fail
      checks: bounds, centroid, length
      reason: An operator divides by its scale, and does not mirror.
    501/curves/replica-of-offset:
      verdict: fail
      checks: bounds, centroid, length
      reason: An operator divides by its scale, and does not mirror.
    501/curves/replica-of-two-point-polyline:
      verdict: fail
      checks: bounds, centroid, length
      reason: An operator divides by its scale, and does not mirror.
    501/curves/spline-bezier:
      verdict: fail
      checks: length
      reason: A bezier_curve of several segments is not built.
    501/graphs/with-a-placement:
      verdict: fail
      checks: bounds, centroid
      reason: A placement among the items moves the whole shape.
    501/invalid/bezier-half-a-segment:
      verdict: not-applicable
    501/invalid/cycle-of-point-replicas:
      verdict: fail
      checks: survives
      reason: A vertex at anything but a 3D cartesian_point crashes the reader.
    501/invalid/cycle-of-replicas:
      verdict: fail
      checks: survives
      reason: A cycle of curve replicas crashes the reader.
    501/invalid/edge-crosses-itself:
      verdict: not-applicable
    501/invalid/edge-ends-on-an-edge:
      verdict: not-applicable
    501/invalid/edge-of-no-length:
      verdict: not-applicable
    501/invalid/edge-touches-a-curve:
      verdict: not-applicable
    501/invalid/edge-without-curve:
      verdict: fail
      checks: survives
      reason: An edge that is no edge_curve crashes the reader.
    501/invalid/edges-cross:
      verdict: not-applicable
    501/invalid/edges-overlap:
      verdict: not-applicable
    501/invalid/knot-without-multiplicity:
      verdict: not-applicable
    501/invalid/knots-fall:
      verdict: not-applicable
    501/invalid/maps-another-kind:
      verdict: not-applicable
    501/invalid/multiplicities-do-not-add-up:
      verdict: not-applicable
    501/invalid/offset-along-its-line:
      verdict: not-applicable
    501/invalid/offset-on-the-wrong-side:
      verdict: not-applicable
    501/invalid/only-a-placement:
      verdict: not-applicable
    501/invalid/oriented-edge:
      verdict: not-applicable
    501/invalid/point-as-item:
      verdict: not-applicable
    501/invalid/point-in-2d:
      verdict: not-applicable
    501/invalid/point-on-curve:
      verdict: fail
      checks: survives
      reason: A vertex at anything but a 3D cartesian_point crashes the reader.
    501/invalid/polyline-repeats-a-point:
      verdict: not-applicable
    501/invalid/replica-of-point-on-curve:
      verdict: fail
      checks: survives
      reason: A vertex at anything but a 3D cartesian_point crashes the reader.
    501/invalid/set-in-two-pieces:
      verdict: not-applicable
    501/invalid/spline-without-knots:
      verdict: not-applicable
    501/invalid/trimmed-curve:
      verdict: not-applicable
    501/invalid/trimmed-curve-deep-down:
      verdict: not-applicable
    501/invalid/two-dimensions:
      verdict: fail
      checks: survives
      reason: A vertex at anything but a 3D cartesian_point crashes the reader.
    501/invalid/two-point-polyline:
      verdict: not-applicable
    501/invalid/vertex-not-shared:
      verdict: not-applicable
    501/invalid/vertex-off-curve:
      verdict: not-applicable
    501/invalid/vertex-on-the-other-branch:
      verdict: not-applicable
    501/invalid/vertex-past-the-end:
      verdict: not-applicable
    501/invalid/vertex-without-point:
      verdict: fail
      checks: survives
      reason: A vertex at anything but a 3D cartesian_point crashes the reader.
    501/invalid/weight-missing:
      verdict: not-applicable
    501/invalid/weight-of-zero:
      verdict: not-applicable
    501/invalid/wrong-sense:
      verdict: not-applicable
    501/maps/assembly:
      verdict: fail
      checks: bounds, centroid, length
      reason: An operator divides by its scale, and does not mirror.
    501/maps/mirrored:
      verdict: fail
      checks: bounds, centroid, length
      reason: An operator divides by its scale, and does not mirror.
    501/maps/origin:
      verdict: fail
      checks: bounds, centroid
      reason: The inverse of a map's origin is applied after its target, not before.
    501/maps/scaled:
      verdict: fail
      checks: bounds, centroid, length
      reason: An operator divides by its scale, and does not mirror.
    502/curves/circle-350-to-10:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/circle-350-to-10-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/circle-arc:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/circle-default-axes:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/circle-whole:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/circle-whole-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/ellipse-arc:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/ellipse-tall:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/hyperbola:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/line:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/line-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/offset-circle:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/offset-line:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/parabola:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/point-replica:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/polyline:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/polyline-closed-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/polyline-part:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/rational-bezier:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/rational-circle-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/rational-quasi-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/rational-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/rational-with-knots:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/replica:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/replica-of-offset:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/spline-bezier:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/spline-quasi-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/spline-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/curves/spline-with-knots:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/graphs/both-flags-false:
      verdict: fail
      checks: bounds, centroid, edges, length, vertices
      reason: OCCT has no reader for part 502.
    502/graphs/only-vertex-shells:
      verdict: fail
      checks: bounds, centroid, points
      reason: OCCT has no reader for part 502.
    502/graphs/shells-share-an-edge:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/graphs/tetrahedron:
      verdict: fail
      checks: bounds, centroid, edges, length, vertices
      reason: OCCT has no reader for part 502.
    502/graphs/triangle:
      verdict: fail
      checks: bounds, centroid, edges, length, vertices
      reason: OCCT has no reader for part 502.
    502/graphs/two-models:
      verdict: fail
      checks: bounds, centroid, edges, length, vertices
      reason: OCCT has no reader for part 502.
    502/graphs/two-shells:
      verdict: fail
      checks: bounds, centroid, edges, length, shells, vertices
      reason: OCCT has no reader for part 502.
    502/graphs/vertex-loop:
      verdict: fail
      checks: bounds, centroid, edges, length
      reason: OCCT has no reader for part 502.
    502/graphs/vertex-shell:
      verdict: fail
      checks: bounds, centroid, length, points, vertices
      reason: OCCT has no reader for part 502.
    502/graphs/vertex-shell-at-a-replica:
      verdict: fail
      checks: bounds, centroid, points
      reason: OCCT has no reader for part 502.
    502/graphs/with-a-placement:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/invalid/edge-turned-in-its-loop:
      verdict: not-applicable
    502/invalid/edge-without-curve:
      verdict: not-applicable
    502/invalid/edges-cross:
      verdict: not-applicable
    502/invalid/loop-does-not-close:
      verdict: not-applicable
    502/invalid/loop-vertex-on-curve:
      verdict: not-applicable
    502/invalid/loop-vertex-without-point:
      verdict: not-applicable
    502/invalid/maps-another-kind:
      verdict: not-applicable
    502/invalid/only-a-placement:
      verdict: not-applicable
    502/invalid/point-as-item:
      verdict: not-applicable
    502/invalid/point-on-curve:
      verdict: not-applicable
    502/invalid/polyline-repeats-a-point:
      verdict: not-applicable
    502/invalid/replica-of-point-on-curve:
      verdict: not-applicable
    502/invalid/shell-in-two-pieces:
      verdict: not-applicable
    502/invalid/shell-vertex-on-curve:
      verdict: not-applicable
    502/invalid/shell-vertex-without-point:
      verdict: not-applicable
    502/invalid/trimmed-curve:
      verdict: not-applicable
    502/invalid/trimmed-curve-deep-down:
      verdict: not-applicable
    502/invalid/two-dimensions:
      verdict: not-applicable
    502/invalid/two-point-polyline:
      verdict: not-applicable
    502/invalid/vertex-loop-apart:
      verdict: not-applicable
    502/invalid/vertex-off-curve:
      verdict: not-applicable
    502/invalid/vertex-without-point:
      verdict: fail
      checks: survives
      reason: A vertex at anything but a 3D cartesian_point crashes the reader.
    502/invalid/wrong-sense:
      verdict: not-applicable
    502/maps/assembly:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/maps/mirrored:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/maps/origin:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/maps/placed:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/maps/rigid-assembly:
      verdict: fail
      checks: bounds, centroid, edges, length
      reason: OCCT has no reader for part 502.
    502/maps/scaled:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/structure/shell-of-faces:
      verdict: not-applicable
    502/units/far-from-the-origin:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/units/inch:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    502/units/metre:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 502.
    503/composites/closed:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/composites/nested:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/composites/open:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/composites/reversed-segment-trimmed:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/composites/same-curvature:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/composites/segment-reversed:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/composites/trimmed:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/circle:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/default-direction:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/ellipse:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/polyline:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/rational-bezier:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/rational-quasi-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/rational-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/rational-with-knots:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/spline-bezier:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/spline-quasi-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/spline-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/spline-with-knots:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/curves/two-point-polyline:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/invalid/bad-curve-in-a-composite:
      verdict: not-applicable
    503/invalid/basis-as-element:
      verdict: not-applicable
    503/invalid/centre-as-element:
      verdict: not-applicable
    503/invalid/composite-corner:
      verdict: not-applicable
    503/invalid/composite-discontinuous:
      verdict: not-applicable
    503/invalid/composite-gap:
      verdict: not-applicable
    503/invalid/composite-holds-itself:
      verdict: not-applicable
    503/invalid/composite-not-closed:
      verdict: not-applicable
    503/invalid/composite-wrong-sense:
      verdict: not-applicable
    503/invalid/curve-as-item:
      verdict: not-applicable
    503/invalid/line-as-element:
      verdict: not-applicable
    503/invalid/maps-another-kind:
      verdict: not-applicable
    503/invalid/multiplicity-too-high:
      verdict: not-applicable
    503/invalid/negative-weight:
      verdict: not-applicable
    503/invalid/offset-of-a-corner:
      verdict: not-applicable
    503/invalid/offset-of-a-line:
      verdict: not-applicable
    503/invalid/only-a-placement:
      verdict: not-applicable
    503/invalid/plain-geometric-set:
      verdict: not-applicable
    503/invalid/point-before-the-start:
      verdict: not-applicable
    503/invalid/point-in-3d:
      verdict: not-applicable
    503/invalid/point-replica:
      verdict: not-applicable
    503/invalid/replica-as-element:
      verdict: not-applicable
    503/invalid/segment-is-a-circle:
      verdict: not-applicable
    503/invalid/three-dimensions:
      verdict: not-applicable
    503/invalid/trim-of-no-length:
      verdict: not-applicable
    503/invalid/trim-off-curve:
      verdict: not-applicable
    503/invalid/trim-past-the-end:
      verdict: not-applicable
    503/invalid/trim-two-parameters:
      verdict: not-applicable
    503/invalid/trim-wrong-sense:
      verdict: not-applicable
    503/invalid/trimmed-offset-of-a-line:
      verdict: not-applicable
    503/invalid/trims-disagree:
      verdict: not-applicable
    503/invalid/trims-disagree-cartesian:
      verdict: not-applicable
    503/invalid/trims-disagree-parameter:
      verdict: not-applicable
    503/maps/assembly:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/maps/mirrored:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/maps/only-axis2:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/maps/origin:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/maps/placed:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/maps/scaled:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/offsets/circle:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/offsets/composite:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/offsets/ellipse-outwards:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/offsets/line:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/offsets/reversed-arc:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/offsets/spline:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/points/cartesian:
      verdict: fail
      checks: bounds, centroid, points
      reason: OCCT has no reader for part 503.
    503/points/on-a-circle:
      verdict: fail
      checks: centroid, points
      reason: OCCT has no reader for part 503.
    503/points/on-a-composite:
      verdict: fail
      checks: centroid, points
      reason: OCCT has no reader for part 503.
    503/points/on-a-line:
      verdict: fail
      checks: centroid, points
      reason: OCCT has no reader for part 503.
    503/points/on-a-uniform-spline:
      verdict: fail
      checks: centroid, points
      reason: OCCT has no reader for part 503.
    503/replicas/mirror-of-an-offset:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/replicas/offset-of-a-mirror:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/replicas/trimmed:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/sets/curves-and-a-point:
      verdict: fail
      checks: bounds, centroid, curves, length, points
      reason: OCCT has no reader for part 503.
    503/sets/two-sets:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/sets/with-a-placement:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/both-cartesian:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/both-parameter:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/both-unspecified:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-10-to-350-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-350-to-10:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-350-to-10-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-350-to-10-radians:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-beyond-a-turn:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-by-points:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-by-points-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-degrees:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-full-turn:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/circle-radians:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/closed-polyline:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/ellipse-degrees:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/ellipse-radians:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/hyperbola:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/hyperbola-with-degrees:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/line:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/line-against:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/line-by-points:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/parabola:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/parabola-by-points:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/point-and-parameter:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/polyline:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/rational-with-knots:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/spline-bezier:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/spline-quasi-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/spline-uniform:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/trims/trim-of-a-trim:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/units/far-from-the-origin:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    503/units/inch:
      verdict: fail
      checks: bounds, centroid, length
      reason: OCCT has no reader for part 503.
    512/fb2/one-void:
      verdict: fail
      checks: area, centroid, faces, has_faces, shells, volume
      reason: The voids of a faceted_brep are dropped.
    512/fb2/two-voids:
      verdict: fail
      checks: area, centroid, faces, has_faces, shells, volume
      reason: The voids of a faceted_brep are dropped.
    512/fb3/block:
      verdict: fail
      checks: area, centroid, faces, has_faces, volume
      reason: OCCT's shape healing breaks a face with a FALSE flag.
    512/fb5/mirrored:
      verdict: fail
      checks: area, bounds, centroid, each_solid, has_faces, volume
      reason: An operator divides by its scale, and does not mirror.
    512/flags/inner-false:
      verdict: fail
      checks: area, centroid, volume
      reason: OCCT's shape healing breaks a face with a FALSE flag.
    512/hard/void-in-a-corner:
      verdict: fail
      checks: centroid, faces, shells, volume
      reason: The voids of a faceted_brep are dropped.
    512/hard/void-in-the-ring-of-a-void:
      verdict: fail
      checks: centroid, faces, shells, volume
      reason: The voids of a faceted_brep are dropped.
    512/hard/voids-near-each-other:
      verdict: fail
      checks: centroid, faces, shells, volume
      reason: The voids of a faceted_brep are dropped.
    512/invalid/bound-orientation-wrong:
      verdict: not-applicable
    512/invalid/boxes-share-a-vertex:
      verdict: not-applicable
    512/invalid/boxes-share-an-edge:
      verdict: not-applicable
    512/invalid/crack:
      verdict: not-applicable
    512/invalid/dent-through-a-side:
      verdict: not-applicable
    512/invalid/dent-through-the-floor:
      verdict: not-applicable
    512/invalid/dent-touches-a-void:
      verdict: not-applicable
    512/invalid/dent-touches-the-floor:
      verdict: not-applicable
    512/invalid/dents-share-a-vertex:
      verdict: not-applicable
    512/invalid/edge-loop:
      verdict: not-applicable
    512/invalid/face-missing:
      verdict: not-applicable
    512/invalid/face-turned-inwards:
      verdict: not-applicable
    512/invalid/faces-back-to-back:
      verdict: not-applicable
    512/invalid/fb3-as-printed:
      verdict: not-applicable
    512/invalid/fin:
      verdict: not-applicable
    512/invalid/hole-crosses-the-edge:
      verdict: not-applicable
    512/invalid/hole-in-a-hole:
      verdict: not-applicable
    512/invalid/hole-marked-as-outer:
      verdict: not-applicable
    512/invalid/hole-outside:
      verdict: not-applicable
    512/invalid/hole-touches-the-edge:
      verdict: not-applicable
    512/invalid/holes-cross:
      verdict: not-applicable
    512/invalid/holes-touch-in-a-corner:
      verdict: not-applicable
    512/invalid/hollow-in-the-outer-shell:
      verdict: not-applicable
    512/invalid/inner-loop-off-plane:
      verdict: not-applicable
    512/invalid/inner-loop-reversed:
      verdict: not-applicable
    512/invalid/inside-out:
      verdict: not-applicable
    512/invalid/loop-bow-tie:
      verdict: not-applicable
    512/invalid/loop-closed-by-a-copy:
      verdict: not-applicable
    512/invalid/loop-on-a-line:
      verdict: not-applicable
    512/invalid/loop-touches-itself:
      verdict: not-applicable
    512/invalid/loop-warped:
      verdict: not-applicable
    512/invalid/loop-with-spike:
      verdict: not-applicable
    512/invalid/plane-shifted:
      verdict: not-applicable
    512/invalid/plane-tilted:
      verdict: not-applicable
    512/invalid/same-sense-wrong:
      verdict: not-applicable
    512/invalid/t-junction:
      verdict: not-applicable
    512/invalid/top-folded:
      verdict: not-applicable
    512/invalid/two-bodies-in-one-shell:
      verdict: not-applicable
    512/invalid/void-around-the-solid:
      verdict: not-applicable
    512/invalid/void-crosses-the-wall:
      verdict: not-applicable
    512/invalid/void-in-a-hole:
      verdict: not-applicable
    512/invalid/void-in-a-void:
      verdict: not-applicable
    512/invalid/void-open:
      verdict: not-applicable
    512/invalid/void-outside:
      verdict: not-applicable
    512/invalid/void-reversed-twice:
      verdict: not-applicable
    512/invalid/void-spans-a-hole:
      verdict: not-applicable
    512/invalid/void-touches-the-wall:
      verdict: not-applicable
    512/invalid/voids-cross:
      verdict: not-applicable
    512/invalid/voids-touch-in-a-corner:
      verdict: not-applicable
    512/invalid/wr1-plain-brep:
      verdict: not-applicable
    512/invalid/wr1-point-as-item:
      verdict: not-applicable
    512/invalid/wr2-placement-alone:
      verdict: not-applicable
    512/invalid/wr3-face-without-surface:
      verdict: not-applicable
    512/invalid/wr3-in-a-void:
      verdict: not-applicable
    512/invalid/wr3-oriented-face:
      verdict: not-applicable
    512/invalid/wr3-spline-surface:
      verdict: not-applicable
    512/invalid/wr4-in-a-void:
      verdict: not-applicable
    512/invalid/wr4-no-outer-bound:
      verdict: not-applicable
    512/invalid/wr4-two-outer-bounds:
      verdict: not-applicable
    512/invalid/wr5-oriented-outer-shell:
      verdict: not-applicable
    512/invalid/wr6-second-void:
      verdict: not-applicable
    512/invalid/wr6-void-not-reversed:
      verdict: not-applicable
    512/invalid/wr7-maps-plain-shape:
      verdict: not-applicable
    512/maps/axis-along-x:
      verdict: fail
      checks: bounds, centroid
      reason: The default ref_direction for an axis along X is Z, not Y.
    512/maps/mirror:
      verdict: fail
      checks: bounds, has_faces
      reason: An operator does not mirror.
    512/maps/mirror-by-default:
      verdict: fail
      checks: bounds, has_faces
      reason: An operator does not mirror.
    512/maps/mirrored-void:
      verdict: fail
      checks: has_faces, shells, volume
      reason: Voids are dropped, and an operator does not mirror.
    512/maps/nested-mirrors:
      verdict: fail
      checks: bounds, has_faces
      reason: An operator does not mirror.
    512/maps/nested-scales:
      verdict: fail
      checks: bounds, volume
      reason: An operator divides by its scale.
    512/maps/origin:
      verdict: fail
      checks: bounds, centroid
      reason: The inverse of a map's origin is applied after its target, not before.
    512/maps/origin-and-scale:
      verdict: fail
      checks: bounds, volume
      reason: An operator divides by its scale, and the map's origin is applied after its target.
    512/maps/origin-and-target:
      verdict: fail
      checks: bounds
      reason: The inverse of a map's origin is applied after its target, not before.
    512/precision/void-near-slope:
      verdict: fail
      checks: area, shells
      reason: The voids of a faceted_brep are dropped.
    512/precision/void-near-void:
      verdict: fail
      checks: faces, shells, volume
      reason: The voids of a faceted_brep are dropped.
    512/precision/void-near-wall:
      verdict: fail
      checks: faces, shells, volume
      reason: The voids of a faceted_brep are dropped.
    512/purpose/fb04-several-items:
      verdict: fail
      checks: bounds, each_solid
      reason: A placement among the items moves the whole shape.
    512/purpose/fb06-one-void:
      verdict: fail
      checks: centroid, shells, volume
      reason: The voids of a faceted_brep are dropped.
    512/purpose/fb07-several-voids:
      verdict: fail
      checks: faces, shells, volume
      reason: The voids of a faceted_brep are dropped.
    512/purpose/fb08-void-normals:
      verdict: fail
      checks: has_faces, volume
      reason: The voids of a faceted_brep are dropped.
    512/purpose/fb12-same-sense-false:
      verdict: fail
      checks: centroid, has_faces, volume
      reason: OCCT's shape healing breaks a face with a FALSE flag.
    512/purpose/fb14-bound-false:
      verdict: fail
      checks: centroid, has_faces, volume
      reason: OCCT's shape healing breaks a face with a FALSE flag.
    512/purpose/fb22-scale:
      verdict: fail
      checks: area, bounds, volume
      reason: An operator divides by its scale.
    512/structure/context-without-dimension:
      verdict: not-applicable
    512/structure/direction-in-2d:
      verdict: not-applicable
    512/structure/face-listed-twice:
      verdict: not-applicable
    512/structure/flag-derived:
      verdict: not-applicable
    512/structure/length-in-grams:
      verdict: not-applicable
    512/structure/loop-of-two-points:
      verdict: not-applicable
    512/structure/loop-repeats-its-start:
      verdict: not-applicable
    512/structure/map-each-other:
      verdict: fail
      checks: survives
      reason: A cycle of maps makes the reader recurse without end.
    512/structure/maps-itself:
      verdict: fail
      checks: survives
      reason: A cycle of maps makes the reader recurse without end.
    512/structure/no-length-unit:
      verdict: not-applicable
    512/structure/open-and-closed:
      verdict: not-applicable
    512/structure/operator-axes-in-a-plane:
      verdict: not-applicable
    512/structure/operator-with-one-name:
      verdict: not-applicable
    512/structure/origin-in-the-other-context:
      verdict: not-applicable
    512/structure/origin-outside-context:
      verdict: not-applicable
    512/structure/parameter-too-many:
      verdict: not-applicable
    512/structure/point-for-a-shell:
      verdict: not-applicable
    512/structure/point-in-2d:
      verdict: fail
      checks: survives
      reason: A 2D point in a loop crashes the reader.
    512/structure/reference-along-axis:
      verdict: not-applicable
    512/structure/reference-along-default-axis:
      verdict: not-applicable
    512/structure/scale-negative:
      verdict: not-applicable
    512/structure/scale-zero:
      verdict: not-applicable
    512/structure/shell-without-faces:
      verdict: not-applicable
    512/structure/string-for-a-coordinate:
      verdict: not-applicable
    512/structure/supertype-without-record:
      verdict: not-applicable
    512/structure/surface-omitted:
      verdict: not-applicable
    512/structure/two-length-units:
      verdict: not-applicable
    512/structure/uncertainty-zero:
      verdict: not-applicable
    512/structure/unit-defined-by-itself:
      verdict: not-applicable
    512/structure/unknown-for-a-boolean:
      verdict: not-applicable
    512/structure/void-oriented-twice:
      verdict: not-applicable
    512/structure/zero-axis:
      verdict: not-applicable
    518/camera/back-clipping:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/camera/central:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/camera/hidden-lines:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/camera/parallel:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/context/mapped-item:
      verdict: fail
      checks: styles[0]
      reason: A style's context is ignored.
    518/context/other-copy-unaffected:
      verdict: fail
      checks: styles[0]
      reason: A style's context is ignored.
    518/context/view:
      verdict: inconclusive
      checks: styles[0], styles[1]
      reason: The adapter does not observe these properties.
    518/curves/chains:
      verdict: inconclusive
      checks: styles[0], styles[1], styles[2]
      reason: The adapter does not observe these properties.
    518/curves/dashed-and-dotted:
      verdict: inconclusive
      checks: styles[0], styles[1], styles[2]
      reason: The adapter does not observe these properties.
    518/curves/inches:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/curves/line-has-own-style:
      verdict: fail
      checks: styles[0]
      reason: A style on a face's plane or an edge's line is ignored.
    518/curves/pattern:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/curves/set-in-2d:
      verdict: fail
      checks: styles[0], styles[1]
      reason: OCCT has no reader for part 503.
    518/curves/wire-shell:
      verdict: fail
      checks: styles[0], styles[1], styles[2]
      reason: OCCT has no reader for part 502.
    518/curves/wireframe:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/inherit/one-face-only:
      verdict: inconclusive
      checks: styles[1], styles[2]
      reason: The adapter does not observe these properties.
    518/inherit/plane-has-own-style:
      verdict: fail
      checks: styles[0]
      reason: A style on a face's plane or an edge's line is ignored.
    518/inherit/void:
      verdict: fail
      checks: styles[0]
      reason: The voids of a faceted_brep are dropped.
    518/invalid/area-holds-a-point:
      verdict: not-applicable
    518/invalid/area-maps-no-view:
      verdict: not-applicable
    518/invalid/boundary-style:
      verdict: not-applicable
    518/invalid/camera-in-2d:
      verdict: not-applicable
    518/invalid/camera-outside-context:
      verdict: not-applicable
    518/invalid/colour-above-one:
      verdict: not-applicable
    518/invalid/colour-below-zero:
      verdict: not-applicable
    518/invalid/colour-name:
      verdict: not-applicable
    518/invalid/control-grid-style:
      verdict: not-applicable
    518/invalid/curve-colour:
      verdict: not-applicable
    518/invalid/curve-font:
      verdict: not-applicable
    518/invalid/curve-without-width:
      verdict: not-applicable
    518/invalid/fill-area-style:
      verdict: not-applicable
    518/invalid/fill-colour:
      verdict: not-applicable
    518/invalid/font-name:
      verdict: not-applicable
    518/invalid/hatched-fill:
      verdict: not-applicable
    518/invalid/holds-a-solid:
      verdict: not-applicable
    518/invalid/image-not-positive:
      verdict: not-applicable
    518/invalid/image-of-a-shape:
      verdict: not-applicable
    518/invalid/image-stretched:
      verdict: not-applicable
    518/invalid/image-without-scale:
      verdict: not-applicable
    518/invalid/maps-no-shape:
      verdict: not-applicable
    518/invalid/marker-colour:
      verdict: not-applicable
    518/invalid/marker-not-listed:
      verdict: not-applicable
    518/invalid/marker-size-in-words:
      verdict: not-applicable
    518/invalid/nested-view-holds-a-point:
      verdict: not-applicable
    518/invalid/no-front-clipping:
      verdict: not-applicable
    518/invalid/no-side-clipping:
      verdict: not-applicable
    518/invalid/no-size:
      verdict: not-applicable
    518/invalid/null-style:
      verdict: not-applicable
    518/invalid/parameter-lines-style:
      verdict: not-applicable
    518/invalid/predefined-side-style:
      verdict: fail
      checks: survives
      reason: A pre_defined_surface_side_style crashes the XCAF reader.
    518/invalid/rendered-boundary-colour:
      verdict: not-applicable
    518/invalid/rendering-colour:
      verdict: not-applicable
    518/invalid/segmentation-style:
      verdict: not-applicable
    518/invalid/side-style-of-another-kind:
      verdict: not-applicable
    518/invalid/side-styled-twice:
      verdict: not-applicable
    518/invalid/silhouette-style:
      verdict: not-applicable
    518/invalid/size-in-set-not-positive:
      verdict: not-applicable
    518/invalid/size-not-positive:
      verdict: not-applicable
    518/invalid/size-placed-in-3d:
      verdict: not-applicable
    518/invalid/style-for-a-group:
      verdict: not-applicable
    518/invalid/styled-camera:
      verdict: not-applicable
    518/invalid/styled-face-of-no-shape:
      verdict: not-applicable
    518/invalid/styled-map-of-a-presentation:
      verdict: not-applicable
    518/invalid/styled-solid-not-in-view:
      verdict: not-applicable
    518/invalid/styled-styled-item:
      verdict: not-applicable
    518/invalid/transparency-in-percent:
      verdict: not-applicable
    518/invalid/two-assignments:
      verdict: not-applicable
    518/invalid/two-backgrounds:
      verdict: not-applicable
    518/invalid/two-counts-in-u:
      verdict: not-applicable
    518/invalid/two-curve-styles:
      verdict: not-applicable
    518/invalid/two-fill-colours:
      verdict: not-applicable
    518/invalid/two-fills:
      verdict: not-applicable
    518/invalid/two-transparencies:
      verdict: not-applicable
    518/invalid/view-holds-a-point:
      verdict: not-applicable
    518/invalid/view-in-itself:
      verdict: not-applicable
    518/invalid/width-zero:
      verdict: not-applicable
    518/invisible/representation:
      verdict: fail
      checks: styles[0], styles[1]
      reason: An invisible representation is shown.
    518/irregular/image-not-geometric:
      verdict: not-applicable
    518/irregular/size-outside-context:
      verdict: not-applicable
    518/irregular/view-window-off-plane:
      verdict: not-applicable
    518/lights/all-with-hidden-lines:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/lights/ambient:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/lights/directional:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/lights/positional:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/lights/spot:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/lights/spot-in-degrees:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/mapped/copies-only-in-the-presentation:
      verdict: fail
      checks: styles[0], styles[1]
      reason: Copies that only a presentation maps are left out.
    518/mapped/mirrored:
      verdict: fail
      checks: styles[0]
      reason: An operator does not mirror.
    518/mapped/nested-presentation:
      verdict: fail
      checks: styles[1]
      reason: Copies that only a presentation maps are left out.
    518/points/asterisk-square-triangle:
      verdict: inconclusive
      checks: styles[0], styles[1], styles[2]
      reason: The adapter does not observe these properties.
    518/points/corner-of-a-solid:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/points/dot-x-plus:
      verdict: inconclusive
      checks: styles[0], styles[1], styles[2]
      reason: The adapter does not observe these properties.
    518/points/unstyled:
      verdict: inconclusive
      checks: styles[1]
      reason: The adapter does not observe these properties.
    518/points/vertices:
      verdict: inconclusive
      checks: styles[0], styles[1], styles[2]
      reason: The adapter does not observe these properties.
    518/rendering/ambient:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/rendering/colour:
      verdict: fail
      checks: styles[0]
      reason: A rendering with no properties gives no colour.
    518/rendering/diffuse:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/rendering/methods:
      verdict: inconclusive
      checks: styles[0], styles[1], styles[2]
      reason: The adapter does not observe these properties.
    518/rendering/specular:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/sides/both:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/sides/negative-only:
      verdict: fail
      checks: styles[0]
      reason: A style for the negative side colours the outside.
    518/sides/positive-only:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/sides/two-colours:
      verdict: inconclusive
      checks: styles[0], styles[1]
      reason: The adapter does not observe these properties.
    518/surface-curves/boundary:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/surface-curves/control-grid:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/surface-curves/parameter-lines:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/surface-curves/rendered:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/surface-curves/segmentation:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/surface-curves/silhouette:
      verdict: inconclusive
      checks: styles[0]
      reason: The adapter does not observe these properties.
    518/window/area-in-a-set:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/window/background:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/window/centimetres:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/window/nested-views:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/window/one-view:
      verdict: inconclusive
      checks: styles[0], windows
      reason: The adapter does not observe these properties.
    518/window/sized-by-its-set:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/window/two-images:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/window/two-presentations:
      verdict: inconclusive
      checks: styles[0], styles[1]
      reason: The adapter does not observe these properties.
    518/window/two-views:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
    518/window/view-background:
      verdict: inconclusive
      checks: windows
      reason: The adapter does not observe these properties.
blessed:
  occt:
    claimed:
    - 44
    - 501
    - 502
    - 503
    - 512
    - 518
    judged:
      21/irregular/: byte-order-mark complex-order integer-for-real leading-comment lone-backslash lower-case no-file-name raw-gbk raw-latin-1 raw-shift-jis raw-utf-8 raw-windows-1251 real-without-point short-file-name tab-in-string trailing-bytes unset-name utf-16
      21/legal/: break-in-keyword break-in-real break-in-string comment-decoy comment-in-header comments cr crlf escape-apostrophe escape-page escape-upper-half escape-x escape-x2 escape-x4 id-leading-zeros ids-64-bit one-line plain real-forms real-long scope short-names shuffled spaces sparse-ids string-apostrophe string-backslash string-punctuation two-data-sections user-defined user-defined-header user-defined-values wrapped
      21/malformed/: cut-in-header cut-in-instance cut-in-string dangling-reference duplicate-id missing-bracket missing-comma missing-semicolon no-data-keyword no-end no-end-of-header not-a-number open-brackets real-overflow unclosed-comment unclosed-string
      44/empty/: no-shape part part-first sub-assembly
      44/invalid/: cycle-below-root
      44/mapped/: beside-relationship inch-part oblique one origin part-twice sub-assembly-twice under-relationship
      44/names/: apostrophe-and-backslash cyrillic-and-greek devanagari-and-thai east-asian escape-page escape-upper-half escape-x escape-x4 german letter-case long plain punctuation right-to-left same-instance-name same-product-name
      44/nested/: five-levels oblique origins parents-first shifts shuffled ten-levels turns twenty-levels
      44/origin/: oblique one-for-each-use same-as-target shifted turned
      44/placed/: axes-exchanged default-axes far identity oblique own-solid quarter-turn shifted slanted-ref-direction thirty-degrees two-parts upside-down
      44/reuse/: at-two-levels doubling in-two-sub-assemblies part-twice row sub-assembly-twice
      44/roots/: assembly-and-part shared-part two-parts
      44/shapes/: one-solid-twice related related-and-placed related-as-rep-1 two-solids
      44/single/: part
      44/units/: all-inches inch-assembly inch-part metre-assembly origin-in-inches three-levels two-parts
      501/curves/: circle-350-to-10 circle-350-to-10-against circle-arc circle-default-axes circle-no-axes circle-whole circle-whole-against ellipse-against ellipse-arc ellipse-flat ellipse-tall hyperbola hyperbola-against line line-against offset-circle offset-line offset-of-offset offset-spline parabola parabola-negative point-replica polyline polyline-closed-against polyline-part rational-bezier rational-circle-against rational-quasi-uniform rational-uniform rational-with-knots replica replica-mirrored replica-of-offset replica-of-two-point-polyline spline-bezier spline-degree-six spline-part spline-quasi-uniform spline-unclamped spline-uniform spline-with-knots
      501/graphs/: near-miss sets-share-an-edge tangent-at-a-vertex tetrahedron triangle two-arcs-of-one-circle two-models two-sets with-a-placement
      501/invalid/: cycle-of-point-replicas cycle-of-replicas edge-without-curve point-on-curve replica-of-point-on-curve two-dimensions vertex-without-point
      501/maps/: assembly mirrored origin placed rigid-assembly scaled
      501/units/: far-from-the-origin inch metre
      502/curves/: circle-350-to-10 circle-350-to-10-against circle-arc circle-default-axes circle-whole circle-whole-against ellipse-arc ellipse-tall hyperbola line line-against offset-circle offset-line parabola point-replica polyline polyline-closed-against polyline-part rational-bezier rational-circle-against rational-quasi-uniform rational-uniform rational-with-knots replica replica-of-offset spline-bezier spline-quasi-uniform spline-uniform spline-with-knots
      502/graphs/: both-flags-false only-vertex-shells shells-share-an-edge tetrahedron triangle two-models two-shells vertex-loop vertex-shell vertex-shell-at-a-replica with-a-placement
      502/invalid/: vertex-without-point
      502/maps/: assembly mirrored origin placed rigid-assembly scaled
      502/units/: far-from-the-origin inch metre
      503/composites/: closed nested open reversed-segment-trimmed same-curvature segment-reversed trimmed
      503/curves/: circle default-direction ellipse polyline rational-bezier rational-quasi-uniform rational-uniform rational-with-knots spline-bezier spline-quasi-uniform spline-uniform spline-with-knots two-point-polyline
      503/maps/: assembly mirrored only-axis2 origin placed scaled
      503/offsets/: circle composite ellipse-outwards line reversed-arc spline
      503/points/: cartesian on-a-circle on-a-composite on-a-line on-a-uniform-spline
      503/replicas/: mirror-of-an-offset offset-of-a-mirror trimmed
      503/sets/: curves-and-a-point two-sets with-a-placement
      503/trims/: both-cartesian both-parameter both-unspecified circle-10-to-350-against circle-350-to-10 circle-350-to-10-against circle-350-to-10-radians circle-beyond-a-turn circle-by-points circle-by-points-against circle-degrees circle-full-turn circle-radians closed-polyline ellipse-degrees ellipse-radians hyperbola hyperbola-with-degrees line line-against line-by-points parabola parabola-by-points point-and-parameter polyline rational-with-knots spline-bezier spline-quasi-uniform spline-uniform trim-of-a-trim
      503/units/: far-from-the-origin inch
      512/faces/: axis-along-x inner-bound-first l-shape two-solids u-shape
      512/fb1/: tetrahedron
      512/fb2/: one-void two-voids
      512/fb3/: block
      512/fb4/: assembly mapped
      512/fb5/: mirrored
      512/flags/: both-false inner-false
      512/hard/: collinear-vertices coplanar-faces dent-near-the-floor hole-near-the-edge holes-near-each-other overhang plane-located-far-away plane-within-the-uncertainty sharp-wedge sliver-face solids-share-a-face void-in-a-corner void-in-the-ring-of-a-void voids-near-each-other
      512/maps/: axis-along-x default-axis default-ref-direction mirror mirror-by-default mirrored-void nested nested-mirrors nested-scales operator-defaults operator-slanted-axes origin origin-and-scale origin-and-target slanted-ref-direction two-copies
      512/precision/: far-from-origin void-near-slope void-near-void void-near-wall
      512/purpose/: fb01-representation fb02-length-unit fb03-mapped-item fb04-several-items fb05-plain-shell fb06-one-void fb07-several-voids fb08-void-normals fb09-joined-faces fb10-plane fb11-same-sense-true fb12-same-sense-false fb13-bound-true fb14-bound-false fb15-inner-bound fb16-inner-bound-outer-false fb17-axis fb18-default-axis fb19-ref-direction fb20-default-ref-direction fb21-operator fb22-scale
      512/structure/: map-each-other maps-itself point-in-2d
      512/units/: foot inch inch-part-in-millimetres mapped-in-inches metre micrometre
      518/camera/: back-clipping central hidden-lines parallel
      518/colour/: dark predefined-primaries predefined-secondaries shared-context solid two-solids
      518/context/: mapped-item other-copy-unaffected representation view
      518/curves/: chains dashed-and-dotted edge-overrides inches line-has-own-style pattern set-in-2d wire-shell wireframe
      518/inherit/: conflict face-has-own-style face-styled-first one-face-only plane-has-own-style void
      518/invalid/: predefined-side-style
      518/invisible/: copy edge face representation solid
      518/lights/: all-with-hidden-lines ambient directional positional spot spot-in-degrees
      518/mapped/: copies-differ copies-only-in-the-presentation copy-overrides mirrored nested-presentation style-travels styled-face-is-kept
      518/override/: chain face same-item
      518/points/: asterisk-square-triangle corner-of-a-solid dot-x-plus unstyled vertices
      518/rendering/: ambient colour diffuse fully-clear methods specular transparent-beside-opaque transparent-face
      518/sides/: both negative-only positive-only two-colours
      518/surface-curves/: boundary control-grid parameter-lines rendered segmentation silhouette
      518/window/: area-in-a-set background centimetres nested-views one-view sized-by-its-set two-images two-presentations two-views view-background
    skipped:
      44/invalid/: both-in-the-assembly cycle-of-two origin-of-another-part part-uses-assembly shape-of-another-part target-of-another-part uses-itself
      44/irregular/: items-swapped one-level-reversed relationship-reversed shape-without-product usage-not-placed
      44/validation/: centroid-differs child-missing volume-differs
      501/invalid/: bezier-half-a-segment edge-crosses-itself edge-ends-on-an-edge edge-of-no-length edge-touches-a-curve edges-cross edges-overlap knot-without-multiplicity knots-fall maps-another-kind multiplicities-do-not-add-up offset-along-its-line offset-on-the-wrong-side only-a-placement oriented-edge point-as-item point-in-2d polyline-repeats-a-point set-in-two-pieces spline-without-knots trimmed-curve trimmed-curve-deep-down two-point-polyline vertex-not-shared vertex-off-curve vertex-on-the-other-branch vertex-past-the-end weight-missing weight-of-zero wrong-sense
      502/invalid/: edge-turned-in-its-loop edge-without-curve edges-cross loop-does-not-close loop-vertex-on-curve loop-vertex-without-point maps-another-kind only-a-placement point-as-item point-on-curve polyline-repeats-a-point replica-of-point-on-curve shell-in-two-pieces shell-vertex-on-curve shell-vertex-without-point trimmed-curve trimmed-curve-deep-down two-dimensions two-point-polyline vertex-loop-apart vertex-off-curve wrong-sense
      502/structure/: shell-of-faces
      503/invalid/: bad-curve-in-a-composite basis-as-element centre-as-element composite-corner composite-discontinuous composite-gap composite-holds-itself composite-not-closed composite-wrong-sense curve-as-item line-as-element maps-another-kind multiplicity-too-high negative-weight offset-of-a-corner offset-of-a-line only-a-placement plain-geometric-set point-before-the-start point-in-3d point-replica replica-as-element segment-is-a-circle three-dimensions trim-of-no-length trim-off-curve trim-past-the-end trim-two-parameters trim-wrong-sense trimmed-offset-of-a-line trims-disagree trims-disagree-cartesian trims-disagree-parameter
      512/invalid/: bound-orientation-wrong boxes-share-a-vertex boxes-share-an-edge crack dent-through-a-side dent-through-the-floor dent-touches-a-void dent-touches-the-floor dents-share-a-vertex edge-loop face-missing face-turned-inwards faces-back-to-back fb3-as-printed fin hole-crosses-the-edge hole-in-a-hole hole-marked-as-outer hole-outside hole-touches-the-edge holes-cross holes-touch-in-a-corner hollow-in-the-outer-shell inner-loop-off-plane inner-loop-reversed inside-out loop-bow-tie loop-closed-by-a-copy loop-on-a-line loop-touches-itself loop-warped loop-with-spike plane-shifted plane-tilted same-sense-wrong t-junction top-folded two-bodies-in-one-shell void-around-the-solid void-crosses-the-wall void-in-a-hole void-in-a-void void-open void-outside void-reversed-twice void-spans-a-hole void-touches-the-wall voids-cross voids-touch-in-a-corner wr1-plain-brep wr1-point-as-item wr2-placement-alone wr3-face-without-surface wr3-in-a-void wr3-oriented-face wr3-spline-surface wr4-in-a-void wr4-no-outer-bound wr4-two-outer-bounds wr5-oriented-outer-shell wr6-second-void wr6-void-not-reversed wr7-maps-plain-shape
      512/structure/: context-without-dimension direction-in-2d face-listed-twice flag-derived length-in-grams loop-of-two-points loop-repeats-its-start no-length-unit open-and-closed operator-axes-in-a-plane operator-with-one-name origin-in-the-other-context origin-outside-context parameter-too-many point-for-a-shell reference-along-axis reference-along-default-axis scale-negative scale-zero shell-without-faces string-for-a-coordinate supertype-without-record surface-omitted two-length-units uncertainty-zero unit-defined-by-itself unknown-for-a-boolean void-oriented-twice zero-axis
      518/invalid/: area-holds-a-point area-maps-no-view boundary-style camera-in-2d camera-outside-context colour-above-one colour-below-zero colour-name control-grid-style curve-colour curve-font curve-without-width fill-area-style fill-colour font-name hatched-fill holds-a-solid image-not-positive image-of-a-shape image-stretched image-without-scale maps-no-shape marker-colour marker-not-listed marker-size-in-words nested-view-holds-a-point no-front-clipping no-side-clipping no-size null-style parameter-lines-style rendered-boundary-colour rendering-colour segmentation-style side-style-of-another-kind side-styled-twice silhouette-style size-in-set-not-positive size-not-positive size-placed-in-3d style-for-a-group styled-camera styled-face-of-no-shape styled-map-of-a-presentation styled-solid-not-in-view styled-styled-item transparency-in-percent two-assignments two-backgrounds two-counts-in-u two-curve-styles two-fill-colours two-fills two-transparencies view-holds-a-point view-in-itself width-zero
      518/irregular/: image-not-geometric size-outside-context view-window-off-plane
