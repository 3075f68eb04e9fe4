import { locate } from "../input/locate.ts";
import { Unit } from "../page/units.ts";
import type { State } from "./state.ts";

interface Parts extends Pick<State, "compatibleMode" | "env" | "filler" | "fonts" | "host" | "input" | "output"> {
  readonly registers: { readonly suspendedMode: number };
}

type Reader = (roff: Parts) => number | boolean | string;

export interface BuiltIn {
  readonly read: Reader;
  readonly write: ((roff: Parts, value: number) => void) | undefined;
}

const readOnly: Readonly<Record<string, Reader>> = {
  ".$": ({ input }) => input.top.call?.count ?? 0,
  ".A": () => 0,
  ".C": (roff) => roff.compatibleMode,
  ".F": ({ input }) => locate(input).file,
  ".H": () => Unit.Column,
  ".L": ({ env }) => env.lineSpacing.value,
  ".M": ({ env }) => env.fillColour.value,
  ".O": () => 0,
  ".P": ({ output }) => output.page.printing,
  ".R": () => 10000,
  ".T": () => 1,
  ".U": ({ host }) => host.unsafe !== undefined,
  ".V": () => Unit.Line,
  ".Y": () => 4,
  ".a": () => 0,
  ".b": () => 0,
  ".br": ({ input }) => input.top.call?.breaks ?? false,
  ".c": ({ input }) => locate(input).line,
  ".cdp": () => 0,
  ".ce": ({ env }) => env.centredLines,
  ".cht": () => 0,
  ".color": () => 1,
  ".cp": ({ registers }) => registers.suspendedMode,
  ".csk": () => 0,
  ".d": ({ output }) => (output.awaitsPage ? -1 : output.current.position),
  ".ev": ({ env }) => env.name,
  ".f": ({ env }) => env.font.value,
  ".fam": ({ env }) => env.family.value,
  ".fn": ({ env, fonts }) => fonts.nameAt(env.font.value),
  ".fp": ({ fonts }) => fonts.freePosition,
  ".g": () => 1,
  ".h": ({ output }) => output.current.highWater,
  ".height": () => 0,
  ".hla": ({ filler }) => filler.setter.language.name,
  ".hlc": ({ env }) => env.hyphenatedLines,
  ".hlm": ({ env }) => env.hyphenLineLimit,
  ".hy": ({ env }) => env.hyphenation,
  ".hym": ({ env }) => env.hyphenationMargin,
  ".hys": ({ env }) => env.hyphenationSpace,
  ".i": ({ env }) => env.indent.value,
  ".in": ({ env }) => (env.line.started ? env.line.indent : (env.temporaryIndent ?? env.indent.value)),
  ".int": ({ env }) => env.line.continued,
  ".j": ({ env }) => env.adjust,
  ".k": ({ filler }) => filler.line.width,
  ".kern": () => 1,
  ".l": ({ env }) => env.lineLength.value,
  ".lg": () => 1,
  ".linetabs": ({ env }) => env.lineTabs,
  ".ll": ({ env }) => (env.line.started ? env.line.length : env.lineLength.value),
  ".lt": ({ env }) => env.titleLength.value,
  ".m": ({ env }) => env.colour.value,
  ".n": ({ env }) => env.previousTextLength,
  ".ne": ({ output }) => output.traps.needed,
  ".nm": ({ env }) => env.numbering.on,
  ".nn": ({ env }) => Math.max(env.numbering.skipped, 0),
  ".ns": ({ output }) => output.current.noSpace,
  ".o": ({ output }) => output.page.offset,
  ".p": ({ output }) => output.page.length,
  ".pe": ({ output }) => output.page.ejecting,
  ".pn": ({ output: { page } }) => page.nextNumber ?? (page.count === 0 ? 1 : page.number + 1),
  ".ps": () => 10,
  ".psr": ({ env }) => env.size.value,
  ".pvs": ({ env }) => env.postSpacing.value,
  ".rj": ({ env }) => env.rightLines,
  ".s": () => 10,
  ".slant": () => 0,
  ".sr": ({ env }) => env.size.value,
  ".ss": ({ env }) => env.spaceSize,
  ".sss": ({ env }) => env.sentenceSpaceSize,
  ".sty": () => "",
  ".t": ({ output }) => output.current.distanceToTrap(),
  ".tabs": ({ env }) => env.tabs.toString(),
  ".trunc": ({ output }) => output.traps.truncated,
  ".u": ({ env }) => env.fill,
  ".v": ({ env }) => env.spacing.value,
  ".vpt": ({ output }) => output.traps.enabled,
  ".w": ({ filler }) => (filler.line.last ? Unit.Column : 0),
  ".warn": () => 0,
  ".x": () => 1,
  ".y": () => 22,
  ".z": ({ output }) => output.current.name,
  ".zoom": () => 0,
  "c.": ({ input }) => locate(input).line,
};

const writable: Readonly<Record<string, BuiltIn>> = {
  "%": {
    read: ({ output }) => output.page.number,
    write({ output }, value) {
      output.page.number = value;
    },
  },
  hp: {
    read: ({ filler }) => filler.line.position,
    write({ filler: { line } }, value) {
      line.inputStart = line.width - value;
    },
  },
  ln: {
    read: ({ filler }) => filler.setter.lineNumber,
    write({ filler }, value) {
      filler.setter.lineNumber = value;
    },
  },
  nl: {
    read: ({ output }) => output.page.baseline,
    write({ output: { page } }, value) {
      page.baseline = value;
      page.awaitsTop = value < 0 || page.count === 0;
    },
  },
};

/** The registers that show, and in a few cases change, the state of the formatter. */
export const builtInRegisters: ReadonlyMap<string, BuiltIn> = new Map([
  ...Object.keys(readOnly).map((name): [string, BuiltIn] => [name, { read: readOnly[name], write: undefined }]),
  ...Object.entries(writable),
]);
