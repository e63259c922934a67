import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { policySizes } from '../../agents/ppo/actor.ts';
import { type Network, weightCount } from '../../agents/ppo/network.ts';
import type { Env } from '../../core/env.ts';
import { InputError, quote } from '../../core/errors.ts';
import type { TraceKind } from '../../core/trace.ts';
import { readStored } from '../store/stored-file.ts';

export const POLICY_VERSION = 1;

const POLICY = z
  .object({
    game: z.string(),
    kind: z.enum(['levels', 'changes']),
    actions: z.array(z.string()).optional(),
    sizes: z.array(z.int().min(1).max(100_000)).min(2).max(10),
    training: z.object({
      evaluations: z.int(),
      seconds: z.number(),
      scoredBy: z.string(),
      credit: z.string().optional(),
    }),
    weights: z.array(z.number().min(-1e6).max(1e6)),
  })
  .refine(({ sizes, weights }) => weights.length === weightCount(sizes), {
    path: ['weights'],
    error: 'their number does not fit the sizes',
  });

/** A trained policy, as JSON data. */
export type Policy = z.output<typeof POLICY>;

interface PolicyUse {
  readonly game: string;
  readonly env: Env;
  readonly kind?: TraceKind;
}

function shippedFile(game: string): string {
  const file = fileURLToPath(new URL(`../../../policies/${encodeURIComponent(game)}.json`, import.meta.url));
  if (existsSync(file)) return file;
  throw new InputError(
    `No policy ships for ${game}. Make one with edrl train, and name it with --set policy=FILE.`,
  );
}

function misfit(policy: Policy, { game, env, kind = policy.kind }: PolicyUse): string | undefined {
  const sizes = policySizes(env, policy.sizes.slice(1, -1));
  const observed = policy.sizes[0] - sizes[0] + env.observationSpace.size;
  if (policy.game !== game) return `the game ${quote(policy.game)}, not ${quote(game)}`;
  if (policy.kind !== kind) return `traces of ${policy.kind}, and this evaluator gives ${kind}`;
  if (observed !== env.observationSpace.size)
    return `observations of ${observed} values, and ${game} now gives ${env.observationSpace.size}`;
  if (policy.sizes.at(-1) === sizes.at(-1) && String(policy.actions) === String(env.actionSpace.names))
    return undefined;
  return `the actions ${policy.actions?.join(', ') ?? (policy.sizes.at(-1) as number) - 1}, and ${game} now has ${env.actionSpace.names?.join(', ') ?? env.actionSpace.n}`;
}

/** A policy from its file, or the one that ships for the game. One that was made for anything else is refused. */
export async function openPolicy(
  source: string | Policy | undefined,
  use: PolicyUse,
): Promise<{ policy: Policy; network: Network }> {
  const policy =
    typeof source === 'object'
      ? source
      : await readStored(source ?? shippedFile(use.game), 'policy', POLICY_VERSION, POLICY);
  const fault = misfit(policy, use);
  if (fault)
    throw new InputError(
      `${typeof source === 'string' ? source : 'The policy'} was trained for ${fault}. Train one for this with edrl train.`,
    );
  return { policy, network: { sizes: policy.sizes, weights: Float32Array.from(policy.weights) } };
}
