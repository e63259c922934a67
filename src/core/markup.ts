const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Keeps text as text inside HTML or SVG. Control characters, which XML forbids, become spaces. */
export function escapeMarkup(text: string | number): string {
  return String(text).replace(/[&<>"'\p{Cc}]/gu, (character) => ENTITIES[character] ?? ' ');
}
