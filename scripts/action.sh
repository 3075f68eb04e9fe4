#!/usr/bin/env bash
# The check that action.yml runs.
set -u

check=(node "$(dirname "$0")/../bin/tsroff.js" --check "--fail-on=${INPUT_FAIL_ON:-warning}")
[ -z "${INPUT_BASELINE:-}" ] || check+=("--baseline=$INPUT_BASELINE")

[[ ${INPUT_PATHS:-} != *$'\n'* ]] || IFS=$'\n'
# shellcheck disable=SC2206 # Splitting and patterns are wanted.
paths=(${INPUT_PATHS:-.})

# The second run gives the messages and the status.
[ -z "${INPUT_SARIF_FILE:-}" ] || "${check[@]}" --format=sarif -- "${paths[@]}" >"$INPUT_SARIF_FILE" 2>/dev/null
exec "${check[@]}" --format=github -- "${paths[@]}"
