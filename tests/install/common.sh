#!/usr/bin/env bash
# What the installation checks share. Sourcing it moves to a scratch folder outside the checkout.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit
cp -r "$root/tests/install/consumer" .
cp "$root"/docs/examples/{solve.cpp,verify_only.cpp,A.txt,b.txt} consumer

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# Shows a command's output only if it fails.
quietly() { "$@" > "$scratch/log" 2>&1 || fail "$*"$'\n'"$(cat "$scratch/log")"; }

# Usage: expect_output TEXT COMMAND...
expect_output() {
  quietly "${@:2}"
  grep -qF -- "$1" "$scratch/log" || fail "no '$1' from ${*:2}"$'\n'"$(cat "$scratch/log")"
}

expect_solution() { expect_output '"solution":["8","-3","-3"]' "$@"; }

# The command is a verifier that reads standard input.
expect_verifier() {
  local certificate='{"format":"latcert","version":1,"kind":"det","ring":"Z",
    "problem":{"A":[["1","2"],["2","4"]]},"answer":{"det":"0"},
    "witness":{"determinant":{"method":"singular","null_vector":["2","-1"]}}}' status=0
  quietly "$@" <<< "$certificate"
  "$@" <<< "${certificate/\"det\":\"0\"/\"det\":\"1\"}" > /dev/null || status=$?
  [ "$status" -eq 1 ] || fail "$* ended with $status on a false certificate"
}

# Usage: expect_gmp_alone BUILD. CMake's cache records every library that was looked for.
expect_gmp_alone() {
  if grep -iE '^(LATCERT_)?(flint|fplll|mpfr|rapidcheck|CLI11)_' "$1/CMakeCache.txt"; then
    fail "$1 looked for more than the checker needs"
  fi
}
