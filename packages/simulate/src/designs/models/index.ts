import type { Design } from '../../data/design';
import { crossSections, firstSwitch, staggeredDoses, tripleDifferences } from './did';
import { curve, partiallyLinear, quantileEffect } from './doses';
import { attrition, refreshment } from './dropout';
import { compliers, effect, effectOnTreated, slope } from './effects';
import { delayedEntry, timeToEvent, timeToEventOnTreated, twelvePeriods } from './follow-up';
import { frontDoor, mediation } from './mediators';
import { intermediate, mediatedDose, mediatedRatio, mediatedRisk, orderedMediators } from './paths';
import { experimentCorrectsSelection, surrogate, varyingSurrogate } from './samples';
import { sixPeriods, survival } from './sequences';
import { targetTrial } from './trials';

/** A design for each linear model. */
export const modelDesigns: readonly Design[] = [
  effect,
  effectOnTreated,
  compliers,
  slope,
  surrogate,
  attrition,
  sixPeriods,
  survival,
  mediation,
  intermediate,
  orderedMediators,
  mediatedDose,
  mediatedRatio,
  mediatedRisk,
  frontDoor,
  refreshment,
  experimentCorrectsSelection,
  timeToEvent,
  timeToEventOnTreated,
  delayedEntry,
  twelvePeriods,
  targetTrial,
  crossSections,
  firstSwitch,
  tripleDifferences,
  staggeredDoses,
  curve,
  quantileEffect,
  partiallyLinear,
  varyingSurrogate,
];
