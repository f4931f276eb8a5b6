/** How much is asked of an answer. Distances are shares of the case's size. */
export interface Standard {
  /** Curves further apart than this are not in contact. */
  readonly contact: number;
  /** A boolean result is not judged this close to an operand's outline. */
  readonly band: number;
  /** Whether kinds, overlaps, precision, windings and areas count too. */
  readonly exacting: boolean;
}

export const STRICT: Standard = { contact: 1e-9, band: 1e-7, exacting: true };

/** What an eye would see. */
export const LENIENT: Standard = { contact: 1e-5, band: 1e-3, exacting: false };
