import type { Environment } from "../line/environment.ts";
import { fixedPitch } from "../page/material.ts";
import { Emphasis } from "../terminal/writer.ts";

/** The fonts of a terminal. The index of each is its Emphasis. */
const faces = ["R", "I", "B", "BI"];
/** Constant-width fonts, each with the face that a terminal shows for it. */
const fixedFaces: ReadonlyMap<string, string> = new Map(
  Object.entries({ C: "R", CW: "R", CR: "R", L: "R", CI: "I", CO: "I", CB: "B", CBI: "BI", CX: "BI" }),
);
const lastPosition = 1000;
const mostFound = 100;

/** The table of mounted fonts. */
export class Fonts {
  /** How text is shown, by position. */
  readonly emphasis: Emphasis[] = [Emphasis.None, ...faces.keys()];
  /** The position that `ul` switches to. */
  underline = 2;
  private readonly mounted: (string | undefined)[] = [undefined, ...faces];
  private readonly translations = new Map<string, string>();
  /** What short names have been found to mean, by their codes. */
  private readonly found = new Map<number, number>();

  /** With `knowsPitch` there are constant-width fonts, which groff's terminals lack. */
  constructor(private readonly knowsPitch: boolean) {}

  get freePosition(): number {
    const free = this.mounted.findIndex((name, position) => position > 0 && name === undefined);
    return free < 0 ? this.mounted.length : free;
  }

  nameAt(position: number): string {
    return this.mounted[position] ?? "";
  }

  /** The position that a name or number stands for, or -1. */
  find(name: string): number {
    if (name.length === 0 || name.length > 2) return this.search(name);
    const key = name.charCodeAt(0) + (name.length === 2 ? name.charCodeAt(1) << 16 : 0);
    let position = this.found.get(key);
    if (position === undefined) {
      position = this.search(name);
      if (position >= 0 || this.found.size < mostFound) this.found.set(key, position);
    }
    return position;
  }

  private search(name: string): number {
    if (isPosition(name)) return this.mounted[Number(name)] === undefined ? -1 : Number(name);
    const actual = this.translated(name);
    const position = this.mounted.indexOf(actual);
    if (position >= 0 || this.emphasisOf(actual) < 0) return position;
    const free = this.freePosition;
    return this.mount(free, actual, actual) ? free : -1;
  }

  /** A constant-width font keeps its pitch when it is translated to a face. */
  private translated(name: string): string {
    const actual = this.translations.get(name) ?? name;
    return this.knowsPitch && fixedFaces.has(name) && faces.includes(actual) ? `C${actual}` : actual;
  }

  /** -1 when there is no such font. */
  private emphasisOf(name: string): number {
    const face = this.knowsPitch ? fixedFaces.get(name) : undefined;
    return face === undefined ? faces.indexOf(name) : faces.indexOf(face) | fixedPitch;
  }

  /** Changes the font; false when there is no such font. An unknown name still becomes "previous". */
  select(name: string, { font }: Environment): boolean {
    if (name === "P" || name === "") {
      font.set(undefined);
      return true;
    }
    const position = this.find(name);
    if (position >= 0) font.set(position);
    else if (!isPosition(name)) font.previous = font.value;
    return position >= 0;
  }

  mount(position: number, name: string, face: string): boolean {
    const emphasis = this.emphasisOf(this.translated(face));
    if (emphasis < 0 || position < 0 || position > lastPosition) return false;
    this.found.clear();
    this.mounted[position] = name;
    this.emphasis[position] = emphasis;
    return true;
  }

  translate(from: string, to: string): void {
    this.found.clear();
    if (to === "" || to === from) this.translations.delete(from);
    else this.translations.set(from, to);
  }

  embolden(position: number, on: boolean): void {
    this.emphasis[position] = (this.emphasis[position] & ~Emphasis.Doubled) | (on ? Emphasis.Doubled : 0);
  }
}

function isPosition(name: string): boolean {
  return name.charCodeAt(0) <= 57 && /^\d+$/.test(name);
}
