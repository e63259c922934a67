import { randomBytes } from 'node:crypto';
import { InputError, quote } from '../../../core/errors.ts';
import { readStamped, stamp } from '../../../io/json.ts';
import { sha256 } from '../../../io/sha256.ts';
import { writeJson } from '../../../io/write.ts';
import type { Workspace } from '../workspace.ts';
import { freezeProtocol, namesInStudies, studyNames } from './protocol.ts';
import { inTurn } from './turns.ts';

const MAX_PARTICIPANTS = 999;
const SECRET_BYTES = 16;

export interface Link {
  readonly participant: string;
  readonly secret: string;
}

/** Here `who` is a participant's id with its study, as in `pilot/p001`. It is also their folder in studies/. */
const linkFile = (workspace: Workspace, who: string): string => workspace.path('studies', `${who}.link.json`);

/** A link whose file is gone or damaged admits nobody, and must not lock the others out. */
async function storedHash(workspace: Workspace, who: string): Promise<unknown> {
  return (await readStamped(linkFile(workspace, who), 'study-link', 1).catch(() => undefined))?.sha256;
}

/** Those who have a link or data, so that no id is given twice. */
export async function participantsOf(workspace: Workspace, study: string): Promise<string[]> {
  const names = await namesInStudies(workspace, study);
  return [...new Set(names.flatMap((name) => /^p\d{3}(?=(?:\.link\.json)?$)/.exec(name) ?? []))];
}

async function holdersByHash(workspace: Workspace): Promise<Map<unknown, string>> {
  const holders = new Map<unknown, string>();
  for (const study of await studyNames(workspace))
    for (const participant of await participantsOf(workspace, study).catch(() => []))
      holders.set(await storedHash(workspace, `${study}/${participant}`), `${study}/${participant}`);
  return holders;
}

/** The id, with its study, of the participant whose link holds this secret. */
export async function participantWithLink(workspace: Workspace, secret: string): Promise<string | undefined> {
  const hash = sha256(secret);
  const who = (await workspace.once(holdersByHash)).get(hash);
  return who && (await storedHash(workspace, who)) === hash ? who : undefined;
}

async function writeLink(workspace: Workspace, study: string, participant: string): Promise<Link> {
  const [who, secret] = [`${study}/${participant}`, randomBytes(SECRET_BYTES).toString('hex')];
  const holders = await workspace.once(holdersByHash);
  holders.delete(await storedHash(workspace, who));
  await writeJson(linkFile(workspace, who), stamp('study-link', 1, { sha256: sha256(secret) }));
  holders.set(sha256(secret), who);
  return { participant, secret };
}

export function makeLinks(workspace: Workspace, study: string, count: number): Promise<Link[]> {
  return inTurn(workspace, 'links', async () => {
    await freezeProtocol(workspace, study);
    const last = Number((await participantsOf(workspace, study)).at(-1)?.slice(1) ?? 0);
    if (last + count > MAX_PARTICIPANTS)
      throw new InputError(
        `A study has ${MAX_PARTICIPANTS} participants at most. Copy its protocol for more.`,
      );
    const links = [];
    for (let number = last + 1; number <= last + count; number++)
      links.push(await writeLink(workspace, study, `p${String(number).padStart(3, '0')}`));
    return links;
  });
}

/** For a link that was lost. The old one opens no more connections. */
export function renewLink(workspace: Workspace, study: string, participant: string): Promise<Link> {
  return inTurn(workspace, 'links', async () => {
    if ((await participantsOf(workspace, study)).includes(participant))
      return writeLink(workspace, study, participant);
    throw new InputError(
      `The study ${quote(study)} has no participant ${quote(participant)}. Make a link first.`,
    );
  });
}
