// A work as a bibliography describes it: fields named by one character each.

export interface Record {
  /** Only authors and editors have more than one value. */
  readonly fields: ReadonlyMap<string, readonly string[]>;
  /** The fields written `%%X`, which become macros and not strings. */
  readonly macros: ReadonlySet<string>;
}

const repeatable = "AE";

/** The Tenth Edition spells the names of fields out. */
const spelledOut = /^%(author|title|journal|volume|number|pages|date|editor|booktitle|publisher|address|other)(?=\s)/;
const letters: { readonly [name: string]: string } = { publisher: "I", address: "C" };

function withLetter(line: string): string {
  return line.replace(spelledOut, (_, name: string) => `%${letters[name] ?? name[0].toUpperCase()}`);
}

/** Reads the fields among these lines. A line that begins no field continues the last one. */
export function parseRecord(lines: readonly string[]): Record {
  const fields = new Map<string, string[]>();
  const macros = new Set<string>();
  for (let index = 0; index < lines.length; ) {
    const start = /^%(%?)([^\s\\])[ \t]?(.*)/su.exec(withLetter(lines[index++]));
    if (!start) continue;
    const [, macro, name, first] = start;
    const parts = [first];
    while (index < lines.length && !lines[index].startsWith("%")) parts.push(lines[index++]);
    const value = parts.join("\n").trim();
    if (value === "") continue;
    const values = (repeatable.includes(name) && fields.get(name)) || [];
    values.push(value);
    fields.set(name, values);
    if (macro) macros.add(name);
  }
  return { fields, macros };
}

/** The text of each record. Blank lines part them, and old bibliographies also put `.[` and `.]` around some. */
export function splitRecords(text: string): string[] {
  const records: string[] = [];
  let lines: string[] = [];
  for (const line of `${text}\n`.split("\n")) {
    if (line.trim() === "" || line === ".[" || line === ".]") {
      if (lines.length > 0) records.push(lines.join("\n"));
      lines = [];
    } else if (line.startsWith("%") || (lines.length > 0 && !line.startsWith('.\\"'))) lines.push(line);
  }
  return records;
}

/** A citation's own fields replace those of the record. */
export function amended(record: Record, own: Record): Record {
  if (own.fields.size === 0) return record;
  const macros = [...record.macros].filter((name) => !own.fields.has(name));
  return { fields: new Map([...record.fields, ...own.fields]), macros: new Set([...macros, ...own.macros]) };
}

/** The values of a field, each on one line. */
export function valuesOf(record: Record, name: string): string[] {
  return (record.fields.get(name) ?? []).map((value) => value.replaceAll("\n", " "));
}

/** The authors, or else the body that stands for them. */
export function authorsOf(record: Record): string[] {
  return valuesOf(record, record.fields.has("A") ? "A" : "Q");
}
