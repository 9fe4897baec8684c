//! Points in time, and what a calendar and a clock show for them.

use jiff::SignedDuration;
use jiff::civil::{Date, date};

pub(super) const NANOSECONDS_A_SECOND: i64 = 1_000_000_000;
const SECONDS_A_DAY: i64 = 86_400;
const EPOCH: Date = date(1970, 1, 1);

/// The calendar repeats after so many years and days, weekdays included.
const CYCLE_YEARS: i64 = 400;
const CYCLE_DAYS: i64 = 146_097;

#[derive(Clone, Copy)]
pub(super) struct Moment {
    /// Since 1970 began in UTC.
    pub(super) seconds: i64,
    pub(super) nanosecond: i64,
    /// How many seconds its clock is ahead of UTC.
    pub(super) offset: i64,
}

pub(super) struct Civil {
    pub(super) year: i64,
    pub(super) month: i64,
    pub(super) day: i64,
    pub(super) day_of_year: i64,
    /// Sunday is 0.
    pub(super) weekday: usize,
    pub(super) hour: i64,
    pub(super) minute: i64,
    pub(super) second: i64,
}

impl Moment {
    pub(super) fn civil(self) -> Civil {
        let seconds = self.seconds + self.offset;
        let days = seconds.div_euclid(SECONDS_A_DAY);
        let clock = seconds.rem_euclid(SECONDS_A_DAY);
        // `jiff` ends at the year 9999, so it is asked only about the first cycle.
        let date = EPOCH
            .saturating_add(SignedDuration::from_secs(days.rem_euclid(CYCLE_DAYS) * SECONDS_A_DAY));
        Civil {
            year: i64::from(date.year()) + days.div_euclid(CYCLE_DAYS) * CYCLE_YEARS,
            month: date.month().into(),
            day: date.day().into(),
            day_of_year: date.day_of_year().into(),
            weekday: date.weekday().to_sunday_zero_offset() as usize,
            hour: clock / 3_600,
            minute: clock / 60 % 60,
            second: clock % 60,
        }
    }
}

/// The seconds from 1970 to the start of `date`.
pub(super) fn midnight(date: Date) -> i64 {
    date.duration_since(EPOCH).as_secs()
}
