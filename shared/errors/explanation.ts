export interface Explanation {
  /** What happened, in a plain sentence. */
  cause: string;
  nextStep: string;
  /** The input at fault, named as in the request, so that a form can mark it. */
  field?: string;
  triesLeft?: number;
  /** Set when nothing was done, and the same request goes through once it carries this `id`. */
  consent?: { id: string; label: string };
}

/** Error codes with their wording. An entry takes at most one argument, an object of details. */
export type Catalogue = Record<string, (details: never) => Explanation>;
