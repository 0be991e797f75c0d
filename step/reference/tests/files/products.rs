//! Writes product data around the common tetrahedron, whose centroid is (1.5, 1.5, 1.5).

use step_ats_observation::Observation;
use step_ats_reference::Report;

use crate::{SHAPE, full_report_on, text};

/// The part #100 with the shape #50. The assembly #200 has the shape #70, in inches, with two
/// placements: #71 at (1, 0, 0), and #72 at (0, 2, 0) with a quarter turn about z.
const PARTS: &str = "
#60=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#61))
     REPRESENTATION_CONTEXT('',''));
#61=(CONVERSION_BASED_UNIT('inch',#62)LENGTH_UNIT()NAMED_UNIT(*));
#62=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#2);
#70=SHAPE_REPRESENTATION('',(#71,#72),#60);
#71=AXIS2_PLACEMENT_3D('',#73,$,$);#73=CARTESIAN_POINT('',(1.,0.,0.));
#72=AXIS2_PLACEMENT_3D('',#74,$,#75);#74=CARTESIAN_POINT('',(0.,2.,0.));
#75=DIRECTION('',(0.,1.,0.));
#80=APPLICATION_CONTEXT('');#81=PRODUCT_CONTEXT('',#80,'');
#82=PRODUCT_DEFINITION_CONTEXT('',#80,'');
";

/// Where the part's centroid is at #71 and at #72, in millimetres.
pub const AT_71: [f64; 3] = [26.9, 1.5, 1.5];
pub const AT_72: [f64; 3] = [-1.5, 52.3, 1.5];

/// A product definition named `p` and its id. It takes up to ten ids.
pub fn product(id: usize, shapes: &[usize]) -> String {
    let [formation, product, property] = [id + 1, id + 2, id + 3];
    let links = (shapes.iter().zip(id + 4..)).map(|(shape, link)| {
        format!("#{link}=SHAPE_DEFINITION_REPRESENTATION(#{property},#{shape});")
    });
    format!(
        "#{id}=PRODUCT_DEFINITION('','',#{formation},$);
         #{formation}=PRODUCT_DEFINITION_FORMATION('','',#{product});
         #{product}=PRODUCT('id{id}','p{id}','',());
         #{property}=PRODUCT_DEFINITION_SHAPE('','',#{id});{}\n",
        links.collect::<String>()
    )
}

/// A usage named `u` and its id. Its property has the next id.
pub fn usage(id: usize, parent: usize, child: usize) -> String {
    format!(
        "#{id}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','u{id}','',#{parent},#{child},$);
         #{}=PRODUCT_DEFINITION_SHAPE('','',#{id});",
        id + 1
    )
}

/// A relationship that takes this id and the next.
pub fn relationship(id: usize, [first, second]: [usize; 2], [one, other]: [usize; 2]) -> String {
    format!(
        "#{id}=(REPRESENTATION_RELATIONSHIP('','',#{first},#{second})
           REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#{0})SHAPE_REPRESENTATION_RELATIONSHIP());
         #{0}=ITEM_DEFINED_TRANSFORMATION('','',#{one},#{other});",
        id + 1
    )
}

/// A usage, placed by the relationship with its id plus three.
pub fn placed(
    id: usize,
    [parent, child]: [usize; 2],
    shapes: [usize; 2],
    items: [usize; 2],
) -> String {
    format!(
        "{}#{}=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{},#{});{}\n",
        usage(id, parent, child),
        id + 2,
        id + 3,
        id + 1,
        relationship(id + 3, shapes, items)
    )
}

/// The usage #300, which places the part at #71.
pub fn first_usage() -> String {
    placed(300, [200, 100], [50, 70], [7, 71])
}

/// The report on the part, the assembly and more instances, with some of the text replaced.
pub fn assembly(more: &str, edits: &[(&str, &str)]) -> Report {
    let products = product(100, &[50]) + &product(200, &[70]);
    let mut text = text(&format!("{SHAPE}{PARTS}{products}{more}"));
    for (find, with) in edits {
        assert!(text.contains(find), "{find}");
        text = text.replace(find, with);
    }
    full_report_on(text)
}

/// The total is that of tetrahedra with these centroids, in the report and in its observation.
#[track_caller]
pub fn assert_shows(report: &Report, centroids: &[[f64; 3]]) {
    let (total, count) = (&report.total, centroids.len() as f64);
    assert_eq!(total.solids, Some(centroids.len() as u64));
    assert!((total.volume.unwrap() - 36.0 * count).abs() < 1e-9);
    for axis in 0..3 {
        let mean = centroids.iter().map(|it| it[axis]).sum::<f64>() / count;
        assert!(
            (total.centroid.unwrap()[axis] - mean).abs() < 1e-9,
            "{total:?}"
        );
    }
    let observed = Observation::from(report.clone()).total().unwrap();
    assert_eq!(
        (observed.volume, observed.bounds),
        (total.volume, total.bounds)
    );
    assert_eq!(observed.each_solid, total.each_solid);
}

/// Each finding's rule and instance.
pub fn found(report: &Report) -> Vec<(&str, u64)> {
    let findings = report.findings.iter();
    findings
        .map(|it| (it.rule.as_str(), it.instance.unwrap()))
        .collect()
}
