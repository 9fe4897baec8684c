//! Reads a time in a layout. What the layout leaves out is the start of the year 0, in UTC.

use jiff::civil::Date;

use super::layout::{self, Fraction, Item, Length, MONTHS, Offset, Padding, Unit, WEEKDAYS};
use super::moment::{self, Moment};

pub(super) fn parse(layout: &str, text: &str) -> Result<Moment, String> {
    let mut reader = Reader { rest: text, ..Reader::default() };
    let mut items = layout::items(layout).peekable();
    while let Some(item) = items.next() {
        let place = text.len() - reader.rest.len() + 1;
        if reader.read(item).is_none() {
            return Err(format!("expected {} at byte {place}", expectation(item)));
        }
        match item {
            // One run of spaces stands for any other.
            Item::Literal(' ') => {
                while items.next_if(|it| matches!(it, Item::Literal(' '))).is_some() {}
            }
            // Seconds may have a fraction that the layout does not show.
            Item::Number(Unit::Second, _) => {
                let next = items.clone().find(|it| !matches!(it, Item::Literal(_)));
                if !matches!(next, Some(Item::Fraction(_))) {
                    reader.any_fraction();
                }
            }
            _ => {}
        }
    }
    if !reader.rest.is_empty() {
        return Err(format!("it should end after {} bytes", text.len() - reader.rest.len()));
    }
    reader.moment().ok_or_else(|| "the calendar has no such day".to_owned())
}

fn expectation(item: Item) -> String {
    let noun = match item {
        Item::Literal(character) => return format!("{character:?}"),
        Item::HalfOfDay([before, after]) => return format!("{before} or {after}"),
        Item::Year | Item::YearOfCentury => "a year",
        Item::Number(Unit::Month, _) | Item::MonthName(_) => "a month",
        Item::Number(Unit::Day | Unit::DayOfYear, _) => "a day",
        Item::Number(Unit::Hour | Unit::HourOfHalf, _) => "an hour",
        Item::Number(Unit::Minute, _) => "a minute",
        Item::Number(Unit::Second, _) => "a second",
        Item::WeekdayName(_) => "a weekday",
        Item::ZoneName => "a zone",
        Item::Offset(_) => "an offset from UTC",
        Item::Fraction(_) => "a fraction of a second",
    };
    noun.to_owned()
}

#[derive(Default)]
struct Reader<'t> {
    rest: &'t str,
    year: i64,
    month: Option<i64>,
    day: Option<i64>,
    day_of_year: Option<i64>,
    hour: i64,
    is_afternoon: Option<bool>,
    minute: i64,
    second: i64,
    nanosecond: i64,
    offset: i64,
    /// Whether UTC is named, which outweighs an offset.
    is_utc: bool,
}

