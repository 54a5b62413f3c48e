//! What a person must see before approving a product: its change, and how its values suit its labels.

use std::collections::{BTreeMap, HashMap, HashSet};

use jiff::civil::DateTime;

use super::changes::{self, ProductChange};
use super::keys::Stage;
use super::labels::{Design, LabelSet};
use super::read::{self, ProductRecord, ProductState};
use super::spec::{ProductId, ProductSpec};
use super::write;
use crate::analysis::table::problems;
use crate::label::batch::Batch;
use crate::label::id::LabelId;
use crate::label::problem::{Problems, Severity};
use crate::message::{Message, messages};
use crate::plant::database::Connection;
use crate::plant::error::PlantError;
use crate::raster::font_registry::FontRegistry;
use crate::store::settings::SavedPrinter;

messages! {
    enum ProductFinding {
        OnLabel { label: String, problem: Message } = "On the label {QUOTE($label)}: {$problem}",
        NoLabel = "It has no label, so it cannot be printed yet.",
        LabelGone { position: String } = "Its label for {QUOTE($position)} is not in the library. Choose another.",
        LabelNotApproved { label: String } = "Its label {QUOTE($label)} is not approved yet.",
        OwnTable { label: String } = "Its label {QUOTE($label)} takes its products from a table of its own. Remove \
            the table from that label, or choose another.",
        DefaultLife { label: String, prompt: String, default: String } = "It has no value for {QUOTE($prompt)}, so \
            the date on {QUOTE($label)} counts with the default, {$default}.",
        TypedLife { label: String, prompt: String } = "It has no value for {QUOTE($prompt)}, so the shelf life on \
            {QUOTE($label)} has to be typed at each download.",
        FirstGtin { label: String, gtin: String } = "It has several GTINs, and {QUOTE($label)} prints the first, {$gtin}.",
        UnknownLine { line: String } = "No saved printer stands at its line {QUOTE($line)}. Check the spelling.",
    }
}

pub struct ProductReview {
    pub product: ProductRecord,
    /// What differs from the revision in use. It is `None` where none is in use.
    pub changes: Option<Vec<ProductChange>>,
    pub jumps: Vec<Message>,
    pub warnings: Vec<Message>,
    /// With any of these it cannot be approved.
    pub errors: Vec<Message>,
}

/// What the products are checked with.
pub struct Reviewer<'a> {
    pub now: DateTime,
    pub fonts: &'a FontRegistry,
    pub printers: &'a [SavedPrinter],
}

/// Many products have the same values for a label, which is then laid out once.
type Layouts = HashMap<(LabelId, BTreeMap<String, String>), Problems>;

impl Reviewer<'_> {
    /// Leaves out the products whose newest revision is approved already.
    pub fn review(
        &self,
        database: &Connection,
        ids: &[ProductId],
    ) -> Result<(Vec<ProductReview>, LabelSet), PlantError> {
        let (mut labels, mut layouts, mut reviews) = (LabelSet::load(database)?, Layouts::new(), Vec::new());
        for product in read::load(database, ids)?.into_iter().filter(|it| it.state != ProductState::Approved) {
            labels.load_designs(database, &product.spec)?;
            let mut jumps = Vec::new();
            if let Some(before) = read::before(database, &product)? {
                labels.load_designs(database, &before)?;
                jumps = changes::jumps(&before, &product.spec, &labels);
            }
            let changes = product.in_use.as_ref().map(|(_, old)| changes::between(old, &product.spec, &labels));
            let found = self.check(&product.spec, &labels, &mut layouts);
            let of = |severity| found.iter().filter(|it| it.severity == severity).map(|it| it.text.clone()).collect();
            let (warnings, errors) = (of(Severity::Warning), of(Severity::Error));
            reviews.push(ProductReview { product, changes, jumps, warnings, errors });
        }
        let sound = reviews.iter().filter(|review| review.errors.is_empty());
        let wanted: Vec<_> = sound.map(|review| (review.product.id, &review.product.spec)).collect();
        let mut clashes = write::clashes(database, Stage::Approved, &wanted)?;
        for review in &mut reviews {
            review.errors.extend(clashes.remove(&review.product.id));
        }
        Ok((reviews, labels))
    }

    fn check(&self, spec: &ProductSpec, labels: &LabelSet, layouts: &mut Layouts) -> Problems {
        let mut found = Problems::default();
        if spec.labels.is_empty() {
            found.warning(None, ProductFinding::NoLabel);
        }
        let mut seen = HashSet::new();
        for (position, id) in spec.labels.iter().filter(|(_, id)| seen.insert(**id)) {
            match labels.design(*id) {
                Some(design) => self.check_on(spec, *id, design, layouts, &mut found),
                None => _ = found.error(None, ProductFinding::LabelGone { position: position.clone() }),
            }
        }
        let lines = || self.printers.iter().map(|printer| printer.line.to_lowercase()).filter(|line| !line.is_empty());
        for line in &spec.lines {
            if lines().next().is_some() && !lines().any(|known| known == line.to_lowercase()) {
                found.warning(None, ProductFinding::UnknownLine { line: line.clone() });
            }
        }
        found
    }

    fn check_on(&self, spec: &ProductSpec, id: LabelId, design: &Design, layouts: &mut Layouts, found: &mut Problems) {
        let (label, name) = (&design.label, || design.label.name.clone());
        if label.products.is_some() {
            found.error(None, ProductFinding::OwnTable { label: name() });
            return;
        }
        if !design.is_approved {
            found.warning(None, ProductFinding::LabelNotApproved { label: name() });
        }
        let row = spec.row_for(label);
        for prompt in label.asked().into_iter().filter(|it| !row.contains_key(*it)) {
            if label.reckons_with(prompt) && !label.is_date_prompt(prompt) {
                let default = label.prompts.get(prompt).map(|prompt| prompt.default.clone()).unwrap_or_default();
                let (label, prompt) = (name(), prompt.to_owned());
                match default.is_empty() {
                    true => found.warning(None, ProductFinding::TypedLife { label, prompt }),
                    false => found.warning(None, ProductFinding::DefaultLife { label, prompt, default }),
                };
            }
        }
        if let [gtin, _, ..] = &spec.gtins[..]
            && design.prompt_for("gtin").is_some_and(|prompt| row.get(prompt) == Some(gtin))
        {
            found.warning(None, ProductFinding::FirstGtin { label: name(), gtin: gtin.clone() });
        }
        let mut lay_out = |answers: BTreeMap<String, String>| {
            let batch = Batch { answers: answers.clone(), ..Batch::starting(self.now) };
            layouts.entry((id, answers)).or_insert_with(|| problems(label, &label.profile, &batch, self.fonts)).clone()
        };
        // What is wrong with the label whatever its values are is for the label's own review.
        let own = lay_out(BTreeMap::new());
        for problem in lay_out(row).iter().filter(|problem| own.iter().all(|known| known.text != problem.text)) {
            let text = ProductFinding::OnLabel { label: name(), problem: problem.text.clone() };
            found.warning(None, text).severity = problem.severity;
        }
    }
}
