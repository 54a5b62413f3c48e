//! Tests how the typed profile is read from the common one, and written back.

use super::super::profile::{self, HeadHeight, HeadSource, LONGEST_BOX_MM, PrintMode, Series2Profile};
use super::super::protocol::heads;
use super::super::protocol::message::Mode;
use super::{case, with_option};
use crate::families::tests::import::captured;
use crate::label::units::Mils;
use crate::printer::heads::{CaseCoder, OWN_HEADS};

#[test]
fn what_is_written_reads_back() {
    let mut common = with_option(with_option(case(&[]), "head-height", "2"), "leave-errors", "on").profile;
    let listed = heads::of_format("2x9").unwrap();
    profile::set_heads(&mut common, listed.clone());
    profile::set_font_numbers(&mut common, [("9SFD60N".to_owned(), 20)].into());
    profile::set_hmi(&mut common, 7);
    profile::set_print_mode(&mut common, PrintMode::Web);
    profile::set_web_gap(&mut common, Mils(10_000));
    let read = Series2Profile::read(&common);
    assert_eq!((&read.heads, read.lists_heads(), read.font_numbers["9SFD60N"]), (&listed, true, 20));
    assert_eq!((read.hmi, read.mode()), (7, Mode::Web(Mils(10_000))));
    assert_eq!((read.head_height, read.leaves_errors), (HeadHeight::TwoInches, true));
}

#[test]
fn every_box_length_survives_the_change_of_units() {
    let mut common = case(&[]).profile;
    for millimetres in 25..=LONGEST_BOX_MM {
        let length = profile::from_millimetres(millimetres);
        profile::set_box_length(&mut common, length);
        assert_eq!(Series2Profile::read(&common).box_length, length);
    }
}

#[test]
fn the_default_heads_stand_in_for_a_format_that_gives_none() {
    let mut common = case(&[]).profile;
    for (format, source) in [(OWN_HEADS, HeadSource::Format), ("33x9", HeadSource::UnknownFormat("33x9".to_owned()))] {
        common.format = format.to_owned();
        let read = Series2Profile::read(&common);
        assert_eq!((read.heads, read.head_source), (heads::usual(), source));
    }
}

#[test]
fn a_capture_gives_its_font_numbers_and_settings_to_the_profile() {
    let typed = "FDIR,20:9SFD60N\rSHMI,99\rLOPN,A\rLFLD,20,0,1,1,\"A\"\rLCLS,NORMAL\rPRT1,A\r";
    let imported = captured("series2", typed.as_bytes());
    let common = imported.label.profile;
    assert!(imported.gaps.is_empty(), "{:?}", imported.gaps);
    assert_eq!(CaseCoder::of(&common).font_numbers, [("9SFD60N".to_owned(), 20)].into());
    // An HMI that is too large is kept, so that the label's check reports it.
    assert_eq!((&*common.options["hmi"], &*common.options["print-mode"]), ("99", "once"));
}
