import type { Picture } from '../core/game.ts';
import { type Content, Html, html } from './html.ts';
import { STYLE } from './style.ts';

/** A whole HTML document. Its policy lets it run no script and load nothing. */
export function page(title: string, subtitle: string, body: Content): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; media-src data:">
<title>${title}</title>
<style>${new Html(STYLE)}</style>
</head>
<body><main>
<header><h1>${title}</h1><p>${subtitle}</p></header>
${body}
</main></body>
</html>
`.markup;
}

export function section(heading: string, body: Content): Html {
  return html`<section><h2>${heading}</h2>${body}</section>\n`;
}

/** Side by side where there is room. */
export function columns(parts: Content): Html {
  return html`<div class="columns">${parts}</div>\n`;
}

export function callout(body: Content): Html {
  return html`<aside>${body}</aside>\n`;
}

/** Nothing, if there are no items. */
export function listCallout(heading: string, items: readonly string[]): Html | false {
  return (
    items.length > 0 &&
    callout(html`<h3>${heading}</h3><ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`)
  );
}

/** Small titled charts or pictures, in rows. */
export function panels(
  all: readonly { title: string; body: Content }[],
  size: 'small' | 'large' = 'small',
): Html {
  return html`<div class="panels ${size}">${all.map(({ title, body }) => html`<div><h3>${title}</h3>${body}</div>\n`)}</div>`;
}

export function figure(body: Content, caption: string): Html {
  return html`<figure>${body}<figcaption>${caption}</figcaption></figure>`;
}

/** A game's picture comes from its own code, which the page trusts. */
export function pictureFigure({ svg, caption }: Picture): Html {
  return figure(new Html(svg.slice(Math.max(0, svg.indexOf('<svg')))), caption);
}

export interface Tile {
  readonly name: string;
  readonly value: string;
  readonly notes: readonly string[];
}

function tile({ name, value, notes }: Tile): Html {
  return html`<div class="tile">${name}<strong>${value}</strong>${notes.map((note) => html`<p class="note">${note}</p>`)}</div>`;
}

/** A row of headline figures. A list of them is stacked in one column. */
export function tiles(all: readonly (Tile | Tile[])[]): Html {
  const column = (each: Tile | Tile[]): Html =>
    Array.isArray(each) ? html`<div class="stack">${each.map(tile)}</div>` : tile(each);
  return html`<div class="tiles">${all.map(column)}</div>\n`;
}
