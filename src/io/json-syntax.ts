const SPACE = /[ \t\n\r]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]+/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where `text` stops being JSON. JSON.parse gives no position for many faults. */
export function syntaxFaultAt(text: string): number {
  let at = 0;
  const match = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const take = (char: string): boolean => {
    match(SPACE);
    const found = text[at] === char;
    if (found) at++;
    return found;
  };
  const restOfString = (): boolean => {
    const start = at - 1;
    while (match(PLAIN_TEXT) || match(ESCAPE));
    const isClosed = text[at] === '"';
    at = isClosed ? at + 1 : start;
    return isClosed;
  };
  const list = (item: () => boolean, close: string): boolean => {
    if (take(close)) return true;
    do {
      if (!item()) return false;
    } while (take(','));
    return take(close);
  };
  const member = (): boolean => take('"') && restOfString() && take(':') && value();
  const value = (): boolean => {
    if (take('[')) return list(value, ']');
    if (take('{')) return list(member, '}');
    return take('"') ? restOfString() : match(LITERAL);
  };
  if (value()) match(SPACE);
  return at;
}
