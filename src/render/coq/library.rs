//! The files of `proofs/` that an export may hold, and which of them it needs.

/// The name and text of each file, by folder.
macro_rules! embed {
    ($($folder:ident: $($name:ident)+;)+) => {
        &[$($((
            stringify!($name),
            include_str!(concat!(
                "../../../proofs/", stringify!($folder), "/", stringify!($name), ".v"
            )),
        )),+),+]
    };
}

const FILES: &[(&str, &str)] = embed! {
    definitions: Definitions Rhombi Cells OrderedField FieldWeights Goods FieldGoods Rectangles FieldRectangles Boxes FieldBoxes;
    definitions: Distance GoodsDistance Sums;
    common: Maxima Summation;
    triangle: Assignments Rebuild Exchange Utility Checker Soundness;
    paper: SignedBids Excess Concavity Increments;
    goods: Points Units GoodsRebuild GoodsExchange GoodsUtility GoodsChecker GoodsConcavity;
    rectangle: RectangleChecker RectangleSoundness;
    box: BoxChecker BoxRebuild BoxSoundness Unions;
    field: Embedding Elimination Transfer FieldSoundness GoodsField RectangleField BoxField;
    fit: Lozenges Tiling FitChecker TreeSoundness FitSoundness;
    anyfit: Transport GoodsFitChecker CheckedValue Rules GoodsFitSoundness;
};

/// The start of a line that names other files of `proofs/`. In one file it is not needed.
const REQUIRE: &str = "From Assignval Require Import";

/// The named files as one text, each after all that it requires.
pub(super) fn joined(names: &[&str]) -> String {
    let mut texts = Vec::new();
    names.iter().for_each(|name| gather(name, &mut texts));
    let own_lines = |text: &&str| {
        let lines = text.lines().filter(|line| !line.starts_with(REQUIRE));
        lines.flat_map(|line| [line, "\n"]).collect::<String>()
    };
    texts.iter().map(own_lines).collect::<Vec<_>>().join("\n")
}

fn gather(name: &str, texts: &mut Vec<&'static str>) {
    let (_, text) = FILES.iter().find(|file| file.0 == name).expect("the file is embedded");
    if !texts.contains(text) {
        for line in text.lines().filter_map(|line| line.strip_prefix(REQUIRE)) {
            line.trim_end_matches('.').split_whitespace().for_each(|name| gather(name, texts));
        }
        texts.push(text);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_embedded_files_are_those_that_some_export_needs() {
        let mut texts = Vec::new();
        for name in
            ["GoodsField", "RectangleField", "BoxField", "FitSoundness", "GoodsFitSoundness"]
        {
            gather(name, &mut texts);
        }
        assert_eq!(texts.len(), FILES.len());
    }
}
