// Runs tbl, pic and eqn, in that order, on the regions that the reader finds.
import { LimitError } from "../diagnostics/limits.ts";
import { Equations } from "../eqn/equations.ts";
import type { Chunk } from "../input/source.ts";
import type { Engine } from "../language/engine.ts";
import type { Formatter } from "../language/formatter.ts";
import { type Region, type RegionContext, Translation } from "../language/preprocessor.ts";
import { Pictures } from "../pic/pictures.ts";
import { translateTable } from "../tbl/table.ts";
import { engineOf } from "./engine.ts";
import { included } from "./included.ts";
import { withLinearEquations } from "./neqn.ts";
import { pictureHost } from "./picture-host.ts";

/** An inline equation may run over this many lines. */
const longestInline = 20;

function verbatim({ lines, firstLine }: Region): Translation {
  const translation = new Translation();
  for (const [index, line] of lines.entries()) translation.add(line, firstLine + index);
  return translation;
}

function toChunk({ lines, origins }: Translation, firstLine: number): Chunk {
  return { text: `${lines.join("\n")}\n`, firstLine, origins };
}

export class Preprocessors {
  private equations: Equations | undefined = undefined;
  private pictures: Pictures | undefined = undefined;
  /** The file whose text is being translated. */
  private file = "";
  private readonly context: RegionContext;

  constructor(
    private readonly roff: Formatter,
    equations: RegionContext["equations"],
  ) {
    let engine: Engine | undefined;
    function withEngine<Result>(action: (engine: Engine) => Result): Result {
      engine ??= engineOf(roff);
      return action(engine);
    }
    this.context = {
      device: roff.setup.device,
      layout: roff.setup.layout,
      equations,
      inline: (text, line, plain) => this.equations?.inline(text, line, plain) ?? text,
      opensEquation: (text) => this.equations?.opens(text) ?? false,
      call: (action) => roff.handovers.line(() => withEngine(action)),
      embed: (action) => roff.handovers.escape(() => withEngine(action)),
      compatible: roff.compatibleMode,
      report: (rule, message, line, column = 1) => roff.faults.report(rule, message, { file: this.file, line, column }),
      spend: (steps, line) => {
        try {
          roff.budget.spend(steps);
        } catch (error) {
          if (error instanceof LimitError) error.at = { file: this.file, line, column: 1 };
          throw error;
        }
      },
    };
  }

  /** Translates the lines from `.TS`, `.EQ`, `.PS`, `.G1` or `.IS`, which `kind` names, to their end. */
  region(kind: string, region: Region, file: string): Chunk {
    this.file = file;
    const translation =
      kind === "TS" ? translateTable(region, this.context) : kind === "EQ" ? verbatim(region) : this.picture(region);
    const plain = !this.equations?.delimited && !region.lines.some((line) => line.startsWith(".EQ"));
    return toChunk(plain ? translation : this.equate(translation), region.firstLine);
  }

  /** Translates the inline equations of ordinary text. */
  text(chunk: Chunk, file: string): Chunk {
    if (!this.equations?.delimited) return { ...chunk, text: withLinearEquations(chunk.text) };
    this.file = file;
    const { text, firstLine } = chunk;
    return toChunk(this.equate(verbatim({ lines: text.slice(0, -1).split("\n"), firstLine })), firstLine);
  }

  get hasPictures(): boolean {
    return this.pictures !== undefined;
  }

  private picture(region: Region): Translation {
    this.pictures ??= new Pictures(
      this.context,
      pictureHost(this.roff, () => this.file),
    );
    return this.pictures.translate(region);
  }

  private includeInEquation(name: string, line: number): string | undefined {
    return included(this.roff, name, { file: this.file, line, column: 1 }, "bad-equation")?.text;
  }

  private equate({ lines, origins }: Translation): Translation {
    this.equations ??= new Equations({ ...this.context, include: this.includeInEquation.bind(this) });
    const { equations } = this;
    const result = new Translation();
    for (let index = 0; index < lines.length; ) {
      const origin = origins[index];
      let end = index + 1;
      if (/^\.EQ(?![^\s\\])/.test(lines[index])) {
        while (end < lines.length && !lines[end - 1].startsWith(".EN")) end++;
        const display = equations.display({ lines: lines.slice(index, end), firstLine: origin });
        for (const [at, line] of display.lines.entries()) result.add(line, display.origins[at]);
      } else {
        let line = lines[index];
        const last = Math.min(lines.length, index + longestInline);
        while (end < last && equations.opens(line) && !/^(?:[.']|$)/.test(lines[end])) line += ` ${lines[end++]}`;
        if (equations.opens(line)) [line, end] = [lines[index], index + 1];
        result.add(equations.inline(line, origin), origin);
      }
      index = end;
    }
    return result;
  }
}
