import type { Typesetter } from "../language/typesetter.ts";

/** The settings in force where a table begins. Each text block starts from them, and the table leaves them behind. */
export class Settings {
  readonly font: number;
  readonly indent: number;
  readonly lineLength: number;
  readonly fill: boolean;
  readonly centredLines: number;
  private readonly spacing: number;
  private readonly lineSpacing: number;
  private readonly adjust: number;
  private readonly hyphenation: number;

  constructor(private readonly setter: Typesetter) {
    const { env } = setter;
    this.font = env.font.value;
    this.indent = env.indent.value;
    this.lineLength = env.lineLength.value;
    this.fill = env.fill;
    this.centredLines = env.centredLines;
    this.spacing = env.spacing.value;
    this.lineSpacing = env.lineSpacing.value;
    this.adjust = env.adjust;
    this.hyphenation = env.hyphenation;
  }

  /** Breaks, and restores all but filling and centring. */
  restore(): void {
    const { setter } = this;
    setter.env.font.set(this.font);
    setter.env.spacing.set(this.spacing);
    setter.indent(this.indent);
    const { env } = setter;
    env.lineLength.set(this.lineLength);
    env.lineSpacing.set(this.lineSpacing);
    env.adjust = this.adjust;
    env.hyphenation = this.hyphenation;
  }

  /** Breaks, and goes on with or without filling, centring so many lines. */
  setMode(fill: boolean, centredLines = 0): void {
    this.setter.break();
    const { env } = this.setter;
    env.fill = fill;
    env.centredLines = centredLines;
    env.rightLines = 0;
  }

  /** Ends the table. */
  leave(): void {
    this.restore();
    this.setMode(this.fill, this.centredLines);
  }
}
