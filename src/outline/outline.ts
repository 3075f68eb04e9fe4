// A manual page's structure, read from what the formatter prints.
import { Document } from "../document/format.ts";
import type { Settings } from "../document/settings.ts";
import type { InputFile } from "../input/file.ts";
import { Macro } from "../input/macro.ts";
import type { Call } from "../input/source.ts";
import type { Host } from "../language/host.ts";
import { textOf } from "../page/material.ts";
import { Unit } from "../page/units.ts";
import { type Flag, flagOfHeading, flagsIn } from "./flags.ts";
import {
  holdsNoFlags,
  isLikeNameHeading,
  isOptionsHeading,
  isSeeAlsoHeading,
  isSynopsisHeading,
  splitNameLine,
} from "./headings.ts";
import { deepestIndent, joined, type Part, type Printed, Transcript } from "./transcript.ts";

export interface Section {
  title: string;
  text: string;
  subsections: Section[];
}

/** The fields are part of the public interface; docs/outline.md describes them. */
export interface Outline {
  file: string;
  name: string | null;
  names: string[];
  section: string | null;
  summary: string | null;
  synopsis: string | null;
  sections: Section[];
  flags: Flag[];
  seeAlso: { name: string; section: string }[];
}

/** The line length at which a paragraph is one line. */
const width = 10_000;

/** `whole` is false when the document could not be formatted to its end. */
export function outlineOf(file: InputFile, settings: Settings, host: Host): { outline: Outline; whole: boolean } {
  const document = new Document(
    { ...settings, width, continuous: true, discard: true, pages: undefined, hyphenation: { patterns: {} } },
    host,
  );
  const { roff } = document;
  const transcript = new Transcript(document);
  let title: string[] | undefined;
  function macro(call: Call): void {
    // A page may set a line length of its own.
    if (roff.env.lineLength.value < (width / 2) * Unit.Column && roff.output.current === roff.output.page) {
      roff.env.lineLength.value = width * Unit.Column;
    }
    if (call.name === (document.packages.current === "mdoc" ? "Dt" : "TH") && call.args.length > 0) {
      title ??= call.args
        .slice(0, 2)
        .map((text) => textOf(roff.text.format(new Macro(text)).nodes, roff.budget).trim());
    }
    transcript.macro(call);
  }
  roff.faults.observer = { macro };
  const whole = document.format([file]);
  return { outline: describe(file.name, title ?? [], grouped(transcript.parts)), whole };
}

/** Each section's own part, followed by those of its subsections. A part with no title goes on from the one before. */
function grouped(parts: readonly Part[]): Part[][] {
  const sections: Part[][] = [];
  for (const part of parts) {
    const section = sections.at(-1);
    if (!part.title && section) for (const line of part.lines) section[section.length - 1].lines.push(line);
    else if (part.level === 2 && section) section.push(part);
    else sections.push([part]);
  }
  return sections;
}

function describe(file: string, [title, section]: string[], sections: Part[][]): Outline {
  const titled = (test: (title: string) => boolean): Part[] => sections.find(([part]) => test(part.title ?? "")) ?? [];
  const nameLines = titled(isLikeNameHeading)[0]?.lines ?? [];
  const { names, summary } = namesIn(nameLines);
  const synopsis = titled(isSynopsisHeading).map(({ lines }) => plainText(lines));
  return {
    file,
    name: names.find((name) => name.toLowerCase() === title?.toLowerCase()) ?? names[0] ?? (title || null),
    names,
    section: section || null,
    summary: summary || null,
    synopsis: synopsis.filter(Boolean).join("\n\n") || null,
    sections: sections.map(([own, ...below]) => ({ ...sectionOf(own), subsections: below.map(sectionOf) })),
    // In the page of a function, -1 is a value.
    flags: sections.flatMap(flagsOf).filter(({ spellings }) => !(/^[239]/.test(section) && /^-\d/.test(spellings[0]))),
    seeAlso: referencesIn(joined(titled(isSeeAlsoHeading).flatMap(({ lines }) => lines))),
  };
}

function flagsOf(parts: readonly Part[]): Flag[] {
  const heading = parts[0].title ?? "";
  if (holdsNoFlags(heading)) return [];
  return parts.flatMap(({ title = "", lines }) => [
    ...flagOfHeading(title, lines),
    ...flagsIn(lines, isOptionsHeading(heading) || isOptionsHeading(title)),
  ]);
}

/** A NAME section may describe several names, each on a line of its own; the summary is the first. */
function namesIn(lines: readonly Printed[]): { names: string[]; summary: string } {
  const entries = lines.map((line) => splitNameLine(joined([line])));
  if (entries.every((entry) => entry?.summary && entry.names.length > 0)) {
    return { names: [...new Set(entries.flatMap((entry) => entry?.names ?? []))], summary: entries[0]?.summary ?? "" };
  }
  const end = lines.findIndex(
    (line, index) => index > 0 && entries[index - 1]?.summary && line.row > lines[index - 1].row + 1,
  );
  return splitNameLine(joined(end < 0 ? lines : lines.slice(0, end))) ?? { names: [], summary: "" };
}

function sectionOf({ title = "", lines }: Part): Section {
  return { title, text: plainText(lines), subsections: [] };
}

/** Lines as they are laid out, less the margin that they share. */
function plainText(lines: readonly Printed[]): string {
  const margin = lines.reduce((least, { indent }) => Math.min(least, indent), deepestIndent);
  const rows: string[] = [];
  for (const [index, { row, indent, text }] of lines.entries()) {
    const step = index === 0 ? 1 : row - lines[index - 1].row;
    const column = indent > deepestIndent ? 0 : indent - margin;
    if (step > 1) rows.push("");
    const before = step === 0 ? `${rows.pop()} ` : "";
    rows.push(before.padEnd(column) + text.replaceAll("\t", " "));
  }
  return rows.join("\n");
}

function referencesIn(text: string): Outline["seeAlso"] {
  const references = new Map<string, { name: string; section: string }>();
  for (const [, name, section] of text.matchAll(
    /(?<![\w.:+@/‐−-])([\w[][\w.:+@‐−-]{0,200}) ?\(([1-9][a-zA-Z+]{0,10}\d{0,2}|[nl])\)/g,
  )) {
    references.set(`${name} ${section}`, { name: name.replace(/[‐−]/g, "-"), section });
  }
  return [...references.values()];
}
