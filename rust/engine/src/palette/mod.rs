//! xterm's palettes: the colour that an index stands for, and the index that best shows a colour.
//!
//! Each starts with sixteen colours. Those of 88 and 256 go on with a cube, and then with greys.

/// A colour's red, green and blue, which are its *parts*.
pub type Rgb = [u8; 3];

/// Black, the six hues and white; then their brighter shades. In the first eight indexes, the
/// bits 1, 2 and 4 stand for red, green and blue.
const SIXTEEN: [Rgb; 16] = [
    [0x00, 0x00, 0x00],
    [0xcd, 0x00, 0x00],
    [0x00, 0xcd, 0x00],
    [0xcd, 0xcd, 0x00],
    [0x00, 0x00, 0xee],
    [0xcd, 0x00, 0xcd],
    [0x00, 0xcd, 0xcd],
    [0xe5, 0xe5, 0xe5],
    [0x7f, 0x7f, 0x7f],
    [0xff, 0x00, 0x00],
    [0x00, 0xff, 0x00],
    [0xff, 0xff, 0x00],
    [0x5c, 0x5c, 0xff],
    [0xff, 0x00, 0xff],
    [0x00, 0xff, 0xff],
    [0xff, 0xff, 0xff],
];
const FIRST_IN_CUBE: u8 = SIXTEEN.len() as u8;
const GREYS_OF_SIXTEEN: [u8; 4] = [0, 7, 8, 15];

/// A colour is strong if its brightest part is at least this,
const STRONG_BRIGHTNESS: u8 = 80;
/// and its parts spread over at least this many tenths of that.
const STRONG_SPREAD_TENTHS: u32 = 3;
/// Any other is a grey if its parts spread over less than this.
const GREY_SPREAD: u8 = 32;

/// What follows the first sixteen colours.
struct Cube {
    /// The values along each of the three axes.
    levels: &'static [u8],
    greys: &'static [u8],
}

const CUBE_OF_88: Cube = Cube {
    levels: &[0, 139, 205, 255],
    greys: &[46, 92, 115, 139, 162, 185, 208, 231],
};

const CUBE_OF_256: Cube = Cube {
    levels: &[0, 95, 135, 175, 215, 255],
    greys: &[
        8, 18, 28, 38, 48, 58, 68, 78, 88, 98, 108, 118, 128, 138, 148, 158, 168, 178, 188, 198,
        208, 218, 228, 238,
    ],
};

/// Returns the colour at `index` in the palette of 256.
///
/// ```
/// assert_eq!(term_cap_engine::palette::colour_at(208), [0xff, 0x87, 0x00]);
/// ```
pub fn colour_at(index: u8) -> Rgb {
    match index.checked_sub(FIRST_IN_CUBE) {
        None => SIXTEEN[usize::from(index)],
        Some(place) => CUBE_OF_256.colour_at(place.into()),
    }
}

/// Returns the index that best shows `colour` on a terminal of `count` colours. Any count but 88
/// and 256 is taken for sixteen, or for eight if it is less.
///
/// ```
/// use term_cap_engine::palette::best_index;
///
/// let soft_red = [0xe0, 0x6c, 0x75];
/// assert_eq!([256, 16].map(|count| best_index(soft_red, count)), [168, 1]);
/// ```
pub fn best_index(colour: Rgb, count: u32) -> u8 {
    match count {
        // Users change the first sixteen, so these leave them out.
        256 => FIRST_IN_CUBE + CUBE_OF_256.nearest_place(colour) as u8,
        88 => FIRST_IN_CUBE + CUBE_OF_88.nearest_place(colour) as u8,
        16.. => best_of_first(16, colour),
        _ => best_of_first(8, colour),
    }
}

/// Among so few, the nearest to a soft red is a grey, and the nearest to a middling grey is yellow.
/// So a strong colour keeps its hue, and a grey stays a grey.
fn best_of_first(count: u8, colour: Rgb) -> u8 {
    let [red, green, blue] = colour;
    let (darkest, brightest) = (red.min(green).min(blue), red.max(green).max(blue));
    let spread = brightest - darkest;
    let is_strong = brightest >= STRONG_BRIGHTNESS
        && 10 * u32::from(spread) >= STRONG_SPREAD_TENTHS * u32::from(brightest);

    // The nearest hue has the parts that are nearer to the brightest than to the darkest.
    let is_lit = |part: u8| u8::from(brightest - part < part - darkest);
    let hue = is_lit(red) + 2 * is_lit(green) + 4 * is_lit(blue);
    let is_candidate = |index: &u8| match (is_strong, spread < GREY_SPREAD) {
        (true, _) => index % 8 == hue,
        (false, true) => GREYS_OF_SIXTEEN.contains(index),
        (false, false) => true,
    };
    (0..count)
        .filter(is_candidate)
        .min_by_key(|&index| squared_distance(colour, colour_at(index)))
        .unwrap_or_default()
}

impl Cube {
    /// `place` counts from the start of the cube, in which blue changes fastest, on into the greys.
    fn colour_at(&self, place: usize) -> Rgb {
        let side = self.levels.len();
        match place.checked_sub(side.pow(3)) {
            None => [side * side, side, 1].map(|stride| self.levels[place / stride % side]),
            Some(grey) => [self.greys[grey]; 3],
        }
    }

    /// Of two colours that are equally near, it returns the earlier.
    fn nearest_place(&self, colour: Rgb) -> usize {
        let side = self.levels.len();
        let in_cube = colour.iter().fold(0, |place, &part| {
            place * side + place_of_least(self.levels, |level| level.abs_diff(part).into())
        });
        let grey = place_of_least(self.greys, |grey| squared_distance(colour, [grey; 3]));
        std::cmp::min_by_key(in_cube, side.pow(3) + grey, |&place| {
            squared_distance(colour, self.colour_at(place))
        })
    }
}

fn place_of_least(values: &[u8], measure: impl Fn(u8) -> u32) -> usize {
    (0..values.len())
        .min_by_key(|&place| measure(values[place]))
        .unwrap_or_default()
}

fn squared_distance(one: Rgb, other: Rgb) -> u32 {
    (0..3)
        .map(|part| u32::from(one[part].abs_diff(other[part])).pow(2))
        .sum()
}

#[cfg(test)]
mod tests;
