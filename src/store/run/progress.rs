//! Works out where a run stands from its events.

use jiff::{SignedDuration, Timestamp};
use uuid::Uuid;

use super::events::{
    Check, CheckKind, CoderId, Dating, Download, Fact, GapCause, Mark, Miss, RunEvent, RunId, Start, When,
};
use super::suspects::{Gap, Hold, Release};
use crate::label::batch::Batch;
use crate::label::date::DateKind;
use crate::printer::outcome::Verdict;

/// A download that goes well at the first try, and within this time, leaves no gap.
const USUAL_DOWNLOAD: SignedDuration = SignedDuration::from_mins(2);

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub id: RunId,
    pub start: Start,
    pub started: When,
    /// The production date and the values that are in force.
    pub dating: Dating,
    pub coders: Vec<CoderState>,
    pub holds: Vec<Hold>,
    gaps: Vec<Gap>,
    pub misses: Vec<Miss>,
    pub ended: Option<When>,
    /// The key and the name of the computer that looks after it, which is the one that last downloaded.
    pub station: String,
    pub computer: String,
    /// The first is the one that started it.
    pub events: Vec<RunEvent>,
}

/// A download that went well.
#[derive(Clone, Debug, PartialEq)]
pub struct Loaded {
    /// The id of its event.
    pub id: Uuid,
    pub at: When,
    pub download: Download,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CoderState {
    pub batch: Batch,
    /// It is `None` while the printer is not known to have that batch.
    pub loaded: Option<Loaded>,
    /// Why the last download did not go well, in English.
    pub failure: Option<String>,
    /// The printer's count of packs when the run began there, and the newest one in the events.
    pub first_packs: Option<u64>,
    pub last_packs: Option<u64>,
    /// The last good check, or else the start.
    pub last_good: Mark,
    pub last_check: Option<Timestamp>,
    /// A check that something other than the interval has made due.
    pub asked: Option<(CheckKind, When)>,
    /// The person whose start-up check awaits a second one.
    pub first_checker: Option<String>,
    /// What was typed for a check, did not match, and has not been corrected yet.
    pub wrong_try: Option<(When, String)>,
    /// The checks that were due up to this instant have been recorded as missed.
    pub(super) missed_until: Option<Timestamp>,
    /// The kind of check that the next good download makes due.
    next_check: CheckKind,
    /// The text of the last good download.
    code: String,
}

impl CoderState {
    fn new(batch: Batch, at: When) -> Self {
        Self {
            batch,
            loaded: None,
            failure: None,
            first_packs: None,
            last_packs: None,
            last_good: Mark { at, ..Mark::default() },
            last_check: None,
            asked: None,
            first_checker: None,
            wrong_try: None,
            missed_until: None,
            next_check: CheckKind::StartUp,
            code: String::new(),
        }
    }

    /// One that is due already keeps its time, so that nothing makes a check less late.
    fn ask(&mut self, kind: CheckKind, at: When) {
        self.asked.get_or_insert((kind, at));
    }

    fn count(&mut self, packs: Option<u64>) {
        self.last_packs = packs.or(self.last_packs);
    }
}

impl Run {
    /// Takes the events of one run, in the order in which they took effect. Returns `None` if none of them starts it.
    pub fn of(mut events: Vec<RunEvent>) -> Option<Self> {
        let first = events.remove(events.iter().position(|event| matches!(event.fact, Fact::Started(_)))?);
        let Fact::Started(start) = &first.fact else { return None };
        let new = |_| CoderState::new(Batch::starting(first.at.wall), first.at);
        let mut run = Self {
            id: first.run.clone(),
            start: (**start).clone(),
            started: first.at,
            dating: start.dating.clone(),
            coders: start.coders.iter().map(new).collect(),
            holds: Vec::new(),
            gaps: Vec::new(),
            misses: Vec::new(),
            ended: None,
            station: first.station.clone(),
            computer: first.computer.clone(),
            events: Vec::new(),
        };
        run.take_batches(&start.dating, first.at);
        run.events.push(first);
        for event in events {
            run.add(event);
        }
        Some(run)
    }

    /// An event that it has already, or that names a printer which it lacks, changes nothing.
    pub fn add(&mut self, event: RunEvent) {
        if self.events.iter().all(|known| known.id != event.id) && self.apply(&event).is_some() {
            self.events.push(event);
        }
    }

