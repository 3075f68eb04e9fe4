import type { Extension } from "../language/extension.ts";
import { citations } from "./citations.ts";
import { declarations } from "./declarations.ts";
import { displays } from "./displays.ts";
import { divertEnclosures, enclosures } from "./enclosures.ts";
import { Line } from "./line.ts";
import { finishHead, lists } from "./lists.ts";
import { type Macro, Page } from "./page.ts";
import { phrases } from "./phrases.ts";
import { references } from "./references.ts";
import { sections } from "./sections.ts";
import { sentences } from "./sentences.ts";
import { titles } from "./titles.ts";
import { defineVolumes } from "./volumes.ts";

/** The roff for one macro line. */
function expand(page: Page, name: string, macro: Macro, args: string[]): string {
  const line = new Line(page, name, args);
  page.nextLine();
  macro.run(line);
  if (macro.callable || macro.parsed) {
    line.run();
    if (line.ending) {
      line.ending(line);
    } else {
      divertEnclosures(page, line.out);
      line.end();
    }
    finishHead(page, line.out);
    line.out.restoreHyphenation(page.roff.register(".hy"));
  }
  return line.out.roff();
}

/** Defines the mdoc macros for one document. They rely on macros/mdoc.tmac. */
export function installMdoc(roff: Extension): void {
  const tables = [
    titles,
    sections,
    phrases,
    enclosures,
    declarations,
    lists,
    displays,
    citations,
    sentences,
    references,
  ];
  const macros = new Map(tables.flatMap((table) => Object.entries(table)));
  defineVolumes(roff);
  const page = new Page(roff, macros);
  for (const [name, macro] of macros) roff.define(name, (args) => expand(page, name, macro, args));
}
