/** The gravest first. */
export const severities = ["error", "warning", "style"] as const;
export type Severity = (typeof severities)[number];

/**
 * Every rule, with its severity. An error loses or garbles text; a warning prints, but probably not
 * as meant; style is the rest. The names are part of the public interface.
 */
export const rules = {
  "undefined-macro": "error",
  "text-as-request": "error",
  "request-as-text": "error",
  "stray-dots": "error",
  "bad-comment": "error",
  "bad-escape": "error",
  "unknown-character": "error",
  "bad-expression": "error",
  "missing-file": "error",
  "unclosed-definition": "error",
  "unclosed-condition": "error",
  "unclosed-diversion": "error",
  "unclosed-table": "error",
  "unclosed-equation": "error",
  "unclosed-picture": "error",
  "unclosed-list": "error",
  "unclosed-display": "error",
  "unclosed-keep": "error",
  "unclosed-footnote": "error",
  "unclosed-block": "error",
  "extra-cell": "error",
  "extra-argument": "error",
  "bad-table": "error",
  "bad-equation": "error",
  "item-outside-list": "error",
  "unreadable-file": "error",
  aborted: "error",
  limit: "error",
  refused: "error",

  "undefined-string": "warning",
  "unbalanced-indent": "warning",
  "unmatched-end": "warning",
  "bad-argument": "warning",
  "wide-table": "warning",
  "missing-title": "warning",
  "missing-name": "warning",
  "control-character": "warning",

  "undefined-register": "style",
  "unknown-font": "style",
  "long-word": "style",
  "needless-escape": "style",
  usage: "style",
  "bad-picture": "style",
  "bad-citation": "style",
  "joined-words": "style",
  "lost-backslash": "style",
  "lost-quotes": "style",
  "open-font": "style",
  "open-no-fill": "style",
  "accent-as-quote": "style",
  "curly-quote": "style",
  "dash-in-option": "style",
  "bare-hyphen": "style",
  "hyphenated-url": "style",
  markdown: "style",
  "preprocessor-line": "style",
  "blank-line": "style",
} as const satisfies Record<string, Severity>;

export type Rule = keyof typeof rules;

/** The rules that a project has turned off, or given another severity. */
export type RuleLevels = Readonly<Partial<Record<string, Severity | "off">>>;

export function isRule(name: string): name is Rule {
  return Object.hasOwn(rules, name);
}
