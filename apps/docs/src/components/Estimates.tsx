import { percent, pValue } from '@riesz/core/messages';
import type { SavedResult } from '@riesz/inference';
import type { VNode } from 'vue';
import { figure } from './numbers';

function captionOf({ n, settings }: SavedResult): string {
  const { regression, riesz } = settings.learner;
  const names = [regression, riesz].map((spec) => (typeof spec === 'string' ? spec : spec.name));
  return [
    `n = ${n.toLocaleString('en')}`,
    settings.method,
    `learner ${[...new Set(names)].join(' and ')}`,
    settings.folds === 1 ? 'no cross-fitting' : `${settings.folds} folds`,
    `seed ${settings.seed}`,
  ].join(' · ');
}

export function Estimates(props: { result: SavedResult; truth: Record<string, number> }): VNode {
  const { result } = props;
  const truth = new Map(Object.entries(props.truth));
  const known = result.estimates.some(({ name }) => truth.has(name));
  const headers = [
    'Estimate',
    known && 'Truth',
    'Std. error',
    `${percent(result.level, 10)} interval`,
  ];
  return (
    <div>
      <div class="rz-table numbers" role="region" aria-label="Estimates" tabindex={0}>
        <table>
          <thead>
            <tr>
              <td />
              {[...headers, 'p'].map((header) => header && <th scope="col">{header}</th>)}
            </tr>
          </thead>
          <tbody>
            {result.estimates.map(({ name, estimate, se, lower, upper, p }) => {
              const value = truth.get(name);
              return (
                <tr>
                  <th scope="row">{name}</th>
                  <td class="estimate">{figure(estimate, se)}</td>
                  {known && <td class="truth">{value === undefined ? '' : figure(value, se)}</td>}
                  <td>{figure(se, se)}</td>
                  <td>{`${figure(lower, se)} to ${figure(upper, se)}`}</td>
                  <td>{pValue(p)}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <div class="rz-help">{captionOf(result)}</div>
      {result.tests.map(({ name, hypothesis, p }) => (
        <div class="rz-help">{`Test “${name}”: p ${p < 0.001 ? '< 0.001' : `= ${pValue(p)}`}. Null hypothesis: ${hypothesis}`}</div>
      ))}
    </div>
  );
}
