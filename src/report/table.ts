import { type Html, html } from './html.ts';

function showValue(value: unknown): string {
  if (Array.isArray(value)) return value.map(showValue).join(', ');
  if (value === null || value === undefined) return 'none';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

const LONGEST_OPEN_LIST = 24;

function cell(value: unknown): Html | string {
  if (!Array.isArray(value) || value.length <= LONGEST_OPEN_LIST) return showValue(value);
  return html`<details><summary>${value.length} values</summary>${showValue(value)}</details>`;
}

/** Names beside their values, unrounded. */
export function factTable(facts: readonly (readonly [name: string, value: unknown])[]): Html {
  const rows = facts.map(
    ([name, value]) => html`<tr><th scope="row">${name}</th><td>${cell(value)}</td></tr>`,
  );
  return html`<table>${rows}</table>`;
}

export function factGroup(heading: string, facts: Parameters<typeof factTable>[0]): Html {
  return html`<div><h3>${heading}</h3>${factTable(facts)}</div>`;
}
