//! Writes a time in a layout.

use super::layout::{self, Fraction, Item, MONTHS, Offset, Padding, Unit, WEEKDAYS};
use super::moment::{Civil, Moment};

pub(super) fn format(layout: &str, moment: Moment) -> String {
    let civil = moment.civil();
    let write = |item| match item {
        Item::Literal(character) => character.to_string(),
        Item::Year if civil.year < 0 => format!("{:05}", civil.year),
        Item::Year => format!("{:04}", civil.year),
        Item::YearOfCentury => format!("{:02}", civil.year.max(0) % 100),
        Item::Number(unit, padding) => number(&civil, unit, padding),
        Item::MonthName(length) => length.of(MONTHS[civil.month as usize - 1]).to_owned(),
        Item::WeekdayName(length) => length.of(WEEKDAYS[civil.weekday]).to_owned(),
        Item::HalfOfDay(words) => words[usize::from(civil.hour >= 12)].to_owned(),
        Item::ZoneName if moment.offset == 0 => "UTC".to_owned(),
        Item::ZoneName => offset(moment.offset, Offset { has_z: false, parts: 2, separator: "" }),
        Item::Offset(form) => offset(moment.offset, form),
        Item::Fraction(form) => fraction(moment.nanosecond, form),
    };
    layout::items(layout).map(write).collect()
}

fn number(civil: &Civil, unit: Unit, padding: Padding) -> String {
    let value = match unit {
        Unit::Month => civil.month,
        Unit::Day => civil.day,
        Unit::DayOfYear => civil.day_of_year,
        Unit::Hour => civil.hour,
        Unit::HourOfHalf => (civil.hour + 11) % 12 + 1,
        Unit::Minute => civil.minute,
        Unit::Second => civil.second,
    };
    let width = unit.width();
    match padding {
        Padding::None => value.to_string(),
        Padding::Spaces => format!("{value:width$}"),
        Padding::Zeros => format!("{value:0width$}"),
    }
}

fn offset(seconds: i64, form: Offset) -> String {
    if seconds == 0 && form.has_z {
        return "Z".to_owned();
    }
    let size = seconds.abs();
    let parts = [size / 3_600, size / 60 % 60, size % 60].map(|part| format!("{part:02}"));
    format!("{}{}", if seconds < 0 { '-' } else { '+' }, parts[..form.parts].join(form.separator))
}

fn fraction(nanosecond: i64, form: Fraction) -> String {
    let all = format!("{nanosecond:09}");
    let digits = &all[..form.digits.min(all.len())];
    match if form.is_fixed { digits } else { digits.trim_end_matches('0') } {
        "" => String::new(),
        digits => format!("{}{digits}", form.point),
    }
}
