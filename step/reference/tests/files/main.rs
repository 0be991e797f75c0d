//! Whole files through `check`: what the suite's cases cannot say, since no other processor owes it.

mod advanced;
mod assemblies;
mod coverage;
mod curved;
mod limits;
mod pieces;
mod placements;
mod presentation;
mod products;
mod units;
mod validation;
mod verdicts;
mod wires;

use step_ats_part21::Document;
use step_ats_reference::{Options, Report, check};

/// A context in millimetres (#1), a placement (#7) and a tetrahedron (#10) with a face #11.
const COMMON: &str = "
#1=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#2))
    REPRESENTATION_CONTEXT('',''));
#2=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#3=CARTESIAN_POINT('',(0.,0.,0.));#4=CARTESIAN_POINT('',(6.,0.,0.));
#5=CARTESIAN_POINT('',(0.,6.,0.));#6=CARTESIAN_POINT('',(0.,0.,6.));
#7=AXIS2_PLACEMENT_3D('',#3,$,$);
#9=CLOSED_SHELL('',(#11,#21,#31,#41));#10=FACETED_BREP('',#9);
#11=FACE_SURFACE('',(#12),#14,.F.);#12=FACE_OUTER_BOUND('',#13,.T.);#13=POLY_LOOP('',(#3,#5,#4));
#14=PLANE('',#7);
#21=FACE_SURFACE('',(#22),#24,.T.);#22=FACE_OUTER_BOUND('',#23,.T.);#23=POLY_LOOP('',(#3,#4,#6));
#24=PLANE('',#25);#25=AXIS2_PLACEMENT_3D('',#3,#26,$);#26=DIRECTION('',(0.,-1.,0.));
#31=FACE_SURFACE('',(#32),#34,.T.);#32=FACE_OUTER_BOUND('',#33,.T.);#33=POLY_LOOP('',(#3,#6,#5));
#34=PLANE('',#35);#35=AXIS2_PLACEMENT_3D('',#3,#36,$);#36=DIRECTION('',(-1.,0.,0.));
#41=FACE_SURFACE('',(#42),#44,.T.);#42=FACE_OUTER_BOUND('',#43,.T.);#43=POLY_LOOP('',(#4,#5,#6));
#44=PLANE('',#45);#45=AXIS2_PLACEMENT_3D('',#4,#46,$);#46=DIRECTION('',(1.,1.,1.));
";

const SHAPE: &str = "#50=FACETED_BREP_SHAPE_REPRESENTATION('',(#10,#7),#1);";

fn text(instances: &str) -> String {
    format!(
        "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
         FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;{COMMON}{instances}ENDSEC;END-ISO-10303-21;"
    )
}

/// The file with one shape, and some of its text replaced.
fn edited(find: &str, with: &str) -> String {
    let text = text(SHAPE);
    assert!(text.contains(find), "{find}");
    text.replace(find, with)
}

fn full_report_on(text: String) -> Report {
    check(&Document::parse(text).unwrap(), &Options::default())
}

/// For a file that has no product, without the warning that says so.
fn report_on(text: String) -> Report {
    let mut report = full_report_on(text);
    (report.findings).retain(|finding| finding.rule != "44.shape-without-product");
    report
}

/// The report on the common instances and some more.
fn report(instances: &str) -> Report {
    report_on(text(instances))
}

fn rules(report: &Report) -> Vec<&str> {
    report
        .findings
        .iter()
        .map(|one| one.rule.as_str())
        .collect()
}

/// `levels` representations from #1000 on, each of which maps the one before it `copies` times.
fn tower(entity: &str, base: usize, levels: usize, copies: usize) -> String {
    let level = |level: usize| {
        let id = 1000 + 10 * level;
        let below = if level == 0 { base } else { id - 10 };
        let ids = || (0..copies).map(|copy| id + 2 + copy);
        let maps: String = ids()
            .map(|n| format!("#{n}=MAPPED_ITEM('',#{},#7);", id + 1))
            .collect();
        let items: Vec<_> = ids().map(|n| format!("#{n}")).collect();
        let (items, map) = (items.join(","), id + 1);
        format!("#{id}={entity}('',({items}),#1);#{map}=REPRESENTATION_MAP(#7,#{below});{maps}\n")
    };
    (0..levels).map(level).collect()
}
