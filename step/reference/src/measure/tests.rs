//! The measures of the pieces of a file.

use step_ats_entities::Model;
use step_ats_part21::Document;

use super::*;
use crate::structure;

/// The part #20 is one edge from the origin to (2, 0, 0), in centimetres. The usage #40 puts it
/// at (0, 5, 0) in the assembly #30.
const FILE: &str = "ISO-10303-21;HEADER;ENDSEC;DATA;
#1=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#2))
    REPRESENTATION_CONTEXT('',''));
#2=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));
#3=CARTESIAN_POINT('',(0.,0.,0.));#4=CARTESIAN_POINT('',(2.,0.,0.));#5=POLYLINE('',(#3,#4));
#6=VERTEX_POINT('',#3);#7=VERTEX_POINT('',#4);#8=EDGE_CURVE('',#6,#7,#5,.T.);
#9=CONNECTED_EDGE_SET('',(#8));#10=EDGE_BASED_WIREFRAME_MODEL('',(#9));
#11=AXIS2_PLACEMENT_3D('',#3,$,$);#12=SHAPE_REPRESENTATION('',(#10,#11),#1);
#13=CARTESIAN_POINT('',(0.,5.,0.));#14=AXIS2_PLACEMENT_3D('',#13,$,$);
#15=REPRESENTATION_MAP(#11,#12);#16=MAPPED_ITEM('',#15,#14);#17=SHAPE_REPRESENTATION('',(#16),#1);
#20=PRODUCT_DEFINITION('','',$,$);#21=PRODUCT_DEFINITION_SHAPE('','',#20);
#22=SHAPE_DEFINITION_REPRESENTATION(#21,#12);
#30=PRODUCT_DEFINITION('','',$,$);#31=PRODUCT_DEFINITION_SHAPE('','',#30);
#32=SHAPE_DEFINITION_REPRESENTATION(#31,#17);
#40=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#30,#20,$);
ENDSEC;END-ISO-10303-21;";

#[test]
fn a_product_a_usage_and_an_item_are_each_measured_in_their_own_space() {
    let document = Document::parse(FILE).unwrap();
    let (model, found) = (Model::new(&document), &mut Findings::default());
    let soundness = structure::check(&model, found).unwrap();
    let graph = Graph::new(&model, &soundness, found).unwrap();
    let chosen = bodies::choose(&model, &graph, found).unwrap();
    let measurer = Measurer {
        graph: &graph,
        bodies: &bodies::prepare(&chosen, &soundness, found),
        detail: false,
    };
    let entity = |id| model.entity(document.by_id(id).unwrap().index());
    for (shape, y) in [
        (measurer.item(entity(10), found), 0.0),
        (measurer.product(entity(20), found), 0.0),
        (measurer.product(entity(30), found), 50.0),
        (measurer.usage(entity(40), found), 50.0),
    ] {
        let shape = shape.unwrap();
        assert!((shape.length.unwrap() - 20.0).abs() < 1e-12);
        assert!(glam::DVec3::from(shape.centroid.unwrap()).distance([10.0, y, 0.0].into()) < 1e-12);
    }
    assert_eq!(measurer.product(entity(12), found), None);
    assert_eq!(measurer.usage(entity(30), found), None);
    assert_eq!(measurer.item(entity(8), found), None);
}
