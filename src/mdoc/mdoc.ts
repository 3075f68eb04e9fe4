import type { Engine } from "../language/engine.ts";
import type { Instruction } from "../language/operations.ts";
import { citations } from "./citations.ts";
import { unmarkedRow } from "./columns.ts";
import { declarations } from "./declarations.ts";
import { displays } from "./displays.ts";
import { divertEnclosures, enclosures } from "./enclosures.ts";
import { Line, type Macro } from "./line.ts";
import { finishHead, lists } from "./lists.ts";
import { Page } from "./page.ts";
import { phrases } from "./phrases.ts";
import { references } from "./references.ts";
import { sections } from "./sections.ts";
import { sentences } from "./sentences.ts";
import { titles } from "./titles.ts";
import { defineVolumes } from "./volumes.ts";

/** The instructions for one macro line. */
function expand(page: Page, name: string, macro: Macro, args: string[]): readonly Instruction[] {
  const line = new Line(page, allMacros(), name, args);
  page.nextLine();
  if (macro.callable && (page.forTree || page.inWindow)) unmarkedRow(line);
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
  return line.out.instructions();
}

let table: ReadonlyMap<string, Macro> | undefined;

function allMacros(): ReadonlyMap<string, Macro> {
  table ??= new Map(
    [titles, sections, phrases, enclosures, declarations, lists, displays, citations, sentences, references].flatMap(
      (family) => Object.entries(family),
    ),
  );
  return table;
}

/** Defines the mdoc macros for one document. They rely on macros/mdoc.tmac. */
export function installMdoc(roff: Engine): void {
  const page = new Page(roff);
  allMacros().forEach((macro, name) => {
    roff.define(name, (args) => expand(page, name, macro, args));
  });
  defineVolumes(roff);
}
