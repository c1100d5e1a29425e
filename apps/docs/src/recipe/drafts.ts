import { type Ref, ref, shallowReactive } from 'vue';
import type { Copies } from '../data/copies';
import { type Job, useJob } from '../jobs/use-job';

/** What a user has made of a recipe: its text, their own files and its last result. */
interface Draft {
  text: Ref<string>;
  copies: Copies;
  job: Job<'run'>;
}

// They stand outside the components, and so outlast a visit to any other page of the site.
const drafts = new Map<string, Draft>();

/** The draft at some place in the site, which starts as the `original` text. */
export function draftAt(place: string, original: string): Draft {
  const draft = drafts.get(place) ?? {
    text: ref(original),
    copies: shallowReactive<Copies>({}),
    job: useJob('run'),
  };
  drafts.set(place, draft);
  return draft;
}
