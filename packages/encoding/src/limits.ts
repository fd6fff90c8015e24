/** Genes in a space: a bool, bit or choice is one, an int or real as many as its bits. */
export const MAX_GENES = 1_000_000;

/** Values of one choice, so that a gene fits in 16 bits. */
export const MAX_CHOICES = 65_536;

/** Bits of one int or real, so that arithmetic on its levels is exact in a double. */
export const MAX_BITS = 48;

/** Depth of arrays, records and variants within each other, and of a choice's values. */
export const MAX_DEPTH = 16;

/** Items of a permutation, so that a gene fits in 16 bits. */
export const MAX_ORDER = 65_536;

/** Shares in one set, so that rounding keeps their sum within 1e-12 of 1. */
export const MAX_SHARES = 10_000;

/** The largest value of an int on a log scale, so that its levels fit in `MAX_BITS`. */
export const MAX_LOG_INT = 1e12;
