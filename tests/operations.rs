//! Facing, boring, parting, drilling and face milling.

use serde_json::{Value, json};

fn solve(example: &str, inputs: Value) -> Value {
    cutpoint::solve(json!({"example": example, "inputs": inputs}).to_string())
}

fn from_library(operation: &str, tool: &str, sizes: Value) -> Value {
    let mut inputs = sizes;
    (inputs["operation"], inputs["material"], inputs["tool_grade"]) = (operation.into(), "1045".into(), tool.into());
    cutpoint::solve(json!({"inputs": inputs}).to_string())
}

fn figure(result: &Value, name: &str) -> f64 {
    result["optimum"][name].as_f64().unwrap_or_else(|| panic!("{result}"))
}

#[test]
fn groovers_printed_times_come_out() {
    let rpm = |speed: f64, diameter: f64| 1000.0 * speed / (std::f64::consts::PI * diameter);
    let seconds = |result: Value| 60.0 * result["own"]["machine_time"].as_f64().unwrap();
    let drill = json!({"length": 15, "overrun": 0, "own_rpm": rpm(30.0, 20.0), "own_feed": 0.22});
    assert!((seconds(solve("drilling", drill)) - 12.0).abs() < 0.05);
    let mill = json!({"diameter": 150, "teeth": 4, "length": 300, "width": 125, "overrun": 0,
        "own_rpm": rpm(168.0, 150.0), "own_feed": 0.27});
    assert!((seconds(solve("face-milling", mill)) - 52.0).abs() < 0.5);
}

#[test]
fn an_impossible_size_is_refused_at_its_field() {
    let sizes = [
        ("facing", "inner_diameter", 200),
        ("parting", "inner_diameter", 61),
        ("boring", "depth", 30),
        ("face-milling", "width", 101),
        ("drilling", "point_angle", 0),
        ("drilling", "point_angle", 200),
    ];
    for (example, input, size) in sizes {
        let errors = &solve(example, json!({input: size}))["errors"];
        assert!(errors[0]["input"] == input && errors[1].is_null(), "{example}: {errors}");
    }
}

#[test]
fn a_deep_hole_is_drilled_more_gently_and_says_so() {
    for tool in ["hss", "coated_carbide", "Р6М5"] {
        let [shallow, deep] =
            [30, 60].map(|length| from_library("drilling", tool, json!({"diameter": 10, "length": length})));
        assert!((figure(&deep, "feed") / figure(&shallow, "feed") - 0.8).abs() < 1e-6, "{tool}");
        assert!(figure(&deep, "speed") < 0.9 * figure(&shallow, "speed"), "{tool}");
        assert!(deep["warnings"].to_string().contains("6 diameters deep") && shallow["warnings"] == json!([]));
    }
}

#[test]
fn boring_is_a_tenth_slower_than_turning_and_its_bar_must_fit() {
    let sizes = json!({"diameter": 40, "length": 40, "depth": 2});
    let [turned, bored] =
        ["turning", "boring"].map(|operation| from_library(operation, "coated_carbide", sizes.clone()));
    assert!((figure(&bored, "speed") / figure(&turned, "speed") - 0.9).abs() < 1e-5);
    assert_eq!(bored["warnings"], json!([]));
    assert_eq!(solve("boring", json!({"diameter": 27}))["warnings"][0]["input"], "holder_diameter");
}

#[test]
fn a_table_may_mix_operations_and_its_ap_and_ae_follow_them() {
    let table = "Operation;Material;D;L;z;ap;ae
        Turning;1045;50;100;;2;\nСвердління;1045;10;25;;;\nface milling;1045;63;150;5;2;45\nend_milling;1045;10;100;3;5;3";
    let own_job = json!({"inputs": {"operation": "turning", "material": "304", "tool_grade": "coated_carbide",
        "diameter": 1, "length": 1, "depth": 0.1}});
    let batch = cutpoint::batch(table.as_bytes(), own_job.to_string());
    let jobs = [
        ("turning", json!({"diameter": 50, "length": 100, "depth": 2})),
        ("drilling", json!({"diameter": 10, "length": 25})),
        ("face_milling", json!({"diameter": 63, "length": 150, "teeth": 5, "depth": 2, "width": 45})),
        ("end_milling", json!({"diameter": 10, "length": 100, "teeth": 3, "width": 5, "depth": 3})),
    ];
    assert_eq!(batch["warnings"], json!([]));
    for (row, (operation, sizes)) in jobs.into_iter().enumerate() {
        let (got, wanted) = (&batch["rows"][row], from_library(operation, "coated_carbide", sizes));
        let is_near = |name: &&str| (figure(got, name) / figure(&wanted, name) - 1.0).abs() < 0.01;
        assert!(["feed", "depth", "speed", "machine_time"].iter().all(is_near), "{operation}: {got}");
    }
    let over_an_example = cutpoint::batch(table.as_bytes(), r#"{"example": "rough-turning"}"#);
    assert!((0..4).all(|row| over_an_example["rows"][row]["status"] == "optimal"), "{over_an_example}");
}
