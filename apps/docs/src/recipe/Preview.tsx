import { defineAsyncComponent, type Component } from 'vue';
import type { View } from '../jobs/view';
import { Findings } from './Findings';

// The build writes these, and each page loads only its own.
const views = import.meta.glob<View>('../../previews/*.json', { import: 'default' });

/** A recipe's saved result, which stands until Run replaces it. */
export const loadPreview = (name: string): Component =>
  defineAsyncComponent(async () => {
    const view = await views[`../../previews/${name}.json`]();
    return () => (
      <div class="rz-preview">
        <Findings view={view} />
      </div>
    );
  });
