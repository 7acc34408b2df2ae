import { InputError } from '../input-error.ts';

/** A fault that other reading options might mend: another key, stride, index base or mode. */
export class LayoutError extends InputError {
  override readonly name: string = 'LayoutError';
}