impl<'t> Reader<'t> {
    fn read(&mut self, item: Item) -> Option<()> {
        match item {
            Item::Literal(' ') if self.rest.is_empty() => {}
            Item::Literal(' ') => self.rest = self.rest.strip_prefix(' ')?.trim_start_matches(' '),
            Item::Literal(character) => self.rest = self.rest.strip_prefix(character)?,
            Item::Year => self.year = self.number(4, 4)?,
            Item::YearOfCentury => {
                let year = self.number(2, 2)?;
                self.year = year + if year >= 69 { 1900 } else { 2000 };
            }
            Item::Number(unit, padding) => self.unit(unit, padding)?,
            Item::MonthName(length) => self.month = Some(self.name(&MONTHS, length)? as i64 + 1),
            Item::WeekdayName(length) => _ = self.name(&WEEKDAYS, length)?,
            Item::HalfOfDay(words) => {
                self.is_afternoon = Some(words.iter().position(|word| self.eat(word))? == 1)
            }
            Item::ZoneName if self.eat("UTC") => self.is_utc = true,
            Item::ZoneName => self.rest = &self.rest[zone_name_length(self.rest)?..],
            Item::Offset(Offset { has_z: true, .. }) if self.eat("Z") => self.is_utc = true,
            Item::Offset(form) => self.offset = self.offset(form)?,
            Item::Fraction(Fraction { is_fixed: true, digits, .. }) => {
                self.rest = self.rest.strip_prefix(['.', ','])?;
                self.nanosecond = nanoseconds(self.digits(digits, digits)?);
            }
            Item::Fraction(_) => self.any_fraction(),
        }
        Some(())
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).inspect(|rest| self.rest = rest).is_some()
    }

    fn digits(&mut self, least: usize, most: usize) -> Option<&'t str> {
        let (digits, rest) = self.rest.split_at(leading_digits(self.rest).len().min(most));
        self.rest = rest;
        (digits.len() >= least).then_some(digits)
    }

    fn number(&mut self, least: usize, most: usize) -> Option<i64> {
        self.digits(least, most)?.parse().ok()
    }

    fn unit(&mut self, unit: Unit, padding: Padding) -> Option<()> {
        let width = unit.width();
        if padding == Padding::Spaces {
            for _ in 1..width {
                self.eat(" ");
            }
        }
        // `15` writes two digits, but also reads one.
        let is_fixed = padding == Padding::Zeros && unit != Unit::Hour;
        let value = self.number(if is_fixed { width } else { 1 }, width)?;
        match (unit, value) {
            (Unit::Month, 1..=12) => self.month = Some(value),
            (Unit::Day, _) => self.day = Some(value),
            (Unit::DayOfYear, _) => self.day_of_year = Some(value),
            (Unit::Hour, ..24) | (Unit::HourOfHalf, ..=12) => self.hour = value,
            (Unit::Minute, ..60) => self.minute = value,
            (Unit::Second, ..60) => self.second = value,
            _ => return None,
        }
        Some(())
    }

    /// In any case of letters.
    fn name(&mut self, names: &[&str], length: Length) -> Option<usize> {
        let is_next = |name: &str| {
            self.rest.get(..name.len()).is_some_and(|it| it.eq_ignore_ascii_case(name))
        };
        let index = names.iter().position(|name| is_next(length.of(name)))?;
        self.rest = &self.rest[length.of(names[index]).len()..];
        Some(index)
    }

    fn offset(&mut self, form: Offset) -> Option<i64> {
        let sign = if self.rest.starts_with('-') { -1 } else { 1 };
        self.rest = self.rest.strip_prefix(['+', '-'])?;
        let mut seconds = 3_600 * self.number(2, 2).filter(|&hours| hours <= 24)?;
        for unit in &[60, 1][..form.parts - 1] {
            self.rest = self.rest.strip_prefix(form.separator)?;
            seconds += unit * self.number(2, 2).filter(|&count| count <= 60)?;
        }
        Some(sign * seconds)
    }

    /// Of any length, or none.
    fn any_fraction(&mut self) {
        let digits = self.rest.strip_prefix(['.', ',']).map_or("", leading_digits);
        if !digits.is_empty() {
            self.nanosecond = nanoseconds(digits);
            self.rest = &self.rest[1 + digits.len()..];
        }
    }

    fn date(&self) -> Option<Date> {
        let year = self.year as i16;
        let Some(day_of_year) = self.day_of_year else {
            return Date::new(year, self.month.unwrap_or(1) as i8, self.day.unwrap_or(1) as i8)
                .ok();
        };
        let date =
            Date::new(year, 1, 1).ok()?.with().day_of_year(day_of_year as i16).build().ok()?;
        let agrees = |written: Option<i64>, own: i8| written.is_none_or(|it| it == i64::from(own));
        (agrees(self.month, date.month()) && agrees(self.day, date.day())).then_some(date)
    }

    fn moment(&self) -> Option<Moment> {
        let hour = match (self.is_afternoon, self.hour) {
            (Some(true), ..12) => self.hour + 12,
            (Some(false), 12) => 0,
            _ => self.hour,
        };
        let offset = if self.is_utc { 0 } else { self.offset };
        let local = moment::midnight(self.date()?) + hour * 3_600 + self.minute * 60 + self.second;
        Some(Moment { seconds: local - offset, nanosecond: self.nanosecond, offset })
    }
}

pub(super) fn leading_digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_digit).count()]
}

/// Of the digits after a point.
fn nanoseconds(digits: &str) -> i64 {
    let nine = digits.bytes().chain(std::iter::repeat(b'0')).take(9);
    nine.fold(0, |total, digit| total * 10 + i64::from(digit - b'0'))
}

/// Go takes anything that looks like the name of a zone, and gives it no offset.
fn zone_name_length(text: &str) -> Option<usize> {
    let signed_hours = |text: &str| {
        let digits = leading_digits(text.strip_prefix(['+', '-'])?);
        digits.parse::<u8>().is_ok_and(|hours| hours < 24).then_some(1 + digits.len())
    };
    if let Some(rest) = text.strip_prefix("GMT") {
        return Some(3 + signed_hours(rest).unwrap_or(0));
    }
    if text.starts_with("ChST") || text.starts_with("MeST") {
        return Some(4);
    }
    let capitals = &text[..text.bytes().take_while(u8::is_ascii_uppercase).count()];
    match capitals.len() {
        0 if text.len() >= 3 => signed_hours(text),
        3 => Some(3),
        4 | 5 if capitals.ends_with('T') || capitals == "WITA" => Some(capitals.len()),
        _ => None,
    }
}
