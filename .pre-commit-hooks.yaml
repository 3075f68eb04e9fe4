# Hooks for https://pre-commit.com; docs/checking.md shows their use. Objective-C++ has the ending .mm too, so it is left out.
- id: tsroff
  name: tsroff
  description: Check manual pages and roff papers.
  entry: tsroff --check
  language: node
  types: [text]
  files: '\.([1-9][a-z]*|n|man|mdoc|ms|me|tr|[gnt]?roff)(\.in)?$'
  exclude: "(^|/)(Change[Ll]og|CHANGE(S|LOG)|NEWS|README|READ)[^/]*$"
  require_serial: true

- id: tsroff-fix
  name: tsroff --fix
  description: Check manual pages and roff papers, and mend what has a sure cure.
  entry: tsroff --check --fix
  language: node
  types: [text]
  files: '\.([1-9][a-z]*|n|man|mdoc|ms|me|tr|[gnt]?roff)(\.in)?$'
  exclude: "(^|/)(Change[Ll]og|CHANGE(S|LOG)|NEWS|README|READ)[^/]*$"
  require_serial: true
