import { escapeMarkup } from '../core/markup.ts';

/** Markup that is safe to put in a page. Plain strings are always escaped. */
export class Html {
  readonly markup: string;

  /** Only for markup that the project wrote itself. */
  constructor(markup: string) {
    this.markup = markup;
  }
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'string' || typeof content === 'number') return escapeMarkup(content);
  return content ? content.map(render).join('') : '';
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, index) => part + render(contents[index])).join(''));
}
