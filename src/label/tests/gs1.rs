//! GS1's identifiers. Figures and examples are from its General Specifications and syntax dictionary.

use crate::label::gs1::{check, check_digit, doubt, lookup};

#[test]
fn only_identifiers_of_a_predefined_length_need_no_separator() {
    for (ai, separator) in
        [("00", false), ("17", false), ("3103", false), ("414", false), ("10", true), ("402", true), ("7003", true)]
    {
        assert_eq!(lookup(ai).unwrap().separator, separator, "{ai}");
    }
    assert_eq!(lookup("3103").unwrap().title, "Net weight in kg, 3 decimals");
    assert_eq!(lookup("7003").unwrap().format.date_pattern().unwrap(), "YYMMDDhhmm");
    assert!(["", "1", "3106", "010", "é"].iter().all(|ai| lookup(ai).is_none()));
}

#[test]
fn sound_values_pass() {
    assert_eq!(check_digit("37610425002123456"), '9');
    for (ai, value) in [
        ("01", "09521234543213"),
        ("10", "ABCDEFGHIJ0123456789"),
        ("15", "280200"),
        ("17", "280229"),
        ("7003", "2802292359"),
        ("7007", "270101270131"),
        ("8007", "GB82WEST12345698765432"),
        ("8008", "27031523"),
        ("8013", "1987654Ad4X4bL5ttr2310c2K"),
    ] {
        assert_eq!(check(ai, value), Ok(()));
    }
}

#[test]
fn a_wrong_value_is_explained_and_the_right_one_given() {
    for (ai, value, words) in [
        ("01", "09521234543214", "should be 3, not 4. Write 09521234543213."),
        ("01", "9521234543213", "With zeros in front it is 09521234543213."),
        ("00", "37610425002123456", "With a check digit it is 376104250021234569."),
        ("17", "270431", "no 31 April 2027: that month has 30 days. Write 270430."),
        ("17", "270229", "Write 270228."),
        ("17", "271301", "no month 13"),
        ("7006", "280200", "a real day"),
        ("7003", "2704311200", "Write 2704301200."),
        ("7003", "2704302400", "not a time"),
        ("7007", "2701012701", "stops in the middle"),
        ("10", "ABCDEFGHIJ0123456789X", "1 to 20 characters"),
        ("10", "", "it is empty"),
        ("10", "A 1", "cannot hold a space"),
        ("10", "é", "U+00E9"),
        ("3103", "12.500", "digits only"),
        ("8006", "095212345432130302", "not a piece"),
        ("8007", "GB83WEST12345698765432", "check digits"),
        ("8013", "1987654Ad4X4bL5ttr2310c2L", "should be 2K"),
        ("19", "1", "no identifier (19)"),
    ] {
        let why = check(ai, value).unwrap_err();
        assert!(why.contains(words), "{why}");
    }
}

/// Germany is 276 and DE in ISO 3166, and the euro is 978 in ISO 4217.
#[test]
fn a_doubtful_value_passes_with_a_warning() {
    for (ai, sound, doubtful, words) in [
        ("17", "280229", "280200", "not allowed on drugs"),
        ("422", "276", "277", "ISO 3166"),
        ("423", "276250", "276999", "999 is not in the list"),
        ("7030", "999X", "998X", "ISO 3166"),
        ("4307", "DE", "UK", "ISO 3166"),
        ("3912", "978100", "276100", "ISO 4217"),
        ("7041", "BX", "BOX", "package types"),
        ("7241", "01", "50", "data carrier"),
        ("7040", "1AB_", "1AB=", "cannot be ="),
        ("7258", "1/2", "012", "like 1/2"),
        ("8011", "10", "0", "Begin at 1"),
        ("8030", "AB=", "A=B", "only at its end"),
        ("8110", "0952123654321250110000", "0952123654321250117000", "the first purchase"),
        ("8110", "095212365432125011000032801014270101", "095212365432125011000032701014280101", "the start date"),
        ("8112", "009521236543210111111", "00952123654321011111", "the serial number"),
    ] {
        assert_eq!((check(ai, sound), doubt(ai, sound), check(ai, doubtful)), (Ok(()), None, Ok(())), "{ai}");
        assert!(doubt(ai, doubtful).unwrap().contains(words), "{ai}");
    }
    assert_eq!(doubt("15", "280200"), None);
}

#[test]
fn no_value_panics_under_any_identifier() {
    for identifier in crate::label::gs1::identifiers() {
        for c in ["0", "9", "A", "%", "/", "é"] {
            let longest = *identifier.format.lengths().end();
            for length in 0..=longest {
                doubt(&identifier.code, &c.repeat(length));
            }
            let sound = (0..=longest + 1).filter(|length| check(&identifier.code, &c.repeat(*length)).is_ok());
            assert!(sound.into_iter().all(|length| identifier.format.lengths().contains(&length)), "{identifier:?}");
        }
    }
}
