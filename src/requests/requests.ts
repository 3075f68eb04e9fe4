import type { Request } from "../language/formatter.ts";
import { characters } from "./characters.ts";
import { conditionals } from "./conditionals.ts";
import { diversions } from "./diversions.ts";
import { environments } from "./environments.ts";
import { files } from "./files.ts";
import { filling } from "./filling.ts";
import { fonts } from "./fonts.ts";
import { hyphenation } from "./hyphenation.ts";
import { indents } from "./indents.ts";
import { lostText } from "./lost-text.ts";
import { macros } from "./macros.ts";
import { margins } from "./margins.ts";
import { messages } from "./messages.ts";
import { miscellany } from "./miscellany.ts";
import { pages } from "./pages.ts";
import { privateRequests } from "./private.ts";
import { registers } from "./registers.ts";
import { spacing } from "./spacing.ts";
import { strings } from "./strings.ts";
import { system } from "./system.ts";
import { tabs } from "./tabs.ts";
import { titles } from "./titles.ts";
import { traps } from "./traps.ts";

const chapters = [
  characters,
  conditionals,
  diversions,
  environments,
  files,
  filling,
  fonts,
  hyphenation,
  indents,
  lostText,
  macros,
  margins,
  messages,
  miscellany,
  pages,
  privateRequests,
  registers,
  spacing,
  strings,
  system,
  tabs,
  titles,
  traps,
];

/** Every request, by name. */
export const requests: ReadonlyMap<string, Request> = new Map(chapters.flatMap((chapter) => Object.entries(chapter)));
