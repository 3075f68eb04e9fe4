// Formats a document for any device: as pages for a terminal, or through its tree as HTML or Markdown.
import { Document, format } from "../document/format.ts";
import type { Settings } from "../document/settings.ts";
import { html } from "../html/html.ts";
import type { InputFile } from "../input/file.ts";
import type { Host } from "../language/host.ts";
import { markdown } from "../markdown/markdown.ts";
import type { PageFinder } from "../tree/anchors.ts";
import { TreeBuilder } from "../tree/builder.ts";

/** How a page reaches the others of its site. */
export interface Neighbours {
  readonly findPage: PageFinder;
  readonly index: string;
}

/** Formats the files as one document. False when it could not be formatted whole. */
export function typeset(files: readonly InputFile[], settings: Settings, host: Host, site?: Neighbours): boolean {
  if (!settings.markup) return format(files, settings, host);
  const builder = new TreeBuilder();
  const document = new Document(settings, host, builder);
  const whole = document.format(files);
  if (settings.discard) return whole;
  const tree = builder.finish();
  const path = files[0]?.name ?? "";
  const name = path.replace(/^.*[\\/]/, "");
  const language = languageTag(document.roff.filler.setter.language.name, path);
  const { fragment } = settings;
  const text =
    settings.markup === "html" ? html(tree, { name, language, fragment, ...site }) : markdown(tree, site?.findPage);
  host.write(new TextEncoder().encode(text));
  return whole;
}

/** From the hyphenation language or, for a page that names none, its place in a manual tree. */
function languageTag(hyphenation: string, path: string): string {
  const named =
    hyphenation === "us" ? /(?:^|[\\/])([a-z]{2}(?:_[A-Z]{2})?)[\\/]man\w+[\\/][^\\/]*$/.exec(path)?.[1] : hyphenation;
  return /^[a-z]{2}(?:[-_][A-Za-z]{2})?$/.test(named ?? "") ? (named ?? "").replace("_", "-") : "en";
}
