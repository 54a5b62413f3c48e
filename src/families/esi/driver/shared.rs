//! The settings that a download shares with other senders and cannot put back, because the printer does not tell them.

use crate::families::esi::layout::placed::EsiLayout;
use crate::families::esi::protocol::client::Client;
use crate::families::esi::protocol::commands::{ACCEPTED, bcd};
use crate::link::fault::{Fault, unless_refused};
use crate::message::{Message, list_and, messages, text};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::transaction::Memory;

messages! {
    enum EsiSharedSetting {
        Expiry { number: usize } = "the offset of expiry date {$number}",
        Left { settings: Message } = "Other programs that send to this printer may now find these as Dotmark set them: \
            {$settings}. The printer does not tell what they were, so they are not put back.",
        OverridesExpiry { number: usize } = "Another sender has set the offset of expiry date {$number}. It is \
            replaced and cannot be put back, so that sender's next label prints a wrong date unless it sets it again.",
    }
}

/// 5.1.10 tells the first two offsets, from byte 37 on.
const READABLE_OFFSETS: usize = 2;

fn expiry_key(number: usize) -> String {
    format!("expiry-{number}")
}

/// Notes the offset that we have set, so that it is not taken for another sender's.
pub fn remember_offset(memory: &mut Memory, number: usize, [amount, length]: [i32; 2]) {
    memory.insert(expiry_key(number), format!("{amount} {length}"));
}

fn remembered_offset(memory: &Memory, number: usize) -> Option<[i32; 2]> {
    let (amount, length) = memory.get(&expiry_key(number))?.split_once(' ')?;
    Some([amount.parse().ok()?, length.parse().ok()?])
}

/// 5.1.10 tells an offset with no unit, and may mean binary or BCD.
fn may_be(read: [u8; 2], amount: i32) -> bool {
    read == (amount as u16).to_be_bytes() || read == [bcd(amount / 100), bcd(amount)]
}

/// The answer of 5.1.10.
pub struct JobParameters([u8; 91]);

impl JobParameters {
    pub fn read(client: &mut Client) -> Result<Option<Self>, Fault> {
        Ok(unless_refused(client.data(text!("read the expiry offsets"), &[0x0C, 0x00], ACCEPTED))?.map(Self))
    }

    /// Returns the offset of expiry date 1 or 2.
    fn offset(&self, number: usize) -> [u8; 2] {
        [self.0[34 + 2 * number], self.0[35 + 2 * number]]
    }

    /// Returns a serializer's settings, which begin at bytes 4, 41 and 67 and have the form of 5.1.17.
    pub fn serializer(&self, index: usize) -> Option<[u8; 24]> {
        let start = [3, 40, 66].get(index)?;
        self.0[*start..].first_chunk().copied()
    }
}

pub fn reads_offsets(layout: &EsiLayout) -> bool {
    !layout.setup.expiry_amounts().is_empty()
}

/// Lists the label's expiry offsets that another sender has set.
pub fn foreign_offsets(job: &JobParameters, layout: &EsiLayout, memory: &Memory) -> Vec<Effect> {
    let ours = |number: usize| remembered_offset(memory, number);
    let mut effects = Vec::new();
    for (amount, number) in layout.setup.expiry_amounts().into_iter().zip(1..=READABLE_OFFSETS) {
        let read = job.offset(number);
        let is_harmless = [[0, 0], amount].into_iter().chain(ours(number)).flatten().any(|known| may_be(read, known));
        if !is_harmless && read != *b"00" {
            effects.push(Effect::new(EffectKind::OverridesOtherSender, EsiSharedSetting::OverridesExpiry { number }));
        }
    }
    effects
}

/// Names all that the download sets for other senders too.
pub fn left_changed(layout: &EsiLayout, restarts_counters: bool) -> Message {
    let mut settings: Vec<Message> = vec![text!("the choice of status reports").into()];
    if layout.label.streamed.is_empty() {
        settings.push(text!("print-once off").into());
    } else {
        settings.push(text!("print-once on").into());
    }
    settings.push(text!("text as ASCII").into());
    for number in 1..=layout.setup.expiry_amounts().len() {
        settings.push(EsiSharedSetting::Expiry { number }.into());
    }
    if layout.setup.text_size.is_some() {
        settings.push(text!("the size of a barcode's text").into());
    }
    if restarts_counters {
        settings.push(text!("the serializers").into());
    }
    settings.extend(layout.setup.settings.keys().map(|setting| setting.title().into()));
    EsiSharedSetting::Left { settings: list_and(settings) }.into()
}
