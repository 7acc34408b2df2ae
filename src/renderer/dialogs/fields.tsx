import type { JSX } from 'preact';
import { messageOf } from '../../core/input-error.ts';
import { layout, setLayout } from '../state/layout.ts';
import { isEmbeddable } from '../state/sharing.ts';

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  /** Each value with its text. */
  readonly options: readonly (readonly [Value, string])[];
  readonly onChange: (value: Value) => void;
}

export function Choice<Value extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): JSX.Element {
  return (
    <label>
      {label}
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Tick({
  label,
  checked,
  disabled,
  onChange,
}: {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (on: boolean) => void;
}): JSX.Element {
  return (
    <label>
      <input
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}

export function EmbedTick(): JSX.Element {
  const can = isEmbeddable.value;
  return (
    <Tick
      label={can ? 'Include the model' : 'The model is too large to include'}
      checked={can && layout.value.embed}
      disabled={!can}
      onChange={(embed) => setLayout({ embed })}
    />
  );
}

export const DEPTH_OPTIONS = [
  ['-1..1', '−1..1 (WebGL, OpenGL)'],
  ['0..1', '0..1 (WebGPU, Vulkan, Direct3D)'],
] as const;

/** A value, or why there is none, for showing in its place. */
export function outcomeOf<Value>(
  compute: () => Value,
): { value: Value; problem: null } | { value: null; problem: string } {
  try {
    return { value: compute(), problem: null };
  } catch (error) {
    return { value: null, problem: messageOf(error) };
  }
}
