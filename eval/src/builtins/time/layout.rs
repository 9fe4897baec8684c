//! Go's layouts, which show how one time would be written: `Mon Jan 2 15:04:05 MST 2006`.

pub(super) const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
pub(super) const WEEKDAYS: [&str; 7] =
    ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

#[derive(Clone, Copy)]
pub(super) enum Item {
    Literal(char),
    Year,
    YearOfCentury,
    Number(Unit, Padding),
    MonthName(Length),
    WeekdayName(Length),
    /// The words for before and after noon.
    HalfOfDay([&'static str; 2]),
    ZoneName,
    Offset(Offset),
    Fraction(Fraction),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unit {
    Month,
    Day,
    DayOfYear,
    Hour,
    HourOfHalf,
    Minute,
    Second,
}

impl Unit {
    pub(super) fn width(self) -> usize {
        if self == Unit::DayOfYear { 3 } else { 2 }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Padding {
    None,
    Spaces,
    Zeros,
}

#[derive(Clone, Copy)]
pub(super) enum Length {
    Short,
    Full,
}

impl Length {
    pub(super) fn of(self, name: &str) -> &str {
        match self {
            Length::Short => &name[..3],
            Length::Full => name,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Offset {
    /// Whether UTC is written `Z`.
    pub(super) has_z: bool,
    /// How many of hours, minutes and seconds it shows.
    pub(super) parts: usize,
    pub(super) separator: &'static str,
}

/// Of a second.
#[derive(Clone, Copy)]
pub(super) struct Fraction {
    pub(super) point: char,
    pub(super) digits: usize,
    /// Whether zeros at the end are written, and so must be there.
    pub(super) is_fixed: bool,
}

/// Where one begins another, the longer comes first.
const SPELLINGS: &[(&str, Item)] = &[
    ("January", Item::MonthName(Length::Full)),
    ("Jan", Item::MonthName(Length::Short)),
    ("Monday", Item::WeekdayName(Length::Full)),
    ("Mon", Item::WeekdayName(Length::Short)),
    ("MST", Item::ZoneName),
    ("PM", Item::HalfOfDay(["AM", "PM"])),
    ("pm", Item::HalfOfDay(["am", "pm"])),
    ("2006", Item::Year),
    ("06", Item::YearOfCentury),
    ("15", Item::Number(Unit::Hour, Padding::Zeros)),
    ("01", Item::Number(Unit::Month, Padding::Zeros)),
    ("1", Item::Number(Unit::Month, Padding::None)),
    ("002", Item::Number(Unit::DayOfYear, Padding::Zeros)),
    ("__2", Item::Number(Unit::DayOfYear, Padding::Spaces)),
    ("02", Item::Number(Unit::Day, Padding::Zeros)),
    ("_2", Item::Number(Unit::Day, Padding::Spaces)),
    ("2", Item::Number(Unit::Day, Padding::None)),
    ("03", Item::Number(Unit::HourOfHalf, Padding::Zeros)),
    ("3", Item::Number(Unit::HourOfHalf, Padding::None)),
    ("04", Item::Number(Unit::Minute, Padding::Zeros)),
    ("4", Item::Number(Unit::Minute, Padding::None)),
    ("05", Item::Number(Unit::Second, Padding::Zeros)),
    ("5", Item::Number(Unit::Second, Padding::None)),
];

pub(super) fn items(mut layout: &str) -> impl Iterator<Item = Item> + Clone {
    std::iter::from_fn(move || {
        let first = layout.chars().next()?;
        let special = spelled(layout).or_else(|| offset(layout)).or_else(|| fraction(layout));
        let (item, rest) = special.unwrap_or((Item::Literal(first), &layout[first.len_utf8()..]));
        layout = rest;
        Some(item)
    })
}

fn spelled(layout: &str) -> Option<(Item, &str)> {
    let (spelling, item) = *SPELLINGS.iter().find(|(spelling, _)| layout.starts_with(spelling))?;
    let rest = &layout[spelling.len()..];
    match spelling {
        // `Janet` and `Month` are words, and `_2006` is a year after a `_`.
        "Jan" | "Mon" if rest.starts_with(|it: char| it.is_ascii_lowercase()) => None,
        "_2" if rest.starts_with("006") => None,
        _ => Some((item, rest)),
    }
}

fn offset(layout: &str) -> Option<(Item, &str)> {
    const FORMS: [(&str, usize, &str); 5] = [
        ("070000", 3, ""),
        ("07:00:00", 3, ":"),
        ("0700", 2, ""),
        ("07:00", 2, ":"),
        ("07", 1, ""),
    ];
    let digits = layout.strip_prefix(['-', 'Z'])?;
    let (spelling, parts, separator) = FORMS.into_iter().find(|form| digits.starts_with(form.0))?;
    let offset = Offset { has_z: layout.starts_with('Z'), parts, separator };
    Some((Item::Offset(offset), &digits[spelling.len()..]))
}

fn fraction(layout: &str) -> Option<(Item, &str)> {
    let digits = layout.strip_prefix(['.', ','])?;
    let digit = digits.chars().next().filter(|it| matches!(it, '0' | '9'))?;
    let rest = digits.trim_start_matches(digit);
    if rest.starts_with(|it: char| it.is_ascii_digit()) {
        return None;
    }
    let point = layout.chars().next()?;
    let fraction = Fraction { point, digits: digits.len() - rest.len(), is_fixed: digit == '0' };
    Some((Item::Fraction(fraction), rest))
}
