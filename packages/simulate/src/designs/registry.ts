import { RieszError } from '@riesz/core';
import { listed, suggestion } from '@riesz/core/messages';
import { appendixDesigns } from './appendix';
import type { Design } from '../data/design';
import { staggered } from './joint/staggered';
import { modelDesigns } from './models';
import { did, didTrend } from './paper/did';
import { linear, nonlinear } from './paper/sequences';
import { interactions } from './stress/interactions';
import { irrelevant } from './stress/irrelevant';
import { overlap } from './stress/overlap';

/** The built-in designs, by where they come from. */
export const designGroups: Readonly<
  Record<'paper' | 'stress' | 'joint' | 'models' | 'appendix', readonly Design[]>
> = {
  paper: [linear, nonlinear, did, didTrend],
  stress: [interactions, irrelevant, overlap],
  joint: [staggered],
  models: modelDesigns,
  appendix: appendixDesigns,
};

/** Every built-in design. */
export const designs: readonly Design[] = Object.values(designGroups).flat();

export function designNamed(name: string): Design {
  const found = designs.find((design) => design.name === name);
  if (found) return found;
  const names = designs.map((design) => design.name);
  const hint = suggestion(String(name), names) || ` The designs are ${listed(names, 40)}.`;
  throw new RieszError('unknown-design', `There is no design "${name}".${hint}`);
}