    fn apply(&mut self, event: &RunEvent) -> Option<()> {
        let at = event.at;
        match &event.fact {
            Fact::Started(_) => return None,
            Fact::Renewed(dating) => {
                self.gaps.extend(self.old_date_gaps(at.instant));
                self.take_batches(dating, at);
                self.dating = dating.clone();
            }
            Fact::Downloaded { coder, download } => {
                self.take_download(*coder, download, event)?;
                (self.station, self.computer) = (event.station.clone(), event.computer.clone());
            }
            Fact::CheckAsked { kind, .. } => {
                for coder in &mut self.coders {
                    coder.ask(*kind, at);
                }
            }
            Fact::Tried { coder, saw } => self.coders.get_mut(*coder)?.wrong_try = Some((at, saw.clone())),
            Fact::Checked { coder, check } => self.take_check(*coder, check, event)?,
            Fact::Missed(misses) => {
                for miss in misses {
                    let state = self.coders.get_mut(miss.coder)?;
                    // Two computers may have noticed the same one.
                    if state.missed_until < Some(miss.due.instant) || miss.kind == CheckKind::End {
                        state.missed_until = Some(miss.due.instant);
                        self.misses.push(miss.clone());
                    }
                }
            }
            Fact::Held { coder, cause, detail, found } => {
                let state = self.coders.get_mut(*coder)?;
                state.count(found.packs);
                self.holds.push(Hold {
                    id: event.id,
                    coder: *coder,
                    cause: *cause,
                    detail: detail.clone(),
                    who: event.who.clone(),
                    from: state.last_good.clone(),
                    found: found.clone(),
                    to: self.ended.map(|at| Mark { at, packs: state.last_packs, code: String::new() }),
                    release: None,
                });
            }
            Fact::Released { hold, reason, packs } => {
                let hold = self.holds.iter_mut().find(|own| own.id == *hold && own.release.is_none())?;
                hold.release = Some(Release { at, who: event.who.clone(), reason: reason.clone() });
                hold.to.get_or_insert(Mark { at, packs: *packs, code: String::new() });
                let (coder, from) = (hold.coder, Mark { at, packs: *packs, code: String::new() });
                if self.coders[coder].last_good == hold.from && self.ended.is_none() {
                    self.coders[coder].ask(CheckKind::AfterHold, at);
                    self.open(coder, GapCause::Unchecked, from);
                }
            }
            Fact::GapOpened { coder, cause, detail, from } => {
                self.coders.get(*coder)?;
                let to = cause.is_found_afterwards().then(|| Mark { at, ..Mark::default() });
                if self.open_gap(*coder, *cause).is_none() {
                    self.gaps.push(Gap {
                        coder: *coder,
                        cause: *cause,
                        detail: detail.clone(),
                        from: from.clone(),
                        to,
                    });
                }
            }
            Fact::GapClosed { coder, cause, packs } => {
                let state = self.coders.get_mut(*coder)?;
                state.count(*packs);
                if matches!(cause, GapCause::Fault | GapCause::NotPrinting) {
                    state.ask(CheckKind::Restart, at);
                }
                self.close_gaps(*coder, at, *packs, |own| own == *cause);
            }
            Fact::Ended { packs, .. } if self.ended.is_none() => self.end(at, packs),
            Fact::Ended { .. } => return None,
        }
        Some(())
    }

    fn take_batches(&mut self, dating: &Dating, at: When) {
        for (coder, batch) in dating.batches.iter().enumerate().take(self.coders.len()) {
            let Some(batch) = batch else { continue };
            let state = &mut self.coders[coder];
            state.batch = batch.0.clone();
            if state.loaded.take().is_some() {
                state.next_check = CheckKind::NewDate;
            }
            self.open(coder, GapCause::NotReady, Mark { at, ..Mark::default() });
        }
    }

    fn open(&mut self, coder: CoderId, cause: GapCause, from: Mark) {
        if self.open_gap(coder, cause).is_none() {
            self.gaps.push(Gap { coder, cause, detail: String::new(), from, to: None });
        }
    }

    fn take_download(&mut self, coder: CoderId, download: &Download, event: &RunEvent) -> Option<()> {
        let (state, at) = (self.coders.get_mut(coder)?, event.at);
        if !download.verdict.is_success() {
            // After a plain failure the old label still prints, and that may be the right one.
            if download.verdict != Verdict::Failed || state.loaded.is_none() {
                (state.loaded, state.failure) = (None, Some(download.text.clone()));
                self.open(coder, GapCause::NotReady, Mark { at, ..Mark::default() });
            }
            return Some(());
        }
        let has_failed = state.failure.take().is_some();
        if state.next_check == CheckKind::StartUp {
            (state.first_packs, state.last_good.packs) = (download.packs, download.packs);
        }
        state.count(download.packs);
        state.code.clone_from(&download.code);
        state.loaded = Some(Loaded { id: event.id, at, download: download.clone() });
        let kind = std::mem::replace(&mut state.next_check, CheckKind::Restart);
        state.ask(kind, at);

        let is_usual = |gap: &Gap| !has_failed && at.instant.duration_since(gap.from.at.instant) <= USUAL_DOWNLOAD;
        let is_waiting = |gap: &Gap| gap.coder == coder && gap.cause == GapCause::NotReady && gap.to.is_none();
        self.gaps.retain(|gap| !(is_waiting(gap) && is_usual(gap)));
        // What a download does not fix stays open until the printer is next looked at or checked.
        let stays =
            [GapCause::Fault, GapCause::NotPrinting, GapCause::WrongClock, GapCause::Withdrawn, GapCause::Unchecked];
        self.close_gaps(coder, at, download.packs, |cause| !stays.contains(&cause));
        Some(())
    }

