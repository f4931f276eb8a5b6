// The distances that the steps of welding share, in tolerances.

/** Points this close are not told apart, which bounds how many can lie in one place however fine the drawing is. */
export const GRAIN = 1 / 16;

/**
 * How far a node or a segment may be pulled: across a gap to a node, and on to that node's representative. Each step is
 * a tolerance, and may start or end a grain off.
 */
export const MAX_PULL = 2 + 4 * GRAIN;

/** How much further than its ends the middle of a refitted arc may move. */
export const ARC_SWING = 2 * GRAIN;

/** How far anything moves in all. The fourth tolerance of the contract is left for dropping slivers. */
export const MAX_MOVE = 3;
