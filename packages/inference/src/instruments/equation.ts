import type { Learner, LearnerChoice } from '@riesz/core';
import { product, scatter } from '@riesz/core/columns';
import { evaluate, exogenousInputs, lookUp, type Stage, stagesBelow } from '@riesz/core/engine';
import { subgroupsOf, treatmentsOf } from '@riesz/regression';
import { balanceInstruments } from '../balance/instruments';
import { crossFit } from '../crossfit/crossfit';
import { pilot } from '../pilot/pilot';
import { planFits } from '../plan/plan';
import type { Study } from '../prepare/prepare';
import { combine } from '../score/terms';
import { createSpace, type Space } from './space';
import { indicatorTerms, multiplyTerms, type Partialled, type Regressor } from './terms';

/** An ordinary regression of a term: on the exogenous inputs, or as a first stage on all the instruments. */
export interface Request extends Regressor {
  readonly isFirstStage?: boolean;
  readonly learner?: LearnerChoice;
}

/** Some regressions, cross-fitted. */
export interface Fits {
  /** A request with its held-out residuals, centred. */
  readonly read: (request: Request) => Partialled;
  /** Instruments that are balanced in what one of the regressions has learned. */
  balance(request: Request, instruments: readonly Partialled[]): Partialled[];
}

/** An instrumented regression, with the means to take its exogenous inputs out of any term. */
export interface Equation {
  readonly stage: Stage;
  readonly study: Study;
  /** The one that fits the regression. */
  readonly learner: Learner;
  readonly space: Space;
  valuesOf(term: Regressor): Float64Array;
  /** A term's first stage as an instrument: the request for it, and its fit as a term that other requests may use. */
  firstStage(term: Regressor): { request: Request; fit: Regressor };
  /** The requests may read further `columns`, whose values are on the regression's rows. */
  regress(requests: readonly Request[], columns?: ReadonlyMap<string, Float64Array>): Promise<Fits>;
  /** A term times a function of the exogenous inputs, which needs no regression of its own. */
  modify(term: Partialled, by: Regressor): Partialled;
  /** The indicators of the exogenous treatments' arms, after the first. */
  readonly arms: readonly Regressor[];
}

/**
 * A learner that learns nothing before the folds. A first stage that had chosen its terms on a row
 * would carry that row's confounder into its instrument.
 */
function withinFolds(learner: Learner): Learner {
  const learn = learner.learn?.bind(learner);
  if (!learn) return learner;
  return {
    name: learner.name,
    losses: learner.losses,
    fit: (problem, context) =>
      learner.fit(problem, { ...context, hyperparameters: learn(problem, context) }),
  };
}

export function createEquation(study: Study, stage: Stage, learner: Learner): Equation {
  const { sample, settings } = study;
  const { frame, graph } = sample;
  const space = createSpace(study, stage);
  const valuesOf = ({ of }: Regressor): Float64Array => evaluate(of, space.rows, { frame });
  const nameOf = ({ label, isFirstStage }: Request): string =>
    `${stage.name}: ${isFirstStage ? 'first stage of ' : ''}${label}`;
  const toStage = (request: Request): Stage => ({
    kind: 'regression',
    name: nameOf(request),
    of: request.of,
    among: stage.among,
    given: (request.isFirstStage && stage.instruments) || exogenousInputs(stage),
    absorbed: stage.absorbed,
    pooled: stage.pooled,
    loss: stage.loss,
    learner: request.learner ?? stage.learner,
    representers: new Map(),
  });

  async function regress(
    requests: readonly Request[],
    columns: ReadonlyMap<string, Float64Array> = new Map(),
  ): Promise<Fits> {
    const byName = new Map(requests.map((each) => [nameOf(each), toStage(each)]));
    const own = [...byName.values()];
    const below = new Set(own.flatMap((each) => stagesBelow(graph, each)));
    const stages = [...graph.stages.filter((each) => below.has(each)), ...own];
    const part = { ...graph, stages, roots: [] };
    const rest = { ...settings, method: 'plugin', onProgress: undefined } as const;
    const wider = frame.with(
      [...columns].map(([name, values]) => [
        name,
        { values: scatter(values, space.rows, new Float64Array(frame.length)) },
      ]),
    );
    const subgroups = subgroupsOf(part, frame);
    const regressions = {
      ...study,
      settings: rest,
      sample: { ...sample, frame: wider, graph: part, subgroups },
    };
    const plan = await pilot(await planFits(regressions, []), rest);
    const splits = await crossFit(plan, rest);
    const read: Fits['read'] = (request) => {
      // No repeat's prediction has seen the row, so neither has their mean.
      const fits = splits.map((split) => lookUp(split.stages, nameOf(request)));
      const residuals = combine(
        fits.flatMap(() => [1 / fits.length, -1 / fits.length]),
        fits.flatMap(({ target, fitted }) => [target, fitted]),
      );
      return { label: request.label, of: request.of, residuals: space.centre(residuals) };
    };
    const balance: Fits['balance'] = (request, instruments) =>
      balanceInstruments(
        plan,
        lookUp(byName, nameOf(request)),
        instruments.map(({ residuals }) => residuals),
      ).map((values, k) => ({ ...instruments[k], residuals: space.centre(values) }));
    return { read, balance };
  }

  return {
    stage,
    study,
    learner,
    space,
    valuesOf,
    regress,
    firstStage({ label, of }) {
      const request = {
        label,
        of,
        isFirstStage: true,
        learner: { regression: withinFolds(learner) },
      };
      const call = { kind: 'call', regression: nameOf(request), set: [] } as const;
      return { request, fit: { label: `fitted ${label}`, of: call } };
    },
    modify: (term, by) => ({
      ...multiplyTerms(term, by),
      residuals: product(term.residuals, valuesOf(by)),
    }),
    arms: treatmentsOf(sample, stage).flatMap((name) => indicatorTerms(frame, name, space.rows)),
  };
}

/** Some terms, and the same again in each arm, so that a treatment may change their coefficients. */
export const inEachArm = (
  { arms, modify }: Equation,
  terms: readonly Partialled[],
): Partialled[] => [...terms, ...arms.flatMap((arm) => terms.map((term) => modify(term, arm)))];
