import { formatCount } from '../format-number.ts';
import type { Proposal } from './remedies.ts';
import type { Survey } from './survey.ts';

export interface Check {
  readonly code: string;
  /** It is a reason for an empty picture, so no vaguer one need be given. */
  readonly hides: boolean;
  /** Null when all is well. */
  readonly message: (survey: Survey) => string | null;
  /** Gentlest first. */
  readonly remedies: readonly Proposal[];
}

/** The start of a sentence: "3 of 8 vertices are", "All 8 vertices are", "The only vertex is". */
export function subject(count: number, total: number, one = 'vertex', many = 'vertices'): string {
  const whole = formatCount(total, one, many);
  if (count === total) return total === 1 ? `The only ${one} is` : `All ${whole} are`;
  return `${formatCount(count, 'of', 'of')} ${whole} ${count === 1 ? 'is' : 'are'}`;
}
