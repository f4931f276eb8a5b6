// The multiples of the tolerance that several steps of the intersector must agree on.

/** Places this many tolerances apart are one place: each may be a tolerance from a point that is one from the other. */
export const SAME_PLACE = 4;

/** Curves have parted at a little over the tolerance, so that marks which only just qualify are not split off. */
export const PARTED = 1.125;
