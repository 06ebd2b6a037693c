//! The fuzzers' checks on generated input, with a fixed seed, and on their seeds and findings.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, Index};
use proptest::test_runner::RngSeed;
use std::fs;
use term_cap_engine::output::{self, Settings};
use term_cap_engine::termcap;
use term_cap_engine::terminfo::{self, Conversion};

#[path = "../../fuzz/src/expanders.rs"]
mod expanders;
#[path = "../../fuzz/src/readers.rs"]
mod readers;

const TERMCAP_TEXT: &str =
    "t,a,b,|,\n,\\\n,\\\n\t,\nt:,\na:,\nb|,:,:tc=a,:tc=b:,:tc=t,:am,:co#8,:cl=,@,\\,^,\\2,#, ,\t";
const TERMCAP_CODES: &str = "%d,%2,%3,%.,%+,%>,%i,%r,%n,%B,%D,%%,%,5,.,*,\n,x,é,…";
const TERMINFO_CODES: &str =
    "%p1,%p2,%p9,%d,%c,%s,%{0},%{32},%'a',%+,%-,%/,%m,%^,%?,%t,%e,%;,%Pa,%ga,%i,%02,%:-9.,999,x,$<5*>,$<,>,:,\\,n,é";

/// Strings made of the pieces between the commas, and now and then any byte.
fn made_of(pieces: &'static str, most: usize) -> impl Strategy<Value = Vec<u8>> {
    let pieces: Vec<_> = pieces.split(',').map(Vec::from).collect();
    let piece = prop_oneof![15 => select(pieces), 1 => vec(any::<u8>(), 1)];
    vec(piece, 0..most).prop_map(|pieces| pieces.concat())
}

/// A sound compiled entry, with each string at its place among the 414 standard ones.
fn compiled(strings: &[(usize, Vec<u8>)]) -> Vec<u8> {
    let (mut offsets, mut table) = ([-1; 414], Vec::new());
    for (place, string) in strings {
        offsets[*place] = table.len() as i16;
        table.extend(string.iter().chain(&[0]));
    }
    let shorts = |values: &[i16]| -> Vec<u8> {
        values
            .iter()
            .flat_map(|value| value.to_le_bytes())
            .collect()
    };
    let header = [0o432, 2, 0, 0, 414, table.len() as i16];
    [shorts(&header), b"t\0".to_vec(), shorts(&offsets), table].concat()
}

fn any_compiled() -> impl Strategy<Value = Vec<u8>> {
    // cup, smacs, rmacs, sgr0, sgr and acsc, which the conversion treats specially.
    let place = prop_oneof![select(vec![10, 25, 38, 39, 131, 146]), 0..414usize];
    vec((place, made_of(TERMINFO_CODES, 8)), 0..8).prop_map(|strings| compiled(&strings))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn termcap_text(text in made_of(TERMCAP_TEXT, 30)) {
        readers::termcap_reader(&text);
    }

    /// A search scans at first and indexes after many `tc=` fields. Both must find the same entry.
    #[test]
    fn the_index_agrees_with_the_scan(text in made_of(TERMCAP_TEXT, 30)) {
        let read = |repeats| {
            let start = format!("first:{}tc=a:\nempty:\n", "tc=empty:".repeat(repeats));
            let entry = termcap::parse(&[start.as_bytes(), &text].concat(), b"first");
            entry.map(|entry| entry.unwrap().text().to_vec()).map_err(|error| error.message())
        };
        prop_assert_eq!(read(1), read(40));
    }

    #[test]
    fn sound_terminfo(bytes in any_compiled()) {
        prop_assert!(terminfo::parse(&bytes, b"t", Conversion::Infocmp).unwrap().is_some());
        readers::terminfo_reader(&bytes);
    }

    #[test]
    fn damaged_terminfo(mut bytes in any_compiled(), place: Index, byte: u8) {
        let cut = &bytes[..place.index(bytes.len())];
        prop_assert!(terminfo::parse(cut, b"t", Conversion::Infocmp).unwrap().is_none());
        *place.get_mut(&mut bytes) = byte;
        readers::terminfo_reader(&bytes);
    }

    #[test]
    fn termcap_strings(picks: [u8; 3], string in made_of(TERMCAP_CODES, 12)) {
        expanders::termcap_expander(&[&picks[..], &string].concat());
    }

    /// Two swaps change nothing, but they keep a string off the shortcut for ANSI motion.
    #[test]
    fn the_shortcut_agrees_with_the_expander(
        string in made_of("%d,%d,%i,%i,%,;,\n,%2", 8),
        column in prop_oneof![-1..1100i32, 65_530..65_540i32],
        row in -1..1100i32,
    ) {
        let expand = |prefix: &[u8]| {
            let (string, settings) = ([prefix, &string].concat(), Settings::default());
            let (mut perl, mut c) = (Vec::new(), Vec::new());
            (
                output::goto(&string, column.into(), row.into(), &settings, &mut perl).map(|()| perl),
                output::goto_unpadded(&string, column, row, &settings, &mut c).map(|()| c),
            )
        };
        prop_assume!(!output::is_terminfo_notation(&string));
        prop_assert_eq!(expand(b"["), expand(b"[%r%r"));
    }

    #[test]
    fn terminfo_strings(picks: [u8; 3], string in made_of(TERMINFO_CODES, 16)) {
        expanders::terminfo_expander(&[&picks[..], &string].concat());
    }
}

#[test]
fn the_fuzzers_seeds() {
    let checks = [
        ("termcap_reader", readers::termcap_reader as fn(&[u8])),
        ("termcap_expander", expanders::termcap_expander),
        ("terminfo_expander", expanders::terminfo_expander),
    ];
    for (target, check) in checks {
        let seeds = fs::read_dir(format!("../fuzz/seeds/{target}")).unwrap();
        let checked = seeds.map(|seed| check(&fs::read(seed.unwrap().path()).unwrap()));
        assert!(checked.count() > 0, "{target} has seeds");
    }
}
