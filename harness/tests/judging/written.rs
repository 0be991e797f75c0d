//! Files that a processor wrote pass only if they are fit for use.

use std::fs;

use crate::commands::expect;

#[test]
fn a_saved_file_passes_only_if_a_reader_could_use_it() {
    let folder = tempfile::tempdir().unwrap();
    expect(folder.path(), "export cad 512/fb1", 0, &[]);
    let file = folder.path().join("cad/512/fb1/tetrahedron.stp");
    let exported = fs::read_to_string(&file).unwrap();
    let edits = [
        ("model.stp", "saved.stp", 0, "1 pass"),
        ("\n", "\r\n", 3, "unchanged"),
        (
            "SHAPE_DEFINITION_REPRESENTATION",
            "UNRELATED",
            3,
            "no product has the shape",
        ),
        (
            "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF",
            "IFC4",
            3,
            "names no STEP application protocol",
        ),
    ];
    for (from, to, status, words) in edits {
        fs::write(&file, exported.replace(from, to)).unwrap();
        expect(folder.path(), "run 512/fb1 --processor cad", status, &[]);
        let report =
            fs::read_to_string(folder.path().join("step-ats-out/cad/report.html")).unwrap();
        assert!(report.contains(words), "{words}");
    }
}

#[test]
fn a_flipped_face_fails_even_where_it_changes_no_volume() {
    let folder = tempfile::tempdir().unwrap();
    let saved = folder.path().join("cad/512/purpose");
    fs::create_dir_all(&saved).unwrap();
    // The box and its void. The void's face at x = 30 is in a plane through the middle of the box.
    let corners = |[x, y, z]: [[i32; 2]; 3]| {
        (0..8).map(move |n| format!("v {} {} {}\n", x[n & 1], y[n >> 1 & 1], z[n >> 2]))
    };
    let vertices: String = corners([[10, 50], [20, 45], [30, 45]])
        .chain(corners([[30, 45], [30, 40], [35, 41]]))
        .collect();
    let faces = "f 1 5 7 3\nf 2 4 8 6\nf 1 2 6 5\nf 3 7 8 4\nf 1 3 4 2\nf 5 6 8 7\n\
                 f 14 16 12 10\nf 13 14 10 9\nf 12 16 15 11\nf 10 12 11 9\nf 15 16 14 13\n";
    for (last, status, words) in [
        ("f 11 15 13 9", 0, "1 pass"),
        ("f 9 13 15 11", 1, "partly flipped"),
    ] {
        fs::write(
            saved.join("fb08-void-normals.obj"),
            format!("{vertices}{faces}{last}\n"),
        )
        .unwrap();
        expect(
            folder.path(),
            "run 512/purpose/fb08 --processor cad",
            status,
            &[words],
        );
    }
}

/// Saves the exported files again with one text changed, and judges one of them.
fn save_with(case: &str, [from, to]: [&str; 2], status: i32, words: &str) {
    let folder = tempfile::tempdir().unwrap();
    let cases = [case, "21/legal/plain"];
    expect(
        folder.path(),
        &format!("export cad {}", cases.join(" ")),
        0,
        &[],
    );
    for id in cases {
        let file = folder.path().join(format!("cad/{id}.stp"));
        let exported = fs::read_to_string(&file).unwrap();
        assert!(id != case || exported.contains(from), "{from}");
        fs::write(
            &file,
            exported.replace("model.stp", "saved.stp").replace(from, to),
        )
        .unwrap();
    }
    let manifest = "{format: 1, name: cad, kind: saved, claims: {parts: [44, 512]}}";
    fs::write(folder.path().join("cad/processor.yaml"), manifest).unwrap();
    expect(
        folder.path(),
        &format!("run {case} --processor cad"),
        status,
        &[words],
    );
}

#[test]
fn a_written_assembly_is_judged_on_its_places_and_its_names() {
    let (case, name) = ("44/names/german", r"'Gr\X2\00F600DF\X0\e'");
    save_with(case, [name, r"'Gr\X\F6\S\_e'"], 0, "1 pass");
    save_with(case, [name, "'1'"], 1, r#"no "Größe""#);
    let usage = "('input','input','input',";
    for (written, status, words) in [
        ("('1','Next assembly relationship','input',", 0, "1 pass"),
        ("('input','',$,", 0, "1 pass"),
        ("('NAUO1',' ',' ',", 1, r#"no "input""#),
    ] {
        save_with("44/names/plain", [usage, written], status, words);
    }
    save_with(
        case,
        ["(100.,-40.,70.)", "(0.,0.,0.)"],
        1,
        "the placements of components were ignored",
    );
}

#[test]
fn a_writer_that_keeps_a_plain_name_must_keep_an_escaped_one() {
    let (case, name) = ("21/legal/escape-upper-half", r"'W\S\|rfel'");
    save_with(case, [name, r"'W\X2\00FC\X0\rfel'"], 0, "1 pass");
    save_with(case, [name, "'1'"], 1, r#"expected "Würfel", observed "1""#);
    save_with(case, [name, "''"], 1, "item_name");
}

#[test]
fn a_description_shows_the_tree() {
    let folder = tempfile::tempdir().unwrap();
    expect(
        folder.path(),
        "export cad 44/reuse/sub-assembly-twice",
        0,
        &[],
    );
    let text = fs::read_to_string(folder.path().join("cad/44/reuse/sub-assembly-twice.txt"));
    let tree = "    frame\n      left: arm\n        tip: pin\n      right: arm, with the same";
    assert!(text.unwrap().contains(tree));
}
