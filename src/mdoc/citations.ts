import { BREAK } from "../language/operations.ts";
import { libraries } from "./libraries.ts";
import type { Line, Macro, Macros } from "./line.ts";
import type { Page } from "./page.ts";
import { missingArgument } from "./phrases.ts";
import { standards } from "./standards.ts";
import { berkeleyStages, releases } from "./systems.ts";
import { hasWord, lookUp } from "./tables.ts";

/** How a release of a system is written, if the page or the table knows it. */
export function releaseName(page: Page, system: string, release: string): string | undefined {
  const own = page.roff.string(`doc-operating-system-${system}-${release}`);
  return own ?? (hasWord(lookUp(releases, system) ?? "", release) ? release.toUpperCase() : undefined);
}

function system(name: string): Macro {
  return {
    callable: true,
    run(line) {
      const release = line.takeWord();
      line.phrase(release === undefined ? name : `${name}\\~${releaseName(line.page, name, release) ?? release}`);
    },
  };
}

function attVersion(version: string): string | undefined {
  if (/^v[1-7]$/.test(version)) return `Version\\~${version[1]} AT&T UNIX`;
  if (version === "32v") return "Version\\~32V AT&T UNIX";
  if (version === "III" || version === "V") return `AT&T System\\~${version} UNIX`;
  return /^V\.[1-4]$/.test(version) ? `AT&T System\\~V Release\\~${version[2]} UNIX` : undefined;
}

function berkeley(line: Line): string {
  const version = line.takeWord();
  if (version === undefined) return "BSD";
  const stage = lookUp(berkeleyStages, version);
  if (stage) return `BSD (${stage})`;
  if (!/^([Rr]eno|[Tt]ahoe|[Ll]ite2?)$/.test(line.peek())) return `${version}BSD`;
  const variant = line.take();
  return `${version}BSD-${variant[0].toUpperCase()}${variant.slice(1)}`;
}

function standardName(page: Page, key: string): string | undefined {
  const own = page.roff.string(`doc-str-St-${key}`);
  const known = lookUp(standards, key);
  if (own !== undefined || !known) return own;
  return known[1] ? `${known[0]} (\\[lq]${known[1]}\\[rq])` : known[0];
}

function libraryName(page: Page, key: string): string | undefined {
  const name = `doc-str-Lb-${key}`;
  if (page.roff.string(name) !== undefined) return `\\*[${name}]`;
  const known = lookUp(libraries, key);
  return known && `${known} (${key}, \\-l${key.slice(3)})`;
}

/** The macros that spell out the name of a system, a standard or a library. */
export const citations: Macros = {
  Bsx: system("BSD/OS"),
  Dx: system("DragonFly"),
  Fx: system("FreeBSD"),
  Nx: system("NetBSD"),
  Ox: system("OpenBSD"),
  Ux: { callable: true, run: (line) => line.phrase("UNIX") },

  /** `.Bx [version [variant]]`, `.Bx -stage` */
  Bx: { callable: true, run: (line) => line.phrase(berkeley(line)) },

  /** `.At [version]` */
  At: {
    callable: true,
    run(line) {
      const name = attVersion(line.peek());
      if (name) line.take();
      line.phrase(name ?? "AT&T UNIX");
    },
  },

  /** `.St -abbreviation` */
  St: {
    callable: true,
    run(line) {
      if (line.next === undefined) return missingArgument(line, "standard");
      const key = line.take();
      const name = standardName(line.page, key);
      if (name === undefined)
        line.page.roff.report("bad-argument", `.St prints nothing for ${key}; spell the name out`);
      line.phrase(name ?? "");
    },
  },

  /** `.Lb name`, which has a line to itself in the LIBRARY section. */
  Lb: {
    callable: true,
    run(line) {
      if (line.next === undefined) return missingArgument(line, "library");
      if (line.page.section === "LIBRARY") {
        line.out.request(BREAK);
        line.after(BREAK);
      }
      const key = line.take();
      line.phrase(libraryName(line.page, key) ?? `library \\[lq]${key}\\[rq]`);
    },
  },
};