    fn take_check(&mut self, coder: CoderId, check: &Check, event: &RunEvent) -> Option<()> {
        let state = self.coders.get_mut(coder)?;
        (state.wrong_try, state.last_check) = (None, Some(event.at.instant));
        state.count(check.packs);
        if check.is_good {
            state.last_good = Mark { at: event.at, packs: check.packs, code: check.saw.clone() };
        }
        let is_start_up = state.asked.is_some_and(|(kind, _)| kind == CheckKind::StartUp);
        if is_start_up && self.start.second_person && (state.first_checker.is_none() || !check.is_good) {
            // A failed check signs nothing, so two good ones are still needed.
            state.first_checker = check.is_good.then(|| event.who.clone());
        } else {
            (state.asked, state.first_checker) = (None, None);
        }
        if check.is_good {
            self.close_gaps(coder, event.at, check.packs, |cause| cause == GapCause::Unchecked);
        }
        Some(())
    }

    fn end(&mut self, at: When, packs: &[Option<u64>]) {
        self.gaps.extend(self.old_date_gaps(at.instant));
        self.ended = Some(at);
        for coder in 0..self.coders.len() {
            let packs = packs.get(coder).copied().flatten();
            self.coders[coder].count(packs);
            self.close_gaps(coder, at, packs, |_| true);
            for hold in self.holds.iter_mut().filter(|hold| hold.coder == coder) {
                hold.to.get_or_insert(Mark { at, packs, code: String::new() });
            }
        }
    }

    fn close_gaps(&mut self, coder: CoderId, at: When, packs: Option<u64>, is_over: impl Fn(GapCause) -> bool) {
        for gap in self.gaps.iter_mut().filter(|gap| gap.coder == coder && is_over(gap.cause)) {
            gap.to.get_or_insert(Mark { at, packs, code: String::new() });
        }
    }

    /// Returns the day change that has made a new date due, if that has come.
    pub fn date_due(&self, now: Timestamp) -> Option<When> {
        self.dating.due.filter(|due| self.ended.is_none() && now >= due.instant)
    }

    pub fn shows_batch_date(&self, coder: CoderId) -> bool {
        self.start.coders[coder].label.shows_day_of(DateKind::Batch)
    }

    fn old_date_gaps(&self, now: Timestamp) -> Vec<Gap> {
        let Some(at) = self.date_due(now) else { return Vec::new() };
        let dated = (0..self.coders.len()).filter(|coder| self.shows_batch_date(*coder));
        let gap = |coder: CoderId| {
            let from = Mark { at, packs: None, code: self.coders[coder].code.clone() };
            Gap { coder, cause: GapCause::OldDate, detail: String::new(), from, to: None }
        };
        dated.filter(|coder| self.open_gap(*coder, GapCause::OldDate).is_none()).map(gap).collect()
    }

    /// Lists the gaps up to `now`, by their beginning.
    pub fn gaps(&self, now: Timestamp) -> Vec<Gap> {
        let mut gaps = [self.gaps.clone(), self.old_date_gaps(now)].concat();
        gaps.sort_by_key(|gap| gap.from.at);
        gaps
    }

    pub fn open_gap(&self, coder: CoderId, cause: GapCause) -> Option<&Gap> {
        self.gaps.iter().find(|gap| gap.coder == coder && gap.cause == cause && gap.to.is_none())
    }

    /// Whether a download to this printer has gone well in this run, so that its counters have begun.
    pub fn has_loaded(&self, coder: CoderId) -> bool {
        self.coders[coder].next_check != CheckKind::StartUp
    }

    pub fn open_holds(&self) -> impl Iterator<Item = &Hold> {
        self.holds.iter().filter(|hold| hold.release.is_none())
    }

    /// Whether a download of the run's label is what this printer needs.
    pub fn needs_download(&self, coder: CoderId) -> bool {
        let causes = [GapCause::NotReady, GapCause::Differs, GapCause::Interrupted, GapCause::WrongClock];
        causes.into_iter().any(|cause| self.open_gap(coder, cause).is_some())
    }

    /// Lists each check with its printer and its event, oldest first.
    pub fn checks(&self) -> impl DoubleEndedIterator<Item = (CoderId, &Check, &RunEvent)> {
        self.events.iter().filter_map(|event| match &event.fact {
            Fact::Checked { coder, check } => Some((*coder, check, event)),
            _ => None,
        })
    }

    /// Lists each production date with the event that brought it, oldest first.
    pub fn datings(&self) -> impl Iterator<Item = (&Dating, &RunEvent)> {
        self.events.iter().filter_map(|event| match &event.fact {
            Fact::Started(start) => Some((&start.dating, event)),
            Fact::Renewed(dating) => Some((dating, event)),
            _ => None,
        })
    }

    /// Returns the packs that a printer has counted in this run. `latest` is a count that is newer than the events.
    /// After a reset of the printer's count, they are not known.
    pub fn packs(&self, coder: CoderId, latest: Option<u64>) -> Option<u64> {
        let state = &self.coders[coder];
        let was_reset = self.gaps.iter().any(|gap| gap.coder == coder && gap.cause == GapCause::Recounted);
        latest.max(state.last_packs)?.checked_sub(state.first_packs?).filter(|_| !was_reset)
    }
}
