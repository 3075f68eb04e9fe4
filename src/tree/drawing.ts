/** A picture's shapes, as the writers see them. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
}
