export const exitStatus = {
  done: 0,
  noLegalRoute: 1,
  badInput: 2,
  /** Neither the input nor the usage is to blame: a full disk, or a fault of ours. */
  failed: 70,
} as const;
