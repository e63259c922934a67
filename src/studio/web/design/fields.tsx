import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps {
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
}

/** `none` names the empty choice, where there is one. */
export function Choice({
  label,
  value,
  onChange,
  options,
  none,
}: FieldProps & { options: readonly string[]; none?: string }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {none && <option value="">{none}</option>}
        {[...new Set(value ? [...options, value] : options)].map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Count({
  label,
  value,
  onChange,
  ...limits
}: FieldProps & { min: number; max?: number; required?: boolean }): JSX.Element {
  return (
    <label class="field">
      {label}
      <input
        type="number"
        {...limits}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}
