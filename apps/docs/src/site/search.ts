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
      options: {
        // "Clusters", "clustered" and "clustering" are one word, and "how do I" is none.
        processTerm: (term) =>
          !/^(an?|and|do|how|i|in|is|my|of|the|to|what|with)$/i.test(term) &&
          term
            .toLowerCase()
            .replace(/^(iv|2sls)$/, 'instrumental')
            .replace(/^(cate|heterogeneous)$/, 'heterogeneity')
            .replace(/^cit(e|ing)$/, 'citation')
            .replace(/(?<=\w{4})(ing|e[ds]?|s)$/, ''),
      },
      searchOptions: {
        // Otherwise one common word in a heading outranks a section that has them all.
        combineWith: 'AND',
        // ATT is not the start of "attrition", nor LATE of "later".
        prefix: (term) => !/^(ate|att|late|did|gmm)$/.test(term),
        fuzzy: (term) => term.length > 5 && 0.2,
        boost: { title: 12, text: 1, titles: 1 },
        boostDocument: (id: string, _term, section) => {
          if (id.includes('/api/')) return 0.05;
          // These pages touch on every topic, and these sections are on most pages.
          const general = /\/(reference\/(cli|errors)|coming-from|gallery|tutorial|accuracy|speed)/;
          if (general.test(id) || /#(data|options|data-and-options)$/.test(id)) return 0.4;
          // A model's own page comes before its variants, and before a section of another.
          const isOpening = String(section?.titles) === '';
          return isOpening && /\/models\/(?!did-)/.test(id) ? 1.5 : 1;
        },
      },
    },
  },
};
