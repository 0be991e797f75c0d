//! Each edge of a loop ends where the next starts.

use step_ats_entities::Entity;
use step_ats_entities::kinds::PATH;

use crate::findings::Findings;
use crate::read::rules::LOOP_OPEN;
use crate::read::vertices;

pub(in crate::wireframe) fn check(edge_loop: Entity<'_>, findings: &mut Findings) {
    let edges: Vec<Entity<'_>> = edge_loop.entities(PATH::EDGE_LIST).collect();
    for (&edge, &next) in edges.iter().zip(edges.iter().cycle().skip(1)) {
        if let ([_, Some(end)], [Some(start), _]) = (vertices(edge), vertices(next))
            && end != start
        {
            let message =
                format!("{edge} ends at {end}, but the next edge, {next}, starts at {start}");
            findings.error(LOOP_OPEN, edge_loop, message);
        }
    }
}
