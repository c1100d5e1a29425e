import type { DefaultTheme } from 'vitepress';

/** The functions here are sent to the browser as text, so they can use nothing outside themselves. */
export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    miniSearch: {
      searchOptions: {
        // ATT is not the start of "attrition", nor LATE of "later".
        prefix: (term) => !/^(ate|att|late|cate|iv|did|gmm)$/.test(term),
        fuzzy: (term) => term.length > 5 && 0.2,
        boost: { title: 12, text: 1, titles: 1 },
        boostDocument: (id: string) =>
          id.includes('/api/') ? 0.05 : /\/(reference\/|gallery|accuracy|speed)/.test(id) ? 0.4 : 1,
      },
    },
  },
};
