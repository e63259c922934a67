import { InputError, messageOf } from '../core/errors.ts';
import { MEGABYTE } from './limits.ts';
import { joinBlocks, textBlocks } from './text.ts';

/** The data in a YAML or JSON file of up to 1 MB. Faults of its syntax call it `name`. */
export async function readYaml(file: string, name = file): Promise<unknown> {
  const text = await joinBlocks(name, textBlocks(file, MEGABYTE), MEGABYTE);
  const { LineCounter, parseDocument } = await import('yaml');
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const refusal = (place: string, fault: string): InputError =>
    new InputError(`${place} is not valid YAML: ${fault}. Check the indents and quotes there.`);
  const [fault] = document.errors;
  if (fault) throw refusal(`${name}, line ${lineCounter.linePos(fault.pos[0]).line}`, fault.message);
  try {
    return document.toJS();
  } catch (error) {
    // Only now are aliases followed, and text that starts with * is taken for one.
    throw refusal(name, messageOf(error));
  }
}
