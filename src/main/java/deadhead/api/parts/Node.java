package deadhead.api.parts;

/**
 * A node of the search tree, whose LP is solved.
 *
 * @param id the root is 0, and later nodes have higher numbers
 * @param depth how many branches lie between the root and it
 * @param bound no solution in its subtree costs less
 */
public record Node(int id, int depth, double bound) {}
