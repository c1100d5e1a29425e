import type { DefaultTheme } from 'vitepress';

// The build indexes each page twice, for the browser and for the server.
const rendered = new Map<string, string>();

/** The functions of `miniSearch` are sent to the browser as text, so they can use nothing outside themselves. */
export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    _render(page, env, markdown) {
      // Colouring the code is most of the work, and the index has no use for it.
      const html = rendered.get(page) ?? markdown.render(page.replace(/^```\w+.*/gm, '```'), env);
      rendered.set(page, html);
      return html;
    },
    miniSearch: {
      searchOptions: {
        // ATT is not the start of "attrition", nor LATE of "later".
        prefix: (term) => !/^(ate|att|late|cate|iv|did|gmm)$/.test(term),
        fuzzy: (term) => term.length > 5 && 0.2,
        boost: { title: 12, text: 1, titles: 1 },
        boostDocument: (id: string) => {
          if (id.includes('/api/')) return 0.05;
          // These pages touch on every topic, and these sections are on most pages.
          return /\/(reference\/cli|coming-from|gallery|accuracy|speed)|#(data|options)$/.test(id)
            ? 0.4
            : 1;
        },
      },
    },
  },
};
