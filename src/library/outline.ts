import { Document } from "../document/format.ts";
import type { Settings } from "../document/settings.ts";
import type { InputFile } from "../input/file.ts";
import type { Host } from "../language/host.ts";
import { type Outline, outlineOf } from "../outline/outline.ts";
import { TreeBuilder } from "../tree/builder.ts";
import { textOf } from "../tree/inlines.ts";
import { type DocumentOptions, type Source, settingsFrom } from "./options.ts";
import { Sources } from "./sources.ts";

const nothing = { page: undefined, blocks: [] };

interface Reading {
  readonly outline: Outline;
  /** False when the document could not be formatted to its end. */
  readonly whole: boolean;
  /** A paper's title. */
  readonly title: string;
  /** The first section is in a file that the document includes. */
  readonly included: boolean;
}

export function readOutline(file: InputFile, settings: Settings, host: Host, builder = new TreeBuilder()): Reading {
  const document = new Document({ ...settings, markup: "outline", pages: undefined }, host, builder);
  const whole = document.format([file]);
  const isPage = /^(?:man|mdoc)/.test(document.packages.current ?? "");
  const tree = builder.finish();
  const first = tree.blocks.find(({ kind }) => kind === "heading");
  return {
    outline: outlineOf(file.name, isPage || tree.page ? tree : nothing),
    whole,
    title: textOf(tree.title),
    included: first !== undefined && first.place.file !== file.name,
  };
}

/** The structure of a manual page, as far as it can be read. Throws a TypeError for wrong options, and for nothing else. */
export function outline(source: Source, options: DocumentOptions = {}): Outline {
  const settings = settingsFrom(options);
  const sources = new Sources(options, () => {});
  const { include, macros } = sources;
  const host: Host = { include, macros, write() {}, message() {}, report() {}, insertion: () => undefined };
  const read = sources.with(source, settings.macros, (file) => readOutline(file, settings, host));
  return read?.outline ?? outlineOf(sources.name, nothing);
}
