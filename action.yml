name: tsroff
description: Check manual pages and roff papers, and show the findings as annotations.
branding:
  icon: book-open
  color: gray-dark

inputs:
  paths:
    description: The files, directories or shell patterns to check, parted by spaces. For names with spaces, give one a line.
    default: .
  fail-on:
    description: The least severity that fails the check (error, warning or style).
    default: warning
  baseline:
    description: A file of findings that are accepted for now.
    default: ""
  sarif-file:
    description: Where to write a SARIF log as well, for code scanning.
    default: ""

runs:
  using: composite
  steps:
    - name: Build tsroff
      shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/setup.js"
    - name: Check
      shell: bash
      # Inputs reach the shell as variables, so none is ever read as a command.
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action.sh"
