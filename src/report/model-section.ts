import { describeModel, type ModelInfo } from '../core/affect-model.ts';
import type { DesignSettings } from '../experiment/design-record.ts';
import { type Html, html } from './html.ts';
import { callout, section } from './page.ts';
import { factTable } from './table.ts';

/** Says what a score is worth. */
export function predictionCaveat({
  model,
  game,
  judges,
}: Pick<DesignSettings, 'model' | 'game' | 'judges'>): Html {
  if (!model) {
    // Nothing is known here of where the rule in a user's own game comes from.
    const rule = game === 'manor' ? 'a published rule of thumb' : 'a rule of thumb';
    return callout(html`<p><strong>This trace comes from ${rule}, not from people.</strong>
The design is scored by the same rule that it was optimised against, so a close match says that it follows the rule, not how players will feel.</p>`);
  }
  if (judges.length > 0) {
    return callout(html`<p><strong>These are models’ predictions, not tests on people.</strong>
The designer’s own score comes from the model that it optimised against (${describeModel(model)}), so it may flatter. That model saw half of the players.
Each judge (${judges.join(', ')}) is fitted to the other half, and had no say in the search or the winner. Its gain over unoptimised designs is the figure to go by.</p>`);
  }
  return callout(html`<p><strong>This is a model’s prediction, not a test on people.</strong>
The design is scored by the same model that it was optimised against (${describeModel(model)}), so the scores may flatter it.
Add <code>--holdout</code>, with a corpus, to have it judged for players whom that model never saw.</p>`);
}

export function modelSection(model: ModelInfo | null, heading = 'Model and data'): Html {
  if (!model) {
    return section(heading, html`<p>The game’s evaluator gives the trace itself. No corpus was used.</p>`);
  }
  return section(heading, [
    factTable([
      ['Model', model.name],
      ['Corpus', model.corpus],
      ['Labels', model.modelLabelled ? 'model-labelled: no person gave them' : 'from the corpus'],
      ['Cluster of players', model.cluster],
      ...Object.entries(model.details),
      ['SHA-256 of the corpus', model.corpusHash],
    ]),
    model.credit && html`<p class="note">${model.credit}</p>`,
  ]);
}
