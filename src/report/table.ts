import { type Html, html } from './html.ts';

function showValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(showValue).join(', ');
  if (value === null || value === undefined) return 'none';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Names beside their values, unrounded. */
export function factTable(facts: readonly (readonly [name: string, value: unknown])[]): Html {
  const rows = facts.map(
    ([name, value]) => html`<tr><th scope="row">${name}</th><td>${showValue(value)}</td></tr>`,
  );
  return html`<table>${rows}</table>`;
}
