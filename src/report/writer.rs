//! A document that is being written: it numbers its headings and its figures.

use super::typeset::Typesetter;
use crate::document::{Block, Math, Prose};
use crate::plot::Scene;
use crate::text::{Message, Voice};

/// A wider line, in letters, would leave a page of A4.
const LINE: usize = 62;

/// Collects the blocks of a document, and numbers its sections and figures.
pub struct Writer {
    pub voice: Voice,
    pub blocks: Vec<Block>,
    /// 0 for a job by itself, and 1 for one of several.
    pub depth: usize,
    numbers: [usize; 2],
    figures: usize,
}

impl Writer {
    pub fn new(voice: Voice) -> Self {
        Self { voice, blocks: Vec::new(), depth: 0, numbers: [0; 2], figures: 0 }
    }

    pub fn typeset(&self) -> Typesetter {
        Typesetter(self.voice)
    }

    pub fn section(&mut self, key: &str) {
        self.numbered(&self.voice.word(key));
    }

    pub fn numbered(&mut self, title: &str) {
        self.numbers[self.depth] += 1;
        self.numbers[self.depth + 1..].fill(0);
        let number: Vec<String> = self.numbers[..=self.depth].iter().map(usize::to_string).collect();
        self.blocks.push(Block::Heading(self.depth + 1, format!("{} {title}", number.join("."))));
    }

    pub fn subheading(&mut self, title: String) {
        self.blocks.push(Block::Heading(self.depth + 2, title));
    }

    pub fn paragraph(&mut self, text: impl Into<Prose>) {
        self.blocks.push(Block::Paragraph(text.into()));
    }

    pub fn say(&mut self, message: &Message) {
        self.paragraph(self.voice.say(message));
    }

    pub fn tell(&mut self, key: &str, parts: &[Prose]) {
        self.paragraph(Prose::fill(self.voice, key, parts));
    }

    pub fn equations(&mut self, lines: Vec<Math>) {
        self.blocks.push(Block::Equations(lines));
    }

    /// A sentence, and the equations that it leads to.
    pub fn step(&mut self, key: &str, parts: &[Prose], lines: Vec<Math>) {
        self.tell(key, parts);
        self.equations(lines);
    }

    /// The heads are keys of words.
    pub fn table(&mut self, heads: &[&str], rows: Vec<Vec<Prose>>) {
        let head = heads.iter().map(|key| Prose::fill(self.voice, key, &[])).collect();
        self.blocks.push(Block::Table([vec![head], rows].concat()));
    }

    pub fn next_figure(&self) -> Prose {
        (self.figures + 1).to_string().into()
    }

    pub fn figure(&mut self, scene: Scene, caption: Prose) {
        let caption = Prose::fill(self.voice, "report.figure", &[self.next_figure(), caption]);
        self.figures += 1;
        self.blocks.push(Block::Figure(scene, caption));
    }
}

/// `name = a = b = …`, without steps that change nothing, and on as many lines as it needs.
pub fn chain(name: Math, steps: impl IntoIterator<Item = Math>) -> Vec<Math> {
    let (mut lines, mut line, mut last) = (Vec::new(), name.clone(), name.clone());
    let mut steps = steps.into_iter().peekable();
    while let Some(step) = steps.next() {
        let is_repeated = |next: &Math| matches!(next, Math::Row(row) if row.len() == 2 && row[0] == step && matches!(row[1], Math::Sign(_)));
        if step == last || steps.peek().is_some_and(is_repeated) {
            continue;
        }
        if line != name && line.width() + step.width() > LINE && steps.peek().is_some() {
            lines.push(std::mem::replace(&mut line, name.clone()));
        }
        (line, last) = (line.equals(step.clone()), step);
    }
    lines.push(line);
    lines
}
