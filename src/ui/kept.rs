//! What is typed in the tabs. It is no part of the problem, but it outlasts a change of tab and a reload.

use leptos::prelude::*;
use serde_json::{Map, Value};
use std::cell::RefCell;

thread_local! {
    static VALUES: RefCell<Vec<(String, ArcRwSignal<Value>)>> = const { RefCell::new(Vec::new()) };
}

#[derive(Clone, Copy)]
pub struct Kept(pub &'static str);

fn signal(key: &str) -> ArcRwSignal<Value> {
    VALUES.with_borrow_mut(|values| {
        let place = values.iter().position(|value| value.0 == key).unwrap_or_else(|| {
            values.push((key.to_owned(), ArcRwSignal::default()));
            values.len() - 1
        });
        values[place].1.clone()
    })
}

impl Kept {
    pub fn get(self) -> Value {
        signal(self.0).get()
    }

    pub fn text(self) -> String {
        self.get().as_str().unwrap_or_default().to_owned()
    }

    pub fn is_on(self) -> bool {
        self.get() == true
    }

    /// The position of its text among `options`, or the first.
    pub fn among(self, options: &[&str]) -> usize {
        options.iter().position(|option| self.get() == *option).unwrap_or(0)
    }

    pub fn set(self, value: impl Into<Value>) {
        put(self.0, value.into());
    }
}

fn put(key: &str, value: Value) {
    let signal = signal(key);
    if *signal.read_untracked() != value {
        signal.set(value);
        super::address::write_soon();
    }
}

pub fn all() -> Value {
    let mut all = Map::new();
    VALUES.with_borrow(|values| {
        values.iter().for_each(|(key, signal)| _ = all.insert(key.clone(), signal.get_untracked()))
    });
    all.into()
}

pub fn restore(all: &Value) {
    all.as_object().into_iter().flatten().for_each(|(key, value)| signal(key).set(value.clone()));
}
