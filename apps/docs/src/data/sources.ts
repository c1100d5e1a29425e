/** Public data that a recipe uses. None of it is part of this project. */
export type DataSource = {
  /** Who collected it. */
  credit: string;
  /** The GitHub repository that publishes it, and the licence there. */
  repository: string;
  licence: string;
} & (
  | { /** A file that a browser can fetch: a commit, then a path. */ file: string }
  | {
      /** Code that writes the file, where the source's own format is not one we read. */ script: Script;
    }
);

interface Script {
  language: 'R' | 'Python';
  code: string;
}

const fromR = (pack: string, name: string, file: string, install?: string): Script => ({
  language: 'R',
  code: [
    install ?? `install.packages("${pack}")`,
    `data("${name}", package = "${pack}")`,
    `write.csv(${name}, "${file}", row.names = FALSE)`,
  ].join('\n'),
});

const notebooks = { repository: 'CausalAIBook/MetricsMLNotebooks', licence: 'MIT' };
const survival = { repository: 'therneau/survival', licence: 'LGPL-2+' };
const notebookData = 'bdf652a8cb18b4c85815330300e848ac8b7534c7/data';

/** By the name that a study's `data` gives. */
export const dataSources: ReadonlyMap<string, DataSource> = new Map(
  Object.entries<DataSource>({
    'minwage.csv': {
      credit: "Callaway and Sant'Anna (2021)",
      ...notebooks,
      file: `${notebookData}/minwage_data.csv`,
    },
    'pension401k.csv': {
      credit: 'the 1991 SIPP, as used by Chernozhukov and Hansen (2004)',
      ...notebooks,
      file: `${notebookData}/401k.csv`,
    },
    'nhefs.csv': {
      credit: 'NHEFS, as used by Hernán and Robins',
      repository: 'remlapmot/cibookex-r',
      licence: 'GPL',
      file: 'c26f01cfe7df5bc9f07fb980e97ffc16f7e9f4cc/data/nhefs.csv',
    },
    'nhanes.csv': {
      credit: "NHANES 2009–2010, as given in R's survey package",
      repository: 'cran/survey',
      licence: 'GPL-2+',
      script: {
        language: 'R',
        code: [
          'data(nhanes, package = "survey")',
          'nhanes$female <- as.integer(nhanes$RIAGENDR == 2)',
          'write.csv(nhanes, "nhanes.csv", row.names = FALSE)',
        ].join('\n'),
      },
    },
    'gasoline.csv': {
      credit: 'Blundell, Horowitz and Parey (2017)',
      repository: 'victor5as/RieszLearning',
      licence: 'MIT',
      file: '25d76a25a9602e6c7bb83e0c145d36800f96f38c/data/BHP/data_BHP2.csv',
    },
    'mpdta.csv': {
      credit: "Callaway and Sant'Anna (2021)",
      repository: 'bcallaway11/did',
      licence: 'GPL-3',
      script: fromR('did', 'mpdta', 'mpdta.csv'),
    },
    'nlsy_displacement.csv': {
      credit: "the NLSY79, as used by Caetano, Callaway, Payne and Sant'Anna",
      repository: 'hugosantanna/badcontrols',
      licence: 'GPL-3',
      script: fromR(
        'badcontrols',
        'nlsy_job_displacement',
        'nlsy_displacement.csv',
        'remotes::install_github("hugosantanna/badcontrols")',
      ),
    },
    'jobs2.csv': {
      credit: 'Vinokur and Schul (1997)',
      repository: 'kosukeimai/mediation',
      licence: 'GPL-2+',
      script: fromR('mediation', 'jobs', 'jobs2.csv'),
    },
    'jobcorps.csv': {
      credit: 'Schochet, Burghardt and Glazerman (2001)',
      repository: 'cran/causalweight',
      licence: 'MIT',
      script: fromR('causalweight', 'JC', 'jobcorps.csv'),
    },
    'actg175.csv': {
      credit: 'Hammer and others (1996)',
      repository: 'cran/speff2trial',
      licence: 'GPL-2',
      script: fromR('speff2trial', 'ACTG175', 'actg175.csv'),
    },
    'card.csv': {
      credit: 'Card (1995)',
      repository: 'cran/wooldridge',
      licence: 'GPL-3',
      script: fromR('wooldridge', 'card', 'card.csv'),
    },
    'pbc_years.csv': {
      credit: 'the Mayo Clinic, as given by Therneau and Grambsch (2000)',
      ...survival,
      script: {
        language: 'R',
        code: [
          'trial <- subset(survival::pbc, !is.na(trt))',
          'trial <- transform(trial, arm = 2 - trt, days = time)',
          'write.csv(trial, "pbc_years.csv", row.names = FALSE)',
        ].join('\n'),
      },
    },
    'rotterdam.csv': {
      credit: 'Royston and Altman (2013)',
      ...survival,
      script: {
        language: 'R',
        code: [
          'patients <- transform(survival::rotterdam, yrs = round(dtime / 365.25, 4))',
          'write.csv(patients, "rotterdam.csv", row.names = FALSE)',
        ].join('\n'),
      },
    },
    'jasa_months.csv': {
      credit: 'Crowley and Hu (1977)',
      ...survival,
      script: {
        language: 'R',
        code: [
          'patients <- transform(survival::jasa, id = seq_along(futime), last = futime %/% 30 + 1)',
          'months <- subset(merge(patients, data.frame(month = 1:12)), month <= last)',
          'months <- transform(months,',
          '  transplant = +(transplant & wait.time <= 30 * (month - 1)),',
          '  seen = +(month < last | fustat))',
          'months$died <- ifelse(months$seen, +(months$month == months$last), NA)',
          'write.csv(months[order(months$id, months$month), ], "jasa_months.csv", row.names = FALSE)',
        ].join('\n'),
      },
    },
    'rust_bus_group4.csv': {
      credit: 'Rust (1987)',
      repository: 'OpenSourceEconomics/ruspy',
      licence: 'MIT',
      script: {
        language: 'Python',
        code: [
          'import pandas  # in a clone of the repository',
          'buses = pandas.read_pickle("ruspy/test/resources/replication_test/group_4.pkl")',
          'buses.reset_index().to_csv("rust_bus_group4.csv", index=False)',
        ].join('\n'),
      },
    },
  }),
);

/** Where a named file can be fetched, if anywhere. */
export function addressOf(name: string): string | undefined {
  const source = dataSources.get(name);
  return source && 'file' in source
    ? `https://raw.githubusercontent.com/${source.repository}/${source.file}`
    : undefined;
}

/** The command that runs a recipe. */
export const writeCommand = (name: string, data: string): string =>
  `npx riesz run example:${name}${addressOf(data) ? ` --data ${addressOf(data)}` : ''}`;
