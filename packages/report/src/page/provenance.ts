import type { LearnerSpec } from '@riesz/core';
import type { SavedResult } from '@riesz/inference';
import { markup } from '../markup';
import { note, type Section } from './blocks';

function written(spec: LearnerSpec): string {
  if (typeof spec === 'string') return spec;
  const { name, ...options } = spec;
  const text = JSON.stringify(options);
  return text === '{}' ? name : `${name} ${text}`;
}

/** A report is made to be sent on, so a URL in it loses its user name and password. */
const withoutLogins = (text: string): string => text.replace(/(?<=\w:\/\/)[^\s/"]*@/g, '***@');

/** Indented JSON in which a list of plain values keeps to one line. */
const studyText = (study: object): string =>
  JSON.stringify(study, null, 2).replace(/\[\n(?: *[^\s[{].*\n)+? *\]/g, (list) =>
    list.replace(/,\n */g, ', ').replace(/\n */g, ''),
  );

export function reproduction({
  software,
  settings,
  study,
  level,
  imputations,
}: SavedResult): Section[] {
  const facts = Object.entries({
    Software: `${software.name} ${software.version}`,
    Seed: settings.seed,
    Method: settings.method,
    'Regression learner': written(settings.learner.regression),
    'Representer learner': written(settings.learner.riesz),
    Folds: settings.folds,
    Repeats: settings.repeats,
    Level: level,
    Clusters: settings.cluster?.join(', '),
    'Sampling weights': settings.weights,
    Strata: settings.strata,
    Frequencies: settings.frequency,
    Imputations: imputations?.count,
    'Outcome bounds': settings.bounds?.join(' to '),
    Trim: settings.trim,
    Population: settings.population,
  }).map(
    ([name, value]) => value !== undefined && markup`<div><dt>${name}</dt><dd>${value}</dd></div>`,
  );
  const body = [
    markup`<dl class="facts">${facts}</dl>\n`,
    study
      ? [
          note(
            markup`Save this study as <code>study.json</code> and run <code>riesz run study.json${study.data === undefined && ' --data FILE'}</code> with the same data and version.`,
          ),
          markup`<pre>${withoutLogins(studyText(study))}</pre>\n`,
        ]
      : note(
          'This result came from a call in code. The same call, with these settings and the same data, reproduces it.',
        ),
  ];
  return [{ title: 'Reproduction', body }];
}
