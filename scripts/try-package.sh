#!/usr/bin/env bash
# Installs the crate from its package and from a git URL, and solves an example with each binary.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$PWD/target}/elsewhere"

cargo package --quiet --locked --allow-dirty --no-verify
mkdir "$scratch/crate"
tar -xzf "$CARGO_TARGET_DIR"/package/cutpoint-*.crate -C "$scratch/crate" --strip-components 1
cargo install --quiet --debug --locked --root "$scratch/from-package" --path "$scratch/crate"

git -C "$scratch/crate" init --quiet
git -C "$scratch/crate" add --all
git -C "$scratch/crate" -c user.name=test -c user.email=test@example.invalid commit --quiet --message package
cargo install --quiet --debug --locked --root "$scratch/from-git" --git "file://$scratch/crate"

for route in from-package from-git; do
  [[ "$(cd / && "$scratch/$route/bin/cutpoint" rough-turning)" == *'"rpm": 165.64'* ]]
  echo "installed $route: it solves rough-turning"
done
RUSTDOCFLAGS="-D warnings" cargo doc --quiet --locked --no-deps --lib
