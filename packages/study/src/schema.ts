import { type Rule, rules, type Schema, schemaOf } from '@riesz/core';
import { models } from './models';
import { commonRules } from './study';
import { relaxRules } from './variants';

/** A model's required keys, but for those that the study's outcomes or specifications give. */
function requireKeys(known: Readonly<Record<string, Rule>>): Schema {
  const { required } = schemaOf(known);
  const varied = ['outcomes', 'specifications'].map((key) => ({
    required: [...(schemaOf(relaxRules(known, { [key]: true })).required as string[]), key],
  }));
  return { required: [], anyOf: [{ required }, ...varied] };
}

/** The JSON Schema of study files, for editors. It is published as `study.schema.json`. */
export function studySchema(): Schema {
  const common = Object.fromEntries(Object.keys(commonRules).map((key) => [key, rules.anything]));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Riesz study',
    allowComments: true,
    ...schemaOf({
      model: rules.required(rules.about('What to estimate', rules.oneOf(...models.keys()))),
      ...commonRules,
    }),
    additionalProperties: true,
    allOf: [...models].map(([name, kind]) => ({
      if: { properties: { model: { const: name } }, required: ['model'] },
      then: {
        description: kind.about,
        ...schemaOf({ model: rules.anything, ...kind.rules, ...common }),
        ...requireKeys(kind.rules),
      },
    })),
  };
}
