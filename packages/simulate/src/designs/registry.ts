import { RieszError } from '@riesz/core';
import { listed, suggestion } from '@riesz/core/messages';
import { type WorldFamily, worldFamilies } from '../worlds/families';
import { appendixDesigns } from './appendix';
import type { Design } from '../data/design';
import { staggered } from './joint/staggered';
import { modelDesigns } from './models';
import { did, didTrend } from './paper/did';
import { linear, nonlinear } from './paper/sequences';
import { smallDesigns } from './small';
import { interactions } from './stress/interactions';
import { irrelevant } from './stress/irrelevant';
import { overlap } from './stress/overlap';

/** The built-in designs, by where they come from. */
export const designGroups: Readonly<
  Record<'paper' | 'stress' | 'joint' | 'models' | 'appendix' | 'small', readonly Design[]>
> = {
  paper: [linear, nonlinear, did, didTrend],
  stress: [interactions, irrelevant, overlap],
  joint: [staggered],
  models: modelDesigns,
  appendix: appendixDesigns,
  small: smallDesigns,
};

/** Every built-in design. */
export const designs: readonly Design[] = Object.values(designGroups).flat();

/** What a simulation draws from: one population, or a new one in each run. */
export type DesignSource = Design | WorldFamily;

export const sources: readonly DesignSource[] = [...designs, ...worldFamilies];

export const isFamily = (source: DesignSource): source is WorldFamily => !('generate' in source);

/** The design itself, or the family's world of this seed. */
export const resolveDesign = (source: DesignSource, seed: number): Design =>
  isFamily(source) ? source.draw(seed) : source;

export function findSource(name: string): DesignSource {
  const found = sources.find((source) => source.name === name);
  if (found) return found;
  const names = sources.map((source) => source.name);
  const hint = suggestion(String(name), names) || ` The designs are ${listed(names, 50)}.`;
  throw new RieszError('unknown-design', `There is no design "${name}".${hint}`);
}

export function designNamed(name: string): Design {
  const found = findSource(name);
  if (!isFamily(found)) return found;
  throw new RieszError(
    'unknown-design',
    `"${name}" is a family of random worlds. Take one with drawWorld("${name}", seed).`,
  );
}
