//! Benchmarks the engine against libtinfo. Prints two lines: the seconds per cursor movement, and
//! the seconds to load an entry. Each line has libtinfo's time and then the engine's.

use std::ffi::{c_char, c_int, CStr};
use std::hint::black_box;
use std::time::Instant;
use term_cap_engine::output::{term_cap::tgoto, Padding, Settings};
use term_cap_engine::terminfo::Locations;
use term_cap_engine::{Entry, Request};

#[link(name = "peer", kind = "static")]
#[link(name = "tinfo")]
extern "C" {
    fn peer_movements(calls: c_int) -> usize;
    fn peer_load(name: *const c_char) -> c_int;
}

const ROUNDS: usize = 101;
const MOVEMENTS: i32 = 20_000;
const LOADS: i32 = 200;

/// libtinfo caches the last entry that it loaded, so the benchmark alternates between two names.
const NAMES: [&CStr; 2] = [c"xterm-256color", c"tmux-256color"];

/// Runs both contenders in interleaved rounds, in which each makes `count` calls. Prints the
/// seconds per call in each contender's fastest round.
fn compare(count: i32, mut contenders: [&mut dyn FnMut(); 2]) {
    let mut fastest = [f64::INFINITY; 2];
    for _ in 0..ROUNDS {
        for (work, fastest) in contenders.iter_mut().zip(&mut fastest) {
            let start = Instant::now();
            work();
            *fastest = fastest.min(start.elapsed().as_secs_f64() / f64::from(count));
        }
    }
    println!("{:e} {:e}", fastest[0], fastest[1]);
}

fn their_load(name: &CStr) {
    // SAFETY: the name is a C string, and only this thread uses libtinfo.
    assert_eq!(unsafe { peer_load(name.as_ptr()) }, 1);
}

fn our_load(name: &CStr, home: Option<&str>) -> Entry {
    let locations = Locations {
        home: home.map(str::as_bytes),
        system: term_cap_host::SYSTEM_TERMINFO,
        ..Locations::default()
    };
    let request = Request {
        name: name.to_bytes(),
        terminfo: Some(locations),
        ..Request::default()
    };
    term_cap_engine::search(&request)
        .and_then(|found| found.into_termcap(request.name))
        .expect("ncurses has it")
}

fn main() {
    let home = std::env::var("HOME").ok();
    let home = home.as_deref();

    their_load(NAMES[0]);
    let entry = our_load(NAMES[0], home);
    let movement = entry.get(b"cm").expect("xterm has it").bytes();
    let padding = Some(Padding {
        milliseconds_each: 10_000.0 / 9600.0,
        pad_character: b"\0",
    });
    let settings = Settings {
        padding,
        ..Settings::default()
    };
    let (mut their_bytes, mut our_bytes, mut out) = (0, 0, Vec::new());
    compare(
        MOVEMENTS,
        [
            // SAFETY: a terminal with `cm` is loaded.
            &mut || their_bytes += unsafe { peer_movements(MOVEMENTS) },
            &mut || {
                for i in 0..MOVEMENTS {
                    out.clear();
                    let (column, row) = black_box(((i % 80).into(), (i % 24).into()));
                    tgoto(
                        black_box(movement),
                        column,
                        row,
                        black_box(&settings),
                        &mut out,
                    )
                    .expect("it expands");
                    our_bytes += black_box(&out).len();
                }
            },
        ],
    );
    assert_eq!(their_bytes, our_bytes, "both did the same work");

    let names = || NAMES.into_iter().cycle().take(LOADS as usize);
    compare(
        LOADS,
        [&mut || names().for_each(their_load), &mut || {
            names().for_each(|name| drop(black_box(our_load(name, home))))
        }],
    );
}
