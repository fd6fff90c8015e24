/**
 * Tuned on five noisy problems (a bowl, flags and two real tuning tables; seeds from 1,000) at 20 to
 * 1,000 evaluations, and on noisy OneMax, spheres and tours.
 */
export const REPEATS = {
  /** So many first evaluations are all for the search, which gains most from them. */
  opening: 36,
  /** Of the rest, the most that the leaders get as it goes on, and at its end. */
  share: 0.1,
  choice: 0.15,
  mostChoice: 1000,
  /** A challenger is repeated while it looks better than the leader by so many standard errors. */
  promise: 1.5,
  /** The repeats that it takes to have measured the noise, and to be sure of it. */
  leastGaps: 3,
  sureGaps: 16,
  /** A leader with n evaluations gets another once it has lasted this many times 2ⁿ. */
  age: 12,
  /** A rival is in doubt within so many standard errors of the leader. */
  doubt: { searching: 2, closing: 2.5, exhausted: 4 },
  /** The deviations by which a single value is taken to flatter a rival. */
  shrinkage: 1,
  /** How far a rival gives way to others as its own repeats grow, in standard errors by their logarithm. */
  spread: 0.3,
  /** The leader gets no more than this many times the evaluations of its closest rival. */
  mostRatio: 1.5,
  /** Up to so many values that span so many deviations may hold spikes that cannot yet be told. */
  erratic: { values: 30, deviations: 6 },
  /** The evaluations that a leader needs to meet a target. */
  established: 5,
  /** Noise is slight while more than this share of the new candidates are far from the best. */
  slight: 0.15,
  fewConfirmations: 3,
  /** For a front: the shares, the standard error that is slight beside its extent, and a member's most repeats. */
  front: { share: 0.2, choice: 0.2, slight: 0.01, most: 30 },
} as const;

/** Tuned on four tables of heuristics' costs by setting and instance (seeds from 1,000), at 200 evaluations. */
export const INSTANCES = {
  /** The share of the evaluations that gives the leader more instances, or the members of a front. */
  share: 1 / 15,
  frontShare: 0.2,
  /** The instances that a leader starts with, and that a challenger runs before it may be dropped. */
  leastDepth: 3,
  leastShared: 2,
  /** A challenger is dropped at so many standard errors behind, or after so many instances that all tie. */
  drop: 0.3,
  mostTies: 16,
  /** While nothing has finished, the failures after which another instance is tried. */
  failuresEach: 4,
  /** The last share of the search, in which dropped candidates get a second chance. */
  choice: 0.15,
  mostChoice: 1000,
  /** So many of them at a time, within so many standard errors, which few instances are taken to flatter. */
  rivals: 3,
  doubt: 2.5,
  shrinkage: 2,
  /** The share that measures the winner on a sample of new instances, or on all the rest if it suffices. */
  confirmation: 0.04,
  completion: 0.1,
  /** The instances that a leader needs to meet a target, where there are more. */
  established: 100,
} as const;
