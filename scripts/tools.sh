#!/usr/bin/env bash
# Runs a command with the tools that it needs, and first installs those that are missing.
#   scripts/tools.sh native|office|node|shell|wasm|trunk|browser COMMAND...
set -euo pipefail
cd "$(dirname "$0")/.."

readonly TARGET=wasm32-unknown-unknown
readonly TRUNK_VERSION=0.21.14
readonly DEBIAN_RUST=(rustc-web cargo-web rust-web-src rust-web-llvm rust-web-clippy lld-22)
# Outside the checkout, so that a new clone does not build the tools again.
readonly CACHE="${CUTPOINT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/cutpoint}"
mkdir -p "$CACHE"
PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { echo "cutpoint: $*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null; }

apt_install() {
  have apt-get || fail "please install $* and run this again"
  say "installing $*"
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" = 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" apt-get install -y -qq "$@" >&2
}

# rustup hangs where it cannot download.
rustup_briefly() {
  have rustup || return 1
  say "trying rustup $*"
  if have timeout; then timeout 60 rustup "$@" >&2; else rustup "$@" >&2; fi
}

need_native() {
  have cc || apt_install build-essential
  have cargo || apt_install rustc-web cargo-web
  cargo clippy --version >/dev/null 2>&1 || rustup_briefly component add clippy || apt_install rust-web-clippy
  cargo fmt --version >/dev/null 2>&1 || rustup_briefly component add rustfmt || apt_install rustfmt-web
}

need_node() {
  have npm || apt_install nodejs npm
  have xz || apt_install xz-utils
  if ! cmp -s package-lock.json node_modules/.installed; then
    say "installing the npm packages"
    npm ci >&2
    cp package-lock.json node_modules/.installed
  fi
  PATH="$PWD/node_modules/.bin:$PATH"
}

have_debian_rust() { dpkg -s "${DEBIAN_RUST[@]}" >/dev/null 2>&1; }

# rustup's wasm target where it can be had; else Debian's Rust, which builds the standard library from source.
need_wasm() {
  export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}/wasm"
  [ -d "$(rustc --print sysroot)/lib/rustlib/$TARGET" ] && return
  if ! have_debian_rust; then
    rustup_briefly target add "$TARGET" && return
    apt_install "${DEBIAN_RUST[@]}"
  fi
  # Only these go ahead of rustup's, so that the rest of PATH keeps its order.
  mkdir -p "$CACHE/debian-rust"
  dpkg -L "${DEBIAN_RUST[@]}" | grep -E '^/usr/bin/(cargo|rustc|rustdoc|cargo-clippy|clippy-driver)$' |
    xargs -I{} ln -sf {} "$CACHE/debian-rust/"
  PATH="$CACHE/debian-rust:$PATH"
  export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort
}

# need_crate COMMAND CRATE VERSION [FLAG...]
need_crate() {
  local command=$1 crate=$2 version=$3
  shift 3
  PATH="$CACHE/$crate-$version/bin:$PATH"
  have "$command" && [[ "$("$command" --version)" == *" $version"* ]] && return
  say "building $crate $version, once; it takes a few minutes"
  cargo install "$crate" --version "$version" --bin "$command" --debug --root "$CACHE/$crate-$version" "$@" >&2
  hash -r
}

need_trunk() {
  need_crate trunk trunk "$TRUNK_VERSION" --locked
  need_crate wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/[^0-9.]//gp;}' Cargo.lock)"
  need_wasm
  # Trunk runs offline so that it uses the wasm-bindgen above, and it hands that flag on to cargo.
  cargo fetch --quiet --locked
  cargo fetch --quiet --locked --target "$TARGET"
}

need_browser() {
  local name
  for name in "${CHROMIUM:-}" chromium chromium-browser google-chrome; do
    if CHROMIUM=$(command -v "$name"); then
      export CHROMIUM
      return
    fi
  done
  apt_install chromium
  CHROMIUM=$(command -v chromium)
  export CHROMIUM
}

# The tests open the page's Word files, read what Calc saves, and check the quiz with xmllint.
need_office() {
  local parts=(libreoffice-calc libreoffice-writer libreoffice-math libxml2-utils)
  if have dpkg; then dpkg -s "${parts[@]}" >/dev/null 2>&1; else have soffice; fi || apt_install "${parts[@]}"
}

case "$1" in
  native) need_native ;;
  office) need_native; need_office ;;
  node) need_node ;;
  shell) have shellcheck || apt_install shellcheck ;;
  wasm) need_native; need_wasm ;;
  trunk) need_native; need_trunk ;;
  browser) need_node; need_browser; need_office ;;
  *) fail "unknown set of tools: $1" ;;
esac
shift
exec "$@"
