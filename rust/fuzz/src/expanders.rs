//! The two expanders. An input is two bytes that pick the values, one for the speed, then a string.

use term_cap_engine::limits::Limit;
use term_cap_engine::output::{self, Number, OutputError, Padding, Settings, Sink};

const ODD_NUMBERS: [Number; 10] = [
    Number::Signed(-1),
    Number::Signed(i32::MIN as i64),
    Number::Signed(i32::MAX as i64),
    Number::Signed(i64::MIN),
    Number::Signed(i64::MAX),
    Number::Unsigned(u64::MAX),
    Number::Real(f64::NAN),
    Number::Real(f64::NEG_INFINITY),
    Number::Real(-0.5),
    Number::Real(1e300),
];

const SPEEDS: [f64; 6] = [0.0, 0.11, 1.0, 200.0, f64::INFINITY, f64::NAN];

fn number(pick: u8) -> Number {
    let odd = ODD_NUMBERS.get(usize::from(!pick));
    odd.copied().unwrap_or_else(|| i32::from(pick).into())
}

/// Counts output without storing it, so that megabytes of padding cost nothing.
#[derive(Default)]
struct Counter(usize);

impl Sink for Counter {
    fn push(&mut self, _: u8) {
        self.0 += 1;
    }

    fn written(&self) -> usize {
        self.0
    }

    fn clear(&mut self) {
        self.0 = 0;
    }

    fn repeat(&mut self, bytes: &[u8], times: usize) {
        self.0 += bytes.len() * times;
    }
}

/// Returns whether `work` succeeds with a short output. No output may pass the limit.
fn is_short(work: impl FnOnce(&mut Counter) -> Result<(), OutputError>) -> bool {
    let mut counter = Counter::default();
    let done = work(&mut counter).is_ok();
    assert!(!done || counter.0 <= Limit::Output.bytes());
    done && counter.0 < 4096
}

/// Whether each lead byte has its continuation bytes, which is all that Perl asks of UTF-8.
fn is_well_formed(bytes: &[u8]) -> bool {
    let is_continuation = |byte: &u8| byte & 0xc0 == 0x80;
    bytes
        .chunk_by(|_, next| is_continuation(next))
        .all(|character| match character[0].leading_ones() {
            0 => character.len() == 1,
            1 => false,
            8 => character.len() == 13,
            length => character.len() == length as usize,
        })
}

/// Every way to send a string stays within the limit, and characters in give characters out.
pub fn termcap_expander(input: &[u8]) {
    let &[column, row, speed, ref string @ ..] = input else {
        return;
    };
    let (column, row) = (number(column), number(row));
    let padding = Padding {
        milliseconds_each: SPEEDS[usize::from(speed) % SPEEDS.len()],
        filler: b"\0",
    };
    let settings = Settings {
        padding: Some(padding),
        up: Some(b"up"),
        left: Some(b"\x08"),
        utf8: std::str::from_utf8(string).is_ok(),
    };
    let count = column.to_f64();
    let bytewise = Settings {
        utf8: false,
        ..settings
    };

    is_short(|out| output::pad(string, count, &settings, out));
    is_short(|out| output::pad_expanded(string, count, padding, out));
    is_short(|out| output::goto(string, column, row, &bytewise, out));
    is_short(|out| {
        output::goto_unpadded(string, count as i32, row.to_f64() as i32, &bytewise, out)
    });
    if is_short(|out| output::goto(string, column, row, &settings, out)) && settings.utf8 {
        let mut bytes = Vec::new();
        assert_eq!(
            output::goto(string, column, row, &settings, &mut bytes),
            Ok(())
        );
        assert!(is_well_formed(&bytes), "{bytes:?}");
    }
}

/// As [`termcap_expander`], for a string that is sure to reach the terminfo evaluator.
pub fn terminfo_expander(input: &[u8]) {
    if let Some((picks, string)) = input.split_first_chunk::<3>() {
        termcap_expander(&[picks, &b"%p1"[..], string].concat());
        let parameters = std::array::from_fn(|place| number(picks[place % 3]).to_f64() as i32);
        is_short(|out| output::evaluate(string, parameters, out));
    }
}
