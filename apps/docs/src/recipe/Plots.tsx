import type { Plot } from '@riesz/report';
import type { VNode } from 'vue';

// As an image, a plot takes the site's light or dark scheme and cannot touch the page.
const figure = ({ title, svg }: Plot): VNode => (
  <div class="rz-plot">
    <img alt={title} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />
  </div>
);

/** The leading plot, with the others folded away. */
export const Plots = ({ plots }: { plots: readonly Plot[] }): VNode => (
  <div>
    {plots.slice(0, 1).map(figure)}
    {plots.length > 1 && (
      <details class="rz-more">
        <summary>More plots ({plots.length - 1})</summary>
        {plots.slice(1).map(figure)}
      </details>
    )}
  </div>
);
