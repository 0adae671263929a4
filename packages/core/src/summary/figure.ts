/** A named number, rounded and with its unit. */
export interface Figure {
  /** Which figure it is, whatever it is called: "size", "placed", "cost", "bound" and so on. */
  readonly key: string;
  /** In lower case. */
  readonly name: string;
  readonly text: string;
  /** Whether it is shown even where there is little room, as in a picture. */
  readonly isKey?: boolean;
}

export type Rounding = "up" | "down" | "nearest";

/** What an objective words its answer with. */
export interface Phrases {
  readonly size: Figure;
  /** How many items are placed, not counting obstacles. */
  readonly placed: number;
  /** Such as "disc" and "sheet". */
  readonly itemName: string;
  readonly binName: string;
  /** What an answer is that meets its bound, such as "proved best". */
  readonly best: string;
  /** Such as "37 discs" and "5 sheets". */
  items(count: number): string;
  bins(count: number): string;
  /** A size of the container, with its unit. */
  length(size: number, rounding: Rounding): string;
}

/** The part of a summary that its objective words. */
export interface Answer {
  readonly headline: Figure;
  /** The answer in a few words, while the search goes on. */
  readonly brief: string;
  /** The cost and its bound. */
  readonly figures: readonly Figure[];
  /** Why a run stopped at an optimal result. */
  readonly whenOptimal: string;
  /** What more time may do, to follow "may". */
  readonly mayGain: string;
}
