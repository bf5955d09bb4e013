//! Runs a reader that may panic on a damaged file, without the panic's ending the program.

#[cfg(not(target_arch = "wasm32"))]
pub fn run<T>(work: impl FnOnce() -> T + std::panic::UnwindSafe) -> Option<T> {
    std::panic::catch_unwind(work).ok()
}

#[cfg(target_arch = "wasm32")]
thread_local! {
    static READING: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// Whether a panic now would be contained.
#[cfg(target_arch = "wasm32")]
pub fn is_reading() -> bool {
    READING.get()
}

/// In wasm a panic is a trap, which JavaScript can catch. `work` owns all that it touches, so only its memory is lost.
#[cfg(target_arch = "wasm32")]
pub fn run<T: 'static>(work: impl FnOnce() -> T + 'static) -> Option<T> {
    use wasm_bindgen::prelude::*;

    let result = std::rc::Rc::new(std::cell::Cell::new(None));
    let slot = result.clone();
    let call: js_sys::Function = Closure::once_into_js(move || slot.set(Some(work()))).unchecked_into();
    READING.set(true);
    _ = call.call0(&JsValue::NULL);
    READING.set(false);
    result.take()
}
