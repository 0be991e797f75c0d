//! Reads what a case expects of styles and windows.

use serde::Deserializer;
use serde::de::Error;
use step_ats_observation::{Style, Window};

use super::observed::members;

pub(super) fn styles<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Vec<Style>>, D::Error> {
    let styles: Vec<Style> = members(from)?;
    for (position, style) in styles.iter().enumerate() {
        can_be_judged(style)
            .map_err(|cause| Error::custom(format!("member {position} {cause}")))?;
    }
    Ok(Some(styles))
}

pub(super) fn windows<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Vec<Window>>, D::Error> {
    members(from).map(Some)
}

fn can_be_judged(style: &Style) -> Result<(), &'static str> {
    let sides = style.front.is_some() || style.back.is_some();
    if style.element.is_none() || style.centroid.is_none() {
        Err("needs `element` and `centroid`")
    } else if style.normal == Some([0.0; 3]) {
        Err("has a zero normal")
    } else if style.visible.is_none() && !sides && style.curve.is_none() && style.point.is_none() {
        Err("expects nothing")
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use crate::Expected;

    #[track_caller]
    fn refuses(front: serde_json::Value, cause: &str) {
        let styles =
            json!({"styles": [{"element": "face", "centroid": [1, 2, 3], "front": front}]});
        let error = serde_json::from_value::<Expected>(styles).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }

    #[test]
    fn a_style_that_cannot_be_judged_is_refused() {
        refuses(
            json!({"color": [1, 0, 0]}),
            "[0].front: unknown key `color`",
        );
        refuses(json!({"colour": "undefined"}), "defines no result");
        refuses(
            json!({"colour": "red"}),
            "[0].front.colour: expected a value",
        );
        refuses(json!({}), "expects nothing");
    }
}
