import type { VNode } from 'vue';
import type { Outcome } from '../jobs/jobs';
import { Download } from './files';

export const Downloads = ({ outcome, tables }: { outcome: Outcome; tables?: boolean }): VNode => (
  <div class="rz-row" role="group" aria-label="Downloads">
    <span class="rz-label">Download</span>
    <Download label="Report" name="report.html" content={outcome.report} />
    <Download label="Study file" name="study.json" content={outcome.study} />
    <Download label="Result (JSON)" name="result.json" content={JSON.stringify(outcome.result)} />
    {tables && [
      <Download label="CSV" name="estimates.csv" content={outcome.tables.csv} />,
      <Download label="LaTeX" name="estimates.tex" content={outcome.tables.latex} />,
      <Download label="Markdown" name="estimates.md" content={outcome.tables.markdown} />,
    ]}
    {outcome.effects && (
      <Download label="Each row's effect" name="effects.csv" content={outcome.effects} />
    )}
    {outcome.model && <Download label="Saved model" name="model.json" content={outcome.model} />}
  </div>
);
