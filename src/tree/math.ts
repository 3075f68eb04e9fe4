/** An equation, as the writers see it. */
export interface Formula {
  readonly kind: "text";
  readonly text: string;
}
