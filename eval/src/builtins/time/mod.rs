//! `time`. A time is a string in RFC 3339, and nothing here reads a clock or knows a zone by name.

mod duration;
mod format;
mod layout;
mod moment;
mod parse;

use self::moment::{Moment, NANOSECONDS_A_SECOND};
use super::data::Data;
use super::signature::{Builtin, Call, INT, Outcome, Returned, STRING, function, predicate};

pub(super) const SOURCE: &str = r#"
Nanosecond: 1
Microsecond: 1000
Millisecond: 1000000
Second: 1000000000
Minute: 60000000000
Hour: 3600000000000

ANSIC: "Mon Jan _2 15:04:05 2006"
UnixDate: "Mon Jan _2 15:04:05 MST 2006"
RubyDate: "Mon Jan 02 15:04:05 -0700 2006"
RFC822: "02 Jan 06 15:04 MST"
RFC822Z: "02 Jan 06 15:04 -0700"
RFC850: "Monday, 02-Jan-06 15:04:05 MST"
RFC1123: "Mon, 02 Jan 2006 15:04:05 MST"
RFC1123Z: "Mon, 02 Jan 2006 15:04:05 -0700"
RFC3339: "2006-01-02T15:04:05Z07:00"
RFC3339Nano: "2006-01-02T15:04:05.999999999Z07:00"
RFC3339Date: "2006-01-02"
Kitchen: "3:04PM"
Kitchen24: "15:04"

January: 1, February: 2, March: 3, April: 4, May: 5, June: 6
July: 7, August: 8, September: 9, October: 10, November: 11, December: 12

Sunday: 0, Monday: 1, Tuesday: 2, Wednesday: 3, Thursday: 4, Friday: 5, Saturday: 6
"#;

const RFC_3339: &str = "2006-01-02T15:04:05.999999999Z07:00";

pub(super) const FUNCTIONS: &[Builtin] = &[
    predicate("time.Time", &[STRING], |call| time(call, 0).and_then(|_| call.give_bool(true))),
    predicate("time.Format", &[STRING, STRING], |call| {
        time_in_layout(call, 0, call.string(1)?).and_then(|_| call.give_bool(true))
    }),
    function("time.Parse", &[STRING, STRING], |call| {
        let moment = time_in_layout(call, 1, call.string(0)?)?;
        call.give(format::format(RFC_3339, Moment { offset: 0, ..moment }))
    }),
    function("time.FormatString", &[STRING, STRING], |call| {
        call.give(format::format(call.string(0)?, time(call, 1)?))
    }),
    function("time.Unix", &[INT, INT], |call| {
        let nanoseconds = call.int(1)?;
        let seconds = call.int(0)?.checked_add(nanoseconds.div_euclid(NANOSECONDS_A_SECOND));
        let seconds = call.require(0, seconds, "is too far from 1970")?;
        let nanosecond = nanoseconds.rem_euclid(NANOSECONDS_A_SECOND);
        call.give(format::format(RFC_3339, Moment { seconds, nanosecond, offset: 0 }))
    }),
    function("time.ToUnix", &[STRING], |call| call.give_int(time(call, 0)?.seconds)),
    function("time.ToUnixNano", &[STRING], |call| {
        let Moment { seconds, nanosecond, .. } = time(call, 0)?;
        // Go wraps around outside the years from 1678 to 2262.
        call.give_int(seconds.wrapping_mul(NANOSECONDS_A_SECOND).wrapping_add(nanosecond))
    }),
    function("time.Split", &[STRING], split),
    predicate("time.Duration", &[STRING], |call| {
        nanoseconds(call).and_then(|_| call.give_bool(true))
    }),
    function("time.ParseDuration", &[STRING], |call| call.give_int(nanoseconds(call)?)),
    function("time.FormatDuration", &[INT], |call| call.give(duration::format(call.int(0)?))),
];

fn time<'e>(call: &Call<'_, 'e>, index: usize) -> Outcome<'e, Moment> {
    call.read_as(index, "time in RFC 3339", parse::parse(RFC_3339, call.string(index)?))
}

fn time_in_layout<'e>(call: &Call<'_, 'e>, index: usize, layout: &str) -> Outcome<'e, Moment> {
    call.read_as(index, "time in that layout", parse::parse(layout, call.string(index)?))
}

fn nanoseconds<'e>(call: &Call<'_, 'e>) -> Outcome<'e, i64> {
    call.read_as(0, "duration", duration::parse(call.string(0)?))
}

fn split<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let moment = time(call, 0)?;
    let civil = moment.civil();
    call.give(Data::fields([
        ("year", civil.year.into()),
        ("month", civil.month.into()),
        ("day", civil.day.into()),
        ("hour", civil.hour.into()),
        ("minute", civil.minute.into()),
        ("second", civil.second.into()),
        ("nanosecond", moment.nanosecond.into()),
    ]))
}
