/**
 * The sizes that shape the package's structures. They affect speed only. Tests import this file and shrink
 * them, so that small inputs build deep trees.
 */
export const limits = {
  /** The most UTF-16 units in a leaf of a document. */
  chunkLength: 1024,
  /** The most children of a branch of a document; at least 4. */
  textBranching: 16,
  /** The longest line whose text is built before anyone reads it. */
  eagerLineLength: 2048,
  /** The most entries in a node of a range set; at least 2. */
  rangeBranching: 32,
  /** How many equal stretches a comparison of range sets walks before it tries to jump ahead. */
  stepsBeforeJump: 8,
  /** The most sections of a change set that are searched without an index. */
  unindexedSections: 16,
};
