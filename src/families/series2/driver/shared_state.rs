//! Changes the settings and counts that all labels share, and puts them back if the old label goes on printing.

use super::counters::BOXES_MEANWHILE;
use crate::families::series2::compile::counts::AssignedCount;
use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::counts::Count;
use crate::families::series2::protocol::message::SharedSetting;
use crate::families::series2::protocol::wire::command;
use crate::families::series2::quirks::ROLLS_FORWARD;
use crate::label::units::TimeOfDay;
use crate::link::fault::Fault;
use crate::message::{Message, messages};
use crate::printer::effect::Effect;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum Series2SharedResult {
        Differs { setting: Message } = "The printer's {$setting} reads back differently.",
        RollsOverOtherWay { wanted: Message } =
            "With the date changing at {$wanted}, the controller would print another day than the preview. Use a \
            batch date.",
        DateJumped = "The controller's date moved by a day when its rollover time changed. Check its clock.",
        MayHaveChanged { setting: Message } = "The printer's {$setting} may have changed.",
        PutBack { setting: Message } = "The printer's {$setting} was changed for a moment, and is as it was again.",
        NotPutBack { setting: Message, fault: Fault } = "The printer's {$setting} could not be put back. {$fault}",
    }

    enum Series2PutBackCommand {
        Count { count: Message } = "put back the {$count}",
    }
}

/// Holds a value as it was before it was changed.
enum Earlier {
    Setting(SharedSetting),
    /// It holds the arguments that set the count.
    Count(Count, String),
}

/// Lists the changes so far.
#[derive(Default)]
pub struct SharedChanges(Vec<Earlier>);

impl SharedChanges {
    pub fn set(
        &mut self,
        client: &mut Client,
        transaction: &mut Transaction,
        held: SharedSetting,
        wanted: &SharedSetting,
    ) -> Result<(), Aborted> {
        let clock = if matches!(wanted, SharedSetting::Rollover(_)) { Some(client.clock()?) } else { None };
        self.0.push(Earlier::Setting(held));
        transaction.risk(Series2SharedResult::MayHaveChanged { setting: wanted.title() });
        client.set(&wanted.set())?;
        let read = client.shared(wanted)?;
        let [sent_value, read_value] = [wanted, &read].map(|setting| setting.reliance().value);
        if sent_value.replace(' ', "") != read_value.replace(' ', "") {
            return Err(Aborted::because(Series2SharedResult::Differs { setting: wanted.title() }));
        }
        if sent_value != read_value {
            transaction.confirm(Effect::reading_back_differently(wanted.value(), read.value()))?;
        }
        // `GDAT` tells the date that would print, so rolling over the other way shows as a jump of the clock.
        if let (Some(before), SharedSetting::Rollover(time)) = (clock, wanted) {
            let has_jumped = client.clock()?.duration_since(before).as_hours() != 0;
            if *time != TimeOfDay::MIDNIGHT && time.hour() < 12 {
                ROLLS_FORWARD.observed(client.wire, has_jumped);
            }
            // At midnight there is only one way, so a jump comes from the time that was set before.
            if has_jumped && *time != TimeOfDay::MIDNIGHT {
                return Err(Aborted::because(Series2SharedResult::RollsOverOtherWay { wanted: wanted.value() }));
            }
            if has_jumped {
                transaction.bad_news(Series2SharedResult::DateJumped);
            }
        }
        Ok(())
    }

    pub fn restart(
        &mut self,
        client: &mut Client,
        transaction: &mut Transaction,
        assigned: &AssignedCount,
    ) -> Result<(), Aborted> {
        let count = assigned.count;
        self.0.push(Earlier::Count(count, client.count_as_told(count)?.1));
        transaction.risk(Series2SharedResult::MayHaveChanged { setting: count.title() });
        client.set(&assigned.restart())?;
        if assigned.boxes_since_start(client.count_state(count)?).is_none_or(|boxes| boxes > BOXES_MEANWHILE) {
            return Err(Aborted::because(Series2SharedResult::Differs { setting: count.title() }));
        }
        Ok(())
    }

    /// Returns whether all is as it was. If the controller `is_printing`, a box may have got the other values.
    pub fn put_back(self, client: &mut Client, transaction: &mut Transaction, is_printing: bool) -> bool {
        let mut is_all_back = true;
        for earlier in self.0.into_iter().rev() {
            if client.is_out_of_step {
                return false;
            }
            let setting = match &earlier {
                Earlier::Setting(held) => held.title(),
                Earlier::Count(count, _) => count.title(),
            };
            match restore(client, &earlier) {
                Ok(was_changed) => {
                    transaction.undone(Series2SharedResult::MayHaveChanged { setting: setting.clone() });
                    if was_changed && is_printing {
                        transaction.risk(Series2SharedResult::PutBack { setting });
                    }
                }
                Err(fault) => {
                    is_all_back = false;
                    transaction.note(Series2SharedResult::NotPutBack { setting, fault });
                }
            }
        }
        is_all_back
    }
}

/// Returns whether the value had changed.
fn restore(client: &mut Client, earlier: &Earlier) -> Result<bool, Fault> {
    match earlier {
        Earlier::Setting(held) => {
            if client.shared(held)? == *held {
                return Ok(false);
            }
            client.set(&held.set())?;
            if client.shared(held)? != *held {
                return Err(client.wire.garbled());
            }
        }
        Earlier::Count(count, arguments) => {
            if client.count_as_told(*count)?.1 == *arguments {
                return Ok(false);
            }
            let meaning = Series2PutBackCommand::Count { count: count.title() };
            client.set(&command(meaning, format!("S{},{arguments}", count.letters())))?;
        }
    }
    Ok(true)
}
